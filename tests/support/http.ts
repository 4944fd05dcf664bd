import { once } from "node:events";
import { createServer, request } from "node:http";
import { connect } from "node:net";
import { onTestFinished } from "vitest";

/** Listens on a loopback port until the test ends. */
export async function listen(listener, port = 0) {
  const server = createServer(listener);
  await once(server.listen(port, "127.0.0.1"), "listening");
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  onTestFinished(close);
  return { url: `http://127.0.0.1:${server.address().port}`, port: server.address().port, close };
}

export async function readAll(stream) {
  return Buffer.concat(await stream.toArray());
}

/** Forwards to `target`. `fault` can answer by itself, or lose the request or the answer. */
export function proxy(target, fault = () => {}) {
  return listen(async (req, res) => {
    const body = await readAll(req);
    const action = await fault({ url: req.url, headers: req.headers, body, res });
    if (res.headersSent || action === "hang") return;
    if (action === "lose request") return res.destroy();
    const upstream = request(
      target + req.url,
      { method: req.method, headers: req.headers },
      async (answer) => {
        if (action !== "lose answer") return answer.pipe(res.writeHead(answer.statusCode, answer.headers));
        await readAll(answer);
        res.destroy();
      },
    );
    upstream.on("error", () => res.destroy()).end(body);
  });
}

/** Sends a request line exactly as written, and resolves to every byte of the answer. */
export function raw(url, method, target, headers = {}) {
  const lines = Object.entries({ host: "shop.test", connection: "close", ...headers }).map((pair) =>
    pair.join(": "),
  );
  const socket = connect(Number(new URL(url).port), "127.0.0.1");
  socket.write(`${method} ${target} HTTP/1.1\r\n${lines.join("\r\n")}\r\n\r\n`);
  return readAll(socket).then((bytes) => ({
    status: Number(bytes.toString("latin1", 9, 12)),
    text: bytes.toString(),
  }));
}

export function deferred() {
  let resolve;
  const promise = new Promise((done) => {
    resolve = done;
  });
  return { promise, resolve };
}
