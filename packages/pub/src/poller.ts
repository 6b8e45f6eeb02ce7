/** Looks for jobs at an interval and when woken, one look at a time. A wake during a look brings another. */
export class Poller {
  readonly #look: () => Promise<void>;
  readonly #timer: NodeJS.Timeout;
  #isStopped = false;
  #looking: Promise<void> | undefined;
  #shouldLookAgain = false;

  constructor(interval: number, look: () => Promise<void>) {
    this.#look = look;
    this.#timer = setInterval(() => this.wake(), interval);
  }

  wake(): void {
    if (this.#isStopped) return;
    this.#shouldLookAgain = true;
    this.#looking ??= this.#keepLooking();
  }

  /** Resolves when the look under way has ended. */
  async stop(): Promise<void> {
    this.#isStopped = true;
    clearInterval(this.#timer);
    await this.#looking;
  }

  async #keepLooking(): Promise<void> {
    while (this.#shouldLookAgain && !this.#isStopped) {
      this.#shouldLookAgain = false;
      await this.#look();
    }
    this.#looking = undefined;
  }
}
