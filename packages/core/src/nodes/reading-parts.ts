// The half of an engine that reads. `createReader` has only this, and `createEngine` builds on it.

import type { Severities } from "../json/diagnostics.js";
import { invalidOption, QuadrilleError, quote } from "../json/errors.js";
import { DEFAULT_LIMITS, type Limits, limitsFrom, withinStack } from "../json/limits.js";
import { asArray } from "../json/values.js";
import { ActiveContext } from "../jsonld/context/active-context.js";
import { ContextCache } from "../jsonld/context/cache.js";
import type { ContextEnvironment, Contexts } from "../jsonld/context/processor.js";
import { unwrapNode } from "../read/node-base.js";
import { ownJson, readRoot, readTops, rootsAlone } from "../read/read.js";
import type { EngineState, ReadNode, ReadOptions } from "../read/reading.js";
import type { LdNode } from "../vocabulary/node-types.js";
import { Registry } from "../vocabulary/registry.js";
import type { DeclaredVocabulary } from "../vocabulary/token-classes.js";
import type { AnyVocabulary, Token, VocabularyInfo } from "../vocabulary/tokens.js";
import { NodeFamily, type NodeWriter } from "./node.js";
import { createResolver, type Resolver } from "./resolver.js";

export interface EngineOptions<Vocabularies = readonly AnyVocabulary[]> extends Partial<Limits> {
  /** The engine takes in the vocabularies that these refer to as well. Their order does not matter. */
  readonly vocabularies?: Vocabularies;
  /** Gives the context document at a URL. It is asked after a call's own `contexts`, and before the vocabularies. */
  readonly contexts?: Contexts;
  /** The severity that some diagnostics get instead of their own, by code. With `"off"` they are not reported. */
  readonly severity?: Severities;
}

/** Reads documents with a set of vocabularies. An input is JSON text, bytes or a parsed value. */
export interface Reader {
  /** Every vocabulary that it has, in order of prefix. */
  readonly vocabularies: readonly VocabularyInfo[];
  readonly limits: Limits;

  /**
   * Reads a document, with repairs. It throws only for an input that is no JSON object or passes a limit.
   *
   * @example
   * const note = engine.read('{ "type": "Note", "content": "Hello" }');
   * note.get(as.content); // "Hello"
   */
  read(input: unknown, options?: ReadOptions): LdNode;
  /**
   * Reads each member of an array or a `@graph`, or else the one root.
   *
   * @example
   * const notes = engine.readAll(text).filter((node) => node.is(as.Note));
   */
  readAll(input: unknown, options?: ReadOptions): LdNode[];
  /**
   * A resolver with no handlers yet. `Context` is the type of the value that `resolve` passes on to them.
   *
   * @example
   * engine.resolver().on(as.Like, (like) => like.get(as.object)?.id).otherwise(() => undefined).resolve(body);
   */
  resolver<Context = void>(): Resolver<Context>;
  /**
   * The token with a prefixed name, an IRI or an alias.
   *
   * @example
   * engine.term("as:Note") === as.Note; // true
   */
  term(name: string): Token | undefined;
}

const NO_OPTIONS: ReadOptions = {};

/** A node reads its options again at each edit, so it cannot share them with the caller. */
export const ownOptions = (options: ReadOptions | undefined): ReadOptions =>
  options ? { ...options } : NO_OPTIONS;

function declarationOf(vocabulary: AnyVocabulary): DeclaredVocabulary {
  const declared = vocabulary?.$ as DeclaredVocabulary | undefined;
  if (declared?.uses) return declared;
  throw new QuadrilleError(
    "invalid-vocabulary",
    `${quote(vocabulary)} is no vocabulary; make one with defineVocabulary, and spread a list of them`,
  );
}

function stateOf(options: EngineOptions): EngineState {
  const limits = Object.freeze(limitsFrom(DEFAULT_LIMITS, options));
  const registry = new Registry(asArray(options.vocabularies ?? []).map(declarationOf));
  const { contexts, severity } = options;
  if (contexts !== undefined && typeof contexts !== "function")
    throw invalidOption("contexts", "a function from a URL to its document", contexts);
  const severities: Severities = Object.assign(Object.create(null), severity);
  for (const level of Object.values(severities)) {
    if (!/^(error|warning|info|off)$/.test(level))
      throw invalidOption("severity", '"error", "warning", "info" or "off"', level);
  }
  const environment = (repairs: boolean): ContextEnvironment => ({
    cache: new ContextCache(),
    limits,
    offline: (url) => contexts?.(url) ?? registry.contexts.documentAt(url),
    isImplied: (url) => repairs && registry.contexts.isImplied(url),
  });
  const akin = Object.assign(new ActiveContext(false), { isMarked: true });
  return {
    ...environment(true),
    registry,
    severities,
    akin,
    exact: environment(false),
    unrepaired: environment(false),
  };
}

export class ReadingParts {
  readonly state: EngineState;

  constructor(
    options: EngineOptions,
    private readonly writer: NodeWriter,
  ) {
    this.state = stateOf(options);
  }

  nodeOf(readNode: ReadNode): LdNode {
    return new NodeFamily(this.writer).nodeOf(readNode);
  }

  methods(): Reader {
    const { state } = this;
    const { registry, limits } = state;
    const host = {
      nodeFrom: (input: unknown) => {
        // A node from another engine is read again.
        const { engine, options } = unwrapNode(input)?.reading ?? {};
        return engine === state
          ? (input as LdNode)
          : this.nodeOf(this.read(input, { ...options, strict: false }));
      },
      isKnownType: (iri: string) => registry.terms.get(iri)?.kind === "type",
    };
    return {
      vocabularies: Object.freeze(registry.vocabularies),
      limits,
      read: (input, options) => this.nodeOf(this.read(input, options)),
      readAll: (input, options) =>
        withinStack(() => rootsAlone(readTops(ownJson(input, state), state, ownOptions(options)))).map(
          (root) => this.nodeOf(root),
        ),
      resolver: () => createResolver(host) as Resolver<never>,
      term: (name) => registry.term(String(name)),
    } as Reader;
  }

  private read(input: unknown, options?: ReadOptions): ReadNode {
    return withinStack(() => readRoot(ownJson(input, this.state), this.state, ownOptions(options)));
  }
}
