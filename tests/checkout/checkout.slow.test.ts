import { createHash } from "node:crypto";
import { get } from "node:http";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { checkout } from "@tollway/checkout";
import { decodeChallenge } from "@tollway/core";
import { paywall } from "@tollway/server";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { adapters } from "../support/adapters";
import { proxy, readAll } from "../support/http";
import { svmMarket, useSvm } from "../support/world";

const svm = useSvm();
const NAVIGATION = {
  accept: "text/html,application/xhtml+xml,*/*;q=0.8",
  "sec-fetch-mode": "navigate",
  "sec-fetch-dest": "document",
};

// Node's fetch would overwrite the fetch hints.
const visit = (url, headers = {}, method = "GET") =>
  new Promise((resolve) =>
    get(url, { headers, method }, async (answer) =>
      resolve({ status: answer.statusCode, headers: answer.headers, text: String(await readAll(answer)) }),
    ),
  );

async function shop(page = { rpcUrl: svm.rpcUrl }, options = {}, start = adapters["Express 5"]) {
  const { payTo, facilitator, network } = await svmMarket(svm);
  const route = { path: "/a", price: "$0.10", handler: () => ({ body: "secret" }) };
  const settings = { payTo, facilitator, checkout: checkout(page), ...options };
  const { url } = await start(settings, [route, { ...route, method: "post" }]);
  return { url: `${url}/a`, network };
}

describe.each(Object.entries(adapters))("%s", (_name, start) => {
  test("a person gets the page as a 402, and the script that it names", async () => {
    const { url } = await shop(undefined, {}, start);
    const { status, headers, text } = await visit(`${url}?b=1`, NAVIGATION);
    expect(status).toBe(402);
    expect(headers).toMatchObject({
      "content-type": "text/html; charset=utf-8",
      "cache-control": "no-store",
      "x-frame-options": "DENY",
      vary: expect.stringContaining("accept, sec-fetch-mode, sec-fetch-dest"),
    });
    expect(decodeChallenge(headers["payment-required"]).offers[0].amount).toBe(100_000n);
    expect(text).toContain("$0.10");

    const source = /src="([^"]+)"/.exec(text)[1].replace("&#38;", "&");
    expect(source).toMatch(/^\?b=1&/);
    const script = await visit(url + source);
    const hash = createHash("sha256").update(script.text).digest("base64");
    expect(headers["content-security-policy"]).toContain(`default-src 'none'; script-src 'sha256-${hash}';`);
    expect(gzipSync(text + script.text).length).toBeLessThan(80_000);
  });
});

test.each([
  ["curl", { accept: "*/*" }],
  ["a program that accepts HTML", { accept: "text/html", "user-agent": "Java/21" }],
  ["a page's fetch", { ...NAVIGATION, "sec-fetch-mode": "cors", "sec-fetch-dest": "empty" }],
  ["a frame", { ...NAVIGATION, "sec-fetch-dest": "iframe" }],
  ["a refusal of HTML", { ...NAVIGATION, accept: "text/html;q=0, */*" }],
  ["a form's POST", NAVIGATION, "POST"],
])("%s keeps its JSON", async (_name, headers, method) => {
  const { status, text } = await visit((await shop()).url, headers, method);
  expect([status, JSON.parse(text).code]).toEqual([402, "PAYMENT_REQUIRED"]);
});

test("a browser that sends no hints gets the page, whatever the error format", async () => {
  const { url } = await shop(undefined, { errorFormat: "openai" });
  expect((await visit(url, { accept: "text/html", "user-agent": "Mozilla/5.0" })).text).toContain("<main");
  expect(JSON.parse((await visit(url)).text).error.type).toBe("payment_required");
});

test("no file name lets a request through to the handler", async () => {
  const { url } = await shop();
  for (const name of ["other.js", "constructor", "frame.html&b=1"])
    expect((await visit(`${url}?tollway-checkout=${name}`)).status).toBe(402);
  expect((await visit(`${url}?tollway-checkout=frame.html`)).text).not.toContain("secret");
});

test("the node is asked only when someone is about to sign, and a crowd shares its answers", async () => {
  const calls = [];
  const node = await proxy(svm.rpcUrl, ({ body }) => void calls.push(JSON.parse(body).method));
  const { url, network } = await shop({ rpcUrl: { "solana-devnet": `${node.url}/?key=hush` } });
  const page = await visit(url, NAVIGATION);
  await visit(url);
  await visit(url, { "tollway-checkout": "solana:5eykt4UsFv8P8NJdTREpY1vzqKqZKvdp" });
  expect(calls).toEqual([]);

  const crowd = await Promise.all(
    Array.from({ length: 8 }, () => visit(url, { "tollway-checkout": network })),
  );
  expect(new Set(calls)).toEqual(new Set(["getAccountInfo", "getLatestBlockhash"]));
  expect(calls.length).toBeLessThan(crowd.length);
  expect(JSON.parse(crowd[7].headers["tollway-checkout"]).mints[svm.usdc].decimals).toBe(6);
  expect(JSON.stringify([page, crowd])).not.toContain("hush");
});

test("a node that is down is reported without its URL, and the challenge still goes out", async () => {
  const node = await proxy(svm.rpcUrl, () => "lose request");
  const errors = [];
  const hooks = { onError: (error) => errors.push(error.message) };
  const { url, network } = await shop({ rpcUrl: `${node.url}/hush` }, { hooks });
  expect((await visit(url, { "tollway-checkout": network })).status).toBe(402);
  expect(errors).toEqual([expect.stringMatching(/node for solana-devnet did not answer/)]);
  expect(errors[0]).not.toContain("hush");
});

test("without a node, Solana is not offered", async () => {
  expect((await visit((await shop({})).url, NAVIGATION)).text).toContain("cannot be paid for from a browser");
});

test.each([
  [{ title: "a" }, 'no option "title"'],
  [{ name: "a".repeat(81) }, "1 to 80 characters"],
  [{ rpcUrl: "node" }, "not an HTTP URL"],
  [{ rpcUrl: { base: "http://127.0.0.1" } }, "not Solana"],
  [{ tokens: [{ network: "base", address: "0x1", symbol: "A", decimals: 6 }] }, "token's address"],
])("checkout(%j) is refused", (options, message) => {
  expect(() => checkout(options)).toThrow(message);
});

test("the function itself is not a page", async () => {
  const { payTo, facilitator } = await svmMarket(svm);
  expect(() => paywall({ payTo, facilitator, checkout })).toThrow("Pass checkout: checkout(");
});

test.each(["server", "express", "hono", "fastify", "next"])(
  "a seller on %s bundles the page only if it imports it",
  async (name) => {
    async function bundlesPage(contents) {
      const { metafile } = await build({
        stdin: { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
        tsconfigRaw: "{}",
        bundle: true,
        platform: "node",
        external: ["next", "hono"],
        write: false,
        metafile: true,
      });
      return Object.keys(metafile.inputs).some((path) => path.includes("checkout/dist/"));
    }
    const seller = `export * from "@tollway/${name}";`;
    expect(await bundlesPage(seller)).toBe(false);
    expect(await bundlesPage(`${seller} export { checkout } from "@tollway/checkout";`)).toBe(true);
  },
);
