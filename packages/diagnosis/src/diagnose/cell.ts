import { type Access, hex, REGISTERS, type RegisterName, type State } from "@svconform/spec-model";

/** Some bits of a register, or some bytes of memory from an address on. */
export type Cell = Pick<Access, "location" | "shift" | "width">;

export const wholeRegister = (name: RegisterName): Cell => ({
  location: name,
  shift: 0,
  width: REGISTERS.get(name)?.bits ?? 64,
});

/** The cell's bits within its register. */
export const maskOf = ({ shift, width }: Cell): bigint => ((1n << BigInt(width)) - 1n) << BigInt(shift);

export const fileOf = ({ location }: Cell): string | undefined =>
  typeof location === "number" ? "memory" : REGISTERS.get(location)?.file;

const CR_BIT_NAMES = ["SO", "EQ", "GT", "LT"];

/** The names of the set bits of a CR Field. */
export const crBits = (value: bigint): string[] =>
  CR_BIT_NAMES.filter((_, bit) => (value >> BigInt(bit)) & 1n).reverse();

export function cellName(cell: Cell): string {
  const { location, shift, width } = cell;
  if (typeof location === "number") return `memory at ${hex(location)}`;
  if (width === wholeRegister(location).width) return location;
  if (fileOf(cell) === "cr") return `${location}.${CR_BIT_NAMES[shift]}`;
  return `${location}[${shift + width - 1}:${shift}]`;
}

function byteAt(layers: readonly State[], address: number): number {
  for (const { memory } of layers) {
    for (const start in memory) {
      const at = 2 * (address - Number(start));
      if (at >= 0 && at < memory[start].length) return Number.parseInt(memory[start].slice(at, at + 2), 16);
    }
  }
  return 0;
}

/** A cell's value in the first of the states that has it. */
export function readCell(cell: Cell, ...layers: State[]): bigint {
  const { location, shift, width } = cell;
  if (typeof location !== "number") {
    const value = layers.find((state) => state[location] !== undefined)?.[location] ?? 0;
    return (BigInt(value) & maskOf(cell)) >> BigInt(shift);
  }
  let value = 0n;
  for (let byte = width / 8 - 1; byte >= 0; byte--) {
    value = (value << 8n) | BigInt(byteAt(layers, location + byte));
  }
  return value;
}
