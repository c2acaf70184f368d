import { availableParallelism, cpus } from "node:os";

/** One benchmark. It prints its table, and throws when an answer is wrong. */
export interface Benchmark {
  /** What it compares, in a line. */
  summary: string;
  /** Returns the targets that it checked. */
  run(options: BenchmarkOptions): Promise<Target[]>;
}

export interface BenchmarkOptions {
  /** A folder of instances to use as well as, or in place of, the generated ones. */
  folder?: string;
  /** Only the instances whose name or family matches. */
  only?: RegExp;
  /** A built checkout of another commit, to measure beside this one. */
  baseline?: string;
}

/** A ratio measured in one run, beside what it should be. */
export interface Target {
  claim: string;
  measured: string;
  met: boolean;
}

export async function timed<T>(work: () => T | Promise<T>): Promise<{ value: T; seconds: number }> {
  const began = performance.now();
  const value = await work();
  return { value, seconds: (performance.now() - began) / 1000 };
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Of an even number of values, the greater of the middle two. */
export function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

/** At most `most` of the list, evenly spaced and in its order. */
export function evenSample<T>(list: T[], most: number): T[] {
  const count = Math.min(most, list.length);
  return Array.from({ length: count }, (_, n) => list[Math.floor(((n + 0.5) * list.length) / count)]);
}

export function hardware(): string {
  return `${cpus()[0]?.model ?? "unknown processor"}, ${availableParallelism()} cores, Node ${process.versions.node}`;
}

/** Prints a Markdown table a row at a time, so that a long benchmark shows its progress. */
export function table(...headings: string[]): (...cells: (string | number)[]) => void {
  const row = (...cells: (string | number)[]): void => console.log(`| ${cells.join(" | ")} |`);
  console.log();
  row(...headings);
  row(...headings.map(() => "---"));
  return row;
}
