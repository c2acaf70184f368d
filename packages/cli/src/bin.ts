#!/usr/bin/env node
import { exit } from "./exit/interrupt.js";
import { reportFailure } from "./exit/report-failure.js";
import { createProgram } from "./program.js";

await createProgram().parseAsync().catch(reportFailure);
await exit();
