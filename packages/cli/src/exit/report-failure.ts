import { CommanderError } from "commander";
import { EXIT, Failure } from "../errors/failure.js";
import { warn } from "../terminal/streams.js";

/** Says what went wrong, and sets the exit status. */
export function reportFailure(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has printed its own message, or the help that was asked for.
    process.exitCode = error.exitCode === 0 ? EXIT.ok : EXIT.badInput;
  } else if (error instanceof Failure || (error instanceof Error && error.name === "InputError")) {
    warn(error.message);
    process.exitCode = error instanceof Failure ? error.status : EXIT.badInput;
  } else {
    warn(`Skive failed unexpectedly.\n${error instanceof Error ? error.stack : error}`);
    process.exitCode = EXIT.fault;
  }
}
