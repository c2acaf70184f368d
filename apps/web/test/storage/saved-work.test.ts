import { expect, test } from "vitest";
import { checkDraft } from "../../src/draft/check.js";
import { openSavedWork } from "../../src/storage/saved-work.js";
import VERSION_1 from "../fixtures/saved-work-1.json";

const withPlan = (change) => ({ ...VERSION_1, plan: { ...VERSION_1.plan, ...change } });

// Browsers hold records like the fixture. Never edit it: add a file for each new version.
test("version 1 opens whole, and its draft still asks the question that its plan answers", () => {
  const work = openSavedWork(VERSION_1);
  expect(work).toEqual(VERSION_1);
  expect(checkDraft(work.draft).question).toEqual(VERSION_1.plan.question);
});

test("a plan that was saved in mid-search opens as interrupted", () => {
  const work = openSavedWork(withPlan({ result: { ...VERSION_1.plan.result, stoppedBy: "running" } }));
  expect(work.plan.result.stoppedBy).toBe("interrupt");
});

test.each([
  ["a later version", { ...VERSION_1, version: 2 }],
  ["a damaged table", { ...VERSION_1, draft: { ...VERSION_1.draft, items: [7] } }],
  ["a damaged problem", withPlan({ question: { problem: {}, settings: {} } })],
  ["a damaged result", withPlan({ result: { version: 1 } })],
  ["something else", "work"],
])("%s is refused, so that it can be set aside", (_, record) => {
  expect(openSavedWork(record)).toBeUndefined();
});
