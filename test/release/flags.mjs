import { join } from "node:path";
import { pathToFileURL } from "node:url";

/** Values to try on each flag, so that a range that shrinks is seen. */
const TRIAL_VALUES = ["-1", "0", "0.5", "1", "5%", "10000", "1000000", "point", "comma", ".", ","];
const NO_VALUE = "(no value)";

/** What each command of a built checkout needs, and the values that each of its arguments and flags takes. */
export async function describeCommands(checkout) {
  const { createProgram } = await import(pathToFileURL(join(checkout, "packages/cli/dist/program.js")).href);
  const program = createProgram();
  return Object.fromEntries(
    [program, ...program.commands].map((command) => [command.name(), describe(command)]),
  );
}

function describe({ registeredArguments, options }) {
  const positions = registeredArguments.map((argument, at) => ({ ...argument, name: `argument ${at + 1}` }));
  const flags = options.flatMap((option) =>
    [option.long, option.short].filter(Boolean).map((name) => ({ ...option, name })),
  );
  return {
    needs: [
      ...positions.filter(({ required }) => required),
      ...flags.filter(({ mandatory }) => mandatory),
    ].map(({ name }) => name),
    takes: Object.fromEntries([
      ...positions.map((argument) => [argument.name, valuesOf(argument)]),
      ...flags.map((flag) => [
        flag.name,
        [...(flag.required ? [] : [NO_VALUE]), ...(flag.required || flag.optional ? valuesOf(flag) : [])],
      ]),
    ]),
  };
}

function valuesOf({ argChoices, parseArg }) {
  return argChoices ?? TRIAL_VALUES.filter((value) => accepts(parseArg, value));
}

function accepts(parse, value) {
  try {
    parse?.(value);
    return true;
  } catch {
    return false;
  }
}

/** Why a command line that the release took could be refused today. */
export function brokenCommands(released, today) {
  return Object.entries(released).flatMap(([command, { needs, takes }]) => {
    const now = today[command];
    if (!now) return [`${command} is gone`];
    const refused = Object.entries(takes).flatMap(([name, values]) => {
      if (!now.takes[name]) return [`${command} ${name} is gone`];
      return values
        .filter((value) => !now.takes[name].includes(value))
        .map((value) => `${command} ${name} refuses ${value}`);
    });
    return [
      ...refused,
      ...now.needs.filter((name) => !needs.includes(name)).map((name) => `${command} now needs ${name}`),
    ];
  });
}
