import type { NamedNode } from "@rdfjs/types";
import type { Scalar } from "../../json/values.js";
import { namedNode } from "../../jsonld/rdf/terms.js";

/** What `defineDatatype` takes. A function that throws counts as one that returns `undefined`. */
export interface DatatypeDeclaration<Value> {
  readonly iri: string;
  /** Completes the message "… is not": `a colour; write it as #rrggbb`. */
  readonly expected: string;
  /** The value that a literal stands for, or `undefined` if it is not of this datatype. */
  parse(literal: Scalar): Value | undefined;
  /** The literal for a value. It is given values of other datatypes too, and answers `undefined`. */
  format(value: Value): Scalar | undefined;
  /** The literal meant by one that `parse` refuses. Reading reports each use as a repair. */
  repair?(literal: Scalar): Scalar | undefined;
  /** Whether its literals are plain JSON values, to which a context gives no `@type`. */
  readonly plain?: boolean;
  /** @internal Matches the strings that XML Schema allows although `parse` wants them otherwise, such as "5" for an integer. */
  readonly lexical?: RegExp;
  /** @internal The literal meant by one in another standard's form. Unlike a repair, that stays an error. */
  salvage?(literal: string): string;
}

/** A kind of literal, for a property's `range`. */
export interface Datatype<Value = unknown> extends NamedNode, Omit<DatatypeDeclaration<Value>, "iri"> {
  readonly kind: "datatype";
}

/**
 * Declares a kind of literal.
 *
 * @example
 * const colour = defineDatatype<number>({
 *   iri: "https://cook.example/ns#colour",
 *   expected: "a colour; write it as #rrggbb",
 *   parse: (literal) => (/^#[\da-f]{6}$/i.test(`${literal}`) ? parseInt(`${literal}`.slice(1), 16) : undefined),
 *   format: (value) => `#${value.toString(16).padStart(6, "0")}`,
 * });
 */
export function defineDatatype<Value>({ iri, ...declaration }: DatatypeDeclaration<Value>): Datatype<Value> {
  const { parse, format, repair } = declaration;
  return Object.freeze(
    Object.assign(namedNode(iri), declaration, {
      kind: "datatype" as const,
      parse: neverThrowing(parse),
      format: neverThrowing(format),
      repair: repair && neverThrowing(repair),
    }),
  );
}

// A stranger's literal must not make a getter throw, whatever the datatype's author forgot.
function neverThrowing<In, Out>(convert: (value: In) => Out): (value: In) => Out | undefined {
  return (value) => {
    try {
      return convert(value);
    } catch {
      return undefined;
    }
  };
}
