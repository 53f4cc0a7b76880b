import type { BitRange } from "../bits";

/** An operand's place in an instruction word. Its value is `bits * scale + bias`. */
export interface Field {
  readonly name: string;
  /** Most significant part first. */
  readonly ranges: readonly BitRange[];
  readonly kind: "gpr" | "fpr" | "cr" | "cr-bit" | "number" | "spr" | "displacement" | "target";
  readonly signed: boolean;
  readonly scale: number;
  readonly bias: number;
}

type Options = Partial<Omit<Field, "name" | "ranges">>;

export const field = (name: string, ranges: BitRange | BitRange[], options: Options = {}): Field => ({
  name,
  ranges: (ranges.every(Array.isArray) ? ranges : [ranges]) as BitRange[],
  kind: "number",
  signed: false,
  scale: 1,
  bias: 0,
  ...options,
});

/** A size, stored minus one. */
export const size = (name: string, range: BitRange): Field => field(name, range, { bias: 1 });

export const flag = (name: string, bit: number): Field => field(name, [bit, bit]);

export const RT = field("RT", [6, 10], { kind: "gpr" });
export const RS = field("RS", [6, 10], { kind: "gpr" });
export const RA = field("RA", [11, 15], { kind: "gpr" });
export const RB = field("RB", [16, 20], { kind: "gpr" });
export const RC = field("RC", [21, 25], { kind: "gpr" });
export const FRT = field("FRT", [6, 10], { kind: "fpr" });
export const FRS = field("FRS", [6, 10], { kind: "fpr" });
export const FRA = field("FRA", [11, 15], { kind: "fpr" });
export const FRB = field("FRB", [16, 20], { kind: "fpr" });
export const FRC = field("FRC", [21, 25], { kind: "fpr" });
export const SI = field("SI", [16, 31], { signed: true });
export const UI = field("UI", [16, 31]);

export const isRegister = ({ kind }: Field): boolean =>
  kind === "gpr" || kind === "fpr" || kind === "cr" || kind === "cr-bit";
