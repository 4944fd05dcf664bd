// A bare HTTP/1.1 client, so that the server and not the driver sets the pace.
import { connect } from "node:net";

export function request(path, { body, headers = {} } = {}) {
  const all = {
    host: "shop.test",
    ...headers,
    ...(body && { "content-type": "application/json", "content-length": Buffer.byteLength(body) }),
  };
  const lines = Object.entries(all).map(([name, value]) => `${name}: ${value}\r\n`);
  return Buffer.from(`${body ? "POST" : "GET"} ${path} HTTP/1.1\r\n${lines.join("")}\r\n${body ?? ""}`);
}

function isWhole(text) {
  const headEnd = text.indexOf("\r\n\r\n");
  if (headEnd < 0) return false;
  const length = /content-length: (\d+)/i.exec(text)?.[1];
  return length ? text.length >= headEnd + 4 + Number(length) : text.endsWith("\r\n0\r\n\r\n");
}

/** Sends `count` requests, 16 at a time, and fails on any answer that does not match. Resolves to CPU and rate. */
export async function load(server, count, requestAt, expected) {
  let sent = 0;
  const connection = () =>
    new Promise((resolve, reject) => {
      const socket = connect({ port: Number(new URL(server.url).port), host: "127.0.0.1", noDelay: true });
      let text = "";
      const next = () => (sent < count ? socket.write(requestAt(sent++)) : socket.end(resolve));
      socket
        .on("connect", next)
        .on("error", reject)
        .on("data", (chunk) => {
          text += chunk.latin1Slice();
          if (!isWhole(text)) return;
          if (!expected.test(text)) return reject(new Error(`Unexpected answer:\n${text}`));
          text = "";
          next();
        });
    });
  const [cpu, time] = [await server.ask("cpu"), performance.now()];
  await Promise.all(Array.from({ length: 16 }, connection));
  const seconds = (performance.now() - time) / 1000;
  return { micros: ((await server.ask("cpu")) - cpu) / count, rate: count / seconds };
}

/** Runs each side in turn, round after round, after `warmUps` rounds that do not count. Resolves to medians by side. */
export async function alternate(sides, { rounds, warmUps }) {
  const results = Object.fromEntries(Object.keys(sides).map((name) => [name, []]));
  for (let round = -warmUps; round < rounds; round++) {
    for (const [name, run] of Object.entries(sides)) {
      const result = await run(round + warmUps);
      if (round >= 0) results[name].push(result);
    }
  }
  const median = (list, field) => list.map((result) => result[field]).sort((a, b) => a - b)[list.length >> 1];
  return Object.fromEntries(
    Object.entries(results).map(([name, list]) => [
      name,
      Object.fromEntries(Object.keys(list[0]).map((field) => [field, median(list, field)])),
    ]),
  );
}
