import { belowMounts, type MountedPath, pathOf, toTargets } from "@tollway/server/internal";
import type { Request } from "express";
import { writtenMount } from "./written-mount";

/** The path that Express routes on, and the same with each part of its mount. */
export function targetsOf({ app, baseUrl, path, originalUrl }: Request): string[] {
  if (!baseUrl) return toTargets({ levels: [path] });
  const sent = pathOf(originalUrl);
  // Express shows "/" below the mount for both /api and /api/.
  const whole = path === "/" && !sent.endsWith("/") ? baseUrl : baseUrl + path;
  const mounted: MountedPath = {
    levels: [...belowMounts(whole, baseUrl).slice(0, -1), path],
    written: () => writtenMount(app, baseUrl, whole),
  };
  // Express 4 drops a doubled slash after a mount, but the routes outside that mount still see it.
  const isDoubled = sent !== whole && sent.includes("//") && squeeze(sent) === squeeze(whole);
  return isDoubled ? toTargets(mounted, { levels: belowMounts(sent, baseUrl) }) : toTargets(mounted);
}

function squeeze(path: string): string {
  return `${path}/`.replace(/\/+/g, "/");
}
