import { existsSync } from "node:fs";
import { isObject } from "@tollway/core/internal/data";
import { parse as parseDotenv } from "dotenv";
import { mistake, type Setting } from "./setting";
import { readTextFile } from "./text-file";

export interface Variable extends Setting {
  isFromFile: boolean;
}

const DEFAULT_DOTENV = ".env";

/** Variables by name. The process's own win over the file's, and an empty one counts as unset. */
export function readEnvironment(
  dotenvPath: string | undefined,
  env: NodeJS.ProcessEnv,
): Map<string, Variable> {
  const path = dotenvPath ?? (existsSync(DEFAULT_DOTENV) ? DEFAULT_DOTENV : undefined);
  const variables = new Map<string, Variable>();
  for (const [source, values] of [
    [path, path ? readDotenv(path) : {}],
    ["the environment", env],
  ] as const) {
    for (const [name, value] of Object.entries(values)) {
      if (!value?.trim() || isServiceLink(name, value)) continue;
      variables.set(name, { value, where: `${name} in ${source}`, isFromFile: values !== env });
    }
  }
  return variables;
}

/** Kubernetes sets these for any Service whose name starts with "tollway". */
function isServiceLink(name: string, value: string): boolean {
  return (
    /_SERVICE_(HOST|PORT)|_PORT_\d+_(TCP|UDP)/.test(name) ||
    (name.endsWith("_PORT") && value.startsWith("tcp://"))
  );
}

function readDotenv(path: string): Record<string, string> {
  const text = readTextFile(path);
  const values = parseDotenv(text);
  // dotenv passes over a line that it cannot read, which would silently drop a limit.
  for (const [index, line] of text.split("\n").entries()) {
    const isOurs = /^[^#=]*\b(TOLLWAY_|REDIS_URL)/i.test(line);
    if (isOurs && !/^\s*(export\s+)?[A-Z0-9_]+\s*(=|:\s)/.test(line)) {
      throw mistake(
        { where: `Line ${index + 1} of ${path}` },
        "cannot be read",
        "Write it as NAME=value, with the name in capitals.",
      );
    }
  }
  return values;
}

export function readJsonFile(path: string): Record<string, unknown> {
  const text = readTextFile(path);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw notJson(path, text, error);
  }
  if (!isObject(value)) throw mistake({ where: path }, "must hold a JSON object");
  return value;
}

export function notJson(where: string, text: string, error: unknown): Error {
  if (!text.trim()) return mistake({ where }, "is empty", "It must hold a JSON object.");
  // The parser's own message quotes the file.
  const position = /position (\d+)/.exec(String(error))?.[1];
  const line = position ? ` at line ${text.slice(0, Number(position)).split("\n").length}` : "";
  return mistake(
    { where },
    `is not JSON${line}`,
    "Look for a comment, a trailing comma, a word without quotes, or quotes that are not straight double ones.",
  );
}
