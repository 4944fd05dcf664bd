import { pathOf } from "./readings";

/** One spelling of a request's path, and the mount that the table sits under. */
export interface MountedPath {
  /** The whole path, and then the path without the mount's first segment, without its first two, and so on. */
  levels: readonly string[];
  /**
   * How the app wrote each segment of the mount: fixed text, `:name`, or `*` for anything else that a caller can vary.
   * Missing if the adapter cannot tell. It is a function because few requests need it.
   */
  written?(): readonly string[] | undefined;
  /** The router may be one that takes `/a` for `/a/`, so a key with a final slash is spelt exactly by both. */
  isLax?: boolean;
}

/** The ways in which the framework sees a request. In a plain list, no target's entries outrank another's. */
export type Targets = readonly string[] & { readonly mounted?: readonly MountedPath[] };

export function toTargets(...mounted: MountedPath[]): string[] {
  return Object.assign(
    mounted.flatMap(({ levels }) => levels),
    { mounted },
  );
}

export function mountedPathsOf(targets: Targets): readonly MountedPath[] {
  return targets.mounted ?? targets.map((target) => ({ levels: [target], isLax: true }));
}

/** A path whole, and without each leading part of a mount, since a key may be written from any level of it. */
export function belowMounts(path: string, mount: string): string[] {
  let rest = pathOf(path);
  const paths = [rest];
  for (const _segment of mount.split("/").filter(Boolean)) {
    rest = rest.replace(/^\/+[^/]*/, "") || "/";
    paths.push(rest);
  }
  return paths;
}

/** The targets of another path under the same mount as a request's. None if it is not under that mount. */
export function targetsBeside(targets: Targets, requestPath: string, path: string): Targets {
  const mountOf = (level: string): string | undefined =>
    requestPath.endsWith(level) ? requestPath.slice(0, -level.length) : undefined;
  const beside = mountedPathsOf(targets)
    .map((mounted) => ({ mounted, mounts: mounted.levels.map((level) => mountOf(pathOf(level))) }))
    .filter(({ mounts }) => !mounts.includes(undefined));
  if (beside.some(({ mounts }) => mounts.some((mount) => !path.startsWith(`${mount}/`)))) return [];
  return toTargets(
    ...beside.map(({ mounted, mounts }) => ({
      ...mounted,
      levels: mounts.map((mount) => path.slice(mount?.length)),
    })),
  );
}
