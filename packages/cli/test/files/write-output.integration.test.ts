import { execFileSync, spawn } from "node:child_process";
import {
  chmodSync,
  existsSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { FILES, TABLE_ARGS } from "../plant.js";
import { BIN, outcomeOf, scratchFolder, skive, start } from "../skive.js";

const onPosix = test.skipIf(process.platform === "win32");

/** Runs a shell line in which `skive` is the built command. */
function shell(cwd: string, line: string) {
  return outcomeOf(
    spawn("sh", ["-c", `skive() { "$0" "$BIN" "$@"; }; ${line}`, process.execPath], {
      cwd,
      env: { ...process.env, BIN },
    }),
  );
}

test.each([
  ["--out ./stock.csv", /one of the inputs/],
  ["--leftovers twin.csv", /one of the inputs/],
  ["--out nowhere/plan.json", /folder does not exist/],
  ["--out folder.json", /it is a folder/],
  ["--out plan.pdf", /html/],
  ["--out plan.csv --leftovers ./plan.csv", /two outputs/],
])("refuses %s before it solves", async (flags, message) => {
  const cwd = scratchFolder(FILES);
  linkSync(join(cwd, "orders.csv"), join(cwd, "twin.csv"));
  mkdirSync(join(cwd, "folder.json"));
  const outcome = await skive(["solve", ...TABLE_ARGS, ...flags.split(" ")], { cwd });
  expect(outcome).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  for (const [name, text] of Object.entries(FILES)) expect(readFileSync(join(cwd, name), "utf8")).toBe(text);
});

onPosix("refuses the file that standard input comes from", async () => {
  const outcome = await shell(scratchFolder(FILES), "skive solve - --out plant.json < plant.json");
  expect(outcome).toMatchObject({ status: 2, stderr: expect.stringContaining("one of the inputs") });
});

onPosix("writes through a link, and keeps the file's permissions", async () => {
  const cwd = scratchFolder({ ...FILES, "real.json": "old" });
  chmodSync(join(cwd, "real.json"), 0o600);
  symlinkSync("real.json", join(cwd, "link.json"));
  await skive(["solve", "plant.json", "--out", "link.json"], { cwd });
  expect(JSON.parse(readFileSync(join(cwd, "real.json"), "utf8")).status).toBe("optimal");
  expect(lstatSync(join(cwd, "link.json")).isSymbolicLink()).toBe(true);
  expect(statSync(join(cwd, "real.json")).mode & 0o777).toBe(0o600);
});

onPosix("writes through links to a file that does not exist yet, if its folder does", async () => {
  const cwd = scratchFolder(FILES);
  mkdirSync(join(cwd, "plans"));
  symlinkSync("plans/latest.json", join(cwd, "link.json"));
  symlinkSync("week-2.json", join(cwd, "plans/latest.json"));
  symlinkSync("nowhere/plan.json", join(cwd, "astray.json"));
  await skive(["solve", "plant.json", "--out", "link.json"], { cwd });
  expect(JSON.parse(readFileSync(join(cwd, "plans/week-2.json"), "utf8")).status).toBe("optimal");
  expect(lstatSync(join(cwd, "link.json")).isSymbolicLink()).toBe(true);
  expect(await skive(["solve", "plant.json", "--out", "astray.json"], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("folder does not exist"),
  });
});

/** Starts a solve, and returns once it has come to a named pipe that has no reader. */
async function waitingAtPipe() {
  const cwd = scratchFolder(FILES);
  execFileSync("mkfifo", ["pipe.html"], { cwd });
  const child = start(["solve", "plant.json", "--json", "--out", "first.html", "--out", "pipe.html"], {
    cwd,
  });
  const outcome = outcomeOf(child);
  await vi.waitUntil(() => existsSync(join(cwd, "first.html")), { timeout: 60_000 });
  return { cwd, child, outcome };
}

onPosix("waits for a pipe's reader", async () => {
  const { cwd, outcome } = await waitingAtPipe();
  expect((await shell(cwd, "cat pipe.html")).stdout).toBe(readFileSync(join(cwd, "first.html"), "utf8"));
  expect((await outcome).status).toBe(0);
});

onPosix("Ctrl-C ends the wait for a pipe's reader, and the plan is still printed", async () => {
  const { child, outcome } = await waitingAtPipe();
  child.kill("SIGINT");
  const { status, stdout, stderr } = await outcome;
  expect([status, JSON.parse(stdout).status]).toEqual([130, "optimal"]);
  expect(stderr).toContain("pipe.html was not written, because nothing was reading from it.");
});

onPosix(
  "a write that runs out of room leaves the old file whole, and the plan is still printed",
  async () => {
    const cwd = scratchFolder({ ...FILES, "plan.html": "last week" });
    const before = readdirSync(cwd);
    const { status, stdout, stderr } = await shell(
      cwd,
      "ulimit -f 1; skive solve plant.json --json --out plan.html",
    );
    expect(status).toBe(1);
    expect(stderr).toMatch(/^plan\.html was not written, because .*\.\n$/);
    expect(JSON.parse(stdout).status).toBe("optimal");
    expect(readFileSync(join(cwd, "plan.html"), "utf8")).toBe("last week");
    expect(readdirSync(cwd)).toEqual(before);
  },
);

test.runIf(process.platform === "linux")(
  "with standard output on a full disk, the plan goes to standard error",
  async () => {
    const { status, stderr } = await shell(scratchFolder(FILES), "skive solve plant.json > /dev/full");
    expect(status).toBe(1);
    expect(stderr).toMatch(/set-up.*Standard output cannot be written: the disk is full\.\n$/is);
  },
);

onPosix("standard output that runs out of room part of the way is not passed off as whole", async () => {
  const { status, stderr } = await shell(
    scratchFolder(FILES),
    "ulimit -f 1; skive solve plant.json --json > out.json",
  );
  expect(status).toBe(1);
  expect(stderr).toContain("Standard output cannot be written");
});
