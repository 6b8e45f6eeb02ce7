// `processContext` gives a view of core's active context, in the shape of jsonld.js's.
import type { Json } from "@quadrille/core";
import {
  CONTAINERS,
  type ActiveContext as CoreContext,
  operate,
  type TermDefinition,
  TOP,
} from "@quadrille/core/internal";
import { call, type State, unwrapped } from "./call.js";
import type { ActiveContext, Options } from "./types.js";

const viewed = new WeakMap<ActiveContext, CoreContext>();

const withoutAbsent = <Members extends object>(members: Members): Members =>
  Object.fromEntries(Object.entries(members).filter(([, value]) => value !== undefined)) as Members;

const mappingOf = (term: string, definition: TermDefinition): Record<string, unknown> =>
  withoutAbsent({
    reverse: definition.isReverse,
    _termHasColon: term.includes(":", 1),
    _prefix: definition.isPrefix,
    protected: definition.isProtected || undefined,
    "@id": definition.iri,
    "@type": definition.type,
    "@container": definition.container
      ? [...CONTAINERS].filter(([, bit]) => definition.container & bit).map(([keyword]) => keyword)
      : undefined,
    "@index": definition.index,
    "@language": definition.language?.toLowerCase() ?? definition.language,
    "@direction": definition.direction,
    "@nest": definition.nest,
    // Core's cache holds the original.
    "@context": structuredClone(definition.context),
  });

function viewOf(context: CoreContext): ActiveContext {
  const terms = [...context.allTerms()];
  const view: ActiveContext = {
    mappings: new Map(terms.map(([term, definition]) => [term, mappingOf(term, definition)])),
    protected: Object.fromEntries(
      terms.filter(([, { isProtected }]) => isProtected).map(([term]) => [term, true]),
    ),
    processingMode: context.isLegacy ? "json-ld-1.0" : undefined,
    ...withoutAbsent({
      "@base": context.base,
      "@vocab": context.vocab ?? undefined,
      "@language": context.language?.toLowerCase(),
      "@direction": context.direction ?? undefined,
    }),
  };
  viewed.set(view, context);
  return view;
}

export async function processContext(
  state: State,
  active: ActiveContext | null,
  local: unknown,
  options: Options.Common,
): Promise<ActiveContext> {
  const outer = active && local !== null ? viewed.get(active) : null;
  if (outer === undefined)
    throw new TypeError("processContext takes null, or an active context that it gave");
  const context = await call(state, [], { "@context": unwrapped(local) ?? [] }, options, (run) =>
    operate(run.environment, run.input, run.options, (operation) =>
      operation.contexts.embed(outer ?? operation.inputContext(), unwrapped(run.second) as Json, TOP),
    ),
  );
  return viewOf(context);
}

/** A term's definition, or one entry of it. A term without a language or a direction has the context's. */
export function getContextValue(context: ActiveContext, term: string | null, entry?: string): unknown {
  const mapping = term === null ? undefined : context.mappings.get(term);
  if (entry === undefined) return mapping ?? null;
  if (mapping && Object.hasOwn(mapping, entry)) return mapping[entry];
  if (term !== null && (entry === "@language" || entry === "@direction")) return context[entry] ?? null;
  return entry === "@context" ? undefined : null;
}
