// What an expanded value means under its property's range, and the repairs that it takes.
import type { Report, Severity } from "../json/diagnostics.js";
import { quote } from "../json/errors.js";
import { mayBeRounded } from "../json/precision.js";
import { canonicalJson, copy, type Json, NONE } from "../json/values.js";
import { isAbsoluteIri, isWellFormedIri } from "../jsonld/iri.js";
import { type Entry, type Item, NodeObject, ValueObject } from "../jsonld/tree.js";
import { ANY_URI } from "../vocabulary/datatypes/xsd.js";
import type { Property } from "../vocabulary/token-classes.js";
import { idOf, termNamed } from "./ids.js";
import {
  byOwnDatatype,
  parseLiteral,
  ReadLiteral,
  repairLiteral,
  salvageLiteral,
  statesDatatype,
} from "./literals.js";
import { propertyOf, typesOf } from "./read-keys.js";
import { isUnderImplied, type ReadNode, repairs } from "./reading.js";

/** The value that an item gives `get`: a node, a literal of the range, or nothing. */
export type Meaning = NodeObject | ReadLiteral | undefined;

const RELATIVE_PATH = /^(?:\.{0,2}\/|#|_:)/;

/** Whether a property's range only advises a node: because it says so, or because the document is not of its kind. */
export const isAdvice = (property: Property, { object, reading }: ReadNode): boolean =>
  property.advisory || (!isUnderImplied(object.scope) && reading.engine.registry.isOfImplied(property));

/**
 * Whether a context has made a reference of a string that can be none, such as a name or a URL template, for a property that
 * takes literals too. As a reference its statement would be lost.
 */
const isTextAsIri = (item: Item, property: Property | undefined, { reading }: ReadNode): boolean =>
  !!property?.advisory &&
  property.datatypes.length > 0 &&
  item instanceof NodeObject &&
  typeof item.source === "string" &&
  !isWellFormedIri(`x:${item.source.trim()}`) &&
  repairs(reading.options);

/** Reads one of an owner's values by the range of its key's property, or of another that it is asked for. */
export function interpret(
  item: NodeObject | ValueObject,
  entry: Entry,
  owner: ReadNode,
  report?: Report,
  property = propertyOf(entry),
): Meaning {
  const isText = isTextAsIri(item, property, owner);
  if (item instanceof NodeObject && (property?.takesNodes ?? true) && !isText) {
    // The empty reference names the document itself, but only a document outside the implied context means that.
    const isEmpty =
      item.source === "" ? isUnderImplied(item.scope) || owner.reading.base === null : item.id === null;
    if (!isEmpty || typeof item.source !== "string") return item;
    report?.("empty-value", "info", item.place, `${quote(item.source)} is no IRI, and is left out; omit it`);
    return undefined;
  }
  if (!property?.range.length) return byOwnDatatype(item as ValueObject);
  // Where the range is only advice, a literal such as a URL may as well be written as a reference.
  const address =
    item instanceof NodeObject &&
    item.isBare &&
    property.advisory &&
    !isText &&
    item.id &&
    idOf(item, owner.reading);
  const written = address || (item instanceof NodeObject ? item.source : item.value);
  if (property.takesJson) return new ReadLiteral(copy(written), canonicalJson(written), undefined);
  const literal = typeof written === "object" ? undefined : parseLiteral(written, property.datatypes);
  if (!literal) return convert(item, written, entry, owner, report, property);
  if (item instanceof NodeObject && !address) {
    const remedy = isText
      ? ", since it is no IRI; if it is meant as one, percent-encode it"
      : `; give ${property.prefixedName} no "@type": "@id" in the context`;
    report?.("iri-as-literal", "info", item.place, `${quote(written)} is read as a literal${remedy}`);
  }
  return literal;
}

/** Makes what it can of a value that its range does not take as it is written. */
function convert(
  item: NodeObject | ValueObject,
  written: Json,
  entry: Entry,
  owner: ReadNode,
  report: Report | undefined,
  property: Property,
): Meaning {
  const { datatypes, takesNodes, prefixedName } = property;
  const {
    object: { scope },
    reading,
  } = owner;
  const say = (code: string, severity: Severity, message: string) =>
    report?.(code, severity, item.place, `${quote(written)} ${message}`);
  const isStated = item instanceof ValueObject && statesDatatype(item, property, scope);
  const mayConvert = typeof written !== "object" && (isStated || repairs(reading.options));
  const repaired = mayConvert ? repairLiteral(written, datatypes) : undefined;
  if (repaired) {
    if (!isStated && repaired.literal !== written && !mayBeRounded(written))
      say("repaired-value", "info", `is read as ${quote(repaired.literal)}; write it so`);
    return repaired;
  }
  if (written === "") {
    say("empty-value", "info", "is no value here; omit it");
    return undefined;
  }
  if (takesNodes && mayConvert && typeof written === "string") {
    const reference = new NodeObject(item.place, written, scope, entry.key);
    reference.id = scope.expandId(written, null);
    const isIri =
      isAbsoluteIri(written.trim()) || RELATIVE_PATH.test(written) || (item as ValueObject).type === ANY_URI;
    const mayName = reference.id !== null && (property.advisory || !isIri);
    const named = mayName ? termNamed(reference, written, reading) : undefined;
    if (named || (isIri && reference.id !== null)) {
      // The context of an advisory property coerces nothing on purpose.
      const remedy = property.advisory ? "" : `; give ${prefixedName} "@type": "@id" in the context`;
      // A member that its vocabulary writes as a string is reported once, as an alias.
      if (!isStated && !named?.writeIri) say("string-as-iri", "info", `is read as an IRI${remedy}`);
      return reference;
    }
  }
  const wrapped =
    item instanceof NodeObject &&
    wrapsValues(item) &&
    item.entries.find(({ key }) => key.iri === entry.key.iri)?.items?.[0];
  if (wrapped instanceof ValueObject) return interpret(wrapped, entry, owner, undefined, property);

  const salvaged = mayConvert && !isStated ? salvageLiteral(written, datatypes) : undefined;
  const expected = datatypes[0]?.expected ?? "a node; write its IRI or an object";
  const message = `is not ${expected}${salvaged ? `; it is read as ${quote(salvaged.literal)}` : ""}`;
  if (isStated || isTextForNode(item, property) || isAdvice(property, owner))
    say("outside-range", "warning", message);
  else say("invalid-value", "error", message);
  return salvaged;
}

export const wrapsValues = (node: NodeObject): boolean =>
  typesOf(node).some(({ type }) =>
    [...(type?.lineage.values() ?? NONE)].some((ancestor) => ancestor.wrapsValues),
  );

const isTextForNode = (item: Item, { datatypes }: Property): boolean =>
  datatypes.length === 0 &&
  item instanceof ValueObject &&
  typeof item.value === "string" &&
  item.value !== "";

/**
 * Whether the statements have an item as it is written, and not its meaning. Valid data stays as it is, and outside the
 * implied context no value is ever dropped. So a meaning takes an item's place only where it is a repair that was reported.
 */
export function staysAsWritten(
  item: NodeObject | ValueObject,
  meaning: Meaning,
  entry: Entry,
  owner: ReadNode,
): boolean {
  const property = propertyOf(entry);
  if (meaning === item || !repairs(owner.reading.options)) return true;
  if (meaning && isTextAsIri(item, property, owner)) return false;
  if (!property?.range.length || (item instanceof NodeObject && property.takesNodes)) return false;
  const { scope } = owner.object;
  if (property.takesJson || (item instanceof ValueObject && statesDatatype(item, property, scope)))
    return true;
  if (meaning instanceof NodeObject) return false;
  if (isAdvice(property, owner)) return true;
  return (
    (!isUnderImplied(scope) && (!meaning || item instanceof NodeObject)) || isTextForNode(item, property)
  );
}
