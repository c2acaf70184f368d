import { countAtMost } from "./bisection.js";
import type { Law } from "./law.js";
import { integratePanel } from "./quadrature.js";

const CELLS = 2048;
/** With a shape below this, the cdf is like a root near its end, and one panel of an integral must not span decades. */
const SMOOTH_SHAPE = 2;
const NEAR_AN_END = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 14, 16, 18, 20, 24].map((power) => 2 ** -power);

/**
 * A beta law, with its cdf tabulated once: jstat's continued fraction is too slow for the inner loop of
 * an expectation, and does not converge for narrow laws. The table is over s, where logit(V) = centre +
 * scale·sinh(s). There the density is smooth and short-tailed for all parameters, so cubics interpolate it.
 */
export function beta(mean: number, sd: number): Law {
  const size = (mean * (1 - mean)) / sd ** 2 - 1;
  const [a, b] = [mean * size, (1 - mean) * size];
  const centre = Math.log(a / b);
  const spread = Math.sqrt(1 / a + 1 / b + 1 / a ** 2 + 1 / b ** 2);
  const scale = Math.min(1, spread);
  const reach = Math.asinh((40 * spread) / scale);
  const step = (2 * reach) / CELLS;

  /** V^a·(1 − V)^b, relative to its peak, where logit(V) = centre + offset. */
  const bump = (offset: number): number => {
    const [near, far, distance] = offset > 0 ? [1 - mean, b, offset] : [mean, a, -offset];
    return Math.exp(-far * distance - size * Math.log1p(near * Math.expm1(-distance)));
  };
  const density = (s: number): number => bump(scale * Math.sinh(s)) * scale * Math.cosh(s);

  const rawMass = new Float64Array(CELLS + 1);
  for (let n = 1; n <= CELLS; n++) {
    rawMass[n] = rawMass[n - 1] + integratePanel(density, (n - 1) * step - reach, n * step - reach);
  }
  const total = rawMass[CELLS];
  const mass = rawMass.map((value) => value / total);
  const slope = mass.map((_, n) => (density(n * step - reach) * step) / total);

  const withinCell = (n: number, x: number): number => {
    const gain = mass[n + 1] - mass[n];
    return mass[n] + x * (gain + (1 - x) * ((slope[n] - gain) * (1 - x) + (gain - slope[n + 1]) * x));
  };
  const offsetOf = (t: number): number => Math.log(t / (1 - t)) - centre;
  const cdf = (t: number): number => {
    if (t <= 0 || t >= 1) return Number(t >= 1);
    const position = (Math.asinh(offsetOf(t) / scale) + reach) / step;
    if (position <= 0 || position >= CELLS) return Number(position > 0);
    const n = Math.floor(position);
    return withinCell(n, position - n);
  };

  return {
    mean,
    corners: [...NEAR_AN_END, ...NEAR_AN_END.map((distance) => 1 - distance)].filter(
      (t) => (t < 0.5 ? a : b) < SMOOTH_SHAPE,
    ),
    cdf,
    shortfall(t: number): number {
      if (t <= 0 || t >= 1) return Math.max(0, t - mean);
      return (t - mean) * cdf(t) + bump(offsetOf(t)) / (total * size);
    },
    above: (t) => 1 - cdf(t),
    excess(t: number): number {
      if (t <= 0 || t >= 1) return Math.max(0, mean - t);
      return (mean - t) * (1 - cdf(t)) + bump(offsetOf(t)) / (total * size);
    },
    quantile(p: number): number {
      const n = Math.max(0, Math.min(CELLS, countAtMost(mass, p)) - 1);
      const gain = mass[n + 1] - mass[n];
      let x = 0;
      for (let pass = 0; pass < 5 && gain > 0; pass++) x += (p - withinCell(n, x)) / gain;
      const s = (n + Math.min(1, Math.max(0, x))) * step - reach;
      return 1 / (1 + Math.exp(-centre - scale * Math.sinh(s)));
    },
  };
}
