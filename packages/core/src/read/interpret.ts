// What an expanded value means under its property's range, and the repairs that it takes.
import type { Report } from "../json/diagnostics.js";
import { quote } from "../json/errors.js";
import { canonicalJson, type Scalar } from "../json/values.js";
import { hasScheme, isAbsoluteIri, isBlankNode, resolveIri } from "../jsonld/iri.js";
import { type Entry, NodeObject, type ValueObject } from "../jsonld/tree.js";
import type { Datatype } from "../vocabulary/datatypes/datatype.js";
import { isLanguageTag } from "../vocabulary/datatypes/language.js";
import { xsd } from "../vocabulary/datatypes/xsd.js";
import type { KnownTerm, Property } from "../vocabulary/token-classes.js";
import { propertyOf, propertyOfKey } from "./read-keys.js";
import type { Reading } from "./reading.js";

/** A literal that has been read. */
export class ReadLiteral {
  constructor(
    readonly value: unknown,
    /** Its spelling, after any repair. */
    readonly literal: Scalar,
    readonly datatype: Datatype | undefined,
  ) {}
}

let xsdByIri: Map<string | undefined, Datatype> | undefined;

function xsdDatatype(iri: string | undefined): Datatype | undefined {
  xsdByIri ??= new Map(Object.values(xsd).map((datatype) => [datatype.value, datatype]));
  return xsdByIri.get(iri);
}

/** Gives nothing for a value that is left out. */
export function interpret(
  item: NodeObject | ValueObject,
  entry: Entry,
  owner: NodeObject,
  report?: Report,
): NodeObject | ReadLiteral | undefined {
  const property = propertyOf(entry);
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
    const literal = parse(written, datatypes);
    if (literal?.literal !== written && literal) {
      report?.(
        "repaired-value",
        "info",
        item.place,
        `${quote(written)} is read as ${quote(literal.literal)}; write it so`,
      );
    } else if (literal && isNode) {
      const message = `${quote(written)} is read as a literal; give ${prefixedName} no "@type": "@id" in the context`;
      report?.("iri-as-literal", "info", item.place, message);
    }
    if (literal) return literal;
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

function parse(written: Scalar, datatypes: readonly Datatype[]): ReadLiteral | undefined {
  for (const datatype of datatypes) {
    const value = datatype.parse(written);
    if (value !== undefined) return new ReadLiteral(value, written, datatype);
  }
  for (const datatype of datatypes) {
    const literal = datatype.repair?.(written);
    const value = literal === undefined ? undefined : datatype.parse(literal);
    if (value !== undefined) return new ReadLiteral(value, literal as Scalar, datatype);
  }
  return undefined;
}

/** With no range to go by, a literal's own datatype decides, and nothing is left out. */
function untyped({ value, type }: ValueObject): ReadLiteral {
  const written = type === "@json" ? canonicalJson(value) : (value as Scalar);
  const datatype = xsdDatatype(type);
  return new ReadLiteral((datatype && parse(written, [datatype]))?.value ?? written, written, undefined);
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
      ? reading.engine.registry.individuals.get(id)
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
  { engine: { registry } }: Reading,
): KnownTerm | undefined {
  const isDefined =
    holder.definition.type === "@vocab" && (outer.term(written) || (outer.vocab ?? "_:") !== "_:");
  if (isDefined || written.includes(":")) return registry.individuals.get(id as string);
  const property = propertyOfKey(holder);
  const expected = (term: KnownTerm): boolean =>
    property?.coerce === "@vocab" ||
    (term.kind === "individual" &&
      property?.rangeTypes.some((type) => type.value === term.type?.value) === true);
  return (
    registry.individuals.get(written) ??
    registry.spellings.get(written)?.find(({ term }) => expected(term))?.term
  );
}
