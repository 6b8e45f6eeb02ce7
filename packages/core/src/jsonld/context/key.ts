import { isKeyword } from "../keywords.js";
import { NO_DEFINITION, type TermDefinition } from "./term-definition.js";

/** The JavaScript engine's one copy of a string, which it compares by address and takes as a property name at once. */
function intern(text: string): string {
  const table = Object.create(null);
  table[text] = true;
  return Object.keys(table)[0] as string;
}

/** What a JSON key means under an active context. It is worked out once, for all documents. */
export class Key {
  readonly name: string;
  /** Its IRI, blank node identifier or keyword; `null` for a key that expansion drops. */
  readonly iri: string | null;
  readonly isKeyword: boolean;
  readonly definition: TermDefinition;
  /** Two keys with different bits have different IRIs, which is quicker to see than that an object lacks a key. */
  readonly bit: number;
  /** Whether what it means depends on the node that has it, so that the expander must ask each time. */
  dependsOnNode = false;

  constructor(name: string, iri: string | null, definition: TermDefinition = NO_DEFINITION) {
    this.name = name;
    this.isKeyword = iri !== null && isKeyword(iri);
    this.iri = iri !== null && (this.isKeyword || iri.includes(":")) ? intern(iri) : null;
    this.definition = definition;
    this.bit = iri === null ? 0 : 1 << ((iri.length * 7 + iri.charCodeAt(iri.length - 2)) % 30);
  }
}

/** What a value of `@type` means under an active context. */
export class TypeMeaning {
  constructor(
    readonly name: string,
    readonly iri: string | null,
    /** The term's definition, where it has a scoped context. */
    readonly scoped?: TermDefinition,
  ) {}
}

/** The active property at the top of a document. */
export const TOP_KEY: Key = /* @__PURE__ */ new Key("", null);
