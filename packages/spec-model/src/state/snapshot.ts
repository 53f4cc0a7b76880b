import type { Machine } from "./machine";
import { hex, REGISTERS, type Register, type RegisterName, type State } from "./registers";
import { decodeSvstate } from "./svstate";

export function registerNamed(name: string): Register {
  const register = REGISTERS.get(name);
  if (!register) throw new RangeError(`there is no register ${name}`);
  return register;
}

export function loadState(machine: Machine, state: State): void {
  machine.gpr.bytes.fill(0);
  machine.fpr.bytes.fill(0);
  machine.cr.fill(0);
  machine.svshape.fill(0);
  machine.svstate = decodeSvstate(0n);
  machine.ctr = 0n;
  machine.pc = 0;
  machine.consulted.clear();
  machine.memory.load(state.memory);
  const shapes: Register[] = [];
  for (const name in state) {
    if (name === "memory") continue;
    const register = registerNamed(name);
    if (register.file === "svshape") shapes.push(register);
    else machine.write(register, BigInt(state[name as RegisterName] ?? 0));
  }
  // Shapes come last, because an Indexed one is set up with its indices and MAXVL in place.
  for (const shape of shapes) machine.write(shape, BigInt(state[shape.name] ?? 0));
}

const ALL = [...REGISTERS.values()];
const [GPRS, FPRS, CR_FIELDS] = ["gpr", "fpr", "cr"].map((name) => ALL.filter(({ file }) => file === name));
const SPRS = ALL.slice(GPRS.length + FPRS.length + CR_FIELDS.length);

export function takeSnapshot(machine: Machine): State {
  const { gpr, fpr, cr } = machine;
  const state: State = {};
  for (const { name, number } of GPRS) if (!gpr.isZero(number)) state[name] = hex(gpr.get(number));
  for (const { name, number } of FPRS) if (!fpr.isZero(number)) state[name] = hex(fpr.get(number));
  for (const { name, number } of CR_FIELDS) if (cr[number] !== 0) state[name] = hex(cr[number]);
  for (const register of SPRS) {
    const value = machine.read(register);
    if (value !== 0n) state[register.name] = hex(value);
  }
  const memory = machine.memory.dump();
  if (memory) state.memory = memory;
  return state;
}
