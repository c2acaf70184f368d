import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { alg, Graph } from "@dagrejs/graphlib";
import ts from "@typescript/typescript6";

type Import = [from: string, to: string];

const withoutExtension = (path: string) => path.replace(/\.(tsx?|js)$/, "");

/** The imports between a folder's source files, those of types and the late ones included. */
export function importsIn(source: string): Import[] {
  const files = readdirSync(source, { recursive: true, encoding: "utf8" }).filter((file) =>
    /\.tsx?$/.test(file),
  );
  return files.flatMap((file) => {
    const from = withoutExtension(file.replaceAll("\\", "/"));
    return ts
      .preProcessFile(readFileSync(join(source, file), "utf8"))
      .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
      .map(({ fileName }): Import => [from, withoutExtension(posix.join(posix.dirname(from), fileName))]);
  });
}

/**
 * Each circle, as one import for each of its arrows. An import is an arrow between the two entries of the deepest folder that
 * holds both its ends. Those may be files or folders, so one search finds circles of either.
 */
export function circles(imports: Import[]): string[][] {
  const arrows = imports.map(([from, to]) => {
    const [a, b] = [from.split("/"), to.split("/")];
    const parting = a.findIndex(
      (name, depth) => name !== b[depth] || depth === a.length - 1 || depth === b.length - 1,
    );
    const entry = (path: string[]) =>
      path.slice(0, parting + 1).join("/") + (path.length > parting + 1 ? "/" : "");
    return { tail: entry(a), head: entry(b), text: `${from} → ${to}` };
  });
  const graph = new Graph();
  for (const { tail, head } of arrows) graph.setEdge(tail, head);
  return alg.findCycles(graph).map((circle) => {
    const within = arrows.filter(({ tail, head }) => circle.includes(tail) && circle.includes(head));
    return [...new Map(within.map(({ tail, head, text }) => [`${tail} ${head}`, text])).values()].sort();
  });
}
