import { fold, originForm } from "@tollway/server/internal-node";
import { Refusal } from "./refusal";

/** A request's path and query, as they were sent. The query has no "?". */
export interface Target {
  path: string;
  query: string;
}

const KEY_PARAMETER = /^\s*api[^a-z0-9]?key\s*(\[.*)?$/s;
// Two dots with any trimming that a server might drop: Tomcat's parameters, or Windows's dots and spaces.
const DOT_SEGMENT = /[/\\](\.|\.\.[. ]*)([/\\;?#]|$)/;

/** Refuses a path that servers resolve in different ways, since it could leave its route or the upstream's base path. */
export function readTarget(requestTarget: string): Target {
  const refuse = (problem: string): never => {
    throw new Refusal("INVALID_REQUEST", `The request's target ${problem}.`);
  };
  if (!/^(\/|https?:\/\/)/i.test(requestTarget)) refuse("is not a path");
  if (/[^\x21-\x7e]|#/.test(requestTarget)) refuse("has a character that must be percent-encoded");
  const [path = "", ...rest] = originForm(requestTarget).split("?");
  if (path.includes("\\")) refuse("has a backslash");
  // A URL parser takes what follows for a host.
  if (path.startsWith("//")) refuse("starts with two slashes");
  const decoded = fold(fold(path));
  if (DOT_SEGMENT.test(decoded)) refuse("has a dot segment");
  if (/[^\x20-\uffff]/.test(decoded)) refuse("has a control character");
  return { path, query: rest.join("?") };
}

export function formatTarget({ path, query }: Target): string {
  return query ? `${path}?${query}` : path;
}

/** A parameter's name, decoded and in lower case. */
export function nameOf(parameter: string): string {
  return fold(parameter.replace(/=.*/s, "").replaceAll("+", " "));
}

/** Leaves every other byte as it was. Some servers also split a query at semicolons. */
export function withoutParameters(query: string, isUnwanted: (name: string) => boolean): string {
  const isKept = (parameter: string): boolean => !isUnwanted(nameOf(parameter));
  return query
    .split("&")
    .map((pair) => pair.split(";"))
    .filter(([first = ""]) => isKept(first))
    .map((parts) => parts.filter(isKept).join(";"))
    .join("&");
}

export function withoutKeys(query: string): string {
  return withoutParameters(query, (name) => KEY_PARAMETER.test(name));
}
