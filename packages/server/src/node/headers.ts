import type { ServerResponse } from "node:http";
import type { HeaderList } from "../reply";

export type NodeHeaders = Record<string, number | string | string[] | undefined>;

export function toHeaderList(headers: NodeHeaders): HeaderList {
  return Object.entries(headers).flatMap(([name, value = []]) =>
    [value].flat().map((item): HeaderList[number] => [name.toLowerCase(), String(item)]),
  );
}

export function toNodeHeaders(list: HeaderList): Record<string, string | string[]> {
  const grouped = new Map<string, string | string[]>();
  for (const [name, value] of list) {
    const earlier = grouped.get(name);
    grouped.set(name, earlier === undefined ? value : [earlier, value].flat());
  }
  return Object.fromEntries(grouped);
}

/** Makes `list` the response's only headers. */
export function replaceHeaders(res: ServerResponse, list: HeaderList): void {
  const headers = toNodeHeaders(list);
  for (const name of res.getHeaderNames()) if (!Object.hasOwn(headers, name)) res.removeHeader(name);
  for (const [name, value] of Object.entries(headers)) res.setHeader(name, value);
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
