import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";

const PACKAGES = join(import.meta.dirname, "../../..");
const COPIED = ["studies", "saa", "solver-adapters"];

/** An installation whose solver and methods can be changed. What is not copied is linked. */
function install() {
  const root = fs.mkdtempSync(join(tmpdir(), "skive-"));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  const modules = join(root, "node_modules");
  for (const name of fs.readdirSync(PACKAGES)) {
    const [from, to] = [join(PACKAGES, name), join(modules, "@skive", name)];
    fs.mkdirSync(join(modules, "@skive"), { recursive: true });
    if (!COPIED.includes(name)) fs.symlinkSync(from, to, "junction");
    else
      for (const part of ["dist", "package.json"])
        fs.cpSync(join(from, part), join(to, part), { recursive: true });
  }
  fs.symlinkSync(join(PACKAGES, "studies/node_modules/zod"), join(modules, "zod"), "junction");
  fs.mkdirSync(join(modules, "highs"));
  fs.writeFileSync(join(modules, "highs/package.json"), '{"version":"1.0.0"}');
  return modules;
}

function jobIdIn(modules) {
  const program =
    'import("./@skive/studies/dist/jobs/job.js").then(({ jobId }) => console.log(jobId({ settings: {} })))';
  return execFileSync(process.execPath, ["-e", program], { cwd: modules, encoding: "utf8" });
}

it("gives a job the same id on the same code, and another once a method or the solver has changed", () => {
  const modules = install();
  const ids = [jobIdIn(modules)];
  expect(jobIdIn(install())).toBe(ids[0]);
  fs.appendFileSync(join(modules, "@skive/saa/dist/two-phase/outer-loop.js"), "\n;");
  ids.push(jobIdIn(modules));
  fs.writeFileSync(join(modules, "highs/package.json"), '{"version":"1.0.1"}');
  ids.push(jobIdIn(modules));
  expect(new Set(ids).size).toBe(3);
});
