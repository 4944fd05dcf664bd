import { once } from "node:events";
import { createServer, request } from "node:http";
import { connect, createServer as createTcpServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

const HTTP_FAULTS = ["lost request", "lost answer", "delayed request", "delayed answer", "duplicate"];

function forward(port, { method, url: path, headers }, body) {
  return new Promise((resolve) => {
    const upstream = request({ host: "127.0.0.1", port, method, path, headers }, (answer) => {
      const whole = (chunks) =>
        resolve({ status: answer.statusCode, headers: answer.headers, body: Buffer.concat(chunks) });
      answer.toArray().then(whole, () => resolve());
    });
    upstream.on("error", () => resolve()).end(body);
  });
}

async function listen(server, close) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { port: server.address().port, close };
}

/** Spreads requests over `ports`, and spoils a share of them. `onAnswer` sees every answer, even one that is then lost. */
export function httpLink({ name, ports, rate, random, count, onAnswer }) {
  async function send(req, body) {
    const answer = await forward(ports[Math.floor(random() * ports.length)], req, body);
    if (answer) await onAnswer?.(req, answer, send);
    return answer;
  }

  const server = createServer(async (req, res) => {
    const fault = random() < rate ? HTTP_FAULTS[Math.floor(random() * HTTP_FAULTS.length)] : undefined;
    if (fault) count(`${name}: ${fault}`);
    const body = await req.toArray().then(Buffer.concat, () => undefined);
    if (!body || fault === "lost request") return res.destroy();
    // A few delays outlast the caller's time-out.
    const delay = random() < 0.03 ? 6000 : random() * 500;
    if (fault === "delayed request") await sleep(delay);
    if (fault === "duplicate") sleep(random() < 0.7 ? 0 : delay).then(() => send(req, body));
    const answer = await send(req, body);
    if (fault === "delayed answer") await sleep(delay);
    if (!answer || fault === "lost answer") res.destroy();
    else res.writeHead(answer.status, answer.headers).end(answer.body);
  });
  return listen(server, () => server.close().closeAllConnections());
}

/** A TCP link that stalls, or cuts the connection with a request or an answer still in it. */
export function tcpLink({ name, port, rate, random, count }) {
  const sockets = new Set();
  const server = createTcpServer((near) => {
    const far = connect(port, "127.0.0.1");
    for (const [from, to, what] of [
      [near, far, "request"],
      [far, near, "answer"],
    ]) {
      sockets.add(from.setNoDelay());
      from.on("error", () => {}).on("close", () => sockets.delete(from) && to.destroy());
      from.on("data", async (chunk) => {
        const fault = random() < rate ? (random() < 0.5 ? "lost" : "delayed") : undefined;
        if (fault) count(`${name}: ${fault} ${what}`);
        if (fault === "lost") return from.destroy();
        if (fault) await sleep(random() < 0.1 ? 1500 : random() * 200, from.pause());
        to.write(chunk);
        from.resume();
      });
    }
  });
  return listen(server, () => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
}
