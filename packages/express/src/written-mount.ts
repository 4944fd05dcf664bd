// Express tells middleware what its mount matched, but not which parts of it were parameters. Its routers' layers do.

interface App {
  parent?: App;
  /** Express 4's. There, reading `router` throws. */
  _router?: Router;
  router?: Router;
}

interface Router {
  stack?: Layer[];
}

type Matcher = (path: string) => false | { path: string; params: Record<string, unknown> };

interface Layer {
  name?: string;
  route?: unknown;
  handle?: Router;
  /** Express 5. */
  slash?: boolean;
  matchers?: Matcher[];
  /** Express 4. */
  regexp?: RegExp & { fast_slash?: boolean };
  keys?: { name: string | number }[];
}

/** What one layer takes off the front of a path, and how it wrote those segments. */
interface Step {
  taken: string;
  written: string[];
}

const NO_STEP: Step = { taken: "", written: [] };

/**
 * How the app wrote each segment of `baseUrl`: fixed text, `:name` or `*`.
 * `undefined` if no chain of routers leads there, as when a function calls the router.
 */
export function writtenMount(app: unknown, baseUrl: string, path: string): string[] | undefined {
  const apps: App[] = [];
  for (let next = app as App | undefined; next; next = next.parent) apps.unshift(next);
  const depth = segmentsOf(baseUrl).length;
  const chains: string[][] = [];

  function walk(router: Router | undefined, inner: App[], rest: string, written: string[]): void {
    for (const layer of router?.stack ?? []) {
      const step = layer.route ? undefined : stepOf(layer, rest);
      if (!step) continue;
      const chain = [...written, ...step.written];
      const below = rest.slice(step.taken.replace(/\/$/, "").length) || "/";
      if (chain.length > depth || !below.startsWith("/")) continue;
      if (layer.handle?.stack) walk(layer.handle, inner, below, chain);
      else if (layer.name === "mounted_app") walk(routerOf(inner[0]), inner.slice(1), below, chain);
      else if (chain.length === depth) chains.push(chain);
    }
  }
  try {
    walk(routerOf(apps[0]), apps.slice(1), path, []);
  } catch {
    // A layer could not decode a parameter.
    return undefined;
  }
  // The request may have come by any of them, so they must agree.
  const [first] = chains;
  return chains.every((chain) => chain.every((part, at) => part === first?.[at])) ? first : undefined;
}

function routerOf(app: App | undefined): Router | undefined {
  return app?._router ?? app?.router;
}

function stepOf({ slash, matchers, regexp, keys = [] }: Layer, path: string): Step | undefined {
  if (slash || regexp?.fast_slash) return NO_STEP;
  if (regexp) return stepOfRegExp(regexp, keys, path);
  for (const matcher of matchers ?? []) {
    const match = matcher(path);
    if (!match) continue;
    const parts = segmentsOf(match.path);
    const written = parts.map((part, at) =>
      matcher.name !== "regexpMatcher" && isFixed(matcher, parts, at) ? part : nameOf(part, match.params),
    );
    return { taken: match.path, written };
  }
  return undefined;
}

/** Express 5's parameters take any text, so a segment that can take no further letter has none. */
function isFixed(matcher: Matcher, parts: string[], at: number): boolean {
  const part = parts[at] ?? "";
  for (let cut = 0; cut <= part.length; cut++) {
    const changed = `${part.slice(0, cut)}~${part.slice(cut)}`;
    const probe = `/${parts.map((other, index) => (index === at ? changed : other)).join("/")}`;
    const match = matcher(probe);
    if (match && match.path === probe) return false;
  }
  return true;
}

function stepOfRegExp(regexp: RegExp, keys: NonNullable<Layer["keys"]>, path: string): Step | undefined {
  const [taken, ...values] = path.match(regexp) ?? [];
  if (taken === undefined || !path.startsWith(taken)) return undefined;
  const params = Object.fromEntries(keys.map(({ name }, at) => [name, decodeURIComponent(values[at] ?? "")]));
  const words: string[] =
    regexp.source
      .replaceAll("\\.", ".")
      .toLowerCase()
      .match(/(?<=\\\/)[\w.~%@-]+/g) ?? [];
  const written = segmentsOf(taken).map((part) => {
    // Each word of the pattern stands for one segment, so a parameter that repeats it is still a parameter.
    const at = words.indexOf(part.toLowerCase());
    const isAmbiguous =
      values.includes(part) && segmentsOf(taken).filter((other) => other === part).length < 2;
    if (at < 0 || isAmbiguous) return nameOf(part, params);
    words.splice(0, at + 1);
    return part;
  });
  return { taken, written };
}

function nameOf(part: string, params: Record<string, unknown>): string {
  const names = Object.keys(params).filter((name) => params[name] === decodeURIComponent(part));
  return names.length === 1 ? `:${names[0]}` : "*";
}

function segmentsOf(path: string): string[] {
  return path.split("/").filter(Boolean);
}
