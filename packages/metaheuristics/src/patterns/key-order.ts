/** Hands out the indices of a position by falling key. A heap, since a pattern needs only the first few. */
export class KeyOrder {
  readonly #heap: Int32Array;
  #keys: Float64Array = new Float64Array(0);
  #size = 0;

  constructor(dimensions: number) {
    this.#heap = new Int32Array(dimensions);
  }

  reset(keys: Float64Array): void {
    this.#keys = keys;
    this.#size = keys.length;
    for (let n = 0; n < keys.length; n++) this.#heap[n] = n;
    for (let n = (keys.length >> 1) - 1; n >= 0; n--) this.#sink(n, this.#heap[n]);
  }

  /** −1 when none is left. */
  next(): number {
    if (this.#size === 0) return -1;
    const top = this.#heap[0];
    this.#sink(0, this.#heap[--this.#size]);
    return top;
  }

  #sink(from: number, index: number): void {
    const heap = this.#heap;
    const keys = this.#keys;
    const size = this.#size;
    const key = keys[index];
    let place = from;
    for (let child = 2 * place + 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size) child += Number(keys[heap[child + 1]] > keys[heap[child]]);
      if (keys[heap[child]] <= key) break;
      heap[place] = heap[child];
      place = child;
    }
    heap[place] = index;
  }
}
