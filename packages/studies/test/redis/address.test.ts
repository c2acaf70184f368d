import { expect, it } from "vitest";
import { parseAddress } from "../../src/redis/address.js";

it.each([
  "rediss://user:s3cret@127.0.0.1:7000/2",
  "rediss://:s3cre%74@127.0.0.1:7000/2",
  "rediss://127.0.0.1:7000/2?password=s3cret",
])("shows %s without its password", (url) => {
  const address = parseAddress(url);
  expect(address.shown).toBe("rediss://127.0.0.1:7000/2");
  expect(address.scrub("AUTH s3cret failed")).toBe("AUTH *** failed");
});

it.each([
  "",
  "s3cret@127.0.0.1",
  "http://:s3cret@127.0.0.1",
  "redis://user:123/s3cret@127.0.0.1",
  "redis://user:123#s3cret@127.0.0.1",
  "redis://:s3cret%@127.0.0.1",
])("refuses %j without repeating it", (url) => {
  expect(() => parseAddress(url)).toThrow(/^The Redis URL: is not of the form (?!.*s3cret)/);
});
