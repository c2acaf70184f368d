/** Holds back a step that would block the thread, until every other search has ended or is waiting too. */
export class Turns {
  #active = 0;
  readonly #waiting: (() => void)[] = [];

  constructor(private readonly beforeTurn: () => void) {}

  async during<T>(work: () => Promise<T>): Promise<T> {
    this.#active++;
    // The others that start with it must be counted before it can ask for a turn.
    await Promise.resolve();
    return work().finally(() => {
      this.#active--;
      this.#pass();
    });
  }

  wait(): Promise<void> {
    return new Promise((resume) => {
      this.#waiting.push(resume);
      this.#pass();
    });
  }

  #pass(): void {
    if (this.#waiting.length < Math.max(1, this.#active)) return;
    this.beforeTurn();
    this.#waiting.shift()?.();
  }
}
