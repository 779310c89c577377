import { copyFileSync } from "node:fs";
import { createCertificate, testWithOpenssl } from "test-support/certificates";
import { captureConsole } from "test-support/console";
import { rejectionOf } from "test-support/probes";
import { controller, database, endpoint, LOOPBACK, serve } from "./service";

const printed = captureConsole();
const api = (routes) => void routes.get("/", async () => "served");
const entriesWith = ({ credential }, own = {}, store = {}) => [
  endpoint({ connection: { ...LOOPBACK, protocol: "https" }, credential, ...own }),
  controller("api"),
  database(store),
];

describe.each([false, true])("with rolling: %s", (rolling) => {
  async function serveSecurely() {
    const first = createCertificate();
    const service = await serve(entriesWith(first), { api }, { rolling });
    const isServedWith = async ({ ca }) => (await service.send("/", { ca }).catch(() => ({}))).body === "served";
    return { ...service, first, isServedWith };
  }

  testWithOpenssl("an entry that names other files serves them on the same socket", async () => {
    const { reload, isServedWith } = await serveSecurely();
    const second = createCertificate();
    await reload(entriesWith(second));
    expect(await isServedWith(second)).toBe(true);
  });

  testWithOpenssl("files that are renewed in place are served after a reload, which replaces nothing", async () => {
    const { reload, first, isServedWith } = await serveSecurely();
    const renewed = createCertificate(first.folder);
    const results = [await reload(entriesWith(first)), await reload(entriesWith(first))];
    expect(results.map(({ reconfigured, replaced }) => [reconfigured, replaced])).toEqual([
      [[endpoint().descriptor], []],
      [[], []],
    ]);
    expect(await isServedWith(renewed)).toBe(true);
  });

  testWithOpenssl("they are served even if the reload is refused", async () => {
    const { reload, first, isServedWith } = await serveSecurely();
    for (const refused of [entriesWith(first, {}, { fails: true }), []]) {
      const renewed = createCertificate(first.folder);
      await rejectionOf(reload(refused));
      expect(await isServedWith(renewed)).toBe(true);
    }
  });

  testWithOpenssl("half a renewal is logged, and the old certificate stays, also if the entry changes", async () => {
    const { reload, first, isServedWith } = await serveSecurely();
    copyFileSync(createCertificate().credential.ssl_key_file, first.credential.ssl_key_file);
    await reload(entriesWith(first));
    expect(printed.err).toEqual([expect.stringMatching(/the key and the certificate cannot be used.*It goes on with/)]);
    const refusal = await rejectionOf(reload(entriesWith(first, { cors_origins: "*" })));
    expect([refusal.code, await isServedWith(first)]).toEqual(["OPEN_FAILED", true]);
  });
});
