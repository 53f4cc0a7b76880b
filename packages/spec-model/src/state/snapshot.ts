import type { Memory } from "./memory";
import type { RegisterBank } from "./register-bank";
import {
  emptyState,
  hex,
  REGISTERS,
  type Register,
  type RegisterName,
  registerNamed,
  type State,
} from "./registers";

/** The parts of a machine that a state is loaded into and read from. */
interface Storage {
  readonly gpr: RegisterBank;
  readonly fpr: RegisterBank;
  readonly cr: Uint8Array;
  readonly memory: Memory;
  read(register: Register): bigint;
  write(register: Register, value: bigint): void;
}

/** Writes `state` into a machine whose registers are all zero. */
export function loadState(machine: Storage, state: State): void {
  machine.memory.load(state.memory);
  const shapes: Register[] = [];
  for (const name in state) {
    if (name === "memory") continue;
    const register = registerNamed(name);
    const text = state[name as RegisterName] ?? "0";
    if (register.file === "gpr") machine.gpr.setText(register.number, text);
    else if (register.file === "fpr") machine.fpr.setText(register.number, text);
    else if (register.file === "svshape") shapes.push(register);
    else machine.write(register, BigInt(text));
  }
  // Shapes come last, because an Indexed one is set up with its indices and MAXVL in place.
  for (const shape of shapes) machine.write(shape, BigInt(state[shape.name] ?? 0));
}

const ALL = [...REGISTERS.values()];
const [GPRS, FPRS, CR_FIELDS] = ["gpr", "fpr", "cr"].map((name) => ALL.filter(({ file }) => file === name));
const SPRS = ALL.slice(GPRS.length + FPRS.length + CR_FIELDS.length);

function addBank(state: State, bank: RegisterBank, registers: readonly Register[]): void {
  for (let number = 0; number < registers.length; number++) {
    const text = bank.getText(number);
    if (text !== undefined) state[registers[number].name] = text;
  }
}

export function takeSnapshot(machine: Storage): State {
  const { gpr, fpr, cr } = machine;
  const state = emptyState();
  addBank(state, gpr, GPRS);
  addBank(state, fpr, FPRS);
  for (const { name, number } of CR_FIELDS) if (cr[number] !== 0) state[name] = hex(cr[number]);
  for (const register of SPRS) {
    const value = machine.read(register);
    if (value !== 0n) state[register.name] = hex(value);
  }
  const memory = machine.memory.dump();
  if (memory) state.memory = memory;
  return state;
}
