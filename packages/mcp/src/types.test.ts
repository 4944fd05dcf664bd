import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

const SOURCE = `
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { z } from "zod";
import { paywall, readReceipt, wrapClient } from "./index";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function is<Wanted>(): <Got>(value: Got, same: Same<Got, Wanted>) => void;
const server = new McpServer({ name: "a", version: "1" });
const pay = paywall({ payTo: {}, facilitator: "" });
const inputSchema = { city: z.string(), days: z.number().default(1) };

server.registerTool("shape", { inputSchema }, pay("$1", ({ city, days }, { payment, meter, signal }) => {
  is<string>()(city, true);
  is<number>()(days, true);
  is<bigint>()(payment.amount, true);
  is<bigint>()(meter.used, true);
  is<AbortSignal>()(signal, true);
  return { content: [{ type: "text", text: city }] };
}));
server.registerTool("object", { inputSchema: z.object(inputSchema) }, pay("$1", async (args) => {
  is<string>()(args.city, true);
  return { content: [] };
}));
server.registerTool("none", { description: "d" }, pay("$1", ({ payment }) => {
  is<string>()(payment.payer, true);
  return { content: [] };
}));
server.registerTool("bare", {}, pay("$1", () => ({ content: [] })));
server.registerTool("output", { outputSchema: { n: z.number() } }, pay("$1", ({ meter }) => {
  is<bigint>()(meter.limit, true);
  return { content: [], structuredContent: { n: 1 } };
}));
const config = { title: "t", inputSchema, outputSchema: { n: z.number() } };
server.registerTool("computed", config, pay({ name: "computed", config, price: ({ days }) => {
  is<number>()(days, true);
  return "$" + days;
} }, ({ days }) => {
  is<number>()(days, true);
  return { content: [], structuredContent: { n: days } };
}));
const declared = ({ city }: { city: string }) => ({ content: [{ type: "text" as const, text: city }] });
server.registerTool("declared", { inputSchema }, pay("$1", declared));
// @ts-expect-error
server.registerTool("unknown argument", { inputSchema }, pay("$1", ({ town }) => ({ content: [] })));
// @ts-expect-error
server.registerTool("no arguments", {}, pay("$1", declared));
// @ts-expect-error
server.registerTool("not a result", {}, pay("$1", () => "text"));

const paid: Client = wrapClient(new Client({ name: "a", version: "1" }), { wallets: [] });
paid.callTool({ name: "shape" }).then(readReceipt);
`;

test("the SDK still infers a priced tool's arguments", () => {
  const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
  const file = path("usage.ts");
  const { config } = ts.readConfigFile(path("../../../tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, path("../../.."));
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === file ? SOURCE : readFile(name));
  const program = ts.createProgram([file], options, host);
  const problems = program.getSemanticDiagnostics(program.getSourceFile(file));
  expect(problems.map((problem) => ts.formatDiagnostic(problem, host))).toEqual([]);
});
