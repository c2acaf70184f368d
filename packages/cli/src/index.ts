import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { EXIT } from "./errors/failure.js";

/** Runs `skive` with these arguments, in a process of its own on the caller's streams. Returns its exit status. */
export async function runSkive(args: readonly string[]): Promise<number> {
  const bin = fileURLToPath(new URL("./bin.js", import.meta.url));
  const [status] = await once(spawn(process.execPath, [bin, ...args], { stdio: "inherit" }), "exit");
  return status ?? EXIT.fault;
}
