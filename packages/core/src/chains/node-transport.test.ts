import fc from "fast-check";
import { expect, test } from "vitest";
import { listen, readAll } from "../../../../tests/support/http";
import { nodeTransport } from "./node-transport";
import { jsonPoster } from "./post-json";

test("Node's client sends what fetch sends, and makes the same of any answer", async () => {
  let answer;
  const received = [];
  const { url } = await listen(async (req, res) => {
    const { authorization, "content-type": type } = req.headers;
    received.push([req.method, req.url, authorization, type, String(await readAll(req))]);
    if (answer.isCut)
      return res.writeHead(200, { "content-length": 5000 }).write(answer.body, () => res.destroy());
    res.writeHead(answer.status, { location: "/elsewhere" }).end(answer.body);
  });
  const answers = fc.record({
    status: fc.constantFrom(200, 204, 302, 400, 429, 500),
    body: fc.oneof(fc.json({ maxDepth: 2 }), fc.string(), fc.constant(JSON.stringify("x".repeat(3000)))),
    isCut: fc.constantFrom(false, false, false, true),
  });
  await fc.assert(
    fc.asyncProperty(
      fc.jsonValue(),
      fc.webPath(),
      fc.boolean(),
      answers,
      async (json, path, hasLogin, given) => {
        answer = given;
        const target = new URL((hasLogin ? url.replace("//", "//user:p%40ss@") : url) + path);
        const byFetch = await jsonPoster(target, 2000)(json);
        expect(await jsonPoster(target, 2000, nodeTransport())(json)).toEqual(byFetch);
        const [first, ...others] = received.splice(0);
        expect(others).toEqual([first]);
      },
    ),
    { numRuns: 60 },
  );
});
