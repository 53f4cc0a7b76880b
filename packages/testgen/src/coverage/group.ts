import type { InstructionUse, ScheduleKind, ShapeUse, UndefinedCause, Use } from "@svconform/spec-model";

export type Value = string | number;

/** The values of one field, or the cross of two. */
export interface GroupDefinition {
  id: string;
  title: string;
  axes: Record<string, readonly Value[]>;
  /** The bins that a use hits, each as a value for every axis. */
  hits(use: Use): Value[][];
  /** False for a cell that means nothing, such as a slot that an instruction does not have. */
  exists?(...values: Value[]): boolean;
  /** The only ground for leaving a bin out. */
  undefinedBy?(...values: Value[]): UndefinedCause | false;
}

export const fromShapes =
  (kinds: ScheduleKind | readonly ScheduleKind[], values: (shape: ShapeUse) => Value[]) =>
  ({ shapes }: Use): Value[][] =>
    shapes.filter(({ kind }) => [kinds].flat().includes(kind)).map(values);

export const fromInstructions =
  (bins: (use: InstructionUse) => Value[][]) =>
  ({ instruction }: Use): Value[][] =>
    instruction ? bins(instruction) : [];

export const fromMnemonic = (
  mnemonics: string | readonly string[],
  values: (use: InstructionUse) => Value[],
): GroupDefinition["hits"] =>
  fromInstructions((use) => ([mnemonics].flat().includes(use.mnemonic) ? [values(use)] : []));
