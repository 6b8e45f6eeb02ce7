import { LANG_STRING } from "../../jsonld/rdf/terms.js";
import { type Datatype, defineDatatype } from "./datatype.js";

/** A piece of natural language. */
export interface Text {
  readonly value: string;
  /** A BCP 47 tag. */
  readonly language?: string;
  readonly direction?: "ltr" | "rtl";
}

export const JSON_LITERAL = "http://www.w3.org/1999/02/22-rdf-syntax-ns#JSON";

export const onlyString = (value: unknown): string | undefined =>
  typeof value === "string" ? value : undefined;

/** Natural language. A property `tip` with this range also has the language map `tipMap`. */
export const text = /* @__PURE__ */ defineDatatype({
  iri: LANG_STRING,
  expected: "text; write it as a string",
  parse: onlyString,
  format: onlyString,
  plain: true,
  // The language comes from the document, not from the literal: `Text` only marks the range's type.
}) as Datatype as Datatype<Text>;
