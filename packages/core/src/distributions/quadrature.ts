const NODES = [0.0, 0.5384693101056831, -0.5384693101056831, 0.906179845938664, -0.906179845938664];
const WEIGHTS = [
  0.5688888888888889, 0.4786286704993665, 0.4786286704993665, 0.2369268850561891, 0.2369268850561891,
];

/** ∫ f over one panel, by the five-point Gauss–Legendre rule. */
export function integratePanel(f: (t: number) => number, from: number, to: number): number {
  const middle = (from + to) / 2;
  const half = (to - from) / 2;
  let sum = 0;
  for (let n = 0; n < NODES.length; n++) sum += WEIGHTS[n] * f(middle + half * NODES[n]);
  return sum * half;
}
