import type { Json } from "../../json/values.js";
import { type Datatype, defineDatatype } from "./datatype.js";
import { JSON_LITERAL } from "./text.js";

/** Any JSON, which JSON-LD keeps whole under `"@type": "@json"`. An array is one value. */
export const json: Datatype<Json> = /* @__PURE__ */ defineDatatype<Json>({
  iri: JSON_LITERAL,
  expected: "JSON",
  parse: (literal) => literal,
  format: (value) => (typeof value === "object" ? undefined : value),
});
