import type { ProgramRequest } from "../packages/formats/src/index";
import { assemble, hex, hexWord, type State } from "../packages/spec-model/src/index";

const REMAP_BUTTERFLY = "svremap 31,1,0,2,0,1,0";
const REMAP_BINARY = "svremap 11,0,1,0,0,0,0";

/** One program for each schedule, as the `libresoc` profile numbers them, so that ISACaller can run them too. */
const PROGRAMS: Record<string, string[]> = {
  matrix: ["svshape 4,4,4,0,0", "svremap 15,1,2,3,0,0,0", "sv.maddld *32,*64,*96,*32"],
  indexed: ["setvl 0,0,32,0,1,1", "svindex 4,1,16,3,0,0,0", "sv.subf *32,*64,*96"],
  fft: ["svshape 16,1,1,1,0", REMAP_BUTTERFLY, "sv.ffmadds *32,*64,*32"],
  "dct-inner": ["svshape 16,1,1,4,0", REMAP_BUTTERFLY, "sv.fdmadds *32,*64,*32"],
  "dct-outer": ["svshape 16,1,1,3,0", REMAP_BUTTERFLY, "sv.fadds *32,*32,*32"],
  "inverse-dct-inner": ["svshape 16,1,1,12,0", "svremap 31,0,1,2,1,0,0", "sv.ffmadds *32,*64,*32"],
  "cosine-table": ["svshape 16,1,1,5,0", "sv.svstep *32,0,3,1"],
  "half-swap": ["svshape 32,1,1,6,0", "svremap 1,0,0,0,0,0,0", "sv.addi *32,*64,1"],
  reduction: ["svshape 32,1,1,7,0", REMAP_BINARY, "sv.add *64,*64,*64"],
  "prefix-sum": ["svshape 16,3,1,7,0", "svremap 11,0,1,0,1,0,0", "sv.add *64,*64,*64"],
};

const floatBits = (value: number): string => hex(new BigUint64Array(Float64Array.of(value).buffer)[0]);

function initialState(): State {
  // Byte-wide indices for the Indexed program.
  const state: State = { r8: "0x31f0a15081c0211", r9: "0x1b04130c1a071e01" };
  for (let at = 0; at < 32; at++) {
    state[`r${64 + at}`] = hex(BigInt.asUintN(64, 0x9e3779b97f4a7c15n * BigInt(at + 1)));
    state[`r${96 + at}`] = hex(BigInt.asUintN(64, 0xc2b2ae3d27d4eb4fn * BigInt(at + 1)));
  }
  for (let at = 0; at < 16; at++) {
    state[`f${32 + at}`] = floatBits(3 * at - 20);
    state[`f${64 + at}`] = floatBits(0.5 + (at % 3));
  }
  return state;
}

/** Each program gets only the register file that it works on. */
export const SCHEDULE_MIX: ProgramRequest[] = Object.entries(PROGRAMS).map(([id, program]) => {
  const file = program.some((line) => line.startsWith("sv.f")) ? "f" : "r";
  const initial = Object.fromEntries(
    Object.entries(initialState()).filter(([name]) => name.startsWith(file)),
  );
  return { type: "program", id, program, code: assemble(program).map(hexWord), initial: initial as State };
});
