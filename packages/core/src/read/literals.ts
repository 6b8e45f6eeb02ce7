// Reading a literal by some datatypes.
import type { Report } from "../json/diagnostics.js";
import { quote } from "../json/errors.js";
import { isRounded } from "../json/precision.js";
import { canonicalJson, type Json, type Scalar } from "../json/values.js";
import type { ActiveContext } from "../jsonld/context/active-context.js";
import type { ValueObject } from "../jsonld/tree.js";
import type { Datatype } from "../vocabulary/datatypes/datatype.js";
import { isLanguageTag } from "../vocabulary/datatypes/language.js";
import { ANY_URI, xsd } from "../vocabulary/datatypes/xsd.js";
import type { Property } from "../vocabulary/token-classes.js";
import { isUnderImplied } from "./reading.js";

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

export function parseLiteral(written: Scalar, datatypes: readonly Datatype[]): ReadLiteral | undefined {
  for (const datatype of datatypes) {
    const value = datatype.parse(written);
    if (value !== undefined) return new ReadLiteral(value, written, datatype);
  }
  return undefined;
}

export function repairLiteral(written: Scalar, datatypes: readonly Datatype[]): ReadLiteral | undefined {
  for (const datatype of datatypes) {
    const literal = datatype.repair?.(written);
    const value = literal === undefined ? undefined : datatype.parse(literal);
    // A numeral keeps the digits that its number lacks.
    if (value !== undefined)
      return new ReadLiteral(value, losesDigits(written, value) ? written : (literal as Scalar), datatype);
  }
  return undefined;
}

/** Reads what is in another standard's form, such as a date-time with the name of its zone. */
export function salvageLiteral(written: Scalar, datatypes: readonly Datatype[]): ReadLiteral | undefined {
  const datatype = datatypes.find(({ salvage }) => salvage);
  return datatype && repairLiteral(datatype.salvage?.(`${written}`) as string, [datatype]);
}

export const losesDigits = (written: Json, value: unknown): boolean =>
  typeof written === "string" && typeof value === "number" && isRounded(written);

/** With no range to go by, a literal's own datatype decides, and nothing is left out. */
export function byOwnDatatype({ value, type }: ValueObject): ReadLiteral {
  const written = type === "@json" ? canonicalJson(value) : (value as Scalar);
  const datatype = xsdDatatype(type);
  const read = datatype && (parseLiteral(written, [datatype]) ?? repairLiteral(written, [datatype]));
  return new ReadLiteral(read?.value ?? written, written, undefined);
}

/**
 * Whether a literal states its datatype and is well-formed in it, and so is valid data whatever its property's range. The
 * implied context's documents are read as plain JSON by most, so there a literal of the range's own datatype is held to its form.
 */
export function statesDatatype(
  { value, type }: ValueObject,
  { datatypes }: Property,
  context: ActiveContext,
): boolean {
  if (type === undefined) return false;
  const own = datatypes.find((datatype) => datatype.value === type);
  const datatype = own ?? xsdDatatype(type);
  if (!datatype || type === ANY_URI) return true;
  if (own && isUnderImplied(context)) return false;
  return typeof value === "string" && (datatype.lexical?.test(value) || datatype.parse(value) !== undefined);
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
