import {
  type AnyVocabulary,
  type ContextLoader,
  type Contexts,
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
import {
  lacksSchemaTerm,
  loadSchema,
  mentionsSchema,
  needsSchema,
  type Result,
} from "../vocabularies/schema-org.js";
import type { Document } from "./document.js";
import { contextsFrom } from "./json-argument.js";

/** What the readers of one command share. */
interface Setup {
  readonly options: Options;
  readonly contexts: Contexts;
  readonly loader: ContextLoader | undefined;
  /** Whether a context that is given or fetched may bring terms of schema.org. */
  readonly hasSchemaInContexts: boolean;
}

/** An engine with the command line's vocabularies, which reads documents as the flags say. */
export class DocumentReader {
  readonly engine: Engine;
  readonly options: Options;
  private wider: Promise<DocumentReader> | undefined;

  private constructor(
    private readonly setup: Setup,
    private readonly vocabularies: readonly AnyVocabulary[],
    private readonly limits: Partial<Engine["limits"]> = {},
  ) {
    const { options, contexts } = setup;
    this.options = options;
    this.engine = createEngine({ ...options, ...limits, contexts, vocabularies });
  }

  static async open(options: Options): Promise<DocumentReader> {
    const contexts = await contextsFrom(options.contextFile);
    const vocabularies = await loadVocabularies(options.vocab, contexts);
    const remote = options.fetch ? await import("@quadrille/remote") : undefined;
    const loader = remote?.createContextLoader({
      client: remote.createHttpClient({ allowLoopback: options.allowLoopback }),
    });
    const hasSchemaInContexts =
      loader !== undefined ||
      Object.keys(options.contextFile ?? {}).some((url) =>
        JSON.stringify(contexts(url)).includes("schema.org"),
      );
    return new DocumentReader({ options, contexts, loader, hasSchemaInContexts }, vocabularies);
  }

  /** A reader for the parts of a large document, whose members have been held to the limit of size already. */
  forParts(): DocumentReader {
    return new DocumentReader(this.setup, this.vocabularies, { maxBytes: Infinity });
  }

  /** A reader that has the whole of schema.org too. */
  withSchema(): Promise<DocumentReader> {
    this.wider ??= loadSchema().then((schema) =>
      this.vocabularies.includes(schema)
        ? this
        : new DocumentReader(this.setup, [...this.vocabularies, schema], this.limits),
    );
    return this.wider;
  }

  /** The reader for a document. It depends on that document alone, and so not on the order of the inputs or on the threads. */
  forText(bytes: Uint8Array): DocumentReader | Promise<DocumentReader> {
    return needsSchema(bytes, this.setup.hasSchemaInContexts) ? this.withSchema() : this;
  }

  /** The reader for an argument, such as a query, a context or a term's name. */
  forArgument(text: string): DocumentReader | Promise<DocumentReader> {
    return mentionsSchema(text) ? this.withSchema() : this;
  }

  /** The reader for printing rows or quads, whose documents other threads may have read. */
  forResults(results: readonly Result[]): DocumentReader | Promise<DocumentReader> {
    return results.some((result) => lacksSchemaTerm(this.engine, result)) ? this.withSchema() : this;
  }

  /** The options for a document, with the contexts that `--fetch` got for it. */
  async optionsFor(input: unknown, base = this.options.base): Promise<ReadOptions> {
    const { engine } = this;
    const { loader } = this.setup;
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
