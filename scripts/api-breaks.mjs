// Finds what a program written against released snapshots could no longer do with today's.
import ts from "typescript";
import { createComparer, IN, membersOf, OUT } from "./api-compare.mjs";
import { loadSnapshots } from "./api-program.mjs";

// Users pass these back, and Tollway refuses any that it did not make. So they may gain members.
const MADE_BY_TOLLWAY = [
  ["@tollway/keystore", "Keystore"],
  ["@tollway/server", "ParsedPayment"],
  ["@tollway/server", "Requirements"],
  ["@tollway/server", "VerifiedPayment"],
];
// Lists that grow with Tollway. A new value in any other result is a break.
const GROWING = [
  ["@tollway/core", "ErrorCode"],
  ["@tollway/core", "DialectName"],
  ["@tollway/core", "NetworkName"],
];

const { Alias, Class, Type, Value } = ts.SymbolFlags;
const includes = (whole, part) => membersOf(part).every((member) => membersOf(whole).includes(member));

/** Takes two maps from a package's name to its snapshot. Returns one line for each break. */
export function findBreaks(released, current) {
  const loaded = loadSnapshots(released, current);
  const { checker, exports, errors } = loaded;
  const resolve = (symbol) => (symbol.flags & Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const typeOf = (symbol) => checker.getDeclaredTypeOfSymbol(resolve(symbol));
  const isValue = (symbol) =>
    resolve(symbol).flags & Value && !symbol.declarations.some(ts.isTypeOnlyExportDeclaration);
  const listed = (list) => list.flatMap(([path, name]) => exports[0].get(path)?.get(name) ?? []).map(typeOf);
  const [sealed, growing] = [listed(MADE_BY_TOLLWAY), listed(GROWING)];
  const { compare, generics, seen } = createComparer(loaded, {
    isMadeByTollway: (type) => sealed.includes(type) || Boolean(type.symbol?.flags & Class),
    mayGrow: (type) => growing.some((list) => includes(type, list)),
  });

  // A name that does not resolve would be `any`, and fit everything.
  const breaks = [...errors];
  const types = [];
  for (const [specifier, names] of exports[0]) {
    const today = exports[1].get(specifier);
    if (!today) breaks.push(`${specifier} is gone`);
    for (const [name, was] of today ? names : []) {
      const [is, where] = [today.get(name), `${specifier}: ${name}`];
      if (!is) breaks.push(`${where} is gone`);
      else if (isValue(was) && !isValue(is)) breaks.push(`${where} is no longer a value`);
      else if (resolve(was).flags & Type && !(resolve(is).flags & Type))
        breaks.push(`${where} is no longer a type`);
      else {
        const [old, now] = [was, is].map((symbol) => checker.getTypeOfSymbol(resolve(symbol)));
        if (isValue(was)) breaks.push(...compare(old, now, OUT, where));
        if (resolve(was).flags & Type) types.push({ was, is, where });
      }
    }
  }

  // The values have shown which way each type travels. One that none of them uses is held both ways.
  const met = { [IN]: seen(IN), [OUT]: seen(OUT) };
  for (const { was, is, where } of types) {
    const [old, symbol] = [typeOf(was), resolve(was)];
    const isUse = (type) =>
      includes(type, old) ||
      type.types?.includes(old) ||
      type.symbol === symbol ||
      type.aliasSymbol === symbol;
    const flows = [IN, OUT].filter(
      (flow) => met[flow].types.some(isUse) || met[flow].names.map(resolve).includes(symbol),
    );
    for (const flow of flows.length > 0 ? flows : [IN, OUT])
      breaks.push(...compare(old, typeOf(is), flow, where));
    const [olds, nows] = [was, is].map((exported) =>
      resolve(exported)
        .declarations.find((node) => node.typeParameters)
        ?.typeParameters.map(checker.getTypeAtLocation),
    );
    breaks.push(...generics(olds, nows, where));
  }
  return [...new Set(breaks)];
}
