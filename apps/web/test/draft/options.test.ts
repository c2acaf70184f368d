import { expect, it } from "vitest";
import { settingsOf } from "../../src/draft/options.js";

it("asks for a thorough search only when that is chosen", () => {
  expect(settingsOf({ thorough: "yes" })).toEqual({ thorough: true });
  expect(settingsOf({ thorough: "" })).toEqual({});
});
