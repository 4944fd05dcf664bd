import { belowMounts } from "@tollway/server/internal";
import type { Request } from "express";

/** The path that Express routes on, and the same with each part of its mount. */
export function targetsOf({ baseUrl, path }: Request): string[] {
  return baseUrl ? [path, ...belowMounts(baseUrl + path, baseUrl)] : [path];
}
