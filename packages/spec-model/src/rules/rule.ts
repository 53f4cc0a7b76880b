import type { Prefix } from "../encoding/prefix-fields";
import type { ReadingName } from "../readings";
import type { ScheduleKind } from "../schedules/kinds";
import type { Scope } from "./scope";
import { type Basis, SOURCES, type SourceId } from "./sources";
import type { InstructionUse, ShapeUse, Use } from "./use";

const PAGE = "https://libre-soc.org/openpower/sv/remap/";
const onPage = (title: string): { title: string; url: string } => ({ title, url: PAGE });

export const SECTIONS = {
  principle: onPage("Basic principle"),
  shapes: onPage("SHAPE Remapping SPRs"),
  matrix: onPage("Matrix Mode"),
  indexed: onPage("Indexed Mode"),
  transforms: onPage("FFT/DCT mode"),
  reduction: onPage("Parallel Reduction"),
  subvector: onPage("Sub-Vector Horizontal Reduction"),
  hazards: onPage("Determining Register Hazards"),
  svstate: onPage("REMAP area of SVSTATE"),
  svremap: onPage("svremap instruction"),
  svshape: onPage("svshape instruction"),
  svindex: onPage("svindex instruction"),
  svshape2: onPage("svshape2 (offset)"),
  setvl: { title: "setvl", url: "https://libre-soc.org/openpower/sv/setvl/" },
  svstep: { title: "svstep", url: "https://libre-soc.org/openpower/sv/svstep/" },
  svp64: { title: "SVP64", url: "https://libre-soc.org/openpower/sv/svp64/" },
  encodings: { title: "Encodings", url: "https://libre-soc.org/openpower/sv/svp64/" },
  ldst: { title: "SVP64 loads and stores", url: "https://libre-soc.org/openpower/sv/ldst/" },
  failFirst: { title: "Data-dependent fail-first", url: "https://libre-soc.org/openpower/sv/normal/" },
  mapReduce: { title: "Map-reduce and reverse gear", url: "https://libre-soc.org/openpower/sv/normal/" },
  branches: { title: "Vector branches", url: "https://libre-soc.org/openpower/sv/branches/" },
  traps: { title: "Traps and context switches", url: "https://libre-soc.org/openpower/sv/svp64/appendix/" },
  butterflies: { title: "Twin-result arithmetic", url: "https://libre-soc.org/openpower/isa/svfparith/" },
  power: { title: "Power ISA, Book I", url: "https://libre-soc.org/openpower/isa/" },
} as const;

export type Section = keyof typeof SECTIONS;

/** Whether a use did something. None outside the scope passes. */
export interface Test extends Scope {
  (use: Use): boolean;
}

/** A statement of the specification, in our words. */
export interface Rule {
  readonly text: string;
  readonly section: Section;
  readonly basis: Basis;
  /** Where it is written, or for an inference the passage that it is drawn from. */
  readonly source: { readonly title: string; readonly url: string };
  /** If present, the rule is an inference only where this reading has its `inferred` value. */
  readonly inferredUnder?: ReadingName;
  /** Whether a run put the statement to work. Absent only from a rule that says why it is `untestable`. */
  readonly exercisedBy?: Test;
  readonly untestable?: string;
}

type RuleMaker = (text: string, exercisedBy: Test) => Rule;

interface RuleMakers {
  /** Stated in this section of the REMAP page. */
  page: RuleMaker;
  /** Written in another source, whose kind is the rule's basis. */
  from(source: SourceId, text: string, exercisedBy: Test): Rule;
  /** Drawn from this section, though nothing states it. */
  inferred: RuleMaker;
}

/** Makes the rules that are listed under one section. */
export function rulesIn(section: Section): RuleMakers {
  const inSection =
    (basis: Basis): RuleMaker =>
    (text, exercisedBy) => ({ text, section, basis, source: SECTIONS[section], exercisedBy });
  return {
    page: inSection("page"),
    from: (id, text, exercisedBy) => ({
      text,
      section,
      basis: SOURCES[id].basis,
      source: SOURCES[id],
      exercisedBy,
    }),
    inferred: inSection("inference"),
  };
}

export function onShape(
  kinds: ScheduleKind | readonly ScheduleKind[],
  test: (shape: ShapeUse) => unknown = () => true,
): Test {
  const list = [kinds].flat();
  const passes: Test = ({ shapes }) => shapes.some((shape) => list.includes(shape.kind) && test(shape));
  passes.needs = "shape";
  return passes;
}

export function onInstruction(
  mnemonics: string | readonly string[],
  test: (use: InstructionUse) => unknown = () => true,
): Test {
  const list = [mnemonics].flat();
  const passes: Test = ({ instruction }) =>
    instruction !== undefined && list.includes(instruction.mnemonic) && Boolean(test(instruction));
  return Object.assign(passes, { mnemonics: list });
}

export const onAny =
  (test: (use: InstructionUse) => unknown): Test =>
  ({ instruction }) =>
    instruction !== undefined && Boolean(test(instruction));

/** For a prefixed instruction. */
export function onPrefix(test: (use: InstructionUse, prefix: Prefix) => unknown): Test {
  const passes: Test = ({ instruction }) =>
    instruction?.prefix !== undefined && Boolean(test(instruction, instruction.prefix));
  passes.needs = "prefix";
  return passes;
}

/** For a prefixed instruction that executed at least one element. */
export const onLoop = (test: (use: InstructionUse, prefix: Prefix) => unknown): Test =>
  onPrefix((use, prefix) => use.steps.length > 0 && test(use, prefix));
