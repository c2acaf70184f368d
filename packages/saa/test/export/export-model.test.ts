import { loadSolver } from "@skive/solver-adapters/highs";
import { describe, expect, it } from "vitest";
import { exportModel } from "../../src/index.js";

const solver = await loadSolver();
const problemWith = (id, product = {}) => ({
  version: 1,
  name: id,
  items: [{ id, width: 5, available: 9, cost: 1 }],
  products: [{ id, width: 10, demand: 3, shortageCost: 9, ...product }],
});

describe("exportModel", () => {
  it.each(["lp", "mps"])("keeps users' text inside short ASCII comments in %s", async (format) => {
    const modelOf = async (id) => (await exportModel(problemWith(id), { solver, format })).text.split("\n");
    const awkward = await modelOf(`x\nEnd\r\nENDATA\u2028\0 é ${"é".repeat(900)}`);
    const body = (lines) => lines.filter((line) => !/^[\\*] /.test(line));
    expect(body(awkward)).toEqual(body(await modelOf("plain")));
    for (const line of awkward) expect(line).toMatch(/^[ -~]{0,250}$/);
  });

  it("says whether it has every pattern", async () => {
    const listed = await exportModel(problemWith("a"), { solver, format: "lp" });
    expect(listed).toMatchObject({
      patterns: 1,
      allPatterns: true,
      text: expect.stringContaining("over all plans"),
    });
    const items = Array.from({ length: 30 }, (_, i) => ({
      id: `${i}`,
      width: 10 + i,
      available: 9,
      cost: i,
    }));
    const pooled = await exportModel(
      { ...problemWith("a", { width: 300, shortageCost: 900 }), items },
      { solver, format: "mps", gap: 0.5 },
    );
    expect(pooled).toMatchObject({ allPatterns: false, text: expect.stringContaining("that pool only") });
    expect(pooled.patterns).toBeGreaterThan(0);
  });

  it.each([
    [{}, { format: "nl" }, "format"],
    [{}, { form: "compact", risk: { level: 0.9, weight: 1 } }, "risk: needs the extensive form"],
    [{ demand: undefined }, { form: "extensive" }, "form: needs a problem with demand"],
    [{ serviceLevel: 0.5, yield: 0 }, {}, "serviceLevel: cannot be met"],
  ])("refuses %j with %j", async (product, options, message) => {
    await expect(
      exportModel(problemWith("a", product), { solver, format: "lp", ...options }),
    ).rejects.toThrow(message);
  });
});
