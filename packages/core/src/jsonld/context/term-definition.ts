import { equal, type Json } from "../../json/values.js";

// A container mapping is a set of keywords, held as bits.
export const GRAPH = 1;
export const ID = 2;
export const INDEX = 4;
export const LANGUAGE = 8;
export const LIST = 16;
export const SET = 32;
export const TYPE = 64;

export const CONTAINERS = /* @__PURE__ */ new Map<unknown, number>([
  ["@graph", GRAPH],
  ["@id", ID],
  ["@index", INDEX],
  ["@language", LANGUAGE],
  ["@list", LIST],
  ["@set", SET],
  ["@type", TYPE],
]);

export type Direction = "ltr" | "rtl";

export const isDirection = (value: unknown): value is Direction => value === "ltr" || value === "rtl";

/** JSON-LD 1.1 API, section 4.1. An absent mapping is `undefined`, which differs from `null`. */
export class TermDefinition {
  iri: string | null = null;
  isPrefix = false;
  isProtected = false;
  isReverse = false;
  container = 0;
  type: string | undefined = undefined;
  language: string | null | undefined = undefined;
  direction: Direction | null | undefined = undefined;
  index: string | undefined = undefined;
  nest: string | undefined = undefined;
  /** The scoped context. */
  context: Json | undefined = undefined;
  /** The URL of the remote context that holds the scoped one. */
  contextUrl: string | undefined = undefined;

  /** The term as a key, which is the same in every context that inherits the definition. */
  key: unknown = undefined;

  /** Whether two definitions differ at most in being protected. */
  sameAs(other: TermDefinition): boolean {
    return (
      this.iri === other.iri &&
      this.isPrefix === other.isPrefix &&
      this.isReverse === other.isReverse &&
      this.container === other.container &&
      this.type === other.type &&
      this.language === other.language &&
      this.direction === other.direction &&
      this.index === other.index &&
      this.nest === other.nest &&
      equal(this.context, other.context)
    );
  }
}

/** Stands for the definition of a key that has none. */
export const NO_DEFINITION: TermDefinition = /* @__PURE__ */ new TermDefinition();
