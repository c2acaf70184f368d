import type { Coupling } from "@skive/core";
import { dot, maxOf, type Plane } from "@skive/core/internal";
import type { MipModel } from "@skive/solver-adapters";

/** Benders cuts that hold one column of a model above a coupling, such as the CVaR, of the units made. */
export class CouplingCuts {
  readonly cuts: (Plane & { row: number })[] = [];

  /** `columns` are the coupling's own, then each product's units. `tolerance` is relative. */
  constructor(
    private readonly model: MipModel,
    private readonly coupling: Coupling | undefined,
    private readonly columns: readonly number[],
    private readonly tolerance: number,
  ) {}

  /** Makes the model exact at these quantities. False when it already was. */
  cutAt(made: readonly number[]): boolean {
    const cut = this.coupling?.cut(made);
    if (!cut) return false;
    const height = cut.constant + dot(cut.slopes, made);
    if (height - this.heightAt(made) <= this.tolerance * Math.max(1, Math.abs(height))) return false;
    const values = [1, ...cut.slopes.map((slope) => -slope)];
    const row = this.model.addRows([{ lower: cut.constant, upper: Infinity, columns: this.columns, values }]);
    this.cuts.push({ ...cut, row });
    return true;
  }

  heightAt(made: readonly number[]): number {
    return maxOf(this.cuts, (cut) => cut.constant + dot(cut.slopes, made));
  }
}
