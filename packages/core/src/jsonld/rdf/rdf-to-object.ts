// RDF to Object Conversion (JSON-LD 1.1 API, section 8.5), for literals.
import type * as RDF from "@rdfjs/types";
import { QuadrilleError, quote } from "../../json/errors.js";
import type { JsonObject } from "../../json/values.js";
import type { ExpandOptions } from "../operation.js";

export interface FromRdfOptions extends Pick<ExpandOptions, "processingMode" | "safe"> {
  /** Whether booleans, integers and doubles become JSON's own, where JSON can hold them exactly. */
  readonly useNativeTypes?: boolean;
  /** Whether `rdf:type` stays a property, and does not become `@type`. */
  readonly useRdfType?: boolean;
  /** How the quads hold a text's direction. */
  readonly rdfDirection?: "i18n-datatype" | "compound-literal" | null;
  /** Whether nodes are in order of id, and not of their first statement. The default is true. */
  readonly ordered?: boolean;
}

const STRING = "http://www.w3.org/2001/XMLSchema#string";
const BOOLEAN = "http://www.w3.org/2001/XMLSchema#boolean";
const INTEGER = "http://www.w3.org/2001/XMLSchema#integer";
const DOUBLE = "http://www.w3.org/2001/XMLSchema#double";
const JSON_TYPE = "http://www.w3.org/1999/02/22-rdf-syntax-ns#JSON";
const I18N = /^https:\/\/www\.w3\.org\/ns\/i18n#([^_]*)_(ltr|rtl)$/;

/** Step 2.4. An integer that a double would round keeps its digits, and so does `INF`. */
function nativeValue(text: string, datatype: string): boolean | number | undefined {
  if (datatype === BOOLEAN)
    return /^(?:true|false|1|0)$/.test(text) ? text === "true" || text === "1" : undefined;
  const number = Number(text);
  if (datatype === INTEGER)
    return /^[+-]?\d+$/.test(text) && Number.isSafeInteger(number) ? number : undefined;
  const isDouble = datatype === DOUBLE && /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text);
  return isDouble && Number.isFinite(number) ? number : undefined;
}

/** `index` is that of the literal's quad, for an error. */
export function valueObjectOf(literal: RDF.Literal, options: FromRdfOptions, index: number): JsonObject {
  const { value, language, direction } = literal;
  // RDF 1.2 has a direction in the literal itself.
  if (language && direction) return { "@value": value, "@language": language, "@direction": direction };
  if (language) return { "@value": value, "@language": language };
  const datatype = literal.datatype?.value || STRING;
  if (datatype === STRING) return { "@value": value };
  const native = options.useNativeTypes ? nativeValue(value, datatype) : undefined;
  if (native !== undefined) return { "@value": native };
  if (datatype === JSON_TYPE && options.processingMode !== "json-ld-1.0") {
    try {
      return { "@value": JSON.parse(value), "@type": "@json" };
    } catch (cause) {
      const message = `invalid JSON literal: ${quote(value)} is not JSON`;
      throw new QuadrilleError("invalid JSON literal", message, { pointer: `/${index}/object`, cause });
    }
  }
  const [, tag, i18nDirection] = (options.rdfDirection === "i18n-datatype" && I18N.exec(datatype)) || [];
  if (!i18nDirection) return { "@value": value, "@type": datatype };
  return { "@value": value, ...(tag && { "@language": tag }), "@direction": i18nDirection };
}
