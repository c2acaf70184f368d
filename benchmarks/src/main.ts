import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { type Benchmark, hardware } from "./measure.js";

/** What runs when no benchmark is named. */
const USUAL = ["max-output", "least-cost"];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    folder: { type: "string" },
    only: { type: "string" },
    baseline: { type: "string" },
    list: { type: "boolean" },
  },
});

// Each folder beside this file is one benchmark.
const folders = readdirSync(new URL(".", import.meta.url), { withFileTypes: true }).filter((entry) =>
  entry.isDirectory(),
);
const known = folders.map((folder) => folder.name);
const load = async (name: string): Promise<Benchmark> => (await import(`./${name}/index.js`)).benchmark;

const fullPath = (path?: string): string | undefined => path && resolve(process.env.INIT_CWD ?? ".", path);

const unknown = positionals.filter((name) => !known.includes(name));
if (values.list || unknown.length > 0) {
  for (const name of unknown) console.error(`There is no benchmark called "${name}".`);
  for (const name of known) console.log(`${name.padEnd(14)}${(await load(name)).summary}`);
  process.exit(unknown.length > 0 ? 2 : 0);
}

console.log(hardware());
for (const name of positionals.length > 0 ? positionals : USUAL) {
  const benchmark = await load(name);
  console.log(`\n## ${name}: ${benchmark.summary}`);
  const targets = await benchmark.run({
    folder: fullPath(values.folder),
    baseline: fullPath(values.baseline),
    only: values.only === undefined ? undefined : new RegExp(values.only),
  });
  console.log();
  for (const { claim, measured, met } of targets)
    console.log(`${met ? "met   " : "MISSED"} ${claim}: ${measured}`);
  if (targets.some((target) => !target.met)) process.exitCode = 1;
}
