import { reasonOf } from "@quadrille/core/internal";
import { type Dictionary, parseDictionary } from "structured-headers";
import { malformed } from "../errors.js";

/** Parses a field that is a structured dictionary (RFC 9651). */
export function parseField(name: string, value: string): Dictionary {
  try {
    return parseDictionary(value);
  } catch (cause) {
    throw malformed(`${name} is not a structured dictionary. ${reasonOf(cause)}.`, cause);
  }
}
