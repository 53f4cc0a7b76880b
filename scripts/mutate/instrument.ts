import { relative, resolve } from "node:path";
import { build } from "esbuild";
import ts from "typescript";
import type * as Model from "../../packages/spec-model/src/index";
import { replacementsOf } from "./operators";
import { isSemantics, isTypeOnly, nodesInScope } from "./scope";

const SOURCES = resolve(import.meta.dirname, "../../packages/spec-model/src");
const ENTRY = `export { run } from "./execute/run";
export { runSchedule } from "./schedules/run-schedule";
export { Machine } from "./state/machine";`;

export interface Mutant {
  file: string;
  line: number;
  /** Says which mutant this is without a line number, so that edits elsewhere do not rename it. */
  name: string;
}

export type ModelCopy = Pick<typeof Model, "run" | "runSchedule" | "Machine">;

/** Makes a copy of the model with empty caches. It calls `onLoop` on every pass of a loop that might not end. */
export type ModelMaker<Switch> = (isOn: Switch, onLoop: () => void) => ModelCopy;

export interface Instrumented {
  mutants: Mutant[];
  /** How many more the same operators would give in those files, outside the scope. */
  excluded: number;
  /** With the one mutant of this number. */
  makeMutated: ModelMaker<number>;
  /** Reports each mutant's place as it passes it. It has no caches, so a vector passes all that it depends on. */
  makeWatched: ModelMaker<(mutant: number) => false>;
}

const oneLine = (text: string): string => text.replace(/\s+/g, " ").trim();

/** The line, with the change marked as «before → after». */
function describe(file: string, node: ts.Node, replacement: string): Mutant {
  const source = node.getSourceFile();
  const { line, character } = source.getLineAndCharacterOfPosition(node.getStart());
  const before = source.text.slice(node.getStart() - character, node.getStart());
  const [after] = source.text.slice(node.getEnd()).split("\n", 1);
  return { file, line: line + 1, name: oneLine(`${before}«${node.getText()} → ${replacement}»${after}`) };
}

async function bundle(texts: Map<string, string>): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: ENTRY, resolveDir: SOURCES },
    bundle: true,
    write: false,
    globalName: "model",
    plugins: [
      {
        name: "mutants",
        setup: (bundler) =>
          bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
            const contents = texts.get(path);
            return contents === undefined ? undefined : { contents, loader: "ts" };
          }),
      },
    ],
  });
  return outputFiles[0].text;
}

const compile = <Switch>(text: string): ModelMaker<Switch> =>
  new Function("isOn", "onLoop", `"use strict"; ${text}; return model;`) as ModelMaker<Switch>;

const isLoopCondition = (node: ts.Node): boolean =>
  (ts.isForStatement(node.parent) && node.parent.condition === node) ||
  (ts.isWhileStatement(node.parent) && node.parent.expression === node);

/** Plants every mutant in one copy of the model's text, each behind a switch. The sources stay as they are. */
export async function instrument(): Promise<Instrumented> {
  const program = ts.createProgram([resolve(SOURCES, "index.ts")], {
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
  });
  const nameOf = ({ fileName }: ts.SourceFile): string => relative(SOURCES, fileName).replaceAll("\\", "/");
  const files = program.getSourceFiles().filter((file) => isSemantics(nameOf(file)));
  const inScope = nodesInScope(program, files);
  const mutants: Mutant[] = [];
  let excluded = 0;

  function rewritten(node: ts.Node, file: ts.SourceFile): string {
    if (isTypeOnly(node)) return node.getText();
    let text = "";
    let at = node.getStart();
    node.forEachChild((child) => {
      text += file.text.slice(at, child.getStart()) + rewritten(child, file);
      at = child.getEnd();
    });
    text += file.text.slice(at, node.getEnd());
    for (const replacement of node === file ? [] : replacementsOf(node)) {
      if (!inScope.has(node)) excluded++;
      else
        text = `(isOn(${mutants.push(describe(nameOf(file), node, replacement)) - 1}) ? (${replacement}) : (${text}))`;
    }
    return node !== file && isLoopCondition(node) ? `(onLoop(), ${text})` : text;
  }

  const texts = new Map(files.map((file) => [resolve(file.fileName), rewritten(file, file)]));
  const uncached = new Map(texts).set(
    resolve(SOURCES, "memo.ts"),
    "export const memoize = (compute) => compute, memoizeWords = memoize;",
  );
  return {
    mutants,
    excluded,
    makeMutated: compile((await bundle(texts)).replace(/\bisOn\((\w+)\)/g, "(isOn === $1)")),
    makeWatched: compile(await bundle(uncached)),
  };
}
