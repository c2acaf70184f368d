import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { scratchFolder, skive } from "../skive.js";

const files = { "stock.csv": "width,count\n5,4\n7,3\n" };
const exportTo = (cwd, ...args) => skive(["export", "stock.csv", "--target", "12", ...args], { cwd });

describe("skive export", () => {
  it.each([
    ["model.lp", "Maximize"],
    ["model.mps", "ENDATA"],
  ])("takes the format from the name %s", async (name, word) => {
    const cwd = scratchFolder(files);
    const { status, stdout } = await exportTo(cwd, "--out", name);
    expect([status, stdout]).toEqual([0, expect.stringContaining("all 3 patterns")]);
    expect(readFileSync(join(cwd, name), "utf8")).toContain(word);
  });

  it.each([
    [[], "--out"],
    [["--out", "model.txt"], "model.txt"],
    [["--out", "model.lp", "--form", "extensive"], "--form: needs a problem with demand"],
  ])("refuses %j and writes nothing", async (args, message) => {
    const cwd = scratchFolder(files);
    expect(await exportTo(cwd, ...args)).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
    expect(readdirSync(cwd)).toEqual(["stock.csv"]);
  });
});
