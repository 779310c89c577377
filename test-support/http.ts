import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { once } from "node:events";
import * as http from "node:http";
import * as https from "node:https";
import { connect } from "node:net";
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

/** Resolves once a server of this process has been handed the next request for this path, with the server's side of it. */
export function arrivalOf(path) {
  return new Promise((resolve) => {
    subscribe("http.server.request.start", function note(arrived, channel) {
      if (arrived.request.url !== path) return;
      unsubscribe(channel, note);
      resolve(arrived);
    });
  });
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

/** Sends these bytes as they are, and gives all that comes back until the server closes the connection. */
export function sendRaw(port, bytes) {
  return new Promise((resolve) => {
    let received = "";
    const socket = connect(port, "127.0.0.1").on("error", () => {});
    socket.on("data", (chunk) => (received += chunk)).on("close", () => resolve(received));
    socket.write(bytes, "latin1");
  });
}

/** A response that is being read. `ended` says whether it came to its proper end. */
export async function openStream(url, headers = {}) {
  const [response] = await once(http.get(url, { agent: false, headers }), "response");
  const stream = { text: "", leave: () => response.destroy() };
  response.on("data", (chunk) => (stream.text += chunk)).on("error", () => {});
  stream.ended = new Promise((resolve) => response.on("close", () => resolve(response.complete ? "whole" : "cut")));
  return stream;
}
