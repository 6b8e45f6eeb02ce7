// Create Term Definition (JSON-LD 1.1 API, section 4.2).
import { quote } from "../../json/errors.js";
import type { Limits } from "../../json/limits.js";
import { asArray, isObject, type Json, type JsonObject } from "../../json/values.js";
import { endsInDelimiter, isAbsoluteIri, isBlankNode, isIriOrBlank } from "../iri.js";
import { isKeyword, looksLikeKeyword } from "../keywords.js";
import type { ActiveContext } from "./active-context.js";
import {
  CONTAINERS,
  GRAPH,
  ID,
  INDEX,
  isDirection,
  LIST,
  SET,
  TermDefinition,
  TYPE,
} from "./term-definition.js";

/** What term creation needs from context processing. */
export interface TermHost {
  readonly limits: Limits;
  /** Runs the processing of one entry of a context. Lenient processing drops an entry that fails. */
  attempt(key: string, process: () => void): void;
  fail(code: string, message: string): never;
  exceed(option: keyof Limits): never;
  /** Step 21.3: fails if a scoped context cannot be processed. */
  checkScoped(context: Json): void;
}

const LEGACY_ENTRIES = ["@id", "@reverse", "@type", "@language", "@container"];
const MODERN_ENTRIES = ["@context", "@direction", "@index", "@nest", "@prefix", "@protected"];

/** Defines the terms of one context definition in an active context. */
export class TermCreator {
  /** `false` while a term is being defined. */
  readonly #defined = new Map<string, boolean>();
  readonly #names: ReadonlySet<string>;
  #depth = 0;

  constructor(
    private readonly host: TermHost,
    private readonly active: ActiveContext,
    private readonly local: JsonObject,
    private readonly options: { isProtected: boolean; overrideProtected: boolean; url: string | undefined },
  ) {
    this.#names = new Set(Object.keys(local));
  }

  /** Steps 1 to 6, 27 and 28. */
  define(term: string): void {
    const { host, active } = this;
    const state = this.#defined.get(term);
    if (state) return;
    if (state === false) host.fail("cyclic IRI mapping", `the term ${quote(term)} depends on itself`);
    if (++this.#depth > host.limits.maxDepth) host.exceed("maxDepth");
    this.#defined.set(term, false);
    const previous = active.remove(term);
    let kept = previous;
    host.attempt(term, () => {
      const definition = this.#create(term, this.local[term] ?? null);
      if (!previous?.isProtected || this.options.overrideProtected) kept = definition;
      else if (!definition?.sameAs(previous)) {
        host.fail("protected term redefinition", "an earlier context protects this term");
      }
    });
    if (kept) {
      const length = Math.max(kept.iri?.length ?? 0, kept.type?.length ?? 0, kept.language?.length ?? 0);
      if (length > host.limits.maxIriLength) host.exceed("maxIriLength");
      active.add(term, kept);
      if (active.termCount > host.limits.maxTerms) host.exceed("maxTerms");
    }
    this.#defined.set(term, true);
    this.#depth--;
  }

  /** IRI Expansion with a local context: steps 3 and 6.3 define what the value depends on. */
  #expand(value: string): string | null {
    if (!looksLikeKeyword(value)) {
      this.#require(value);
      const colon = value.indexOf(":", 1);
      if (
        colon > 0 &&
        !value.startsWith("//", colon + 1) &&
        !isBlankNode(value) &&
        !this.active.term(value)
      ) {
        this.#require(value.slice(0, colon));
      }
    }
    return this.active.expandTerm(value);
  }

  #require(term: string): void {
    // A lookup in a set, unlike one in the object, does not have to intern each IRI that it is asked about.
    if (this.#names.has(term) && !isKeyword(term)) this.define(term);
  }

  #invalid(code: string, key: string, value: unknown): never {
    return this.host.fail(code, `${key} cannot be ${quote(value)} here`);
  }

  /** Steps 2 to 26. Gives nothing for a term that JSON-LD ignores. */
  #create(term: string, value: Json): TermDefinition | undefined {
    if (term === "") this.host.fail("invalid term definition", "a term cannot be empty");
    if (isKeyword(term) && !(term === "@type" && this.#canDefineType(value))) {
      this.host.fail("keyword redefinition", "a keyword cannot be defined");
    }
    if (looksLikeKeyword(term) && term !== "@type") return undefined;

    const definition = new TermDefinition();
    definition.isProtected = this.options.isProtected;
    if (value === null) return definition;
    if (typeof value === "string") {
      if (!this.#mapIri(term, value, definition)) return undefined;
      const iri = definition.iri ?? "";
      definition.isPrefix =
        value !== term && (endsInDelimiter(iri) || isBlankNode(iri)) && !/[:/]/.test(term);
      return definition;
    }
    if (!isObject(value)) this.#invalid("invalid term definition", "a definition", value);
    for (const key in value) {
      const isAllowed =
        LEGACY_ENTRIES.includes(key) || (!this.active.isLegacy && MODERN_ENTRIES.includes(key));
      if (!isAllowed) this.host.fail("invalid term definition", `it cannot have ${quote(key)}`);
    }
    definition.isProtected = this.#flag(value, "@protected") ?? definition.isProtected;
    this.#mapType(value["@type"], definition);
    const isMapped =
      value["@reverse"] === undefined
        ? this.#mapIri(term, value["@id"], definition)
        : this.#mapReverse(value, definition);
    if (!isMapped) return undefined;
    this.#mapContainer(value, definition);
    this.#mapLanguage(value, definition);
    this.#mapRest(term, value, definition);
    return definition;
  }

  /** Step 4. */
  #canDefineType(value: Json): boolean {
    if (this.active.isLegacy || !isObject(value)) return false;
    const keys = Object.keys(value);
    return (
      keys.length > 0 &&
      keys.every((key) => (key === "@container" ? value[key] === "@set" : key === "@protected"))
    );
  }

  #flag(value: JsonObject, key: "@protected" | "@prefix"): boolean | undefined {
    const flag = value[key];
    if (flag !== undefined && typeof flag !== "boolean") this.#invalid(`invalid ${key} value`, key, flag);
    return flag;
  }

  /** Step 12. */
  #mapType(value: Json | undefined, definition: TermDefinition): void {
    if (value === undefined) return;
    const type = (typeof value === "string" && this.#expand(value)) || "";
    const isModern = (type === "@json" || type === "@none") && !this.active.isLegacy;
    if (type !== "@id" && type !== "@vocab" && !isModern && !isAbsoluteIri(type)) {
      this.#invalid("invalid type mapping", "@type", value);
    }
    definition.type = type;
  }

  /** Step 13. */
  #mapReverse(value: JsonObject, definition: TermDefinition): boolean {
    const reverse = value["@reverse"];
    if (value["@id"] !== undefined || value["@nest"] !== undefined) {
      this.host.fail("invalid reverse property", "@reverse cannot go with @id or @nest");
    }
    if (typeof reverse !== "string") this.#invalid("invalid IRI mapping", "@reverse", reverse);
    if (looksLikeKeyword(reverse)) return false;
    definition.iri = this.#expand(reverse);
    if (!isIriOrBlank(definition.iri ?? "")) this.#invalid("invalid IRI mapping", "@reverse", reverse);
    const container = value["@container"] ?? "@set";
    if (container !== "@set" && container !== "@index")
      this.#invalid("invalid reverse property", "@container", container);
    definition.isReverse = true;
    return true;
  }

  /** Steps 14 to 18. */
  #mapIri(term: string, id: Json | undefined, definition: TermDefinition): boolean {
    if (id === null) return true;
    if (id === undefined || id === term) {
      definition.iri = this.#iriOfTerm(term);
      return true;
    }
    if (typeof id !== "string") this.#invalid("invalid IRI mapping", "@id", id);
    if (looksLikeKeyword(id) && !isKeyword(id)) return false;
    const iri = this.#expand(id);
    definition.iri = iri;
    if (iri === null) return true;
    if (iri === "@context") this.host.fail("invalid keyword alias", "@context cannot have an alias");
    if (!isKeyword(iri) && !isIriOrBlank(iri))
      this.host.fail("invalid IRI mapping", `${quote(id)} is no absolute IRI`);
    if (!this.active.isLegacy && /.:.|\//s.test(term)) {
      this.#defined.set(term, true);
      if (this.#expand(term) !== iri)
        this.host.fail("invalid IRI mapping", "an IRI cannot stand for another");
    }
    return true;
  }

  /** Steps 15 to 18: the IRI of a term whose definition gives none. */
  #iriOfTerm(term: string): string {
    const colon = term.indexOf(":", 1);
    if (colon > 0) {
      if (isBlankNode(term) || term.startsWith("//", colon + 1)) return term;
      const prefix = term.slice(0, colon);
      this.#require(prefix);
      const iri = this.active.term(prefix)?.iri;
      return iri ? iri + term.slice(colon + 1) : term;
    }
    if (term === "@type") return term;
    const { vocab } = this.active;
    return vocab === null
      ? this.host.fail("invalid IRI mapping", "it has no @id, and there is no @vocab")
      : vocab + term;
  }

  /** Steps 19 and 20. */
  #mapContainer(value: JsonObject, definition: TermDefinition): void {
    const container = value["@container"];
    if (container !== undefined && !(container === null && definition.isReverse)) {
      let bits = 0;
      for (const keyword of asArray(container)) bits |= CONTAINERS.get(keyword) ?? -1;
      const rest = bits & ~SET;
      const isValid = this.active.isLegacy
        ? typeof container === "string" && !(bits & (GRAPH | ID | TYPE))
        : bits > 0 &&
          bits !== (LIST | SET) &&
          ((rest & (rest - 1)) === 0 || rest === (GRAPH | ID) || rest === (GRAPH | INDEX));
      if (!isValid) this.#invalid("invalid container mapping", "@container", container);
      definition.container = bits;
    }
    if (definition.container & TYPE) {
      definition.type ??= "@id";
      if (definition.type !== "@id" && definition.type !== "@vocab") {
        this.#invalid("invalid type mapping", "@type", definition.type);
      }
    }
    const index = value["@index"];
    if (index === undefined) return;
    if (
      !(definition.container & INDEX) ||
      typeof index !== "string" ||
      !isAbsoluteIri(this.#expand(index) ?? "")
    ) {
      this.#invalid("invalid term definition", "@index", index);
    }
    definition.index = index;
  }

  /** Steps 22 and 23. */
  #mapLanguage(value: JsonObject, definition: TermDefinition): void {
    if (value["@type"] !== undefined) return;
    const { "@language": language, "@direction": direction } = value;
    if (language != null && typeof language !== "string")
      this.#invalid("invalid language mapping", "@language", language);
    if (direction != null && !isDirection(direction))
      this.#invalid("invalid base direction", "@direction", direction);
    definition.language = language;
    definition.direction = direction;
  }

  /** Steps 21, 24 and 25. */
  #mapRest(term: string, value: JsonObject, definition: TermDefinition): void {
    const { "@context": context, "@nest": nest } = value;
    if (context !== undefined) {
      this.host.checkScoped(context);
      definition.context = context;
      definition.contextUrl = this.options.url;
    }
    if (nest !== undefined && (typeof nest !== "string" || (isKeyword(nest) && nest !== "@nest"))) {
      this.#invalid("invalid @nest value", "@nest", nest);
    }
    definition.nest = nest;
    if (value["@prefix"] === undefined) return;
    if (/[:/]/.test(term)) this.host.fail("invalid term definition", "an IRI cannot be a prefix");
    definition.isPrefix = this.#flag(value, "@prefix") === true;
    if (definition.isPrefix && isKeyword(definition.iri ?? "")) {
      this.host.fail("invalid term definition", "a keyword cannot be a prefix");
    }
  }
}
