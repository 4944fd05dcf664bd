import type { Transport } from "./post-json";

/** Node's own HTTP client, which takes a fraction of the CPU of its `fetch`. `undefined` on other runtimes. */
export function nodeTransport(): Transport | undefined {
  // Not imports, so that bundles for other runtimes are unaffected. Workers have no `uv`.
  const { process } = globalThis;
  if (!process?.getBuiltinModule || !process.versions.uv) return undefined;
  const clients = {
    http: process.getBuiltinModule("node:http"),
    https: process.getBuiltinModule("node:https"),
  };

  return ({ url, headers, body, timeoutMs, maxReplyBytes }) =>
    new Promise((resolve, reject) => {
      const client = url.protocol === "https:" ? clients.https : clients.http;
      // Some gateways refuse a request that names no agent.
      const request = client.request(url, { method: "POST", headers: { ...headers, "user-agent": "node" } });
      const timer = setTimeout(() => request.destroy(), timeoutMs);
      request.on("error", reject).on("close", () => clearTimeout(timer));
      request.on("response", (response) => {
        const chunks: Uint8Array[] = [];
        let size = 0;
        response.on("error", reject).on("end", () => resolve(Buffer.concat(chunks)));
        response.on("data", (chunk: Uint8Array) => {
          size += chunk.length;
          if (size <= maxReplyBytes) return void chunks.push(chunk);
          // An error given to `destroy` goes uncaught if the answer has all arrived.
          reject(new RangeError("The answer is too large."));
          request.destroy();
        });
      });
      // Otherwise the request would close with no answer and no error.
      request.on("upgrade", (_response, socket) => {
        socket.destroy();
        reject(new Error("The node switched protocols."));
      });
      request.end(body);
    });
}
