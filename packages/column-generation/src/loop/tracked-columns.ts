import type { Column as LpColumn, MipModel } from "@skive/solver-adapters";

/** A model's columns by the objects that they stand for, since deleting one moves the indices of the rest. */
export class TrackedColumns {
  #indices = new Map<object, number>();

  constructor(private readonly model: MipModel) {}

  add(owners: readonly object[], columns: readonly LpColumn[]): void {
    const first = this.model.addColumns(columns);
    for (const [n, owner] of owners.entries()) this.#indices.set(owner, first + n);
  }

  indexOf(owner: object): number {
    return this.#indices.get(owner) ?? -1;
  }

  setCosts<Owner extends object>(owners: readonly Owner[], costOf: (owner: Owner) => number): void {
    this.model.setCosts(owners.map(this.indexOf, this), owners.map(costOf));
  }

  setUpper<Owner extends object>(owners: readonly Owner[], upperOf: (owner: Owner) => number): void {
    this.model.setColumnBounds(
      owners.map(this.indexOf, this),
      Array(owners.length).fill(0),
      owners.map(upperOf),
    );
  }

  delete(owners: readonly object[]): void {
    if (owners.length === 0) return;
    this.model.deleteColumns(owners.map((owner) => this.indexOf(owner)).sort((a, b) => a - b));
    for (const owner of owners) this.#indices.delete(owner);
    this.#indices = new Map(Array.from(this.#indices.keys(), (owner, index) => [owner, index]));
  }
}
