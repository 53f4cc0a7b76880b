import type { Instruction } from "../encoding/instruction";
import type { Machine, OpenBits } from "../state/machine";
import { type RegisterName, registerNamed } from "../state/registers";
import type { Slot, Svstate } from "../state/svstate";

/** One read or write. */
export interface Access {
  /** RA, FRT, FRS, BF, Rc, memory... A control instruction gives the register's own name. */
  operand: string;
  role: "read" | "write";
  /** A register's name, or a memory address. */
  location: RegisterName | number;
  /** The memory address again, exactly: above 2^53, `location` is rounded. */
  address?: bigint;
  /** The bits touched: `width` of them, from `shift` above the least significant. */
  shift: number;
  width: number;
  value: bigint;
  /** The element of the operand's vector. Absent for a scalar. */
  element?: number;
  /** The operand's slot, whether enabled or not. */
  slot?: Slot;
  /** The SVSHAPE that chose the element. Absent without REMAP. */
  shape?: number;
  /** The step is masked out, and zeroing gave the value. */
  zeroed?: boolean;
}

/** One element, or one unprefixed instruction. */
export interface StepTrace extends Pick<Svstate, "srcstep" | "dststep" | "ssubstep" | "dsubstep"> {
  accesses: Access[];
}

export interface RemapState {
  svstate: Svstate;
  svshape: number[];
}

export interface InstructionTrace {
  pc: number;
  instruction: Instruction;
  before: RemapState;
  after: RemapState;
  steps: StepTrace[];
  /** The predicates' values, bit k for step k. */
  sourceMask?: bigint;
  destinationMask?: bigint;
  /** How the instruction ended, once it has. */
  ending?: "go-on" | "truncate" | "branch";
  /** False if the run stopped inside the instruction. */
  completed: boolean;
  /** It used up a non-persistent REMAP. No source says what SVme reads as from then on. */
  spentRemap: boolean;
  /** Bits of its results that no source fixes. */
  opened?: OpenBits[];
}

export const remapState = ({ svstate, svshape }: Machine): RemapState => ({
  svstate: { ...svstate },
  svshape: [...svshape],
});

/** Opens the record of an instruction. Records of one kind all have the same keys, which makes them quick to read. */
export function traceInstruction(machine: Machine, instruction: Instruction): InstructionTrace {
  const before = remapState(machine);
  return {
    pc: machine.pc,
    instruction,
    before,
    after: before,
    steps: [],
    sourceMask: undefined,
    destinationMask: undefined,
    ending: undefined,
    completed: false,
    spentRemap: false,
    opened: undefined,
  };
}

/** Opens the record of a step, and returns the list for its accesses. */
export function traceStep(
  trace: InstructionTrace,
  { srcstep, dststep, ssubstep, dsubstep }: Svstate,
): Access[] {
  const accesses: Access[] = [];
  trace.steps.push({ srcstep, dststep, ssubstep, dsubstep, accesses });
  return accesses;
}

/** The accesses of an instruction that reads or writes these registers whole. */
export function wholeRegisters(machine: Machine, role: Access["role"], names: RegisterName[] = []): Access[] {
  return names.map((name) => {
    const register = registerNamed(name);
    return {
      operand: name,
      role,
      location: name,
      shift: 0,
      width: register.bits,
      value: machine.read(register),
      element: undefined,
      slot: undefined,
      shape: undefined,
      zeroed: undefined,
    };
  });
}
