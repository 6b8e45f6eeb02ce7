import { type ContextLoader, type Engine, QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { createContextLoader } from "../context-loader.js";
import { checkLimits, recode } from "../errors.js";
import { type CacheOptions, shareLoads } from "../http/cache.js";
import { defaultClient, type HttpClient } from "../http/client.js";
import { isSameOrigin } from "../url.js";
import { baseSchemaDefinition } from "./activitystreams1.js";
import { DefinitionCache } from "./cache.js";
import {
  definitionOf,
  knownType,
  type TypeDefinition,
  type TypeDefinitionInit,
  toDefinition,
} from "./definition.js";
import { learn, limitedTo } from "./learn.js";
import { createDefinitionFetcher, inlineDefinition, withActivityStreams } from "./sources.js";

type Definitions = Iterable<TypeDefinitionInit>;

export interface TypeRegistryOptions<Silent extends boolean = boolean> extends CacheOptions {
  /** Its types are known from the start, and it reads the answers. The default has ActivityStreams. */
  readonly engine?: Engine;
  readonly client?: HttpClient;
  /** Fetches the contexts that answers name. The default uses `client`. */
  readonly loader?: ContextLoader;
  /** Definitions that need no request and that no answer replaces, or a function that gives them once. */
  readonly preload?: Definitions | (() => Definitions | Promise<Definitions>);
  /** Replaces fetching. It gives an IRI's definition, and may give others; `fetch` is the default. */
  readonly resolve?: (
    iri: string,
    fetch: (iri: string) => Promise<readonly TypeDefinition[]>,
  ) => Definitions | Promise<Definitions>;
  /** Whether an IRI that cannot be resolved is given back, instead of an error. */
  readonly silent?: Silent;
  /** The most types that one call of `extend` resolves, ancestors included. The default is 32. */
  readonly maxTypes?: number;
}

export interface TypeRegistry<Silent extends boolean = false> {
  /**
   * The definition of a type or verb: a preloaded one, else a cached one, else one that is fetched. One that is given as an
   * object with an `id` is its own definition, unless it is preloaded or says no more than that id.
   */
  resolve(type: string | object): Promise<Silent extends true ? TypeDefinition | string : TypeDefinition>;
  /**
   * An engine that also knows these types and their ancestors; the same engine where none is new. In silent
   * mode a type that cannot be learnt is left out.
   */
  extend<Extended extends Engine>(
    engine: Extended,
    types: string | object | Iterable<string | object>,
  ): Promise<Extended>;
}

/** Whether a type is given as an ActivityStreams object or a node, and not as a token or a URL. */
const isDescription = (type: unknown): type is { readonly id?: unknown; readonly "@id"?: unknown } =>
  typeof type === "object" && type !== null && ("id" in type || "@id" in type);

const iriOf = (type: string | object): string =>
  String(isDescription(type) ? (type.id ?? type["@id"]) : type);

/** Gives the function that finds a definition, or rejects with `unresolved-type`. */
function createFinder(options: TypeRegistryOptions): (type: string | object) => Promise<TypeDefinition> {
  const { client = defaultClient, preload = [], resolve = (iri, fetch) => fetch(iri) } = options;
  const engine = withActivityStreams(options.engine);
  const loader = options.loader ?? createContextLoader(options);
  const fetch = createDefinitionFetcher(engine, client, loader, options);
  const cache = new DefinitionCache(options);

  let preloaded: Map<string, TypeDefinition> | undefined;
  const loadPreloaded = shareLoads(async () => {
    const given = typeof preload === "function" ? await preload() : preload;
    return new Map(Array.from(given, (definition) => [definition.id, toDefinition(definition)]));
  }, options);

  const resolveAnew = shareLoads(async (iri) => {
    const given = [...(await resolve(iri, fetch))].filter(({ id }) => id === iri || isSameOrigin(id, iri));
    const definitions = given.map((definition) => toDefinition(definition));
    cache.add(definitions);
    const found = definitions.findLast(({ id }) => id === iri);
    if (!found) throw new QuadrilleError("missing-definition", "the answer does not define it");
    return found;
  }, options);

  return async (type) => {
    preloaded ??= await loadPreloaded("preload");
    const iri = iriOf(type);
    const token = knownType(engine, iri);
    const known = preloaded.get(iri) ?? (token ? definitionOf(token) : baseSchemaDefinition(engine, iri));
    try {
      // Anyone can write such an object, so it is never cached as what its id's server says.
      const inline = !known && isDescription(type) && (await inlineDefinition(type, iri, engine, loader));
      return known ?? (inline || cache.get(iri) || (await resolveAnew(iri)));
    } catch (error) {
      throw recode("unresolved-type", `cannot resolve the type ${quote(iri)}`, error);
    }
  };
}

/** What silent mode passes over: the faults of strangers' definitions, and not those of the application. */
const UNLEARNABLE = [
  "unresolved-type",
  "too-many-types",
  "type-cycle",
  "disjoint-ancestor",
  "invalid-vocabulary",
];

/**
 * Makes a registry, which turns the IRI of a type or verb into its definition.
 *
 * @example
 * const registry = createTypeRegistry({ engine, client, silent: true });
 * const extended = await registry.extend(engine, engine.read(body).types);
 * extended.read(body).is(as.Note); // true where the type's definition extends as:Note
 */
export function createTypeRegistry<const Silent extends boolean = false>(
  options: TypeRegistryOptions<Silent> = {},
): TypeRegistry<Silent> {
  const { silent = false, maxTypes = 32 } = options;
  checkLimits({ maxTypes });
  const find = createFinder(options);
  const orElse = <Value>(fallback: Value) => {
    return (error: unknown): Value => {
      if (silent && error instanceof QuadrilleError && UNLEARNABLE.includes(error.code)) return fallback;
      throw error;
    };
  };

  const registry: TypeRegistry<boolean> = {
    resolve: (type) => find(type).catch(orElse(iriOf(type))),
    async extend(engine, types) {
      const listed = typeof types === "object" && Symbol.iterator in types ? types : [types];
      const given = new Map(Array.from(listed as Iterable<string | object>, (type) => [iriOf(type), type]));
      const resolve = limitedTo((iri) => find(given.get(iri) ?? iri), maxTypes);
      let extended = engine;
      for (const iri of given.keys()) {
        extended = await learn(extended, iri, resolve).catch(orElse(extended));
      }
      return extended;
    },
  };
  return registry as TypeRegistry<Silent>;
}
