export const REGISTER_COUNT = 128;

/** The only memory that a vector may touch. */
export const DATA_MEMORY = { base: 0x20000, size: 0x1000 } as const;

export type RegisterFile = "gpr" | "fpr" | "cr";
export const FILE_PREFIX = { gpr: "r", fpr: "f", cr: "cr" } as const;

export type RegisterName = `${"r" | "f" | "cr" | "svshape"}${number}` | "ctr" | "pc" | "svstate";

export interface Register {
  readonly name: RegisterName;
  readonly file: RegisterFile | "ctr" | "svshape" | "svstate" | "pc";
  readonly number: number;
  readonly bits: number;
  /** Its position in `REGISTERS`. */
  readonly place: number;
}

function numbered(
  file: Register["file"],
  prefix: "r" | "f" | "cr" | "svshape",
  count: number,
  bits: number,
): Omit<Register, "place">[] {
  return Array.from({ length: count }, (_, number) => ({ name: `${prefix}${number}`, file, number, bits }));
}

/** Every register that a vector can name, in the order in which states are written. */
export const REGISTERS: ReadonlyMap<string, Register> = new Map(
  [
    ...numbered("gpr", FILE_PREFIX.gpr, REGISTER_COUNT, 64),
    ...numbered("fpr", FILE_PREFIX.fpr, REGISTER_COUNT, 64),
    ...numbered("cr", FILE_PREFIX.cr, REGISTER_COUNT, 4),
    { name: "ctr", file: "ctr", number: 0, bits: 64 } as const,
    ...numbered("svshape", "svshape", 4, 32),
    { name: "svstate", file: "svstate", number: 0, bits: 64 } as const,
    { name: "pc", file: "pc", number: 0, bits: 64 } as const,
  ].map(({ name, file, number, bits }, place) => [name, { name, file, number, bits, place }]),
);

const namesIn = (wanted: RegisterFile): RegisterName[] =>
  [...REGISTERS.values()].filter(({ file }) => file === wanted).map(({ name }) => name);
const NAMES = { gpr: namesIn("gpr"), fpr: namesIn("fpr"), cr: namesIn("cr") };

/** The name of a register, or of one past the last. A name from the table is much quicker to look up than a new one. */
export const nameOfRegister = (file: RegisterFile, number: number): RegisterName =>
  NAMES[file][number] ?? `${FILE_PREFIX[file]}${number}`;

const BY_NAME: Record<string, Register> = Object.create(null);
for (const register of REGISTERS.values()) BY_NAME[register.name] = register;

/** As `REGISTERS.get`, and much quicker for the keys of a state. */
export const findRegister = (name: string): Register | undefined => BY_NAME[name];

export function registerNamed(name: string): Register {
  const register = findRegister(name);
  if (!register) throw new RangeError(`there is no register ${name}`);
  return register;
}

/** Lower case, with `0x` and no leading zeros: equal values are equal strings. */
export const hex = (value: bigint | number): string => `0x${value.toString(16)}`;

/**
 * A machine state as vectors and devices spell it. Registers are in `hex` form; what is omitted is zero.
 * `memory` maps an address in `hex` form to lower-case hex bytes in address order.
 */
export type State = { [name in RegisterName]?: string } & { memory?: Record<string, string> };

/**
 * A state to add registers to. Deleting a key makes V8 keep the object as a hash table; otherwise it builds
 * a hidden class for every new set of registers, which costs more than running the program does.
 */
export function emptyState(): State {
  const state: State = { pc: "", ctr: "" };
  delete state.pc;
  delete state.ctr;
  return state;
}

/** The state that has these registers, in this order. */
export function stateOf(registers: Iterable<readonly [RegisterName, string]>): State {
  const state = emptyState();
  for (const [name, value] of registers) state[name] = value;
  return state;
}
