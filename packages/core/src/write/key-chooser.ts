// Finds the keys and type names under which a node is written in a context, and asks for those it lacks.

import { isObject, type JsonObject, NONE, setKey } from "../json/values.js";
import { IriCompactor } from "../jsonld/compact/compact-iri.js";
import type { ActiveContext } from "../jsonld/context/active-context.js";
import type { Lexicon } from "../jsonld/context/lexicon.js";
import {
  GRAPH,
  LANGUAGE,
  LIST,
  NO_DEFINITION,
  type TermDefinition,
} from "../jsonld/context/term-definition.js";
import { isBlankNode } from "../jsonld/iri.js";
import { type Entry, graphOf, type Item, ListObject, type NodeObject, ValueObject } from "../jsonld/tree.js";
import { PlainValue } from "../read/detach.js";
import { propertyOfKey, type ReadKey, type ReadType, typesOf } from "../read/read-keys.js";
import { isUnderImplied } from "../read/reading.js";
import { standardKey } from "../read/standard-keys.js";
import type { Registry } from "../vocabulary/registry.js";
import type { KnownTerm } from "../vocabulary/token-classes.js";
import { type ContextAdditions, definitionJson, shapeOf } from "./context-additions.js";

/** Whether some items can be written under a key, and be read back as they are. */
export function fits(definition: TermDefinition, items: readonly Item[], context: ActiveContext): boolean {
  const [first] = items;
  const { container, direction = context.direction } = definition;
  if (definition.isReverse) return false;
  if (definition.type === "@json")
    return items.length === 1 && first instanceof ValueObject && first.type === "@json";
  if (container & LIST) return items.length === 1 && first instanceof ListObject && first.index === undefined;
  if (container & GRAPH) {
    const isSimple = (item: Item): boolean =>
      graphOf(item)?.length === 1 && (item as NodeObject).id === undefined && item.index === undefined;
    return shapeOf(definition) === GRAPH && items.every(isSimple);
  }
  if (!(container & LANGUAGE)) return true;
  return items.every(
    (item) =>
      item instanceof ValueObject &&
      typeof item.value === "string" &&
      item.type === undefined &&
      item.index === undefined &&
      (item.direction ?? null) === direction,
  );
}

/**
 * Whether a key is another name that a vocabulary gives its property. A reader of plain JSON may know only that one,
 * so it is kept. A name from an older format, which has `typeKeys`, is translated.
 */
export const isKeptAlias = (
  registry: Registry,
  context: ActiveContext,
  { name, property }: ReadKey,
): boolean =>
  property !== undefined &&
  name !== property.name &&
  !property.takesText &&
  !property.listAs &&
  isUnderImplied(context) &&
  registry.named("property", name).some(({ term }) => term === property) &&
  !registry.vocabularies.some(
    ({ spellings, typeKeys }) => spellings[name] && Object.keys(typeKeys).length > 0,
  );

export class KeyChooser {
  readonly #iris: IriCompactor;

  constructor(
    private readonly lexicon: Lexicon,
    private readonly registry: Registry,
    private readonly additions: ContextAdditions,
    /** Whether aliases of an IRI stay apart, as they do for any other JSON-LD processor. */
    private readonly isExact: boolean,
    /** Whether only a term's standard name will do. */
    private readonly isStandard: boolean,
  ) {
    this.#iris = new IriCompactor(lexicon.contexts, false);
  }

  /** The key for a node's id or types: the short one under the implied context, and elsewhere the one that is in use. */
  keyword(
    context: ActiveContext,
    keyword: "@id" | "@type",
    node: NodeObject,
    examples: readonly NodeObject[] = NONE,
  ): string {
    const means = (name: string): boolean => name === keyword || context.term(name)?.iri === keyword;
    if (isUnderImplied(context)) return means(keyword.slice(1)) ? keyword.slice(1) : keyword;
    // A document may keep an alias of `@id` for its IRIs, as SPDX does.
    const isAlike = ({ id }: NodeObject): boolean =>
      keyword === "@type" || isBlankNode(id ?? "") === isBlankNode(node.id ?? "");
    for (const { source } of this.isStandard ? NONE : [...examples.filter(isAlike), node]) {
      const name = isObject(source) ? Object.keys(source).find(means) : undefined;
      if (name !== undefined) return name;
    }
    return keyword;
  }

  iriOf({ iri, alias }: ReadKey | ReadType): string | null {
    return (this.isExact && alias) || iri;
  }

  /** Whether a key holds an entry's property, in a shape that suits its values. */
  holds(context: ActiveContext, name: string, { key, items }: Entry): boolean {
    const found = this.lexicon.key(context, name);
    // A string that reading takes as a literal stays an IRI for other processors only under the same coercion.
    const { type } = key.definition;
    const losesCoercion =
      this.isExact && (type === "@id" || type === "@vocab") && found.definition.type !== type;
    if (losesCoercion && items?.some((item) => item instanceof PlainValue)) return false;
    return (
      this.iriOf(found) === this.iriOf(key) &&
      (items ? fits(found.definition, items, context) : found.definition.type !== "@json")
    );
  }

  typeName(context: ActiveContext, meaning: ReadType, examples: readonly NodeObject[] = NONE): string | null {
    const iri = this.iriOf(meaning);
    if (iri === null) return null;
    const { type } = meaning;
    const name = type?.name ?? meaning.name;
    const means = (candidate: string): boolean => {
      const found: ReadType = this.lexicon.type(context, candidate);
      return this.iriOf(found) === iri && found.repair?.code !== "undefined-term";
    };
    // A context may have two names for a type, and its documents a habit: RO-Crate's `File` is a `MediaObject`.
    const inUse = examples.flatMap(typesOf).find((other) => other.iri === iri && context.term(other.name));
    const usual = [inUse?.name ?? name, name].find(means);
    if (usual) return usual;
    const own = type && this.#termsFor(context, iri).find(means);
    if (own) return own;
    if (!iri.includes(":")) return iri;
    return !/[:/]/.test(name) && this.additions.request(context, name, this.#iriToDefine(iri, type), type)
      ? name
      : iri;
  }

  /**
   * The key for an entry, other than those `used` by its node. A definition that the document's context
   * cannot take goes into the node's `local` context, if it may have one.
   */
  keyName(
    context: ActiveContext,
    entry: Entry,
    used: ReadonlySet<string>,
    local?: JsonObject,
    language?: string | null,
  ): string {
    const key: ReadKey = entry.key;
    const property = propertyOfKey(key);
    const iri = this.iriOf(key);
    const shape = shapeOf(key.definition);
    const isAlias = isKeptAlias(this.registry, context, key);
    const name =
      property && !isAlias ? (standardKey(property, shape) ?? standardKey(property)).name : key.name;
    const shapeIn = (candidate: string): number => shapeOf(context.term(candidate) ?? NO_DEFINITION);
    const suits = (candidate: string): boolean =>
      !used.has(candidate) &&
      this.holds(context, candidate, entry) &&
      (!shape || shapeIn(candidate) === shape) &&
      (shape === LANGUAGE || shapeIn(candidate) !== LANGUAGE);
    // A term that no vocabulary declares is short all the same where a cited context has a `@vocab` for it.
    const { vocab } = context;
    const short =
      this.isStandard && !property && vocab && name.startsWith(vocab) ? name.slice(vocab.length) : key.name;
    const existing =
      [short, key.name, name].find(suits) ??
      (isAlias ? undefined : property && this.#termsFor(context, iri as string).find(suits));
    if (existing !== undefined) return existing;

    const colon = name.indexOf(":");
    const isPrefixed = colon > 0 && iri !== null && iri !== name && iri.endsWith(name.slice(colon + 1));
    // A key with a prefix needs that prefix; one that is an IRI needs its scheme not to be a prefix.
    const term = colon > 0 ? name.slice(0, colon) : name;
    const definition =
      colon > 0
        ? isPrefixed
          ? { "@id": iri.slice(0, iri.length - name.length + colon + 1), "@prefix": true }
          : null
        : (!this.isExact && !key.alias && property?.writeAlso?.[name]) ||
          definitionJson(
            (isAlias && key.alias) || this.#iriToDefine(iri, property),
            key.definition,
            language ?? key.definition.language,
          );
    const current = context.term(term);
    const canDefine =
      !used.has(name) &&
      !used.has(term) &&
      /^[^@/][^/]*$/.test(term) &&
      term !== "_" &&
      !current?.isProtected &&
      !current?.iri?.startsWith("@");
    if (!canDefine) return iri ?? name;
    if (this.additions.request(context, term, definition, property)) return name;
    // A key that others read as a standard term must not be made to mean something else.
    if (!local || (this.isStandard && !property && current && iri !== null)) return iri ?? name;
    setKey(local, term, definition);
    return name;
  }

  #iriToDefine(iri: string | null, term: KnownTerm | undefined): string | null {
    return (!this.isExact && term?.writeIri) || iri;
  }

  #termsFor(context: ActiveContext, iri: string): readonly string[] {
    return (!this.isStandard && this.#iris.inverseOf(context).termsFor(iri)) || NONE;
  }
}
