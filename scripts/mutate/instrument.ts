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

/** Makes a copy of the model with empty caches. Wherever a mutant lies, it asks `isOn` whether to apply it. */
export type ModelMaker = (isOn: (mutant: number) => boolean) => ModelCopy;

export interface Instrumented {
  mutants: Mutant[];
  /** How many more the same operators would give in those files, outside the scope. */
  excluded: number;
  make: ModelMaker;
  /** Without caches, so that each vector runs all the code that it depends on. */
  makeUncached: ModelMaker;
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

async function bundle(texts: Map<string, string>): Promise<ModelMaker> {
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
  return new Function("isOn", `"use strict"; ${outputFiles[0].text}; return model;`) as ModelMaker;
}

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
    return text;
  }

  const texts = new Map(files.map((file) => [resolve(file.fileName), rewritten(file, file)]));
  const uncached = new Map(texts).set(
    resolve(SOURCES, "memo.ts"),
    "export const memoize = (compute) => compute;",
  );
  return { mutants, excluded, make: await bundle(texts), makeUncached: await bundle(uncached) };
}
