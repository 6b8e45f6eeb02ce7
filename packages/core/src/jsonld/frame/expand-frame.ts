// Expansion with the flag `frameExpansion` (JSON-LD 1.1 API, section 5.1), and the checks of Framing, section 4.1, step 1.
import { QuadrilleError, quote } from "../../json/errors.js";
import { type Input, isText, parseText, snapshot } from "../../json/parse.js";
import { below, type Place, pointerTo, TOP } from "../../json/place.js";
import {
  asArray,
  canonicalJson,
  isObject,
  type Json,
  type JsonObject,
  NONE,
  setKey,
} from "../../json/values.js";
import type { ActiveContext } from "../context/active-context.js";
import { Key } from "../context/key.js";
import { ExactLexicon } from "../context/lexicon.js";
import { GRAPH, ID, INDEX, LANGUAGE, TYPE } from "../context/term-definition.js";
import { compareText } from "../distinct.js";
import { Expander } from "../expand/expander.js";
import { hasScheme, isBlankNode } from "../iri.js";
import type { Operation } from "../operation.js";
import { checkItems } from "../safe/check-items.js";
import { asItems, type Entry, type Item, ListObject, NodeObject, ValueObject } from "../tree.js";
import { type Choice, type Embed, Pattern, WILDCARD } from "./pattern.js";

/** A default is a value by itself: the term above it gives it no type or container. */
const DEFAULT_KEY = /* @__PURE__ */ new Key("@default", null);
/** Unlike the expander's own keys for `@graph` and `@included`, it keeps the objects that are empty. */
const SUBFRAME_KEY = /* @__PURE__ */ new Key("@graph", null);

export const FRAMING_KEYWORD = /^@(?:default|embed|explicit|omitDefault|requireAll)$/;

const isEmptyObject = (value: unknown): boolean => isObject(value) && Object.keys(value).length === 0;

function refuse(code: string, message: string, place: Place): never {
  throw new QuadrilleError(code, `${code}: ${message}`, { pointer: pointerTo(place) });
}

/** The object embed flag, from a frame or an option. */
export function embedOf(value: unknown, isLegacy: boolean, takesAnyEmbed: boolean, place: Place): Embed {
  if (typeof value === "boolean") return value ? "@once" : "@never";
  if (value === "@always" || value === "@once" || value === "@never") return value;
  if (takesAnyEmbed && value === "@link") return value;
  if ((isLegacy || takesAnyEmbed) && (value === "@first" || value === "@last"))
    return value === "@first" ? "@once" : value;
  return refuse("invalid @embed value", `${quote(value)} is none of @always, @once and @never`, place);
}

/** A flag may be written as expansion would leave it, in an array and in a value object. */
function flagValue(value: Json): Json | undefined {
  const [first] = asArray(value);
  return isObject(first) ? first["@value"] : first;
}

/** The members of a keyword's value, each as `convert` gives it, unless the value is a wildcard. */
function choiceOf(value: Json, convert: (member: Json) => Json): Choice {
  const members = asArray(value);
  return members.some(isEmptyObject) ? WILDCARD : new Set(members.map(convert));
}

function valuePattern({ value, type, language, direction }: ValueObject): Pattern {
  const pattern = new Pattern();
  pattern.values = new Set([canonicalJson(value)]);
  if (type !== undefined) pattern.types = new Set([type]);
  if (language !== undefined) pattern.languages = new Set([language.toLowerCase()]);
  if (direction) pattern.directions = new Set([direction]);
  return pattern;
}

/** Takes out of each object what only a frame may have, and leaves its properties to the expander. */
class FrameExpander extends Expander {
  private readonly patterns = new Map<NodeObject, Pattern>();

  constructor(
    private readonly operation: Operation,
    private readonly takesAnyEmbed: boolean,
  ) {
    super(new ExactLexicon(operation.contexts, operation.base), true, operation.base);
  }

  override addTypes(
    node: NodeObject,
    context: ActiveContext,
    value: Json,
    parent: Place,
    name: string,
  ): void {
    const place = below(parent, name);
    const typeOf = (type: Json) => {
      if (typeof type !== "string") refuse("invalid type value", `a type cannot be ${quote(type)}`, place);
      const meaning = this.lexicon.type(context, type);
      if (meaning.iri === "@json" || hasScheme(meaning.iri ?? "")) return meaning;
      return refuse("invalid frame", `the type ${quote(type)} has no IRI; define it in the context`, place);
    };
    const [first] = asArray(value);
    const defaults = isObject(first) ? first["@default"] : undefined;
    if (defaults === undefined) this.ownPattern(node).types = choiceOf(value, (type) => typeOf(type).iri);
    else this.ownPattern(node).defaultTypes = asArray(defaults).map(typeOf);
  }

  override members(
    node: NodeObject,
    context: ActiveContext,
    typeContext: ActiveContext,
    element: JsonObject,
    place: Place,
  ): void {
    const rest: JsonObject = {};
    for (const [name, value] of Object.entries(element)) {
      const keyword = this.lexicon.key(context, name).iri ?? name;
      // The types of an object are taken before its members, unless they are nested.
      if (keyword === "@type" && element === node.source) continue;
      if (!this.takeKeyword(node, context, keyword, value, below(place, name))) setKey(rest, name, value);
    }
    super.members(node, context, typeContext, rest, place);
  }

  /** Under a term for a map or for JSON, an object with nothing but flags is a frame, and no empty map or literal. */
  protected override entry(context: ActiveContext, key: Key, value: Json, parent: Place): Entry {
    const { container, type, isReverse } = key.definition;
    const takesObjects =
      type === "@json" || (container & (LANGUAGE | INDEX | ID | TYPE) && !(container & GRAPH));
    if (!takesObjects || !isObject(value) || !Object.keys(value).every((name) => FRAMING_KEYWORD.test(name)))
      return super.entry(context, key, value, parent);
    const entry = super.entry(context, new Key(key.name, key.iri), value, parent);
    entry.isReverse = isReverse;
    return entry;
  }

  /** The patterns for what the expander made of a value. */
  patternsOf(items: readonly Item[]): Pattern[] {
    return items.map((item) => {
      if (item instanceof ValueObject) return valuePattern(item);
      if (item instanceof NodeObject) return this.nodePattern(item);
      const pattern = new Pattern();
      pattern.list = this.patternsOf(item.items);
      // A term for a list puts the default of its property inside the list.
      pattern.defaults = pattern.list[0]?.defaults && [new ListObject(item.place, pattern.list[0].defaults)];
      pattern.omitDefault = pattern.list[0]?.omitDefault;
      return pattern;
    });
  }

  subframes(context: ActiveContext, value: Json, place: Place): Pattern[] {
    const items = asItems(this.element(context, SUBFRAME_KEY, value, place));
    const other = items.find((item) => !(item instanceof NodeObject));
    if (other) refuse("invalid frame", "a frame must be an object, and no value or list", other.place);
    if (this.operation.onEvent) checkItems(items, this.operation.onEvent);
    return this.patternsOf(items);
  }

  private ownPattern(node: NodeObject): Pattern {
    const pattern = this.patterns.get(node) ?? new Pattern();
    this.patterns.set(node, pattern);
    return pattern;
  }

  /** Steps 13.4.3 to 13.4.9 and 13.4.15. Tells whether the keyword is one that a frame has its own rules for. */
  private takeKeyword(
    node: NodeObject,
    context: ActiveContext,
    keyword: string,
    value: Json,
    place: Place,
  ): boolean {
    const pattern = this.ownPattern(node);
    const textOf = (code: string, member: Json): string =>
      typeof member === "string" ? member : refuse(code, `${keyword} cannot be ${quote(member)}`, place);
    switch (keyword) {
      case "@id":
        pattern.ids = choiceOf(value, (id) =>
          this.idOf(context.expandId(textOf("invalid @id value", id), this.base), place),
        );
        break;
      case "@value":
        pattern.values = choiceOf(value, (member) => canonicalJson(member));
        break;
      case "@language":
        pattern.languages = choiceOf(value, (tag) =>
          textOf("invalid language-tagged string", tag).toLowerCase(),
        );
        break;
      case "@direction":
        pattern.directions = choiceOf(value, (direction) => textOf("invalid base direction", direction));
        break;
      case "@graph":
        pattern.graph = this.subframes(context, value, place)[0] ?? new Pattern();
        break;
      case "@included":
        pattern.included = this.subframes(context, value, place);
        break;
      case "@default":
        pattern.defaults = this.defaultsOf(context, value, place);
        break;
      case "@embed":
        pattern.embed = embedOf(flagValue(value), context.isLegacy, this.takesAnyEmbed, place);
        break;
      case "@explicit":
      case "@omitDefault":
      case "@requireAll": {
        const flag = flagValue(value);
        // The W3C's own frames write some flags as strings.
        if (!/^(?:true|false)$/.test(`${flag}`))
          refuse("invalid frame", `${keyword} cannot be ${quote(flag)}`, place);
        pattern[keyword.slice(1) as "explicit" | "omitDefault" | "requireAll"] = `${flag}` === "true";
        break;
      }
      default:
        return false;
    }
    return true;
  }

  private idOf(id: string | null, place: Place): string {
    if (id !== null && !isBlankNode(id)) return id;
    return refuse("invalid frame", "only an IRI can be matched, since blank nodes get new labels", place);
  }

  /** Step 2: a default is expanded as data. */
  private defaultsOf(context: ActiveContext, value: Json, place: Place): Item[] {
    const items = asItems(
      new Expander(this.lexicon, true, this.base).element(context, DEFAULT_KEY, value, place),
    );
    if (this.operation.onEvent) checkItems(items, this.operation.onEvent);
    return items.filter((item) => !(item instanceof ValueObject && item.value === "@null"));
  }

  private nodePattern(node: NodeObject): Pattern {
    const pattern = this.ownPattern(node);
    // A term or a container gave these, and no keyword of the object.
    if (node.id !== undefined) pattern.ids = new Set([this.idOf(node.id, node.place)]);
    if (node.types) pattern.types = new Set(node.types.map((type) => type.iri));
    if (node.keywords?.graph) [pattern.graph] = this.patternsOf(node.keywords.graph);
    const entries = node.entries.filter((entry) => entry.items !== undefined);
    for (const { key, items, isReverse } of entries.sort((a, b) =>
      compareText(`${a.key.iri}`, `${b.key.iri}`),
    )) {
      const properties = isReverse ? pattern.reverse : pattern.properties;
      const property = properties.get(key.iri as string) ?? { key, patterns: [] };
      properties.set(key.iri as string, property);
      for (const subframe of this.patternsOf(items ?? NONE)) property.patterns.push(subframe);
    }
    return pattern;
  }
}

export interface ExpandedFrame {
  readonly pattern: Pattern;
  /** The frame's `@context`. */
  readonly context: Json | undefined;
  /** Whether the frame has `@graph` at its top, which asks for the default graph alone. */
  readonly namesGraph: boolean;
}

function patternAndContext(operation: Operation, input: Input, takesAnyEmbed: boolean): ExpandedFrame {
  const { limits } = operation.contexts;
  const json = isText(input) ? parseText(input, limits) : snapshot(input, TOP, limits);
  const [frame, other] = asArray(json);
  if (!isObject(frame) || other !== undefined)
    refuse("invalid frame", `a frame must be one JSON object, not ${quote(json)}`, TOP);
  const [root = new Pattern()] = new FrameExpander(operation, takesAnyEmbed).subframes(
    operation.inputContext(),
    json,
    TOP,
  );
  // As in a document, an object with nothing but `@graph` stands for what that holds.
  const isWrapper = Object.keys(frame).filter((name) => name !== "@context").length === 1;
  return {
    pattern: (isWrapper && root.graph) || root,
    context: frame["@context"],
    namesGraph: root.graph !== undefined,
  };
}

/** An error says that it is the frame's, since its pointer would otherwise be taken for one into the input. */
export function expandFrame(operation: Operation, input: Input, takesAnyEmbed: boolean): ExpandedFrame {
  try {
    return patternAndContext(operation, input, takesAnyEmbed);
  } catch (error) {
    if (!(error instanceof QuadrilleError)) throw error;
    const code = error.code === "invalid-json" ? "invalid frame" : error.code;
    const { name: _name, code: _code, ...place } = error;
    throw new QuadrilleError(code, `in the frame: ${error.message}`, { ...place, cause: error.cause });
  }
}
