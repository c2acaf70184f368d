import { cpSync, readdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { brokenTypes } from "./compare-types.js";
import { CHECKOUT, projectOn, RELEASES, readJson } from "./project.mjs";

const project = projectOn(CHECKOUT);
afterAll(() => rmSync(project, { recursive: true }));

test.each(RELEASES)("today's types satisfy those of $name", ({ name, folder }) => {
  const frozen = join(project, name);
  cpSync(join(folder, "types"), frozen, { recursive: true });
  const entries = readdirSync(frozen).flatMap((file) => {
    const [library, entry] = basename(file, ".d.ts").split(".");
    if (entry === "internal") return [];
    const installed = realpathSync(join(project, "node_modules/@skive", library));
    const types =
      readJson(installed, "package.json").exports[entry ? `./${entry}` : "."]?.types ?? "none.d.ts";
    const name = `@skive/${library}${entry ? `/${entry}` : ""}`;
    return [{ name, released: join(frozen, file), today: join(installed, types) }];
  });
  expect(entries.length).toBeGreaterThan(0);
  expect(brokenTypes(entries)).toEqual([]);
});

describe("a planted change", () => {
  const RELEASED = `
    export interface Options { gap?: number; seed: number | string; form?: "a" | "b"; onStep?: (step: Step) => void }
    export interface Step { stage: string }
    export interface Result { cost: number; bound?: number; runs: { repeat: number }[]; status: "good" | "bad" }
    export interface Unused { note?: string }
    export declare function solve(options: Options, label?: string): Promise<Result>;
    export declare class Pricer { constructor(size: number); price(widths: ArrayLike<number>): number }
    export declare const LIMITS: { readonly items: 20; readonly formats: readonly ["json", "csv"] };
    export {};`;
  const BREAKING = [
    ["export declare function solve", "declare function solve", "solve is gone"],
    ["export declare class Pricer", "export type { Pricer }; declare class Pricer", "Pricer is gone"],
    ["export interface Step", "interface Step", "Step is gone"],
    ["gap?: number;", "", "solve(options).gap is gone"],
    ["gap?: number", "gap: number", "solve(options).gap was"],
    ["gap?: number", "gap?: number; threads: number", "solve(options).threads is now needed"],
    ["seed: number | string", "seed: number", "solve(options).seed was"],
    ['"a" | "b"', '"a"', "solve(options).form was"],
    ["stage: string", "", "solve(options).onStep(step).stage is gone"],
    [", label?: string", "", "solve(label) is gone"],
    ["label?: string", "label: string", "solve(label) was"],
    ["size: number", "size: number, depth: number", "Pricer(depth) is now needed"],
    ["widths: ArrayLike<number>", "widths: Float64Array", "Pricer().price(widths) was"],
    ["Promise<Result>", "Result", "solve() was"],
    ["cost: number", "cost: number | null", "solve().cost was"],
    ["cost: number", "cost?: number", "solve().cost was"],
    ["cost: number", "cost: any", "solve().cost was"],
    ["bound?: number;", "", "solve().bound is gone"],
    ["repeat: number", "times: number", "solve().runs[].repeat is gone"],
    ["runs: {", "runs: readonly {", "solve().runs was"],
    ['"good" | "bad"', '"good"', "solve().status was"],
    ["note?: string", "", "Unused.note is gone"],
    ['["json", "csv"]', '["json"]', "LIMITS.formats[] was"],
  ];
  const HARMLESS = [
    ["export {};", "export declare function more(): void; export type More = 1;"],
    ["gap?: number", "gap?: number | string; threads?: number"],
    ["seed: number", "seed?: number"],
    ["label?: string", "label?: string, more?: number"],
    ["cost: number", "cost: number; joints: number; offcuts?: number[]"],
    ["bound?: number", "bound: number"],
    ['"good" | "bad"', '"good" | "bad" | "fair"'],
    ["constructor(", "#table; reset(): void; constructor("],
    ["items: 20", "items: 50"],
    ['["json", "csv"]', '["json", "xlsx", "csv"]'],
  ];

  let breaks: string[];
  const breaksOf = (from: string, to: string) =>
    breaks.filter((found) => found.startsWith(`${from}→${to}: `));
  beforeAll(() => {
    const write = (name: string, text: string) => {
      writeFileSync(join(project, name), text);
      return join(project, name);
    };
    breaks = brokenTypes(
      [...BREAKING, ...HARMLESS].map(([from, to], n) => {
        expect(RELEASED).toContain(from);
        const today = write(`today-${n}.d.ts`, RELEASED.replace(from, to));
        return { name: `${from}→${to}`, released: write(`released-${n}.d.ts`, RELEASED), today };
      }),
    );
  }, 120_000);

  test.each(BREAKING)("from %j to %j fails: %s", (from, to, told) => {
    expect(breaksOf(from, to)).toContainEqual(expect.stringContaining(told));
  });

  test.each(HARMLESS)("from %j to %j passes", (from, to) => {
    expect(breaksOf(from, to)).toEqual([]);
  });
});
