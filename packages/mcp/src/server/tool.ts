import {
  type AnyObjectSchema,
  normalizeObjectSchema,
  objectFromShape,
} from "@modelcontextprotocol/sdk/server/zod-compat.js";
import { ConfigurationError } from "@tollway/core";
import { assertKnownOptions, httpUrl, isRecord } from "@tollway/core/internal/config";
import { isObject, randomHex } from "@tollway/core/internal/data";
import type { RouteOptions } from "@tollway/server";
import { bazaarFor } from "./bazaar";
import type { Namer } from "./naming";
import type { Tool, ToolCall, ToolConfig, ToolOptions } from "./types";

const OPTIONS: (keyof ToolOptions)[] = [
  "price",
  "name",
  "config",
  "description",
  "resource",
  "networks",
  "payTo",
  "maxTimeoutSeconds",
  "settle",
  "schemes",
  "memo",
];

const TOOL_NAME = /^[\x21-\x7e]{1,128}$/;

/** Checks a tool's options, and turns them into a route's. */
export function readTool(
  options: ToolOptions,
  handler: unknown,
  inferName: Namer,
): { tool: Tool; route: RouteOptions<ToolCall> } {
  assertValid(options, handler);
  const { name: given, config, price, ...rest } = options;
  const name = given ?? inferName(options, handler);
  const outputSchema = readOutputSchema(config?.outputSchema);
  return {
    tool: {
      name,
      url: rest.resource ? httpUrl("resource", rest.resource).href : `mcp://tool/${encodeURIComponent(name)}`,
      instance: given ? undefined : randomHex(16),
      outputSchema,
      hasUnusableSchema: Boolean(config?.outputSchema) && !outputSchema,
    },
    route: {
      ...rest,
      description: rest.description ?? config?.description?.slice(0, 500),
      price:
        typeof price === "function"
          ? ({ args, extra }) => (args === undefined ? price(extra) : price(args, extra))
          : price,
      extensions: rest.resource && config ? [bazaarFor(name, config)] : [],
    },
  };
}

/** As the SDK reads it: an empty shape is an object, and a union or any other schema fails every result. */
function readOutputSchema(given: ToolConfig["outputSchema"]): AnyObjectSchema | undefined {
  return isObject(given) && Object.keys(given).length === 0
    ? objectFromShape({})
    : normalizeObjectSchema(given);
}

function assertValid(options: ToolOptions, handler: unknown): void {
  assertKnownOptions("A tool's price", options, OPTIONS);
  const { name, config, resource, schemes = [], memo = "" } = options;
  if (typeof handler !== "function")
    throw new ConfigurationError("pay() needs the tool's handler.", {
      hint: 'Write pay("$0.01", handler), or pay({ price: "$0.10", schemes: ["upto"] }, handler).',
    });
  if (name !== undefined && !(typeof name === "string" && TOOL_NAME.test(name)))
    throw new ConfigurationError("name must be 1 to 128 ASCII characters, with no spaces.");
  if (config !== undefined && !isRecord(config))
    throw new ConfigurationError("config must be the object that registerTool is given.");
  if (typeof (config?.description ?? "") !== "string")
    throw new ConfigurationError("config.description must be text.");
  if (typeof memo !== "string") throw new ConfigurationError("A tool's memo must be text.");
  if (!Array.isArray(schemes) || schemes.some((scheme) => scheme !== "exact" && scheme !== "upto"))
    throw new ConfigurationError("A tool's schemes may list: exact, upto.");
  if (resource && !(name && config)) {
    throw new ConfigurationError("Discovery needs the tool's name and input schema.", {
      hint: "Add name and config, as registerTool is given them.",
    });
  }
}
