import { readFileSync } from "node:fs";
import type { Problem } from "@skive/core";

/** The build copies examples/paper-mill.json here, so that it travels with the package. */
const SHIPPED = new URL("../../dist/paper-mill.json", import.meta.url);

/** The example of the paper's section 6. Its demand, yield and production cost are assumed. */
export function paperMill(): Problem {
  return JSON.parse(readFileSync(SHIPPED, "utf8"));
}
