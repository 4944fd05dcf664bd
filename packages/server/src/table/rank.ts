import type { MountedPath } from "./mounts";
import { isWithin, type Key, matchesExactly, type Pattern, type Segment } from "./pattern";
import { fold, pathOf, readingsOf } from "./readings";

// Which entries give way to a narrower one. Under a mount, an entry sets a price at every level where it matches,
// but takes a price away from other levels only at the level that its key was written from. Otherwise a caller
// could spell "/health" with a mount's parameter, or "/api/health" below "/api".

/** An entry that fits one reading of the path at one level of the mount. */
export interface Match<Entry> {
  entry: Entry;
  level: number;
  path: string;
  reading: string[];
  /** A narrower entry wins over it. */
  isHidden: boolean;
}

interface Keyed {
  pattern: Key;
}

interface Mount {
  /** The whole path's segments, folded. The mount's come first. */
  sent: string[];
  written: readonly string[] | undefined;
}

export function rank<Entry extends Keyed>(
  mounted: MountedPath,
  entriesAt: (reading: string[]) => Entry[],
): Match<Entry>[] {
  const paths = mounted.levels.map(pathOf);
  const groups = paths.flatMap((path, level) =>
    readingsOf(path).map((reading) =>
      entriesAt(reading).map((entry): Match<Entry> => ({ entry, level, path, reading, isHidden: false })),
    ),
  );
  const matches = groups.flat();
  if (matches.every(({ entry }) => entry === matches[0]?.entry)) return matches;

  const mount: Mount = {
    sent: (paths[0] ?? "").split("/").filter(Boolean).map(fold),
    written: paths.length > 1 ? mounted.written?.() : [],
  };
  const homes = new Map(
    [...new Set(matches.map(({ entry }) => entry))].map((entry) => [
      entry,
      homeOf(entry.pattern, mount, paths.length - 1),
    ]),
  );
  const isAtHome = ({ entry, level }: Match<Entry>): boolean => homes.get(entry) === level;
  const isAboveHere = ({ entry, level }: Match<Entry>): boolean => (homes.get(entry) ?? level) < level;

  // A narrower entry wins only when spelt exactly. Otherwise the router may not pick its handler.
  const winners = new Map<Entry, Match<Entry>>();
  for (const group of groups) {
    const exact = group.filter(({ entry, path }) => spells(path, entry.pattern, mounted.isLax));
    for (const wide of group)
      wide.isHidden = exact.some(
        (narrow) =>
          narrow !== wide &&
          isWithin(narrow.entry.pattern, wide.entry.pattern) &&
          !(isAboveHere(narrow) && isAtHome(wide)),
      );
    for (const match of exact) if (!match.isHidden && isAtHome(match)) winners.set(match.entry, match);
  }
  for (const wide of matches) {
    // "/:tenant" is the mount itself, although it fits any one segment below the mount too.
    const isMountRepeated = isAboveHere(wide) && wide.entry.pattern.segments[0] === undefined;
    wide.isHidden ||= [...winners.values()].some(
      (narrow) =>
        narrow.level !== wide.level &&
        ((isMountRepeated && narrow.level === homes.get(wide.entry)) ||
          winsAcross(narrow, wide, isAtHome(wide), mount)),
    );
  }
  return matches;
}

function spells(path: string, key: Key, isLax = false): boolean {
  if (!key.endsInSlash) return matchesExactly(key, path);
  return path.endsWith("/") ? matchesExactly(key, path.slice(0, -1)) : isLax && matchesExactly(key, path);
}

/** The level that a key was written from: where it starts as the mount does, or else below the mount. */
function homeOf({ first, segments, open }: Key, { sent, written }: Mount, depth: number): number | undefined {
  if (!written) {
    const mayIncludeMount =
      first !== undefined && (segments[0] === undefined || sent.slice(0, depth).includes(fold(first)));
    return mayIncludeMount ? undefined : depth;
  }
  const agrees = (part: string, at: number): boolean => {
    if (at >= segments.length) return open;
    const segment = segments[at];
    return segment === undefined || /^[:*]/.test(part) || fold(segment) === fold(part);
  };
  const level = written.findIndex(
    (part, at) => first !== undefined && fold(first) === fold(part) && written.slice(at).every(agrees),
  );
  return level < 0 ? written.length : level;
}

/** Whether an entry that is spelt exactly at its own level wins over one that matches at another. */
function winsAcross(narrow: Match<Keyed>, wide: Match<Keyed>, isWideAtHome: boolean, mount: Mount): boolean {
  const [inner, outer] = [narrow.entry.pattern, wide.entry.pattern];
  if (isWithin(outer, inner)) return false;
  // "/:tenant/*" includes the mount, so "/acme/health" is not an exception below it.
  if (isWideAtHome && wide.level < narrow.level) return false;
  if (!mount.written && wide.level < narrow.level && outer.first !== undefined) return false;
  const [wholeInner, wholeOuter] = [fromRoot(inner, narrow.level), fromRoot(outer, wide.level)];
  if (!isWithin(wholeInner, wholeOuter)) return false;
  // Two keys for the same paths must not hide each other.
  if (isWideAtHome && isWithin(wholeOuter, wholeInner) && !isWithin(inner, outer)) return false;

  // With dot segments, the wide entry's reading may lie outside the narrow one.
  const read = [...mount.sent.slice(0, wide.level), ...wide.reading];
  const expected = [
    ...mount.sent.slice(0, narrow.level),
    ...inner.segments.map((part) => part && fold(part)),
  ];
  return isWithin({ ...inner, segments: read, open: false }, { ...inner, segments: expected });
}

function fromRoot(pattern: Pattern, level: number): Pattern {
  return { ...pattern, segments: [...new Array<Segment>(level).fill(undefined), ...pattern.segments] };
}
