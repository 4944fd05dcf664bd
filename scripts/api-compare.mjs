// Compares a released type with today's by shape, so the names of parameters and unexported types do not count.
// Assignability alone would not do: it lets an optional member go, and a method's parameter narrow.
import ts from "typescript";

/** Which way a value travels: a user's program passes it IN, or gets it OUT. */
export const [IN, OUT] = ["in", "out"];
const opposite = (flow) => (flow === IN ? OUT : IN);

const { TypeFlags, ObjectFlags, SymbolFlags, SignatureKind } = ts;
export const membersOf = (type) => (type.isUnion() ? type.types : [type]);
const isOptional = (symbol) => Boolean(symbol.flags & SymbolFlags.Optional);
const isRest = (parameter) => Boolean(parameter.valueDeclaration?.dotDotDotToken);
const positionOf = ({ symbol }) =>
  symbol.declarations[0].parent.typeParameters?.indexOf(symbol.declarations[0]);
const hasMembers = (type) =>
  type.isIntersection()
    ? type.types.every((part) => part.isTypeParameter() || hasMembers(part))
    : Boolean(type.flags & TypeFlags.Object);

/** Nothing if any candidate fits, and otherwise the problems of the nearest. */
function nearest(candidates, problemsOf) {
  return candidates.map(problemsOf).sort((a, b) => a.length - b.length)[0];
}

/**
 * `compare` lists what a program written against `old` would trip on. `seen` has each released type that it met.
 * `isMadeByTollway(type)` names the objects that users pass on but cannot write, and `mayGrow(type)` the
 * unions of names that may gain one even in a result.
 */
export function createComparer({ checker, isOwn }, { isMadeByTollway, mayGrow }) {
  const results = { [IN]: new Map(), [OUT]: new Map() };
  const names = { [IN]: new Set(), [OUT]: new Set() };
  const show = (type) => checker.typeToString(type);
  const isVendors = (type) =>
    Boolean(type.objectFlags & (ObjectFlags.ClassOrInterface | ObjectFlags.Reference)) &&
    !type.symbol?.declarations.some(isOwn);

  function compare(old, now, flow, where) {
    if (flow === IN && isMadeByTollway(old)) return compare(old, now, OUT, where);
    const known = results[flow].get(old) ?? new Map();
    results[flow].set(old, known);
    if (old === now) return [];
    if (!known.has(now)) {
      // A type that holds itself is taken to fit while it is being compared.
      known.set(now, []);
      const named = [old.aliasSymbol, old.symbol].find((symbol) => symbol?.declarations?.some(isOwn));
      const isNamed =
        named && hasMembers(old) && named.flags & (SymbolFlags.Interface | SymbolFlags.TypeAlias);
      known.set(now, [...new Set(byKind(old, now, flow, isNamed ? named.name : where))]);
    }
    return known.get(now);
  }

  /** Two members or parameters. An alias can leave no trace in their types, so the name as written is noted too. */
  function compareDeclared(was, is, flow, where) {
    const name = was.valueDeclaration?.type?.typeName;
    if (name) names[flow].add(checker.getSymbolAtLocation(name));
    return compare(checker.getTypeOfSymbol(was), checker.getTypeOfSymbol(is), flow, where);
  }

  function byKind(old, now, flow, where) {
    const both = (flag) => old.flags & now.flags & flag;
    const changed = () => [`${where} was ${show(old)}, and is ${show(now)}`];
    const pairwise = (olds, nows) => olds.flatMap((type, at) => compare(type, nows[at], flow, where));

    if (old.isUnion() || now.isUnion()) return unions(old, now, flow, where);
    if (both(TypeFlags.TypeParameter)) return positionOf(old) === positionOf(now) ? [] : changed();
    if (both(TypeFlags.Substitution)) return compare(old.baseType, now.baseType, flow, where);
    if (both(TypeFlags.Conditional)) return pairwise(partsOf(old), partsOf(now));
    if (hasMembers(old) && hasMembers(now) && !(isVendors(old) && isVendors(now)))
      return objects(old, now, flow, where);
    const [given, wanted] = flow === IN ? [old, now] : [now, old];
    if (isSameContainer(given, wanted)) return pairwise(argumentsOf(old), argumentsOf(now));
    return checker.isTypeAssignableTo(given, wanted) ? [] : changed();
  }

  const partsOf = ({ checkType, extendsType, root: { node } }) => [
    checkType,
    extendsType,
    ...[node.trueType, node.falseType].map(checker.getTypeFromTypeNode),
  ];
  const argumentsOf = (type) =>
    checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0);

  /** Such as two promises or two arrays, which fit if what they hold does. */
  function isSameContainer(given, wanted) {
    if (checker.isTupleType(given) && checker.isTupleType(wanted)) {
      const [from, to] = [given.target, wanted.target];
      return `${from.elementFlags}` === `${to.elementFlags}` && (to.readonly || !from.readonly);
    }
    if (checker.isArrayType(given) && wanted.symbol?.name === "ReadonlyArray") return true;
    return (
      Boolean(given.objectFlags & wanted.objectFlags & ObjectFlags.Reference) &&
      given.target === wanted.target
    );
  }

  function unions(old, now, flow, where) {
    const [olds, nows] = [membersOf(old), membersOf(now)];
    // Only an object has problems worth naming inside it.
    const match = (type, others, problemsOf, otherwise) => {
      const problems = nearest(others, problemsOf);
      if (problems.length === 0) return [];
      const alike = others.filter((other) => hasMembers(other) && isVendors(other) === isVendors(type));
      return (hasMembers(type) && nearest(alike, problemsOf)) || [otherwise];
    };
    const kept = (type) =>
      match(type, nows, (other) => compare(type, other, flow, where), `${where} has lost ${show(type)}`);
    if (flow === IN) return olds.flatMap(kept);
    const expected = (type) =>
      match(type, olds, (other) => compare(other, type, flow, where), `${where} may now be ${show(type)}`);
    return [
      // A program may test a result for any of its values, but loses nothing if one is no longer missing.
      ...olds.filter((type) => type.isLiteral() || hasMembers(type)).flatMap(kept),
      ...nows.filter((type) => !(type.isStringLiteral() && mayGrow(old))).flatMap(expected),
    ];
  }

  function objects(old, now, flow, where) {
    const [olds, nows] = [old, now].map(
      (type) => new Map(checker.getPropertiesOfType(type).map((member) => [member.name, member])),
    );
    const members = [...olds].flatMap(([name, was]) => {
      const [is, path] = [nows.get(name), `${where}.${name}`];
      if (!is) return `${path} is gone`;
      if (flow === IN && isOptional(was) && !isOptional(is)) return `${path} is now required`;
      if (flow === OUT && !isOptional(was) && isOptional(is)) return `${path} is now optional`;
      if (was.declarations && was.declarations[0] === is.declarations?.[0]) return [];
      return compareDeclared(was, is, flow, path);
    });
    const added = [...nows]
      .filter(([name, member]) => flow === IN && !olds.has(name) && !isOptional(member))
      .map(([name]) => `${where}.${name} is new and required`);
    const indexes = checker.getIndexInfosOfType(old).flatMap(({ keyType, type }) => {
      const index = checker
        .getIndexInfosOfType(now)
        .find((other) => checker.isTypeAssignableTo(keyType, other.keyType));
      const path = `${where}[${show(keyType)}]`;
      return index ? compare(type, index.type, flow, path) : `${path} is gone`;
    });
    const calls = [SignatureKind.Call, SignatureKind.Construct].flatMap((kind) => {
      const [before, after] = [old, now].map((type) => checker.getSignaturesOfType(type, kind));
      if (flow === IN && after.length > before.length) return `${where} has a new signature to implement`;
      return before.flatMap(
        (was) =>
          nearest(after, (is) => signatures(was, is, flow, where)) ?? `${where} can no longer be called`,
      );
    });
    return [...members, ...added, ...indexes, ...calls];
  }

  function signatures(old, now, flow, where) {
    const parameters = old.parameters.flatMap((was, at) => {
      const [is, path] = [now.parameters[at], `${where}(${was.name})`];
      if (!is || isRest(was) !== isRest(is)) return `${path} is gone`;
      return compareDeclared(was, is, opposite(flow), path);
    });
    const needsMore = flow === OUT && now.minArgumentCount > old.minArgumentCount;
    const [was, is] = [old, now].map(checker.getReturnTypeOfSignature);
    return [
      ...(needsMore ? [`${where} needs more arguments`] : []),
      ...generics(old.typeParameters, now.typeParameters, where),
      ...parameters,
      ...(flow === OUT && was.flags & TypeFlags.Void ? [] : compare(was, is, flow, `${where}()`)),
    ];
  }

  function generics(olds = [], nows = [], where) {
    if (nows.length < olds.length) return [`${where} has lost a type parameter`];
    const bound = (type) => type.getConstraint() ?? checker.getUnknownType();
    return nows.flatMap((is, at) => {
      const was = olds[at];
      if (!is.getDefault() && (!was || was.getDefault())) return `${where} needs more type arguments`;
      return was ? compare(bound(was), bound(is), IN, `${where}<${show(was)}>`) : [];
    });
  }

  return {
    compare,
    generics,
    seen: (flow) => ({ types: [...results[flow].keys()], names: [...names[flow]] }),
  };
}
