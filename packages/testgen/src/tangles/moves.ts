import { FIRST_CR_MASK } from "@svconform/spec-model";
import type { Draw, Move } from "./draw";
import * as setUp from "./set-up";
import * as steer from "./steering";
import { plainMove, work } from "./work";

/** These lose nothing of their sources, so that a wrong value lasts to the end of the program. */
const MIXING = "add add subf subf xor xor addi addi xori neg maddld maddld";
const OTHER_INTEGER = "mulld and or nand ori extsw sld srd rldcl rlwnm";

/** An earlier line again, in a state that has changed since: what a cache keyed by the instruction gets wrong. */
function again({ luck, earlier }: Draw): Move {
  const candidates = earlier.filter(({ lines }) => /^(sv|setvl)/.test(lines[0]));
  const move = luck.pick(luck.chance(50) ? candidates.slice(0, 2) : candidates);
  const drops = luck.chance(25) ? /\/[^/ ]+/ : /$^/;
  return { ...move, lines: move.lines.map((line) => line.replace(drops, "")) };
}

/** Each kind of move, with how often it comes up. */
const MOVES = {
  mixing: [26, (draw) => work(draw, MIXING, 80)],
  integer: [9, (draw) => work(draw, OTHER_INTEGER, 80)],
  move: [3, plainMove],
  float: [7, (draw) => work(draw, "fadd fsub fsub fadds fsubs fmr fneg fmul fmadd fmsubs", 80)],
  butterfly: [3, (draw) => work(draw, "ffmadds fdmadds ffadds", 100)],
  load: [9, (draw) => work(draw, "lbz lhz lwz ld ld ldu lbzx ldx", 72)],
  store: [9, (draw) => work(draw, "stb sth stw std std stdu stdx", 72)],
  floatMemory: [5, (draw) => work(draw, "lfd lfd lfs stfd stfd stfs", 72)],
  chase: [1.5, (draw) => work(draw, "lbzx lbzx lbz", 90, "offset")],
  compare: [4, (draw) => work(draw, "cmp cmpl cmpi", 72)],
  crLogic: [4, (draw) => work(draw, "crxor crxor crand cror", 72)],
  again: [14, again],
  length: [6, setUp.length],
  svremap: [7, setUp.svremap],
  svshape: [2, setUp.svshape],
  svshape2: [2.5, setUp.svshape2],
  svindex: [0, setUp.svindex],
  moveToShape: [4, setUp.moveToShape],
  reindex: [0, setUp.reindex],
  moveToSvstate: [0.7, setUp.moveToSvstate],
  readBack: [1.5, setUp.readBack],
  packing: [1, setUp.packing],
  svstep: [0, setUp.svstep],
  readSchedule: [1, setUp.readSchedule],
  mask: [4, steer.mask],
  crMask: [0, steer.crMask],
  pointer: [2, steer.pointer],
  offset: [1.5, steer.offset],
  wholeCr: [2, steer.wholeCr],
  skip: [1.5, steer.skip],
} satisfies Record<string, [weight: number, make: (draw: Draw) => Move]>;

type MoveName = keyof typeof MOVES;

/** The weights that the state calls for, in place of the usual ones. */
function urges({
  machine: { svstate },
  recent: [last],
  terms: { avoided },
}: Draw): Partial<Record<MoveName, number>> {
  const setUp = last && !last.prefix && /^(sv|setvl|mtspr)/.test(last.mnemonic);
  const onCrFields = !avoided.has("cr-base");
  return {
    ...((svstate.vl < 2 || svstate.vl > 12) && { length: 50 }),
    ...(setUp && { readBack: 14, again: 35 }),
    ...(!avoided.has("svindex-base") && { svindex: 10 }),
    ...(svstate.vfirst && { svstep: 35, again: 35 }),
    ...(last?.remapped.some(({ kind }) => kind === "indexed") && { reindex: 20 }),
    ...(last?.remapped.length && { moveToShape: 12 }),
    ...(last?.destinationMask !== undefined && { mask: 14 }),
    ...(onCrFields && {
      compare: 9,
      crLogic: 14,
      wholeCr: 4,
      crMask: (last?.prefix?.destinationMask ?? 0) >= FIRST_CR_MASK ? 30 : 4,
    }),
  };
}

/** Any next move. Most are fine; the model turns down the rest. */
export function nextMove(draw: Draw): Move {
  const urged = urges(draw);
  const weights = Object.entries(MOVES).map(([name, [usual]]) => [
    name,
    10 * (urged[name as MoveName] ?? usual),
  ]);
  return MOVES[draw.luck.weighted<MoveName>(Object.fromEntries(weights))][1](draw);
}
