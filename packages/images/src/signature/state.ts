import { DATA_MEMORY, hex, REGISTERS, type State } from "@svconform/spec-model";
import { type Parts, registersIn, SIGNATURE, SLOT, shiftOf, slotOf } from "./layout";

/** States in the signature's layout, each laid over those before it. */
export function encodeStates(...states: State[]): Buffer {
  const bytes = Buffer.alloc(SIGNATURE.size);
  for (const { memory = {}, ...registers } of states) {
    for (const [name, value] of Object.entries(registers)) {
      const register = REGISTERS.get(name);
      if (!register || value === undefined) continue;
      const mask = ((1n << BigInt(register.bits)) - 1n) << shiftOf(register);
      const rest = bytes.readBigUInt64LE(slotOf(register)) & ~mask;
      bytes.writeBigUInt64LE(rest | (BigInt(value) << shiftOf(register)), slotOf(register));
    }
    for (const [address, data] of Object.entries(memory)) {
      bytes.write(data, SLOT.memory + Number(address) - DATA_MEMORY.base, "hex");
    }
  }
  return bytes;
}

/** The non-zero state in a signature. What the image left alone is not read. */
export function decodeState(signature: Buffer, parts: Parts): State {
  const state: State = {};
  for (const register of registersIn(parts)) {
    const value = BigInt.asUintN(
      register.bits,
      signature.readBigUInt64LE(slotOf(register)) >> shiftOf(register),
    );
    if (value !== 0n) state[register.name] = hex(value);
  }
  if (!parts.has("memory")) return state;
  const data = signature.subarray(SLOT.memory, SLOT.memory + DATA_MEMORY.size);
  const first = data.findIndex((byte) => byte !== 0);
  const end = data.findLastIndex((byte) => byte !== 0) + 1;
  if (first >= 0) state.memory = { [hex(DATA_MEMORY.base + first)]: data.toString("hex", first, end) };
  return state;
}
