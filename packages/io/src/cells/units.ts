import { fromMillionths, toMillionths } from "@skive/core";
import { folded } from "./cell.js";

export interface Unit {
  symbol: string;
  /** The unit that `size` is in. Only units with the same base convert. */
  base: "mm" | "g";
  size: number;
}

const NAMED: [names: string, base: Unit["base"], size: number][] = [
  ["mm millimeter millimetre milimetro", "mm", 1],
  ["cm centimeter centimetre centimetro zentimeter", "mm", 10],
  ["dm", "mm", 100],
  ["m meter metre metro", "mm", 1000],
  ["km", "mm", 1e6],
  ["in inch inches \" '' zoll pouce pulgada", "mm", 25.4],
  ["ft foot feet ' fuss pied pie", "mm", 304.8],
  ["yd yard", "mm", 914.4],
  ["mg", "g", 0.001],
  ["g gram gramm gramme gramo", "g", 1],
  ["kg kilo kilogram kilogramm kilogramme kilogramo", "g", 1000],
  ["t tonne", "g", 1e6],
  ["oz ounce", "g", 28.349523125],
  ["lb pound", "g", 453.59237],
];

const UNITS = new Map(
  NAMED.flatMap(([list, base, size]) => {
    const names = list.split(" ");
    const unit: Unit = { symbol: names[0], base, size };
    return names.map((name) => [name, unit] as const);
  }),
);

export function unitNamed(name: string | undefined): Unit | undefined {
  const key = folded(name ?? "").replace(/\.$/, "");
  return UNITS.get(key) ?? (key.length > 2 ? UNITS.get(key.replace(/s$/, "")) : undefined);
}

export const INCH = unitNamed("in") as Unit;
export const FOOT = unitNamed("ft") as Unit;

/** Drops the noise of binary arithmetic, as in 0.1 + 0.2. Real digits past the sixth stay, to be refused. */
export function withoutNoise(value: number): number {
  const rounded = fromMillionths(toMillionths(value));
  return Math.abs(rounded - value) <= 1e-14 * Math.abs(value) ? rounded : value;
}

/** CAD tools keep lengths in single precision, which is good to about this share. */
const DRAWING_NOISE = 2e-7;

/** The shortest figure that a length with too many decimals could stand for. */
export function roundedLength(value: number): number {
  for (let places = 0; places < 6; places++) {
    const rounded = Number(value.toFixed(places));
    if (Math.abs(rounded - value) <= DRAWING_NOISE * Math.abs(value)) return rounded;
  }
  return Number(value.toFixed(6));
}

export function convert(amount: number, from: Unit, to: Unit): number {
  return withoutNoise(from === to ? amount : (amount * from.size) / to.size);
}
