import * as http from "node:http";
import * as https from "node:https";
import { text } from "node:stream/consumers";

/** One request, on a connection of its own unless an agent is given. An object body is sent as JSON. */
export async function request(url, { body, headers = {}, ...options } = {}) {
  const json = typeof body === "object" ? { "content-type": "application/json" } : {};
  const settings = { agent: false, method: body ? "POST" : "GET", headers: { ...json, ...headers }, ...options };
  const response = await new Promise((resolve, reject) => {
    const sent = (url.startsWith("https") ? https : http).request(url, settings, resolve).on("error", reject);
    sent.end(typeof body === "object" ? JSON.stringify(body) : body);
  });
  const content = await text(response);
  const isJson = content !== "" && response.headers["content-type"]?.includes("json");
  return { status: response.statusCode, headers: response.headers, body: isJson ? JSON.parse(content) : content };
}

/** Keep-alive clients that each send one request after another, until they are stopped or their connection fails. */
export function startLoad(clients, send) {
  const outcomes = [];
  let stopped = false;
  const running = Array.from({ length: clients }, async () => {
    const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
    try {
      while (!stopped) outcomes.push(await send(agent));
    } catch (error) {
      outcomes.push(error.code ?? error.message);
    }
    agent.destroy();
  });
  const ended = Promise.all(running).then(() => outcomes);
  return { outcomes, ended, stop: () => ((stopped = true), ended) };
}
