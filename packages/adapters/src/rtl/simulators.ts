import { dirname, join } from "node:path";
import { shippedPath } from "@svconform/formats";

export interface Build {
  /** An empty folder for the products. */
  folder: string;
  sources: readonly string[];
  /** Preprocessor macros, each as NAME=TEXT. */
  macros: readonly string[];
  waveform: boolean;
}

/** How to drive one simulator. Each command is a program and its arguments. */
export interface Simulator {
  title: string;
  versionCommand: string[];
  compileCommands(build: Build): string[][];
  /** Simulations to run side by side. An output bit on which they differ is unknown. */
  runCommands(folder: string): string[][];
}

const TESTBENCH = "svconform_testbench";

/** The testbench goes first, so that sources without a `timescale inherit its own. */
function sourceArguments({ sources, macros }: Build): string[] {
  const includeFolders = new Set(sources.map((source) => dirname(source)));
  return [
    ...macros.map((macro) => `-D${macro}`),
    ...[...includeFolders].map((folder) => `-I${folder}`),
    shippedPath("rtl", `${TESTBENCH}.sv`),
    ...sources,
  ];
}

const icarus: Simulator = {
  title: "Icarus Verilog",
  versionCommand: ["iverilog", "-V"],
  compileCommands: (build) => [
    [
      "iverilog",
      "-g2012",
      "-s",
      TESTBENCH,
      "-o",
      join(build.folder, "simulation"),
      ...sourceArguments(build),
    ],
  ],
  // -n makes $stop end the simulation, where it would otherwise prompt and take our commands for an answer.
  runCommands: (folder) => [["vvp", "-n", join(folder, "simulation")]],
};

const verilator: Simulator = {
  title: "Verilator",
  versionCommand: ["verilator", "--version"],
  compileCommands: (build) => [
    [
      "verilator",
      ...["--cc", "--exe", "--main", "--timing", "--no-MMD", "--Mdir", build.folder],
      ...["-Wno-fatal", "-Wno-lint", "-Wno-style", "--top-module", TESTBENCH],
      ...["--x-assign", "unique", "--x-initial", "unique"],
      ...(build.waveform ? ["--trace"] : []),
      ...sourceArguments(build),
    ],
    ["make", "-s", "-C", build.folder, "-f", shippedPath("rtl", "verilator.mk"), "simulation"],
  ],
  // Verilator has no X. One simulation takes each X and each unset variable for zeros, and the other for ones.
  runCommands: (folder) =>
    [0, 1].map((fill) => [join(folder, "simulation"), `+verilator+rand+reset+${fill}`]),
};

export const SIMULATORS = { icarus, verilator } as const;
export type SimulatorName = keyof typeof SIMULATORS;
