import type { ServerResponse } from "node:http";
import type { HeaderList } from "../reply";

export type NodeHeaders = Record<string, number | string | string[] | undefined>;

export function toHeaderList(headers: NodeHeaders): HeaderList {
  const list: HeaderList = [];
  for (const name of Object.keys(headers)) {
    const value = headers[name];
    if (Array.isArray(value)) for (const item of value) list.push([name.toLowerCase(), String(item)]);
    else if (value !== undefined) list.push([name.toLowerCase(), String(value)]);
  }
  return list;
}

export function toNodeHeaders(list: HeaderList): Record<string, string | string[]> {
  const grouped: Record<string, string | string[]> = Object.create(null);
  for (const [name, value] of list) {
    const earlier = grouped[name];
    grouped[name] = earlier === undefined ? value : [earlier, value].flat();
  }
  return grouped;
}

/** Makes `list` the response's only headers. */
export function replaceHeaders(res: ServerResponse, list: HeaderList): void {
  const headers = toNodeHeaders(list);
  for (const name of res.getHeaderNames()) if (!(name in headers)) res.removeHeader(name);
  for (const name in headers)
    if (res.getHeader(name) !== headers[name]) res.setHeader(name, headers[name] ?? "");
}

/** Applies `writeHead`'s last argument, which is an object, a flat list or a list of pairs. */
export function applyHeadArgument(res: ServerResponse, argument: unknown): void {
  if (typeof argument !== "object" || argument === null) return;
  const flat: unknown[] = Array.isArray(argument)
    ? Array.isArray(argument[0])
      ? argument.flat()
      : argument
    : Object.entries(argument).flat();
  const list: HeaderList = [];
  for (let at = 0; at < flat.length; at += 2)
    list.push(...toHeaderList({ [String(flat[at])]: flat[at + 1] as string }));
  for (const [name, value] of Object.entries(toNodeHeaders(list))) res.setHeader(name, value);
}
