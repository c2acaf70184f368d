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

it.each([
  [
    "REDISS://u:p%40ss@Queue.example",
    {
      host: "Queue.example",
      port: 6379,
      username: "u",
      password: "p@ss",
      tls: { servername: "Queue.example" },
    },
  ],
  [
    "redis://queue.example?tls=true&db=3&family=6",
    { db: 3, family: 6, tls: { servername: "queue.example" } },
  ],
  [
    "rediss://[::1]:7000/2",
    { host: "::1", port: 7000, db: 2, tls: expect.not.objectContaining({ servername: "::1" }) },
  ],
])("reads %s", (url, options) => {
  expect(parseAddress(url).options).toMatchObject(options);
});

it.each([
  ["db=abc", "has a db that is not a whole number"],
  ["db=", "has a db that is not a whole number"],
  ["tls=yes", "has a tls that is not true"],
  ["ssl=true", "has an unknown option"],
  ["constructor=1", "has an unknown option"],
])("refuses ?%s", (query, message) => {
  expect(() => parseAddress(`redis://127.0.0.1?${query}`)).toThrow(message);
});
