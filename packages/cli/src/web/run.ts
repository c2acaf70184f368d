import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { interruptSignal } from "../exit/interrupt.js";
import { print } from "../terminal/streams.js";
import { serveApp } from "./serve-app.js";

/** The build copies the web app here. */
const APP_FOLDER = fileURLToPath(new URL("../app/", import.meta.url));

export async function run(port: number): Promise<void> {
  const interrupted = once(interruptSignal(), "abort");
  const { url, close } = await serveApp(APP_FOLDER, port);
  await print(`Skive is at ${url}\nOpen that address in a browser. Press Ctrl-C to stop.\n`);
  await interrupted;
  close();
}
