import { rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { CHECKOUT, openSaved, projectOn, RELEASES, readJson } from "./project.mjs";

const project = projectOn(CHECKOUT);
afterAll(() => rmSync(project, { recursive: true }));

describe.each(RELEASES)("saved by $name", ({ folder }) => {
  const released = readJson(folder, "opened.json");
  let today: Record<string, unknown>;
  beforeAll(() => {
    today = openSaved(project, join(folder, "saved"));
  }, 120_000);

  test.each(Object.keys(released))("%s opens as it did then", (name) => {
    expect(today[name]).toEqual(released[name]);
  });

  test("the web app's work opens whole, and its draft still asks the question that its plan answers", async () => {
    const { openSavedWork } = await import(join(CHECKOUT, "apps/web/src/storage/saved-work.ts"));
    const { checkDraft } = await import(join(CHECKOUT, "apps/web/src/draft/check.ts"));
    const { draft, plan } = readJson(folder, "saved/web-work.json");
    const work = openSavedWork(readJson(folder, "saved/web-work.json"));
    expect(work).toMatchObject({ draft, plan });
    expect(checkDraft(work.draft).question).toEqual(plan.question);
  });
});
