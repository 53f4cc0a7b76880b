import {
  DATA_MEMORY,
  hex,
  REGISTER_COUNT,
  type RegisterFile,
  type RegisterName,
  type State,
  stateOf,
  type Width,
} from "@svconform/spec-model";
import { littleEndian } from "../data/bytes";
import type { Content } from "../data/places";
import { DEAD_END } from "../random/choices";

/** Nothing has touched the register, so the program may still start with any value in it. */
export const BLANK = 0;
/** The register may be read or overwritten. */
export const FREE = 1;
/** The register holds a result that the final state must show. It may only be read. */
export const HELD = 2;

const ALL_BLANK: readonly number[] = Array.from({ length: REGISTER_COUNT }, () => BLANK);

/** Holds the multiplier of the checksum. */
export const MULTIPLIER_GPR = 0;
/** Holds the address of the data memory. */
export const MEMORY_GPR = 1;
/** The first GPR that scenes may use. */
export const FIRST_GPR = 2;
/** The CR Fields from here on collect those that had to be overwritten. */
const CR_CHECKSUM = 104;

/** Registers in a row, with elements of one width. */
export interface Place {
  file: RegisterFile;
  first: number;
  count: number;
  width: Width;
}

/** Bytes of memory in a row. */
export interface Region {
  address: number;
  size: number;
  content: Content;
}

/** A program in the making: its lines, the state that it starts with, and what each register is good for. */
export class Stage {
  lines: string[] = [];
  /** The length of the machine code so far, in words. */
  words = 0;
  /** The registers that do not start at zero, in the order in which they were given a value. */
  registers: [RegisterName, string][] = [];
  /** The first bytes of the data memory, in hex. */
  memory = "";
  status = { gpr: ALL_BLANK.slice(), fpr: ALL_BLANK.slice(), cr: ALL_BLANK.slice() };
  /** Scenes keep below these registers. Checksums lie above. */
  limit = { gpr: REGISTER_COUNT - 2, fpr: REGISTER_COUNT, cr: CR_CHECKSUM };
  /** Where earlier instructions read and wrote, which is where later ones like to read. */
  places: Place[] = [];
  regions: Region[] = [];

  /** A copy on which to try a scene. */
  clone(): Stage {
    const copy = new Stage();
    copy.lines = this.lines.slice();
    copy.words = this.words;
    copy.registers = this.registers.slice();
    copy.memory = this.memory;
    copy.status = this.copyOfStatus();
    copy.limit = { ...this.limit };
    copy.places = this.places.slice();
    copy.regions = this.regions.slice();
    return copy;
  }

  /** What each register is good for now, whatever happens later. */
  copyOfStatus(): Stage["status"] {
    const { gpr, fpr, cr } = this.status;
    return { gpr: gpr.slice(), fpr: fpr.slice(), cr: cr.slice() };
  }

  /** The first address that has not been handed out. */
  get memoryEnd(): number {
    return DATA_MEMORY.base + this.memory.length / 2;
  }

  /** Puts doublewords into memory that nothing has used, and gives their address. */
  store(doublewords: readonly bigint[]): number {
    const address = this.memoryEnd;
    if (address + 8 * doublewords.length > DATA_MEMORY.base + DATA_MEMORY.size) throw DEAD_END;
    this.memory += doublewords.map(littleEndian).join("");
    return address;
  }

  /** The state that the program starts with. */
  get initial(): State {
    const state = stateOf(this.registers);
    if (this.memory !== "") state.memory = { [hex(DATA_MEMORY.base)]: this.memory };
    return state;
  }
}
