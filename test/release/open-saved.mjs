// Runs in a project, on a folder of saved files. Prints what each opens as, by the first word of its name.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { evaluatePlan } from "@skive/core";
import { readData, readPlan, readProblem } from "@skive/io";
import { studyFromFile } from "@skive/studies";

const folder = process.argv[2];
const file = (name) => ({ name, bytes: readFileSync(join(folder, name)) });
const problemIn = async (name, options) => (await readProblem(file(name), options)).problem;

const OPENERS = {
  problem: problemIn,
  starter: problemIn,
  widths: (name) => problemIn(name, { overrides: { target: "1000" } }),
  stock: (name) => problemIn(name, { products: file("orders.csv"), history: file("history.csv") }),
  leftovers: (name) => problemIn(name, { overrides: { target: "24", demand: "3" } }),
  async result(name) {
    const plan = await readPlan(file(name));
    const { faults, objective } = evaluatePlan(await problemIn("problem.json"), plan.runs);
    return { plan, faults, objective: objective.toPrecision(9) };
  },
  async study(name) {
    const { trials } = await studyFromFile(await readData(file(name)), { loadProblem: problemIn });
    return trials.map(({ labels, job: { problem, ...job } }) => ({ labels, ...job, problem: problem.name }));
  },
};

const opened = {};
for (const name of readdirSync(folder).sort()) opened[name] = await OPENERS[name.split(/[-.]/)[0]]?.(name);
console.log(JSON.stringify(opened));
