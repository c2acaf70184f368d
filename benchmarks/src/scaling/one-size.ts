import { checkedSolve, type Measured } from "../least-cost/checked-solve.js";
import { generatePlant } from "../least-cost/plants.js";

export type Figures = Pick<Measured, "seconds" | "megabytes" | "gap" | "stoppedBy">;

const [size, targetGap] = process.argv.slice(2);
const { seconds, megabytes, gap, stoppedBy } = await checkedSolve(generatePlant(JSON.parse(size)), {
  gap: Number(targetGap),
});
console.log(JSON.stringify({ seconds, megabytes, gap, stoppedBy } satisfies Figures));
