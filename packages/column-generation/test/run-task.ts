import { columnGenerationTasks } from "../src/internal.js";

export const runTask = ({ name, input }, solver) =>
  columnGenerationTasks.find((kind) => kind.name === name).run(input, solver);
