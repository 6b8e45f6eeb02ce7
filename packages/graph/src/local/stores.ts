// The two places where a query runs in process: this thread, or one that can be ended.
import { QuadrilleError } from "@quadrille/core";
import { reasonOf } from "@quadrille/core/internal";
import type { Quad } from "@rdfjs/types";
import type { QueryNeeds, StoreLayout } from "../sparql/print/printer.js";
import type { SparqlResults } from "../sparql/results.js";
import type { Store } from "../sparql/run.js";
import type { Bounds } from "../sparql/types.js";
import type { Dataset } from "./dataset.js";
import { IndexKeeper } from "./index-keeper.js";
import { IndexThread, StaleIndex } from "./index-thread.js";
import { type LocalIndex, loadOxigraph } from "./oxigraph-index.js";
import { asWritten } from "./spelling.js";

const AS_JSON = { results_format: "application/sparql-results+json" };

export class LocalStore implements Store {
  readonly takesLimit = true;
  readonly keeper: IndexKeeper<LocalIndex>;
  #makeIndex: (() => LocalIndex) | undefined;

  constructor(private readonly dataset: () => Dataset) {
    this.keeper = new IndexKeeper(dataset, () => (this.#makeIndex as () => LocalIndex)());
  }

  async prepare(needs: QueryNeeds): Promise<StoreLayout> {
    this.#makeIndex = await loadOxigraph();
    this.#guarded(() => this.keeper.indexFor(needs));
    return this.keeper.layout;
  }

  answer(query: string, needs: QueryNeeds): SparqlResults {
    return this.#guarded(() => JSON.parse(this.keeper.indexFor(needs).query(query, AS_JSON) as string));
  }

  asWritten(triple: Quad): Quad {
    return asWritten(triple, this.dataset());
  }

  #guarded<Result>(job: () => Result): Result {
    try {
      return job();
    } catch (cause) {
      // After a trap, as when memory runs out, the index may be half changed and cannot even be freed.
      if ((cause as Error).name !== "Error") this.keeper.forget();
      throw new QuadrilleError("query-failed", `the query failed: ${reasonOf(cause)}`, { cause });
    }
  }
}

/** Its queries take turns, so that ending one ends no other. */
export class ThreadStore implements Store {
  readonly takesLimit = true;
  readonly keeper: IndexKeeper<IndexThread>;
  #lastTurn: Promise<unknown> = Promise.resolve();

  constructor(private readonly dataset: () => Dataset) {
    this.keeper = new IndexKeeper(dataset, () => new IndexThread());
  }

  /** Runs all of one query. One that is aborted while it waits gives up at once. */
  inTurn<Result>(job: () => Promise<Result>, signal: AbortSignal | undefined): Promise<Result> {
    return new Promise((resolve, reject) => {
      const onAbort = (): void => reject(signal?.reason);
      signal?.addEventListener("abort", onAbort);
      this.#lastTurn = this.#lastTurn
        .then(job)
        .then(resolve, reject)
        .finally(() => signal?.removeEventListener("abort", onAbort));
    });
  }

  async prepare(needs: QueryNeeds): Promise<StoreLayout> {
    this.keeper.indexFor(needs);
    return this.keeper.layout;
  }

  async answer(query: string, needs: QueryNeeds, bounds: Bounds): Promise<SparqlResults> {
    const index = this.keeper.indexFor(needs);
    try {
      return JSON.parse(await this.keeper.whileInUse(() => index.answer(query, AS_JSON, bounds)));
    } catch (error) {
      this.keeper.drop();
      if (error instanceof StaleIndex) return this.answer(query, needs, bounds);
      throw error;
    }
  }

  asWritten(triple: Quad): Quad {
    return asWritten(triple, this.dataset());
  }
}
