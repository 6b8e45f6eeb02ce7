import type { Contexts, Engine, Json } from "@quadrille/core";
import { isObject, parseJson } from "@quadrille/core/internal";
import { describeError } from "./text.js";

/** The contexts that the user has supplied. It notes each other URL that it is asked for. */
export class SuppliedContexts {
  /** Why a text cannot be used, by its URL. */
  readonly faults = new Map<string, string>();
  readonly #documents = new Map<string, Json>();
  readonly #asked = new Set<string>();

  constructor(texts: Readonly<Record<string, string>>) {
    for (const [url, text] of Object.entries(texts)) {
      try {
        const json = parseJson(text);
        // People paste what the URL serves, or only the context in it.
        this.#documents.set(url, isObject(json) && "@context" in json ? json : { "@context": json });
      } catch (error) {
        this.faults.set(url, describeError(error));
      }
    }
  }

  readonly lookUp: Contexts = (url) => {
    if (!this.#documents.has(url)) this.#asked.add(url);
    return this.#documents.get(url);
  };

  /** The URLs that were asked for since the last call, and that no vocabulary answers for either. */
  takeMissing(engine: Engine): string[] {
    const missing = [...this.#asked].filter((url) => !engine.contextFor(url));
    this.#asked.clear();
    return missing;
  }
}
