import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseHTML } from "linkedom";
import { describe, expect, it, vi } from "vitest";
import { outcomeOf, scratchFolder, skive, start } from "../skive.js";

const AWKWARD = '=1+1</title></svg><script>alert("x")</script>';
const problem = (name) => ({
  version: 1,
  name,
  items: [{ id: "a", width: 5, available: 40, cost: 2 }],
  products: [{ id: "P", width: 10, demand: { type: "poisson", mean: 9 }, shortageCost: 20 }],
});
const study = (args, cwd) => skive(["study", ...args, "--keep-in", "kept", "--threads", "1"], { cwd });

describe("skive study", () => {
  it("runs a file's grid, and writes users' text as text", async () => {
    const file = { name: AWKWARD, problems: [problem(AWKWARD), "week.json"], seeds: [1, 2] };
    const cwd = scratchFolder({
      "study.json": JSON.stringify(file),
      "week.json": JSON.stringify(problem("Week")),
    });
    const { status, stdout } = await study(
      ["study.json", "--json", "--out", "a.csv", "--out", "a.html"],
      cwd,
    );
    expect(status).toBe(0);
    expect(JSON.parse(stdout).rows).toMatchObject(
      [AWKWARD, AWKWARD, "week.json", "week.json"].map((name) => ({ problem: name, status: "optimal" })),
    );

    const csv = readFileSync(join(cwd, "a.csv"), "utf8").trim().split("\n");
    expect(csv).toHaveLength(5);
    expect(csv[0]).toContain("problem,seed,objective");
    expect(csv[1]).not.toMatch(/^"?=/);
    const html = readFileSync(join(cwd, "a.html"), "utf8");
    expect(html).not.toContain("<script");
    const { document } = parseHTML(html);
    expect(document.querySelector("h1").textContent).toBe(AWKWARD);
    expect(document.querySelector("figure").querySelectorAll("circle")).toHaveLength(4 + 2);
    expect(readdirSync(join(cwd, "kept"))).toEqual([]);
  });

  it("runs an experiment on the user's problem", async () => {
    const cwd = scratchFolder({ "week.json": JSON.stringify(problem("Week")) });
    const { stdout } = await study(["dragonfly-vs-pso", "--quick", "--problem", "week.json"], cwd);
    expect(stdout).toMatch(/Problem:\sWeek\.[\s\S]*1 +random +2 +36\.00/);
  });

  it("hands over its rows at Ctrl-C, and resumes", async () => {
    const [cwd, kept] = [scratchFolder(), scratchFolder()];
    const args = ["study", "step-size", "--quick", "--json", "--threads", "1", "--keep-in", kept];
    const child = start(args, { cwd });
    const ending = outcomeOf(child);
    await vi.waitUntil(() => readdirSync(kept).length > 0, { timeout: 60_000, interval: 10 });
    child.kill("SIGINT");
    const cut = await ending;
    expect([cut.status, JSON.parse(cut.stdout).stoppedBy]).toEqual([130, "interrupt"]);

    const resumed = await skive(args, { cwd });
    expect(resumed.stderr).toContain("Resuming");
    expect(JSON.parse(resumed.stdout).rows).toHaveLength(4);
    expect(JSON.parse(resumed.stdout).rows).toEqual(expect.arrayContaining(JSON.parse(cut.stdout).rows));
  });

  it.each([
    [["stepsize"], 'Did you mean "step-size"?'],
    [["missing.yaml"], "missing.yaml: cannot be read"],
    [["scaling", "--out", "report.pdf"], "report.pdf"],
  ])("refuses %j before any work", async (args, message) => {
    expect(await study(args, scratchFolder())).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });
});
