import {
  type ContextLoader,
  createEngine,
  type Engine,
  type ExpandOptions,
  type LdNode,
  type ReadOptions,
} from "@quadrille/core";
import { describeError } from "../errors.js";
import type { Options } from "../options.js";
import { printError } from "../output.js";
import { loadVocabularies } from "../vocabularies/load.js";
import type { Document } from "./document.js";
import { contextsFrom } from "./json-argument.js";

/** An engine with the command line's vocabularies, which reads documents as the flags say. */
export class DocumentReader {
  private constructor(
    readonly engine: Engine,
    private readonly engineWith: (limits: Partial<Engine["limits"]>) => Engine,
    readonly options: Options,
    private readonly loader: ContextLoader | undefined,
  ) {}

  static async open(options: Options): Promise<DocumentReader> {
    const contexts = await contextsFrom(options.contextFile);
    const vocabularies = await loadVocabularies(options.vocab, contexts);
    const engineWith = (limits = {}): Engine =>
      createEngine({ ...options, ...limits, contexts, vocabularies });
    const engine = engineWith();
    if (!options.fetch) return new DocumentReader(engine, engineWith, options, undefined);
    const { createContextLoader, createHttpClient } = await import("@quadrille/remote");
    const loader = createContextLoader({
      client: createHttpClient({ allowLoopback: options.allowLoopback }),
    });
    return new DocumentReader(engine, engineWith, options, loader);
  }

  /** A reader for the parts of a large document, whose members have been held to the limit of size already. */
  forParts(): DocumentReader {
    return new DocumentReader(
      this.engineWith({ maxBytes: Infinity }),
      this.engineWith,
      this.options,
      this.loader,
    );
  }

  /** The options for a document, with the contexts that `--fetch` got for it. */
  async optionsFor(input: unknown, base = this.options.base): Promise<ReadOptions> {
    const { engine, loader } = this;
    const { strict } = this.options;
    if (!loader) return { base, strict };
    const fetched = new Map<string, unknown>();
    const remembering: ContextLoader = async (url) => {
      try {
        const answer = (await loader(url)) as { document: unknown };
        fetched.set(url, answer.document);
        return answer;
      } catch (error) {
        printError(`quadrille: the context ${url} did not load: ${describeError(error)}`);
        return undefined;
      }
    };
    await engine.loadDocument(input, remembering, { base });
    return { base, strict, contexts: (url) => fetched.get(url) };
  }

  /** The options for an input, which may have a base of its own. */
  optionsOf(document: Document): Promise<ReadOptions> {
    return this.optionsFor(document.bytes, document.baseAgainst(this.options.base));
  }

  async readAll(document: Document): Promise<LdNode[]> {
    return this.engine.readAll(document.bytes, await this.optionsOf(document));
  }

  /** The options for compacting with a context, which may need fetching too. */
  async optionsForContext(context: unknown): Promise<ExpandOptions> {
    const isDocument = typeof context === "object" && context !== null && "@context" in context;
    return {
      ...(await this.optionsFor(isDocument ? context : { "@context": context })),
      safe: this.options.safe,
    };
  }
}
