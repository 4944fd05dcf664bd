import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";

const root = fileURLToPath(new URL("../..", import.meta.url));
const read = (path: string): string => readFileSync(join(root, path), "utf8").replaceAll("\r\n", "\n");
const list = (folder: string, recursive = false): string[] =>
  readdirSync(join(root, folder), { recursive }).map((name) => `${folder}/${name}`);
const exists = (path: string): boolean => existsSync(join(root, path));
const captures = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].map((match) => match[1]);
const sorted = (names: Iterable<string>): string[] => [...new Set(names)].sort();

function sourcesOf(packages: string[]): string[] {
  return packages
    .flatMap((folder) => list(`${folder}/src`, true))
    .filter((path) => /(?<!\.test)\.ts$/.test(path))
    .map((path) => read(path).replace(/\/\*\*[\s\S]*?\*\/|^\s*\/\/.*/gm, ""));
}

describe("docs/errors.md", () => {
  /** The cells of each row under a heading that starts with a name in backticks. */
  function rowsUnder(heading: string): string[][] {
    const section =
      read("docs/errors.md")
        .split(/^## /m)
        .find((text) => text.startsWith(heading)) ?? "";
    return captures(section, /^\|( `.*)\|$/gm).map((row) => row.split("|").map((cell) => cell.trim()));
  }
  const namesIn = (rows: string[][]): string[] =>
    rows.flatMap(([names]) => captures(names, /`(\w+)`/g)).sort();

  const source = sourcesOf(list("packages").filter((folder) => folder !== "packages/sandbox")).join("\n");
  const codeRows = rowsUnder("Codes");
  const reasonRows = rowsUnder("Refusal reasons");
  // The rows of core's table of codes, and of the proxy's.
  const traits = [
    ...source.matchAll(/^ +([A-Z_]+): (?:\{ status: )?([45]\d\d)(?:, retryable: (\w+) \})?,$/gm),
  ];

  test("lists each code once, and no other", () => {
    // Codes that start with ERR_ are Node's own.
    const inline = captures(
      source,
      /(?:\bcode: |(?:Error|Refusal)\(\s*(?:flags,\s*)?)"(?!ERR_)([A-Z_]{4,})"/g,
    );
    expect(namesIn(codeRows)).toEqual(sorted([...traits.map(([, code]) => code), ...inline]));
  });

  test("gives each code's status, whether it is retryable, and its class", () => {
    const rowOf = (code: string): string[] => codeRows.find(([name]) => name === `\`${code}\``) ?? [];
    for (const [, code, status, retryable] of traits) {
      expect(rowOf(code)[2], code).toBe(status);
      if (retryable) expect(rowOf(code)[3], code).toMatch(retryable === "true" ? /^yes/ : /^no/);
    }
    const classes = [...source.matchAll(/class (\w+) extends X402Error[\s\S]*?super\(\s*"(\w+)"/g)];
    for (const [, name, code] of classes) expect(rowOf(code)[1], code).toContain(`\`${name}\``);
    expect(codeRows.flatMap(([, cell]) => captures(cell, /`(\w+Error)`/g))).toHaveLength(classes.length);
  });

  // Every snake_case string in the packages that handle payments counts as a reason, unless it is excused here.
  const NOT_REASONS = [
    /^eth_/, // RPC methods
    /^already_used$/, // the ending of several reasons
    /^(account_index|api_key|expires_at|payment_id|to_address|to_identity|x402_version|(body|header)_fields|query_params)$/, // fields
    /^((authentication|permission|rate_limit|server|invalid_request)_error|payment_required|invalid_payment)$/, // error types
  ];

  test("lists each refusal reason once, and no other", () => {
    const packages = ["core", "client", "evm", "svm", "server", "facilitator", "sign-in", "mcp", "next"];
    const found = sourcesOf(packages.map((name) => `packages/${name}`)).flatMap((text) => {
      // A constant that templates start with is a prefix, and not a reason itself.
      const prefixed = [...text.matchAll(/`\$\{([A-Z_]+)\}(_[a-z\d_]+)`/g)].map(([, constant, rest]) => [
        captures(text, new RegExp(`const ${constant} = "(\\w+)"`, "g"))[0],
        rest,
      ]);
      const whole = captures(text, /"([a-z][a-z\d]*(?:_[a-z\d]+)+)"/g);
      return [
        ...whole.filter((word) => !prefixed.some(([prefix]) => prefix === word)),
        ...prefixed.map((parts) => parts.join("")),
      ];
    });
    const reasons = found.filter((word) => !NOT_REASONS.some((pattern) => pattern.test(word)));
    expect(namesIn(reasonRows)).toEqual(sorted(reasons));
  });

  test("gives each a cause and a fix", () => {
    expect([...codeRows, ...reasonRows].filter((cells) => cells.slice(-2).includes(""))).toEqual([]);
  });
});

describe("links", () => {
  const pages = [
    "README.md",
    ...list("docs").filter((path) => path.endsWith(".md")),
    ...[...list("packages"), ...list("examples")].map((folder) => `${folder}/README.md`).filter(exists),
  ];
  const prose = (page: string): string => read(page).replace(/^ *(`{3,})[\s\S]*?^ *\1$/gm, "");

  /** As GitHub makes them. */
  function anchorsOf(page: string): string[] {
    const slugs = captures(prose(page), /^#+ +(.*)$/gm).map((heading) =>
      heading
        .replace(/\]\(.*?\)/g, "")
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, "")
        .replaceAll(" ", "-"),
    );
    return slugs.map((slug, at) => {
      const earlier = slugs.slice(0, at).filter((other) => other === slug).length;
      return earlier ? `${slug}-${earlier}` : slug;
    });
  }

  function isDead(page: string, link: string): boolean {
    const [path, anchor] = link.split("#").map(decodeURIComponent);
    const target = path ? join(dirname(page), path) : page;
    if (target.startsWith("..") || !exists(target)) return true;
    return anchor !== undefined && !(target.endsWith(".md") && anchorsOf(target).includes(anchor));
  }

  test("every relative link and anchor leads somewhere", () => {
    const links = pages.flatMap((page) =>
      captures(prose(page).replace(/`[^`\n]*`/g, "code"), /(?:\]\(|^\[[^\]]+\]: +)([^\s)]+)/gm)
        .filter((link) => !/^[a-z]+:/.test(link))
        .map((link) => [page, link]),
    );
    expect(links).toContainEqual(["README.md", "docs/errors.md"]);
    expect(links.filter(([page, link]) => isDead(page, link))).toEqual([]);
  });
});
