// The definitions that writing adds to a context.
import { TOP } from "../json/place.js";
import { isObject, type Json, type JsonObject } from "../json/values.js";
import type { ActiveContext } from "../jsonld/context/active-context.js";
import type { ContextProcessor } from "../jsonld/context/processor.js";
import {
  CONTAINERS,
  GRAPH,
  ID,
  INDEX,
  LANGUAGE,
  LIST,
  type TermDefinition,
} from "../jsonld/context/term-definition.js";
import { endsInDelimiter } from "../jsonld/iri.js";
import { XSD } from "../jsonld/rdf/terms.js";
import type { Registry } from "../vocabulary/registry.js";
import type { KnownTerm } from "../vocabulary/token-classes.js";

/** The containers that change a value's shape, and that writing keeps. An index is kept in the value. */
export const shapeOf = ({ container }: TermDefinition): number =>
  container & GRAPH && container & (ID | INDEX) ? 0 : container & (LIST | LANGUAGE | GRAPH);

/** A definition as an entry of a context. */
export function definitionJson(
  iri: string | null,
  definition: TermDefinition,
  language = definition.language,
): Json {
  const { type, direction } = definition;
  const json: JsonObject = { "@id": iri };
  if (type !== undefined) json["@type"] = type;
  else if (language !== undefined) json["@language"] = language;
  if (direction !== undefined) json["@direction"] = direction;
  for (const [keyword, bit] of CONTAINERS)
    if (bit === shapeOf(definition)) json["@container"] = keyword as string;
  return iri === null || Object.keys(json).length === 1 ? iri : json;
}

/** After this many rounds, what is still missing is defined where it is used. */
const MAX_ROUNDS = 10;

/**
 * What a document's context gains. Adding a term can change what was written before, so writing runs in
 * rounds, each under what the earlier ones asked for, until one asks for nothing.
 */
export class ContextAdditions {
  readonly #urls = new Set<string>();
  readonly #terms = new Map<string, Json>();
  /** What this round has asked for. */
  readonly #pending = new Set<string>();
  #rounds = 0;

  constructor(
    private readonly contexts: ContextProcessor,
    private readonly registry: Registry,
    /** Whether the context is our own, and so may gain URLs and prefixes too. */
    private readonly isOurs: boolean,
    /** Whether defining a name would change what the rest of the document means. */
    private readonly isTaken: (name: string, definition: Json) => boolean = () => false,
  ) {}

  /** The entries to append to the context. */
  get entries(): Json[] {
    return this.#terms.size > 0 ? [...this.#urls, Object.fromEntries(this.#terms)] : [...this.#urls];
  }

  writeUntilComplete<Result>(base: ActiveContext, write: (context: ActiveContext) => Result): Result {
    for (let context = base; ; context = this.#addedTo(base)) {
      const result = write(context);
      if (this.#pending.size === 0) return result;
      this.#pending.clear();
      this.#rounds++;
    }
  }

  /** The entries will stand below a type's context, and so reach the nodes inside although that does not. */
  #addedTo(base: ActiveContext): ActiveContext {
    const context = this.contexts.embed(base, this.entries, TOP);
    return base.previous
      ? Object.assign(context.derive(), { previous: this.#addedTo(base.previous) })
      : context;
  }

  /** Asks for a term, and tells whether the next round will have it. */
  request(context: ActiveContext, name: string, definition: Json, term?: KnownTerm): boolean {
    if (this.#rounds >= MAX_ROUNDS) return false;
    // A context that was cited in this round may bring the term.
    if ([...this.#urls].some((url) => this.#pending.has(url))) return true;
    // A standalone vocabulary's whole context would redefine the implied one's names.
    const mayCite = this.isOurs && !(term?.vocabulary.standalone && context.hasImplied);
    if (term && mayCite && this.#cite(term, name)) return true;
    if (this.#terms.has(name)) return this.#pending.has(name);
    if (context.term(name) || this.isTaken(name, definition)) return false;
    this.#terms.set(name, term ? this.#shorten(context, definition, term) : definition);
    this.#pending.add(name);
    return true;
  }

  #cite(term: KnownTerm, name: string): boolean {
    const { initial } = this.contexts.cache;
    const url = this.registry.contexts
      .citedBy(term.vocabulary)
      .find((cited) => this.contexts.embed(initial, cited, TOP).term(name)?.iri === term.value);
    if (url === undefined || this.#urls.has(url)) return false;
    // Terms asked for earlier are asked for again, if the cited context lacks them.
    this.#terms.clear();
    this.#urls.add(url);
    this.#pending.add(url);
    return true;
  }

  /** Spells a definition's IRIs with the vocabulary's prefix, as other servers do. */
  #shorten(context: ActiveContext, definition: Json, { vocabulary }: KnownTerm): Json {
    const short = (iri: Json): Json => {
      for (const [prefix, namespace] of [
        [vocabulary.prefix, vocabulary.namespace],
        ["xsd", XSD],
      ] as const) {
        if (typeof iri !== "string" || !iri.startsWith(namespace) || iri[namespace.length] === "/") continue;
        const existing = context.term(prefix);
        const isFree =
          this.isOurs && !existing && endsInDelimiter(namespace) && !this.registry.spellings.has(prefix);
        if (isFree && !this.#terms.has(prefix)) this.#terms.set(prefix, namespace);
        const isUsable = existing
          ? existing.isPrefix && existing.iri === namespace
          : this.#terms.get(prefix) === namespace;
        if (isUsable) return `${prefix}:${iri.slice(namespace.length)}`;
      }
      return iri;
    };
    if (!isObject(definition)) return short(definition);
    return Object.fromEntries(Object.entries(definition).map(([key, value]) => [key, short(value)]));
  }
}
