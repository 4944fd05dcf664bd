import { readReceipt } from "@tollway/client";
import { expect, test } from "vitest";
import { newBuyer, newVisitor } from "./buyer";

export function guardTests(evm, app, { version, settings }) {
  test.each(["notes", "letters"])(
    "the guard under /%s lets in only what was sold for its page",
    async (section) => {
      const { client, payer, spent } = await newBuyer(evm, app);
      const response = await client.fetch(app.url(`/${section}/x`));
      const html = await response.text();
      expect(html).toContain(`GOODS by payment ${payer}`);
      if (section === "notes") expect(html).toContain("About GOODS");
      expect([response.headers.get("cache-control"), await spent()]).toEqual(["private, no-store", 5]);

      const unpriced = await fetch(app.url(`/door/${section}/x`));
      expect([unpriced.status, await unpriced.text()]).toEqual([404, expect.not.stringContaining("GOODS")]);
      const cheaper = await client.fetch(app.url(`/cheap-door/${section}/x`));
      expect([cheaper.status, await cheaper.text()]).toEqual([500, expect.not.stringContaining("GOODS")]);
      await expect.poll(() => app.log).toContain(readReceipt(cheaper).extra.id);
    },
  );

  // With i18n, Next 16 cannot rewrite to the App Router under this host name, paywall or none.
  const toAppRouter = version > 15 && settings.i18n ? [] : ["/alias"];
  test.each([...toAppRouter, "/old-alias", "/short", "/both", "/still"])(
    "the app's own rewrite of %s is sold once, and served",
    async (page) => {
      const { client, spent } = await newBuyer(evm, app);
      const response = await client.fetch(app.url(page), { redirect: "manual" });
      expect([response.status, await response.text()]).toEqual([200, expect.stringContaining("GOODS")]);
      expect([readReceipt(response).success, await spent()]).toEqual([true, 5]);
      expect(response.headers.get("cache-control")).toBe("private, no-store");
      expect([...response.headers.keys()].filter((name) => name.includes("x-tollway"))).toEqual([]);
    },
  );

  test.each(["/api/handler/json", "/api/old/json", "/articles/x"])(
    "the config's headers() do not make %s public",
    async (page) => {
      const { client } = await newBuyer(evm, app);
      const { headers } = await client.fetch(app.url(page));
      expect(headers.get("cache-control")).toMatch(/^private/);
    },
  );

  test("nor can a cache keep a handler's challenge, or what it gave to a free quota", async () => {
    const headers = newVisitor();
    for (const status of [200, 402]) {
      const response = await fetch(app.url("/api/quota"), { headers });
      expect([response.status, response.headers.get("cdn-cache-control")]).toEqual([status, "no-store"]);
      expect(response.headers.get("vary").split(/, */)).toContain("*");
    }
  });

  test.each(["/api/quota", "/api/old-quota", "/api/listed-photo"])(
    "/_next/image cannot fetch %s",
    async (page) => {
      const source = new URL(app.url(page)).pathname;
      const response = await fetch(`${app.url("/_next/image")}?url=${encodeURIComponent(source)}&w=64&q=75`);
      expect([400, 403]).toContain(response.status);
      // The optimizer's requests count against the address that they come from.
      expect((await fetch(app.url(page))).headers.get("content-type")).toBe("image/gif");
    },
  );

  test("an API route's price can read the body, which its handler still gets", async () => {
    const { client, payer, spent } = await newBuyer(evm, app);
    const body = { price: "$0.03" };
    const init = {
      method: "POST",
      body: JSON.stringify(body),
      headers: { "content-type": "application/json" },
    };
    expect(await (await client.fetch(app.url("/api/old/echo"), init)).json()).toEqual({ body, payer });
    expect(await spent()).toBe(3);
  });
}
