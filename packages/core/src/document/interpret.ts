// What an expanded value means under its property's range, and the repairs that it takes.
import { type Entry, NodeObject, type ValueObject } from "../algorithms/expanded.js";
import { hasScheme, isAbsoluteIri, isBlankNode, resolveIri } from "../context/iri.js";
import type { Datatype } from "../datatypes/datatype.js";
import { isLanguageTag } from "../datatypes/language.js";
import { xsd } from "../datatypes/xsd.js";
import { quote } from "../errors.js";
import { canonicalJson, type Scalar } from "../json.js";
import type { Report } from "../place.js";
import type { KnownTerm, Property } from "../vocabulary/token-classes.js";
import type { Reading } from "./reading.js";

/** A literal that has been read. */
export class Datum {
  constructor(
    readonly value: unknown,
    /** Its spelling, after any repair. */
    readonly literal: Scalar,
    readonly datatype: Datatype | undefined,
  ) {}
}

const XSD_BY_IRI = new Map<string | undefined, Datatype>(
  Object.values(xsd).map((datatype) => [datatype.value, datatype]),
);

/** Gives nothing for a value that is left out. */
export function interpret(
  item: NodeObject | ValueObject,
  entry: Entry,
  owner: NodeObject,
  report?: Report,
): NodeObject | Datum | undefined {
  const { property } = entry;
  const isNode = item instanceof NodeObject;
  if (isNode && (property?.takesNodes ?? true)) {
    if (item.source !== "" && (item.id !== null || typeof item.source !== "string")) return item;
    report?.("empty-value", "info", item.place, `${quote(item.source)} is no IRI, and is left out; omit it`);
    return undefined;
  }
  const written = isNode ? item.source : item.value;
  if (!isNode && !property?.range.length) return untyped(item);
  const { datatypes, takesNodes, prefixedName } = property as Property;
  if (typeof written !== "object") {
    const datum = parse(written, datatypes);
    if (datum?.literal !== written && datum) {
      report?.(
        "repaired-value",
        "info",
        item.place,
        `${quote(written)} is read as ${quote(datum.literal)}; write it so`,
      );
    } else if (datum && isNode) {
      const message = `${quote(written)} is read as a literal; give ${prefixedName} no "@type": "@id" in the context`;
      report?.("iri-as-literal", "info", item.place, message);
    }
    if (datum) return datum;
  }
  if (written === "") {
    report?.("empty-value", "info", item.place, "an empty string is no value here, and is left out; omit it");
    return undefined;
  }
  if (takesNodes && typeof written === "string" && (datatypes.length === 0 || isAbsoluteIri(written))) {
    const reference = new NodeObject(item.place, written, owner.scope, entry.key);
    reference.id = owner.scope.expandId(written, null);
    report?.(
      "string-as-iri",
      "info",
      item.place,
      `${quote(written)} is read as an IRI; give ${prefixedName} "@type": "@id" in the context`,
    );
    if (reference.id !== null) return reference;
  }
  const expected = datatypes[0]?.expected ?? "a node; write its IRI or an object";
  report?.("invalid-value", "error", item.place, `${quote(written)} is not ${expected}`);
  return undefined;
}

function parse(written: Scalar, datatypes: readonly Datatype[]): Datum | undefined {
  for (const datatype of datatypes) {
    const value = datatype.parse(written);
    if (value !== undefined) return new Datum(value, written, datatype);
  }
  for (const datatype of datatypes) {
    const literal = datatype.repair?.(written);
    const value = literal === undefined ? undefined : datatype.parse(literal);
    if (value !== undefined) return new Datum(value, literal as Scalar, datatype);
  }
  return undefined;
}

/** With no range to go by, a literal's own datatype decides, and nothing is left out. */
function untyped({ value, type }: ValueObject): Datum {
  const written = type === "@json" ? canonicalJson(value) : (value as Scalar);
  const datatype = XSD_BY_IRI.get(type);
  return new Datum((datatype && parse(written, [datatype]))?.value ?? written, written, undefined);
}

/** A value's language tag, if it has one that is or can be made well-formed. */
export function languageOf({ language, place }: ValueObject, report?: Report): string | undefined {
  if (language === undefined || isLanguageTag(language)) return language;
  const repaired = language.trim().replaceAll("_", "-");
  const meant = isLanguageTag(repaired) ? repaired : undefined;
  const remedy = meant ? `write it as ${meant}` : "the text is read without it";
  report?.("invalid-language", "error", place, `${quote(language)} is no BCP 47 language tag; ${remedy}`);
  return meant;
}

/** A node's IRI: canonical if it names an individual, and resolved if it is relative. */
export function idOf(node: NodeObject, reading: Reading, report?: Report): string | undefined {
  const { id, source, place } = node;
  if (typeof id !== "string") return undefined;
  const written = typeof source === "string" ? source : id;
  const isAbsolute = hasScheme(id);
  const named =
    isAbsolute && written === id
      ? reading.library.registry.individuals.get(id)
      : termNamed(node, written, reading);
  if (named && named.value !== id) {
    report?.("alias", "info", place, `${quote(written)} is read as ${named.value}`);
    return named.value;
  }
  if ((isAbsolute && id.charCodeAt(id.length - 1) > 32) || isBlankNode(id)) return id;
  const trimmed = id.trim();
  if (hasScheme(trimmed)) {
    if (trimmed !== id)
      report?.(
        "repaired-value",
        "info",
        place,
        `${quote(id)} is read without the space around it; remove that`,
      );
    return trimmed;
  }
  if (id === "") {
    report?.("empty-value", "info", place, "an empty string is no id, and is left out; omit it");
    return undefined;
  }
  const resolved = resolveIri(id, reading.base);
  const outcome = resolved === id ? "has no base to resolve against" : `is read as ${quote(resolved)}`;
  report?.("relative-iri", "error", place, `the relative IRI ${quote(id)} ${outcome}; write it in full`);
  return resolved;
}

/** The term that a value names. A bare name counts only where the property expects one. */
function termNamed(
  { id, holder, outer }: NodeObject,
  written: string,
  { library: { registry } }: Reading,
): KnownTerm | undefined {
  const isDefined =
    holder.definition.type === "@vocab" && (outer.term(written) || (outer.vocab ?? "_:") !== "_:");
  if (isDefined || written.includes(":")) return registry.individuals.get(id as string);
  const { property } = holder;
  const expected = (term: KnownTerm): boolean =>
    property?.coerce === "@vocab" ||
    (term.kind === "individual" &&
      property?.rangeTypes.some((type) => type.value === term.type?.value) === true);
  return (
    registry.individuals.get(written) ??
    registry.spellings.get(written)?.find(({ term }) => expected(term))?.term
  );
}
