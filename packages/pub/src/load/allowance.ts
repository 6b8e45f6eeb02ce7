import { countValues } from "@quadrille/core/internal";
import type { Limits } from "../options.js";

/** How much one answer may hold of stored documents. The document that passes a limit is the last. */
export class Allowance {
  #bytes: number;
  #values: number;

  constructor({ maxPageBytes, maxValues }: Limits) {
    this.#bytes = maxPageBytes;
    this.#values = maxValues;
  }

  get isSpent(): boolean {
    return this.#bytes < 0 || this.#values < 0;
  }

  spend(json: string): void {
    this.#bytes -= Buffer.byteLength(json);
    this.#values -= countValues(json);
  }
}
