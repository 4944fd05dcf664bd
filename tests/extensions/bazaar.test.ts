import { ConfigurationError, decodeChallenge } from "@tollway/core";
import { paywall } from "@tollway/server";
import { signInWithX } from "@tollway/sign-in";
import { validateDiscoveryExtension, validateDiscoveryExtensionSpec } from "@x402/extensions/bazaar";
import { describe, expect, test } from "vitest";
import { validationFailure } from "../../packages/facilitator/src/bazaar/validate";
import { ALICE, BOB, described, NETWORK, ORIGIN } from "../support/bazaar";
import { closeAfterTest } from "../support/close";

describe("a seller's entry", () => {
  const kinds = [{ x402Version: 2, scheme: "exact", network: NETWORK }];
  function shop(key, route, options) {
    const errors = [];
    const pay = paywall({
      payTo: { "base-sepolia": ALICE },
      facilitator: { url: ORIGIN, supported: { kinds } },
      hooks: { onError: (error) => errors.push(error) },
      ...options,
    });
    const app = closeAfterTest(pay).routes({ [key]: { price: "$0.01", ...route } }, () => new Response());
    async function entry(path = "/a", method = "GET") {
      const response = await app(new Request(ORIGIN + path, { method }));
      expect(response.status).toBe(402);
      return decodeChallenge(response.headers.get("payment-required")).extensions.bazaar;
    }
    return { entry, errors };
  }

  const strict = {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    $id: "urn:example:order",
    type: "object",
    properties: { code: { type: "string", pattern: "^[A-Z]{3}$" }, item: { $ref: "#/$defs/item" } },
    required: ["code", "item"],
    $defs: { item: { type: "integer", exclusiveMinimum: 0 } },
  };
  const wrongExample = { type: "object", properties: { n: { type: "number", example: "one" } } };

  test.each([
    ["fields", described],
    ["a plain schema with patterns and references", { inputSchema: strict, outputSchema: strict }],
    ["an example that is wrong", { inputSchema: wrongExample, outputSchema: wrongExample }],
    ["only an output", { outputSchema: { type: "array", items: { type: "string" }, minItems: 1 } }],
    ["a text body", { inputSchema: { bodyType: "text" }, outputSchema: { type: "string" } }],
    ["a form", { inputSchema: { bodyType: "multipart-form-data", bodyFields: { file: "string" } } }],
  ])("is valid for every method, given %s", async (_name, route) => {
    const { entry, errors } = shop("/a/:id", route);
    for (const method of ["GET", "HEAD", "DELETE", "POST", "PUT", "PATCH"]) {
      const declared = await entry("/a/1", method);
      expect(declared.info.input.method).toBe(method);
      expect(validateDiscoveryExtension(declared)).toEqual({ valid: true });
      expect(validateDiscoveryExtensionSpec(declared)).toEqual({ valid: true });
      expect(validationFailure(declared.info, declared.schema)).toBeUndefined();
    }
    expect(await entry("/a/1", "QUERY")).toBeUndefined();
    expect(errors).toEqual([]);
  });

  test("carries the route's schemas and examples", async () => {
    const { info, schema } = await shop("/a", described).entry("/a", "POST");
    expect(info.input).toMatchObject({ bodyType: "json", body: { text: "hi" } });
    expect(schema.properties.input.properties).toMatchObject({
      body: { properties: { text: { description: "Text to analyze" } }, required: ["text"] },
      queryParams: { properties: { lang: { type: "string", description: "The language" } } },
      headers: { properties: { "x-trace": { type: "string" } } },
    });
    expect(schema.properties.output.properties.example).toEqual(described.outputSchema);
  });

  test.each([
    ["GET /users/:id/posts/[post]", "/users/7/posts/9?q=1", "/users/:id/posts/:post", { id: "7", post: "9" }],
    ["/files/*", "/files/a/b", "/files/:var1", { var1: "a/b" }],
    ["/users/:id", `/users/${"x".repeat(4000)}`, "/users/:id", {}],
    ["/*", "/anything", undefined, undefined],
    ["/a", "/a", undefined, undefined],
  ])("has a template for %s", async (key, path, routeTemplate, pathParams) => {
    const declared = await shop(key, described).entry(path);
    expect([declared.routeTemplate, declared.info.input.pathParams]).toEqual([routeTemplate, pathParams]);
  });

  test("keeps a public URL's own path in the template", async () => {
    const { entry } = shop("/users/:id", described, { publicUrl: `${ORIGIN}/v1` });
    expect((await entry("/users/7")).routeTemplate).toBe("/v1/users/:id");
  });

  test("is missing with no schemas, or when the route is not discoverable", async () => {
    const hidden = { ...described, inputSchema: { ...described.inputSchema, discoverable: false } };
    for (const route of [{}, hidden]) expect(await shop("/a", route).entry()).toBeUndefined();
  });

  const circular = { type: "object" };
  circular.not = circular;
  test.each([
    { inputSchema: "text" },
    { inputSchema: { bodyfields: {} } },
    { inputSchema: { bodyType: "xml" } },
    { inputSchema: { discoverable: "no" } },
    { inputSchema: { bodyFields: [] } },
    { inputSchema: { queryParams: { a: { type: "text" } } } },
    { outputSchema: { properties: { a: 1 } } },
    { outputSchema: { required: "a" } },
    { outputSchema: { pattern: "(" } },
    { outputSchema: { $ref: "#/$defs/missing" } },
    { outputSchema: { $ref: `${ORIGIN}/schema.json` } },
    { outputSchema: { const: 1n } },
    { outputSchema: circular },
  ])("stops start-up if it is malformed (%#)", (route) => {
    expect(() => shop("/a", route)).toThrow(ConfigurationError);
  });

  const ofLength = (length) => ({ type: "object", description: "x".repeat(length) });
  test.each([
    ["large", { outputSchema: ofLength(4000) }],
    ["deep", { outputSchema: Array.from({ length: 30 }).reduce((items) => ({ items }), {}) }],
    ["large for its challenge", { outputSchema: ofLength(2200), description: "d".repeat(3000) }],
  ])("is left out and reported once if it is too %s", async (_name, route) => {
    const { entry, errors } = shop("/a", route);
    expect([await entry(), await entry()]).toEqual([undefined, undefined]);
    expect(errors).toEqual([expect.any(ConfigurationError)]);
  });

  test("never overfills a challenge that has sign-in and gas sponsoring too", async () => {
    const upto = { ...kinds[0], scheme: "upto", extra: { facilitatorAddress: BOB } };
    const supported = { kinds: [...kinds, upto], extensions: ["eip2612GasSponsoring"] };
    const options = { facilitator: { url: ORIGIN, supported }, extensions: [signInWithX()] };
    const outcomes = new Set();
    for (let length = 1000; length < 3000; length += 50) {
      const route = { outputSchema: ofLength(length), schemes: ["exact", "upto"] };
      const { entry } = shop("/a/:id", route, options);
      for (const id of ["1", "x".repeat(200)]) outcomes.add(typeof (await entry(`/a/${id}`)));
    }
    expect(outcomes).toEqual(new Set(["object", "undefined"]));
  });
});
