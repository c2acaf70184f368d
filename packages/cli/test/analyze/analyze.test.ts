import { describe, expect, it } from "vitest";
import { PAPER_MILL, skive } from "../skive.js";

const items = [{ id: "a", width: 1, cost: 10, available: 100 }];
const problemOf = (product) =>
  JSON.stringify({ version: 1, currency: "EUR", items, products: [{ id: "P", width: 1, ...product }] });
const input = problemOf({ demand: { type: "empirical", values: [10, 30] }, shortageCost: 50 });

describe("skive analyze", () => {
  it("prints vss and evpi as JSON", async () => {
    const { status, stdout } = await skive(["analyze", "-", "--json", "--cvar", "90%"], { input });
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      vss: 150,
      evpi: 100,
      spread: { level: 0.9 },
      stoppedBy: "finished",
    });
  });

  it("words them for a person", async () => {
    const { stdout } = await skive(["analyze", "-"], { input });
    expect(stdout.replace(/\s+/g, " ")).toMatch(/150\.00 EUR more.*save 100\.00 EUR/);
  });

  it("says that max output has no uncertainty", async () => {
    const { status, stdout } = await skive(["analyze", "-"], { input: problemOf({}) });
    expect([status, stdout]).toEqual([0, expect.stringContaining("no demand")]);
  });

  it("exits with 3 when there is no plan", async () => {
    const { status, stdout } = await skive(["analyze", "-"], {
      input: problemOf({ demand: 500, serviceLevel: 0.9 }),
    });
    expect([status, stdout]).toEqual([3, expect.stringContaining("serviceLevel")]);
  });

  it("gives what it has at the time limit", async () => {
    const { status, stdout } = await skive(["analyze", PAPER_MILL, "--json", "--time-limit", "1"]);
    expect([status, JSON.parse(stdout).stoppedBy]).toEqual([0, "time-limit"]);
  });
});
