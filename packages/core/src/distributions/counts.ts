import jStat from "jstat";
import { countAtMost } from "./bisection.js";
import { discreteLaw } from "./discrete.js";
import type { Law } from "./law.js";

export function poisson(mean: number): Law {
  if (mean === 0) return discreteLaw([0]);
  return countLaw(Math.floor(mean), Math.sqrt(mean), (n) => n * Math.log(mean) - jStat.gammaln(n + 1));
}

export function negativeBinomial(mean: number, sd: number): Law {
  const success = mean / sd ** 2;
  const size = (mean * success) / (1 - success);
  // So near to a Poisson, the log-gammas below would be all rounding error.
  if (size > 1e7 * Math.max(1, mean)) return poisson(mean);
  const mode = Math.max(0, Math.floor(((size - 1) * (1 - success)) / success));
  return countLaw(mode, sd, (n) => jStat.gammaln(n + size) - jStat.gammaln(n + 1) + n * Math.log1p(-success));
}

/** Counts whose chance is below e^−40 of the mode's are left out. */
const NEGLIGIBLE_LOG_CHANCE = -40;
/** Where a law is wider than this many counts, neighbours share an entry, which bounds the table's size. */
const ENTRIES_PER_SD = 1000;

/** With no count likelier than this, a law passes for continuous, which makes its expectations far quicker. */
const SMOOTH_BELOW = 1e-4;

interface Entry {
  middle: number;
  span: number;
  weight: number;
}

function countLaw(mode: number, sd: number, logChance: (n: number) => number): Law {
  const peak = logChance(mode);
  const walk = (direction: number): Entry[] => {
    const entries: Entry[] = [];
    for (let next = direction > 0 ? mode : mode - 1; next >= 0; ) {
      const scale = Math.min(next, Math.max(sd, Math.abs(next - mode) / 10));
      const span = Math.max(1, Math.floor(scale / ENTRIES_PER_SD));
      const middle = next + (direction * (span - 1)) / 2;
      const logWeight = logChance(middle) - peak + Math.log(span);
      if (!(logWeight > NEGLIGIBLE_LOG_CHANCE)) break;
      entries.push({ middle, span, weight: Math.exp(logWeight) });
      next += direction * span;
    }
    return entries;
  };
  const entries = [...walk(-1).reverse(), ...walk(1)];
  const total = entries.reduce((sum, entry) => sum + entry.weight, 0);
  if (1 / total < SMOOTH_BELOW) return histogramLaw(entries, total);
  return discreteLaw(
    entries.map((entry) => entry.middle),
    entries.map((entry) => entry.weight),
  );
}

/** Spreads each entry's chance evenly over its span. The upper tail is the lower one of its mirror image. */
function histogramLaw(entries: Entry[], total: number): Law {
  const lower = fromBelow(entries, total);
  const upper = fromBelow(entries.map((entry) => ({ ...entry, middle: -entry.middle })).reverse(), total);
  return {
    ...lower,
    mean: upper.shortfall(1) - 1,
    above: (t) => upper.cdf(-t),
    excess: (t) => upper.shortfall(-t),
  };
}

function fromBelow(entries: Entry[], total: number): Pick<Law, "cdf" | "shortfall" | "quantile"> {
  const last = entries.length;
  // Entry n of each is the edge before entries[n], and the cdf and shortfall there.
  const edges = new Float64Array(last + 1).fill(entries[0].middle - entries[0].span / 2);
  const mass = new Float64Array(last + 1);
  const area = new Float64Array(last + 1);
  for (const [n, { span, weight }] of entries.entries()) {
    edges[n + 1] = edges[n] + span;
    mass[n + 1] = Math.min(1, mass[n] + weight / total);
    area[n + 1] = area[n] + (span * (mass[n] + mass[n + 1])) / 2;
  }
  const cdfIn = (n: number, t: number): number =>
    n === last ? 1 : mass[n] + ((mass[n + 1] - mass[n]) * (t - edges[n])) / entries[n].span;
  return {
    cdf: (t) => (t <= edges[0] ? 0 : cdfIn(countAtMost(edges, t) - 1, t)),
    shortfall(t: number): number {
      const n = countAtMost(edges, t) - 1;
      return n < 0 ? 0 : area[n] + ((t - edges[n]) * (mass[n] + cdfIn(n, t))) / 2;
    },
    quantile(p: number): number {
      const n = Math.min(last, countAtMost(mass, p)) - 1;
      return edges[n] + entries[n].span * Math.min(1, (p - mass[n]) / (mass[n + 1] - mass[n] || 1));
    },
  };
}
