// Compares a released type with today's by structure, so that a declaration may move or change its name.
//
// What may change depends on a value's flow. What flows "out" to the user may promise more, and what flows "in"
// may ask for less. A type that is only exported flows "either" way, and has to keep what it had. The compiler's
// own assignability cannot tell this, since it refuses a new member of a node that goes out and comes in again.
import ts from "typescript";

const { TypeFlags, ObjectFlags, SymbolFlags, SignatureKind } = ts;
const REVERSED = { in: "out", out: "in", either: "either" };
const KINDS = ["StringLike", "NumberLike", "BooleanLike", "BigIntLike", "VoidLike", "Null"];

const kindOf = (type) => KINDS.find((kind) => type.flags & TypeFlags[kind]) ?? "Object";
const isObject = (type) => type.flags & (TypeFlags.Object | TypeFlags.Intersection);
const isAnything = (type) => type.flags & (TypeFlags.Any | TypeFlags.Unknown);
const isOptional = (member) => member.flags & SymbolFlags.Optional;
const alternativesOf = (type) => (type.isUnion() ? type.types : [type]);

/** A type that is computed from a type argument has no structure yet. The frozen programs try those. */
const isComputed = (type) => type.flags & (TypeFlags.InstantiableNonPrimitive | TypeFlags.Index);
const partsOf = (type) => (type.isIntersection() ? type.types : [type]).filter((part) => !isComputed(part));

/** The attempt with the fewest breaks. Those of the named types that it leads to only decide a tie. */
function closest(attempts, place) {
  const own = (breaks) => breaks.filter((message) => message.startsWith(place)).length;
  return attempts.toSorted((first, second) => own(first) - own(second) || first.length - second.length)[0];
}

/**
 * Makes `compare(was, now, flow, place)`, which gives a sentence for each break. `released` is the file of the
 * released declarations. `opaque` maps the symbols of released types that users cannot implement to today's.
 */
export function createComparer(checker, released, opaque) {
  const results = new Map();
  const show = (type) => checker.typeToString(type);
  const isReleased = (symbol) => symbol?.declarations?.[0].getSourceFile() === released;
  const argumentsOf = (type) =>
    type.objectFlags & ObjectFlags.Reference ? checker.getTypeArguments(type) : [];
  const isInterface = (type) => type.objectFlags & (ObjectFlags.ClassOrInterface | ObjectFlags.Reference);
  const boundOf = (type) =>
    type.isTypeParameter() ? (checker.getBaseConstraintOfType(type) ?? checker.getUnknownType()) : type;
  const membersOf = (type) =>
    new Map(
      partsOf(type).flatMap((part) => part.getProperties().map((member) => [member.escapedName, member])),
    );

  function holds(relation, was, now, flow) {
    return (flow !== "out" && relation(was, now)) || (flow !== "in" && relation(now, was));
  }

  function compare(given, found, flow, place) {
    const [was, now] = [boundOf(given), boundOf(found)];
    if (was === now || isComputed(was) || isComputed(now)) return [];
    if (flow !== "in" && (isAnything(was) || was.flags & TypeFlags.Void)) return [];
    if (flow !== "out" && isAnything(now)) return [];
    if (was.isUnion() || now.isUnion()) return compareUnions(was, now, flow, place);
    if (!isObject(was) || !isObject(now)) {
      return holds(checker.isTypeAssignableTo, was, now, flow) ? [] : changed(was, now, place);
    }
    const key = `${was.id} ${now.id} ${flow}`;
    if (!results.has(key)) {
      // A type that leads back to itself is judged where it was first met.
      results.set(key, []);
      results.set(key, [...new Set(compareObjects(was, now, flow, place))]);
    }
    return results.get(key);
  }

  const changed = (was, now, place) => [`${place} was ${show(was)}, and is ${show(now)}`];

  /** A result that was one of several words or events may gain another. Any other new alternative is a surprise. */
  function compareUnions(was, now, flow, place) {
    const [before, after] = [alternativesOf(was), alternativesOf(now)];
    if ([...before, ...after].some(isComputed)) return [];
    const alike = (types, type) => types.filter((other) => kindOf(other) === kindOf(type));
    const isSurprise = (type) => {
      const known = alike(before, type).length;
      return known < 2 && alike(after, type).length > known && !checker.isTypeAssignableTo(type, was);
    };
    if (flow === "out" && after.some(isSurprise)) return changed(was, now, place);
    return before.flatMap((type) => {
      const candidates = alike(after, type);
      if (candidates.length === 0 && flow !== "in") return [];
      const attempts = candidates.map((other) => compare(type, other, flow, place));
      if (isObject(type)) return closest(attempts, place) ?? changed(was, now, place);
      return closest(attempts, place)?.length === 0 ? [] : [`${place} no longer has ${show(type)}`];
    });
  }

  function compareObjects(was, now, flow, place) {
    if (flow === "in" && opaque.has(was.symbol)) {
      const today = checker.getDeclaredTypeOfSymbol(opaque.get(was.symbol));
      return now.symbol === today.symbol || checker.isTypeAssignableTo(today, now)
        ? []
        : changed(was, now, place);
    }
    if (isInterface(was) && !isReleased(was.symbol)) {
      // An array, a promise or a Request: one may stand for another that has its members, as an Iterable for an array.
      const fits = (source, target) =>
        target
          .getProperties()
          .every((member) => isOptional(member) || membersOf(source).has(member.escapedName));
      return holds(fits, was, now, flow) ? compareArguments(was, now, flow, place) : changed(was, now, place);
    }
    if (was.target !== was && was.target?.typeParameters && now.target?.typeParameters) {
      // Each call of `Resolver.on` gives a new type, so a generic interface is compared as it is declared.
      return [...compare(was.target, now.target, flow, place), ...compareArguments(was, now, flow, place)];
    }
    const name = isInterface(was) ? was.symbol.name : place;
    return [
      ...compareMembers(was, now, flow, name),
      ...compareIndexes(was, now, flow, name),
      ...compareOverloads(was, now, SignatureKind.Call, flow, name),
      ...compareOverloads(was, now, SignatureKind.Construct, flow, name),
    ];
  }

  function compareArguments(was, now, flow, place) {
    const generic = was.target ?? was;
    const pairs = (generic.typeParameters ?? []).map((_, index) => [
      argumentsOf(was)[index],
      argumentsOf(now)[index],
    ]);
    // A token's first arguments spell its name and its place in the hierarchy, where it may gain parents.
    const isTraits = (index) => opaque.has(was.symbol) && generic.typeParameters[index].getConstraint();
    return pairs.flatMap(([before, after], index) =>
      !after || isTraits(index) ? [] : compare(before, after, flow, place),
    );
  }

  function* compareMembers(was, now, flow, place) {
    const [before, after] = [membersOf(was), membersOf(now)];
    for (const [key, member] of before) {
      const at = `${place}.${member.name}`;
      if (!after.has(key)) yield `${at} is gone`;
      else yield* compare(checker.getTypeOfSymbol(member), checker.getTypeOfSymbol(after.get(key)), flow, at);
    }
    for (const [key, member] of flow === "in" ? after : []) {
      const wasRequired = before.has(key) && !isOptional(before.get(key));
      if (!wasRequired && !isOptional(member)) yield `${place}.${member.name} is now required`;
    }
  }

  function* compareIndexes(was, now, flow, place) {
    for (const { keyType, type } of checker.getIndexInfosOfType(was)) {
      const index = checker
        .getIndexInfosOfType(now)
        .find((info) => checker.isTypeAssignableTo(keyType, info.keyType));
      const at = `${place}[${show(keyType)}]`;
      yield* index ? compare(type, index.type, flow, at) : [`${at} is gone`];
    }
  }

  /** New overloads may stand anywhere, but the released ones keep their order. */
  function* compareOverloads(was, now, kind, flow, place) {
    let candidates = checker.getSignaturesOfType(now, kind);
    for (const signature of checker.getSignaturesOfType(was, kind)) {
      const attempts = candidates.map((other) => [...compareSignatures(signature, other, flow, place)]);
      const best = closest(attempts, place);
      yield* best ?? [`${place} can no longer be called`];
      if (best?.length === 0) candidates = candidates.slice(attempts.indexOf(best));
    }
  }

  function* compareSignatures(was, now, flow, place) {
    if (flow === "out" && now.minArgumentCount > was.minArgumentCount)
      yield `${place}() needs more arguments`;
    for (const [index, { name }] of was.parameters.entries()) {
      const at = `${place}(${name})`;
      if (index >= now.parameters.length && !ts.hasRestParameter(now.declaration)) yield `${at} is gone`;
      else
        yield* compare(
          was.getTypeParameterAtPosition(index),
          now.getTypeParameterAtPosition(index),
          REVERSED[flow],
          at,
        );
    }
    if (
      flow === "out" &&
      checker.getTypePredicateOfSignature(was) &&
      !checker.getTypePredicateOfSignature(now)
    ) {
      yield `${place}() no longer narrows`;
    }
    yield* compare(was.getReturnType(), now.getReturnType(), flow, `${place}()`);
  }

  return compare;
}
