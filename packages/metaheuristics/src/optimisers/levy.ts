import type { Random } from "@skive/core";

/** Mantegna's σ for β = 1.5. */
const SIGMA = 0.6965745;

/** 0.01·u·σ / |v|^(1/β) for standard normal u and v, which the polar method gives as a pair. */
export function levyStep(random: Random): number {
  for (;;) {
    const x = 2 * random() - 1;
    const y = 2 * random() - 1;
    const square = x * x + y * y;
    if (square >= 1 || y === 0) continue;
    const scale = Math.sqrt((-2 * Math.log(square)) / square);
    return (0.01 * SIGMA * x * scale) / Math.cbrt(y * y * scale * scale);
  }
}
