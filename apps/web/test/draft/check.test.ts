import { expect, test } from "vitest";
import { checkDraft, isSameQuestion } from "../../src/draft/check.js";
import { draftOf, EMPTY_DRAFT } from "../../src/draft/draft.js";
import EVERY_FIELD from "../fixtures/every-field.json";

const LIST = { ...EMPTY_DRAFT, items: [{ width: "60" }, { width: "40" }], products: [{ width: "100" }] };

const faultyPaths = (draft) => checkDraft(draft).issues.map(({ path }) => path);
const settingsFor = (options) => checkDraft({ ...draftOf(EVERY_FIELD), options }).question.settings;

test("a problem comes back from its draft whole", () => {
  expect(checkDraft(draftOf(EVERY_FIELD)).question).toEqual({ problem: EVERY_FIELD, settings: {} });
});

test("faults of the tables and of the options come together, each at its place", () => {
  const draft = { ...LIST, items: [{}, { width: "-1" }], options: { timeLimit: "soon", weight: "2" } };
  expect(faultyPaths(draft)).toEqual([
    ["items", 1, "width"],
    ["options", "timeLimit"],
    ["options", "weight"],
  ]);
  expect(checkDraft(draft).question).toBeUndefined();
});

test("a missing product is asked for in the first row of their table", () => {
  expect(faultyPaths({ ...LIST, products: [] })).toEqual([["products", 0, "width"]]);
});

test("risk aversion needs demand", () => {
  expect(faultyPaths({ ...LIST, options: { weight: "50%" } })).toEqual([["options", "weight"]]);
});

test("options become settings", () => {
  expect(settingsFor({ seed: "7", gap: "0.5%", weight: "0.25", timeLimit: " " })).toEqual({
    seed: 7,
    gap: 0.005,
    risk: { level: 0.95, weight: 0.25 },
  });
  expect(settingsFor({ method: "two-phase", generator: "pso", replications: "5" })).toEqual({
    method: "two-phase",
    twoPhase: { generator: "pso", replications: 5 },
  });
});

test("options that play no part are not checked", () => {
  expect(settingsFor({ replications: "many", weight: "0", level: "high" })).toEqual({});
});

test("a question changes with a figure or an option, and not with a blank row", () => {
  const asksTheSame = (change) =>
    isSameQuestion(checkDraft(LIST).question, checkDraft({ ...LIST, ...change }).question);
  expect(asksTheSame({ items: [...LIST.items, { width: " " }] })).toBe(true);
  expect(asksTheSame({ products: [{ width: "99" }] })).toBe(false);
  expect(asksTheSame({ options: { seed: "2" } })).toBe(false);
  expect(asksTheSame({ products: [] })).toBe(false);
});
