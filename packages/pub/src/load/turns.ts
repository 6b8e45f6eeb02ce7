// Work on large documents takes turns. What waits holds only bytes, so the heap does not grow with the requests.
import { QuadrilleError } from "@quadrille/core";
import { isLarge } from "@quadrille/core/internal";

/** Resolves when a text may be read: at once, unless it is the work's first large one. */
export type MakeRoom = (text: string | Uint8Array) => Promise<void> | undefined;

interface Waiter {
  readonly host: string;
  start(): void;
}

/** A host has only one of them, so that a server which stalls its turn holds up no other. */
const MAX_TURNS = 3;

export class Turns {
  readonly #patience: number;
  readonly #hosts = new Set<string>();
  readonly #waiters = new Set<Waiter>();

  constructor(patience: number) {
    this.#patience = patience;
  }

  /** Runs work that a host has caused. From its first large text to its end, it has a turn. */
  async run<Result>(host: string, work: (makeRoom: MakeRoom) => Promise<Result>): Promise<Result> {
    let turn: Promise<void> | undefined;
    const take = () => {
      turn ??= this.#take(host);
      return turn;
    };
    try {
      return await work((text) => (isLarge(text) ? take() : undefined));
    } finally {
      // Work that was aborted can end before its turn has come.
      turn?.then(
        () => this.#end(host),
        () => {},
      );
    }
  }

  #take(host: string): Promise<void> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        this.#waiters.delete(waiter);
        reject(new QuadrilleError("busy", "other large documents are being read; try again later"));
      }, this.#patience);
      const waiter = { host, start: () => resolve(clearTimeout(timer)) };
      this.#waiters.add(waiter);
      this.#startNext();
    });
  }

  #end(host: string): void {
    this.#hosts.delete(host);
    this.#startNext();
  }

  #startNext(): void {
    for (const waiter of this.#waiters) {
      if (this.#hosts.size >= MAX_TURNS) return;
      if (this.#hosts.has(waiter.host)) continue;
      this.#waiters.delete(waiter);
      this.#hosts.add(waiter.host);
      waiter.start();
    }
  }
}
