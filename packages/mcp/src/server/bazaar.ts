import { normalizeObjectSchema } from "@modelcontextprotocol/sdk/server/zod-compat.js";
import { toJsonSchemaCompat } from "@modelcontextprotocol/sdk/server/zod-json-schema-compat.js";
import { ConfigurationError, type Extension } from "@tollway/core";
import type { ToolConfig } from "./types";

// The buyer's payment echoes the entry, and a payment has a size limit.
const MAX_ENTRY_BYTES = 3 * 1024;

const ENTRY_SCHEMA = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  type: "object",
  properties: {
    input: {
      type: "object",
      properties: {
        type: { type: "string", const: "mcp" },
        tool: { type: "string" },
        description: { type: "string" },
        inputSchema: { type: "object" },
      },
      required: ["type", "tool", "inputSchema"],
      additionalProperties: false,
    },
  },
  required: ["input"],
};

/** Describes a tool to discovery services, with the input schema that `tools/list` shows. */
export function bazaarFor(tool: string, { description, inputSchema: shape }: ToolConfig): Extension {
  const object = normalizeObjectSchema(shape);
  const inputSchema = object
    ? toJsonSchemaCompat(object, { strictUnions: true, pipeStrategy: "input" })
    : { type: "object", properties: {} };
  const entry = { info: { input: { type: "mcp", tool, description, inputSchema } }, schema: ENTRY_SCHEMA };
  if (new TextEncoder().encode(JSON.stringify(entry)).length > MAX_ENTRY_BYTES) {
    throw new ConfigurationError(`The listing of tool "${tool}" is larger than ${MAX_ENTRY_BYTES} bytes.`, {
      hint: "Shorten its description and input schema, or leave resource out.",
    });
  }
  return { name: "bazaar", seller: { declare: () => entry, forward: () => entry } };
}
