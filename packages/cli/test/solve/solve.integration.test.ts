import { readFileSync } from "node:fs";
import { join } from "node:path";
import { evaluatePlan, parseProblem } from "@skive/core";
import { expect, test } from "vitest";
import { FILES, PLANT, TABLE_ARGS } from "../plant.js";
import { scratchFolder, skive } from "../skive.js";

async function solve(args: string[], options: Parameters<typeof skive>[1] = {}) {
  const { status, stdout, stderr } = await skive(["solve", ...args, "--json"], {
    cwd: scratchFolder(FILES),
    ...options,
  });
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

test("a file, standard input and two tables with flags give one plan", async () => {
  const { runs, objective, status } = await solve(["plant.json"]);
  expect(status).toBe("optimal");
  expect(evaluatePlan(parseProblem(PLANT), runs)).toMatchObject({ faults: [], objective });
  expect(await solve(["-"], { input: FILES["plant.json"] })).toMatchObject({ runs, objective });
  expect(await solve(TABLE_ARGS)).toMatchObject({ runs, objective });
});

test("reads a table by named columns and a stated decimal mark, under a rule", async () => {
  const input = "Lot;Netto;Da\nx;1,500;4\ny;0,500;12\n";
  const args = "- --target 2 --column width=Netto --column available=Da --decimal-mark comma".split(" ");
  expect(await solve(args, { input })).toMatchObject({ goal: "max-output", objective: 6 });
  expect(await solve([...args, "--max-pieces", "2"], { input })).toMatchObject({ objective: 4 });
});

test("takes demand from a history", async () => {
  const cwd = scratchFolder({ ...FILES, "weeks.csv": "P,Q\n2,1\n4,3\n" });
  const { products } = await solve(["plant.json", "--history", "weeks.csv"], { cwd });
  expect(products).toMatchObject([{ expectedDemand: 3 }, { expectedDemand: 2 }]);
});

test("hands the search its flags, and a two-phase flag selects that method", async () => {
  const flags =
    "--solver glpk --seed -7 --generator pso --replications 3 --sampling antithetic --cvar 90% --threads 1";
  const result = await solve(["plant.json", ...flags.split(" ")]);
  expect(result).toMatchObject({
    method: "two-phase",
    solver: "glpk",
    seed: -7,
    risk: { level: 0.9, weight: 0.5 },
  });
  expect(result.saa).toMatchObject({ generator: "pso", replications: 3 });
});

test("writes each output, and leftovers that read back as stock", async () => {
  const cwd = scratchFolder(FILES);
  const outputs = [
    "--out",
    "plan.json",
    "--out",
    "plan.html",
    "--out",
    "plan.xlsx",
    "--leftovers",
    "left.csv",
  ];
  const { status, stdout, stderr } = await skive(["solve", "plant.json", ...outputs], { cwd });
  expect(status).toBe(0);
  expect(stdout).toMatch(/set-up/i);
  expect(stdout + stderr).not.toContain("\x1b");
  const read = (name: string) => readFileSync(join(cwd, name), "utf8");
  expect(read("plan.html")).toMatch(/^<!doctype html>/i);
  expect(read("plan.xlsx")).toMatch(/^PK/);

  const left = JSON.parse(read("plan.json")).stock.filter(({ left }) => left > 0);
  const next = await solve(["left.csv", "--target", "1"], { cwd });
  expect(left.length).toBeGreaterThan(0);
  expect(next.stock).toEqual(left.map(({ id, left }) => ({ id, used: left, left: 0 })));
});

test("exits 3 with the cause when there is no plan", async () => {
  const cwd = scratchFolder(FILES);
  const flags = ["--service-level", "0.9", "--max-pieces", "1", "--json", "--leftovers", "left.csv"];
  const { status, stdout, stderr } = await skive(["solve", "plant.json", ...flags], { cwd });
  expect(status).toBe(3);
  expect(JSON.parse(stdout).status).toBe("infeasible");
  expect(JSON.parse(stdout).causes[0]).toMatchObject({ product: "P", rule: "maxPieces" });
  expect(stderr).toContain("left.csv was not written");
});

test("a name in a message cannot steer the terminal", async () => {
  const { stderr } = await skive(["solve", "\x1b[2Jgone.json"]);
  expect(stderr).toMatch(/^\ufffd\[2Jgone\.json: cannot be read/);
});

test.each([
  ["solve bad.json", /bad\.json: .*items\[0\]\.width.*-5.*larger/],
  ["solve absent.json", /absent\.json: .*no such file/],
  ["solve . --target 5", /it is a folder/],
  ["solve stock.csv", /--target/],
  ["solve - --products -", /Only one input/],
  ["solve plant.json --time-limit soon", /--time-limit.*number/],
  ["solve plant.json --gap 5", /--gap.*fraction/],
  ["solve plant.json --treads 2", /Did you mean --threads/],
  ["solve plant.json --replications 1", /--replications: must be at least 2/],
  ["solve plant.json --weights fod=1", /--weights fod.*"food"/],
  ["solve stock.csv --target 100 --cvar 0.9", /--cvar: needs a problem with demand/],
  ["slove", /Did you mean solve/],
])("skive %s exits 2 and says why", async (command, message) => {
  const bad = JSON.stringify({ ...PLANT, items: [{ id: "A", width: -5 }] });
  const outcome = await skive(command.split(" "), { cwd: scratchFolder({ ...FILES, "bad.json": bad }) });
  expect(outcome).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  expect(outcome.stderr).not.toMatch(/^\s+at /m);
});

test("says when a thorough search could help, and not after one", async () => {
  const mill = JSON.parse(
    readFileSync(new URL("../../../../examples/paper-mill.json", import.meta.url), "utf8"),
  );
  const input = JSON.stringify({ ...mill, costs: { ...mill.costs, setup: 3 } });
  expect(await solve(["-"], { input })).toMatchObject({ stoppedBy: "no-improvement", stoppedEarly: true });
  expect((await skive(["solve", "-"], { input })).stdout).toMatch(/thorough\s+search/);
  expect(await solve(["-", "--thorough", "--time-limit", "5"], { input })).not.toHaveProperty("stoppedEarly");
});
