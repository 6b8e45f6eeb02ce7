// Expansion. Where real data rests on jsonld.js's reading, and not on the specification's, it follows jsonld.js.
import type { ExpandOptions, Json, JsonObject } from "@quadrille/core";
import {
  type ActiveContext,
  asItems,
  type ContextEnvironment,
  dropFloating,
  type Entry,
  ExactLexicon,
  type Expanded,
  type ExpandedInput,
  type Expander,
  expandedInput,
  GRAPH_KEY,
  type InternalOptions,
  type Item,
  isObject,
  Key,
  LANGUAGE,
  NodeObject,
  ObjectExpander,
  operate,
  type Place,
  TOP,
  TOP_KEY,
  WatchingExpander,
} from "@quadrille/core/internal";

// biome-ignore lint/suspicious/noExplicitAny: TypeScript asks this of a mixin's constructor.
type ExpanderClass = new (...parameters: any[]) => Expander;

const inDialect = <Base extends ExpanderClass>(base: Base) =>
  class extends base {
    /** A term's own context applies to the keys of its language map. So IIIF makes `none` an alias of `@none`. */
    protected override entry(context: ActiveContext, key: Key, value: Json, parent: Place): Entry {
      const { definition } = key;
      const isScopedMap =
        definition.container & LANGUAGE && definition.context !== undefined && isObject(value);
      const scope = isScopedMap ? this.contexts.scope(context, definition, "property", parent) : context;
      return super.entry(scope, key, value, parent);
    }

    /** `"@language": null` in a value stands for no language. */
    override refuse(code: string, message: string, place: Place, value?: Json): void {
      if (code !== "invalid language-tagged string" || value !== null)
        super.refuse(code, message, place, value);
    }
  };

const Plain = inDialect(ObjectExpander);
const Watching = inDialect(WatchingExpander);

/** Under it, unlike under core's keys for a graph, nothing counts as free-floating. */
const KEEPING_KEY = new Key("@graph", null);

/** For `keepFreeFloatingNodes`. */
class Keeping extends Watching {
  /** The members of each graph, by the place of its node, before core drops some. */
  private readonly graphs = new Map<Place | undefined, Item[]>();

  override element(
    context: ActiveContext,
    key: Key,
    element: Json | undefined,
    place: Place,
    fromMap?: boolean,
  ): Expanded {
    const expanded = super.element(context, key === GRAPH_KEY ? KEEPING_KEY : key, element, place, fromMap);
    if (key === GRAPH_KEY) this.graphs.set(place.parent, asItems(expanded));
    return expanded;
  }

  protected override object(outer: ActiveContext, holder: Key, element: JsonObject, place: Place): Expanded {
    const node = super.object(outer, holder, element, place);
    if (node instanceof NodeObject && this.graphs.has(place))
      node.ensureKeywords().graph = this.graphs.get(place);
    return node;
  }
}

const asInput = (items: readonly Item[], environment: ContextEnvironment): ExpandedInput => ({
  "~expanded": () => ({ items, environment }),
});

/** An input for core's algorithms, which report the events that show in its items. Here the others are reported. */
export function expandInput(
  environment: ContextEnvironment,
  input: unknown,
  options: ExpandOptions & InternalOptions,
  { skipExpansion, keepFreeFloatingNodes }: { skipExpansion?: boolean; keepFreeFloatingNodes?: boolean },
): ExpandedInput {
  if (skipExpansion) return expandedInput(environment, input, { isExpanded: true });
  const items = operate(environment, asInput([], environment), options, (operation) => {
    const { contexts, base, onEvent } = operation;
    const lexicon = new ExactLexicon(contexts, base);
    const context = operation.inputContext();
    if (keepFreeFloatingNodes)
      return asItems(
        new Keeping(lexicon, base, onEvent ?? (() => {})).element(context, KEEPING_KEY, input as Json, TOP),
      );
    const expander = onEvent ? new Watching(lexicon, base, onEvent) : new Plain(lexicon, true, base);
    return dropFloating(expander.element(context, TOP_KEY, input as Json, TOP));
  });
  return asInput(items, environment);
}
