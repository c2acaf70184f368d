import type { Benchmark } from "../measure.js";
import { measureMemory } from "./memory.js";
import { measureOvershoot } from "./overshoot.js";

export const benchmark: Benchmark = {
  summary: "how far past its time limit the command runs, and memory over a thousand solves",
  run: async ({ only }) => [...measureOvershoot(only), ...(await measureMemory(only))],
};
