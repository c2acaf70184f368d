import { execFileSync, spawn } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, delimiter, join } from "node:path";
import { afterAll, expect, onTestFinished } from "vitest";
import { ROOT } from "../../scripts/workspace.mjs";

// What a user with only Node does, far from the checkout.

const scratch = mkdtempSync(join(tmpdir(), "skive-install-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** Without the workspace's tools, or the settings of the npm run that started the tests. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(INIT_CWD|NODE_(ENV|PATH)|VITEST.*|npm_(package|lifecycle|config_local).*)$/.test(name),
    ),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(delimiter),
};

export function run(cwd: string, command: string, ...args: string[]) {
  try {
    return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe", maxBuffer: Infinity });
  } catch (error) {
    const { message, stdout } = error as Error & { stdout: string };
    throw new Error(`${message}\n${stdout}`);
  }
}

export function emptyFolder() {
  return mkdtempSync(join(scratch, "folder-"));
}

/** A new project with these installed. */
export function projectWith(...packages: string[]) {
  const folder = emptyFolder();
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...packages);
  return folder;
}

/** The working tree, uncommitted changes included, as a repository with nothing installed or built. */
export function freshClone() {
  const folder = emptyFolder();
  const made = new Set([".git", ".turbo", "node_modules", "dist"]);
  cpSync(ROOT, folder, { recursive: true, filter: (path) => !made.has(basename(path)) });
  run(folder, "git", "init", "--quiet", "--initial-branch=main");
  run(folder, "git", "add", ".");
  run(
    folder,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.invalid",
    "commit",
    "-qm",
    "Copy",
  );
  return folder;
}

export function expectToSolveOnThreads(skive: string) {
  const folder = emptyFolder();
  cpSync(join(ROOT, "examples/paper-mill.json"), join(folder, "mill.json"));
  const small = ["--replications", "4", "--max-rounds", "2"];
  for (const flags of [
    ["--gap", "2%"],
    ["--method", "two-phase", ...small],
  ]) {
    const result = JSON.parse(
      run(folder, skive, "solve", "mill.json", "--json", "--threads", "2", "--out", "plan.json", ...flags),
    );
    expect(result.stoppedBy).not.toBe("fault");
    expect(result.runs.length).toBeGreaterThan(0);
    expect(JSON.parse(run(folder, skive, "evaluate", "mill.json", "plan.json", "--json")).valid).toBe(true);
  }
  // These load their libraries late, so each could be missing by itself.
  for (const starter of ["start.yaml", "start.xlsx"]) {
    run(folder, skive, "init", starter);
    run(folder, skive, "solve", starter, "--gap", "5%", "--out", "plan.xlsx", "--out", "plan.html");
  }
  const experiment = run(folder, skive, "study", "step-size", "--quick", "--json", "--keep-in", "jobs");
  expect(JSON.parse(experiment).description).toContain("Paper mill");
  writeFileSync(join(folder, "study.yaml"), "problems: [mill.json]\noptions: { gap: 0.02 }\nseeds: [1, 2]\n");
  const study = ["study", "study.yaml", "--json", "--out", "study.html", "--keep-in", "jobs"];
  const row = expect.objectContaining({ objective: expect.any(Number) });
  expect(JSON.parse(run(folder, skive, ...study)).rows).toEqual([row, row]);
}

export async function expectToServeTheWebApp(cwd: string, command: string, ...args: string[]) {
  const server = spawn(command, [...args, "web", "--port", "0"], { cwd, env });
  onTestFinished(() => void server.kill());
  const address = await new Promise<string>((resolve, reject) => {
    let said = "";
    const listen = (text: Buffer) => {
      said += text;
      const found = said.match(/http:\/\/127\.0\.0\.1:\d+/);
      if (found) resolve(found[0]);
    };
    server.stdout.on("data", listen);
    server.stderr.on("data", listen);
    server.on("close", () => reject(new Error(said)));
  });
  const page = await (await fetch(address)).text();
  const script = page.match(/<script[^>]* src="([^"]+)"/)?.[1];
  const response = await fetch(new URL(String(script), address));
  expect(response.status).toBe(200);
  expect(response.headers.get("content-type")).toContain("javascript");
}
