import type { Column, MipModel } from "@skive/solver-adapters";

/** A model's columns by the objects that they stand for, since deleting one moves the indices of the rest. */
export class TrackedColumns {
  readonly #model: MipModel;
  #indices = new Map<object, number>();

  constructor(model: MipModel) {
    this.#model = model;
  }

  add(owners: readonly object[], columns: readonly Column[]): void {
    const first = this.#model.addColumns(columns);
    for (const [n, owner] of owners.entries()) this.#indices.set(owner, first + n);
  }

  indexOf(owner: object): number {
    return this.#indices.get(owner) ?? -1;
  }

  delete(owners: readonly object[]): void {
    if (owners.length === 0) return;
    this.#model.deleteColumns(owners.map((owner) => this.indexOf(owner)).sort((a, b) => a - b));
    for (const owner of owners) this.#indices.delete(owner);
    this.#indices = new Map(Array.from(this.#indices.keys(), (owner, index) => [owner, index]));
  }
}
