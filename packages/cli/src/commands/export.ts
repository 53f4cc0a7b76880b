import { IMAGE_FLAG_NAMES } from "@svconform/adapters";
import { readVectors } from "@svconform/formats";
import {
  exportImages,
  exportSummary,
  IMAGE_FILE_KINDS,
  type ImageFileKind,
  type ImageSettings,
  imageOptions,
  parseImageSettings,
} from "@svconform/images";
import { selectionSlips, selects } from "@svconform/runner";
import type { Command } from "commander";
import { flagOption } from "../device-options";
import {
  choiceOption,
  chosenReadings,
  onlyOption,
  pathsArgument,
  profileOption,
  type ReadingOptions,
  readingOption,
  tagOption,
} from "../options";
import { printLines, warn } from "../print";

export const examples = [
  "svconform export --as elf --out images --only 'baseline/*'",
  "svconform export --as hex --out images --tag smoke --flavour bare --halt attn --word-bits 64",
];

interface Options extends ImageSettings, ReadingOptions {
  as: ImageFileKind;
  out: string;
  only?: string[];
  tag?: string[];
}

function exportVectors(paths: string[], options: Options): void {
  const selection = { only: options.only, tags: options.tag };
  const outcome = exportImages(options.out, readVectors(paths), {
    kind: options.as,
    image: imageOptions(parseImageSettings(options)),
    readings: chosenReadings(options),
    selected: selects(selection),
  });
  for (const slip of selectionSlips(selection, {
    [Symbol.iterator]: () => readVectors(paths)[Symbol.iterator](),
  }))
    warn(slip);
  printLines(exportSummary(outcome));
  if (outcome.written === 0) process.exitCode = 1;
}

export function define(command: Command): void {
  command
    .description(
      "Write an image of each program vector, which loads the initial state, runs the program, saves the " +
        "final state and checks it. The flavour is linux unless you say otherwise.",
    )
    .addArgument(pathsArgument())
    .addOption(choiceOption("--as <kind>", "the kind of file", IMAGE_FILE_KINDS).makeOptionMandatory())
    .requiredOption("--out <folder>", "where the images go, in place of an earlier export of that kind")
    .addOption(onlyOption())
    .addOption(tagOption())
    .addOption(profileOption())
    .addOption(readingOption());
  for (const name of IMAGE_FLAG_NAMES) command.addOption(flagOption(name));
  command.action(exportVectors);
}
