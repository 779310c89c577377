import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { temporaryFolder } from "test-support/files";

const SERVER = join(dirname(require.resolve("yaml-language-server/package.json")), "bin/yaml-language-server");
/** With its catalogues off, the server fetches nothing. */
const SETTINGS = {
  yaml: {
    validate: true,
    completion: true,
    hover: true,
    schemaStore: { enable: false },
    kubernetesCRDStore: { enable: false },
  },
};

/** The real yaml-language-server, spoken to over its protocol as an editor does. */
export class LanguageServer {
  #child = spawn(process.execPath, [SERVER, "--stdio"], { env: { PATH: process.env.PATH } });
  #events = new EventEmitter().setMaxListeners(0);
  #folder = temporaryFolder();
  #received = Buffer.alloc(0);
  #count = 0;

  async start() {
    this.#child.stdout.on("data", (chunk) => this.#receive(chunk));
    await this.#ask("initialize", {
      processId: null,
      rootUri: null,
      capabilities: { workspace: { configuration: true } },
    });
    this.#send({ method: "initialized", params: {} });
  }

  stop() {
    this.#child.kill("SIGKILL");
  }

  /** Gives the function that opens a text under this schema. In the text, `▮` is the cursor. */
  editorWith(schema) {
    const name = `schema${++this.#count}.json`;
    writeFileSync(join(this.#folder, name), schema);
    return (text) => this.#open(`# yaml-language-server: $schema=./${name}\n${text}`);
  }

  async #open(marked) {
    const textDocument = { uri: pathToFileURL(join(this.#folder, `config${++this.#count}.yml`)).href };
    const before = marked.split("▮")[0].split("\n");
    const place = { textDocument, position: { line: before.length - 1, character: before.at(-1).length } };
    const published = once(this.#events, textDocument.uri);
    const opened = { ...textDocument, languageId: "yaml", version: 1, text: marked.replace("▮", "") };
    this.#send({ method: "textDocument/didOpen", params: { textDocument: opened } });
    const [diagnostics] = await published;
    return {
      diagnostics: diagnostics.map(({ range, message }) => `${range.start.line}: ${message}`),
      completions: async () => (await this.#ask("textDocument/completion", place)).items.map(({ label }) => label),
      hover: async () => (await this.#ask("textDocument/hover", place))?.contents.value.replaceAll("\\", ""),
    };
  }

  async #ask(method, params) {
    const id = ++this.#count;
    this.#send({ id, method, params });
    return (await once(this.#events, `${id}`))[0];
  }

  #send(message) {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    this.#child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  #receive(chunk) {
    this.#received = Buffer.concat([this.#received, chunk]);
    for (let head; (head = /^Content-Length: (\d+)\r\n\r\n/.exec(this.#received.toString("latin1", 0, 50)));) {
      const end = head[0].length + Number(head[1]);
      if (this.#received.length < end) return;
      this.#take(JSON.parse(this.#received.toString("utf8", head[0].length, end)));
      this.#received = this.#received.subarray(end);
    }
  }

  #take({ id, method, params, result }) {
    if (method === "textDocument/publishDiagnostics") this.#events.emit(params.uri, params.diagnostics);
    else if (method === undefined) this.#events.emit(`${id}`, result);
    else if (id !== undefined)
      this.#send({ id, result: params?.items?.map(({ section }) => SETTINGS[section] ?? {}) ?? null });
  }
}
