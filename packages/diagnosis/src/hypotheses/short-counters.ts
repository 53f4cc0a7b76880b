import type { Access, RegisterName } from "@svconform/spec-model";
import { cellName, fileOf, registerNumber, wholeRegister } from "../diagnose/cell";
import { momentText } from "../diagnose/writes";
import { moving, remapping } from "./elements";
import type { Evidence, Site } from "./evidence";
import type { Guess, Hypothesis } from "./hypothesis";
import { distinct, indexTables } from "./looking-back";
import { accessesOf, peek, seeing } from "./slips";

// A number is kept, added or compared in too few bits.

const BANKS = [32, 64, 16, 8];
const COUNTER_RANGES = [128, 64, 32, 16];

const inRegisterFile = (access: Access): boolean => ["gpr", "fpr", "cr"].includes(fileOf(access) ?? "");

/** How many of an operand's elements one register holds. */
const perRegister = (access: Access): number => (fileOf(access) === "cr" ? 1 : 64 / access.width);

/** Guesses that all the operands of an instruction are so many elements out, and that each is by itself. */
function astray(site: Site, how: string, distanceOf: (access: Access) => number): Guess[] {
  const moved = accessesOf(site.entry).filter((access) => access.element !== undefined && distanceOf(access));
  const names = [...new Set(moved.map(({ operand }) => operand))];
  return (names.length > 1 ? [names, ...names.map((name) => [name])] : [names]).map((chosen) => ({
    deed: `lets ${chosen.join(" and ")} ${how}`,
    variant: `${chosen} ${how}`,
    slips: moving(site, (access) => (chosen.includes(access.operand) ? distanceOf(access) : 0)),
  }));
}

/** An element's number wraps, among the operands that are remapped or among those that are not. */
const wrappedElements = ({ loops }: Evidence, remapped: boolean): Guess[] =>
  COUNTER_RANGES.flatMap((size) =>
    loops.flatMap((site) =>
      astray(site, `wrap round after ${size} elements`, ({ element = 0, shape }) =>
        (shape !== undefined) === remapped ? (element % size) - element : 0,
      ),
    ),
  );

function* wrappedRegisters(evidence: Evidence): Iterable<Guess> {
  for (const size of BANKS) {
    for (const site of evidence.loops) {
      yield* astray(site, `wrap round in a bank of ${size} registers`, (access) => {
        if (!inRegisterFile(access)) return 0;
        const number = registerNumber(access);
        const base = number - Math.floor((access.element ?? 0) / perRegister(access));
        return (Math.floor(base / size) - Math.floor(number / size)) * size * perRegister(access);
      });
    }
  }
  yield* wrappedElements(evidence, false);
}

function* wrappedSchedules(evidence: Evidence): Iterable<Guess> {
  for (const size of COUNTER_RANGES) {
    for (const site of evidence.loops) {
      const { at, entry } = site;
      for (const slips of remapping(site, evidence, (step) => step % size)) {
        yield { deed: `begins its schedule again after ${size} steps`, variant: `${size} steps`, slips };
      }
      const start = entry.before.svstate.srcstep;
      for (const slips of remapping(site, evidence, (step) => step - start + (start % size))) {
        yield { deed: `resumes at step ${start}, but its schedule at step ${start % size}`, slips };
      }
      for (const table of indexTables(entry)) {
        const beyond = table.filter((number) => Math.floor(number / size) > Math.floor(table[0] / size));
        const slips = beyond.map((number) => {
          const other = wholeRegister(`r${table[0] - (table[0] % size) + (number % size)}`);
          return {
            at,
            around: seeing(wholeRegister(`r${number}`), (machine) => peek(machine, other), accessesOf(entry)),
          };
        });
        yield {
          deed: `lets its indices wrap round in a bank of ${size} registers`,
          variant: `${size} indices`,
          slips,
        };
      }
    }
  }
  yield* wrappedElements(evidence, true);
}

/** A read gets the last result of the instruction before, whose register differs only in its top bits. */
function* falselyForwarded(evidence: Evidence): Iterable<Guess> {
  for (const { at, entry } of distinct([...evidence.feeders, ...evidence.suspects], (site) => site.at)) {
    const last = evidence.writesOf(at - 1).findLast(({ access }) => inRegisterFile(access));
    if (!last) continue;
    const result = wholeRegister(last.access.location as RegisterName);
    for (const [step, { accesses }] of entry.steps.entries()) {
      for (const read of accesses.filter((one) => one.role === "read" && fileOf(one) === fileOf(result))) {
        const apart = registerNumber(read) - registerNumber(result);
        if (apart === 0 || apart % BANKS[0] !== 0) continue;
        const around = seeing(
          wholeRegister(read.location as RegisterName),
          (machine) => peek(machine, result),
          accesses,
        );
        const deed = `gets for ${cellName(read)} what ${momentText(last)} wrote to ${cellName(result)}`;
        yield { deed, variant: `${Math.abs(apart)}`, slips: [{ at, step, around }] };
      }
    }
  }
}

/** Register numbers, element numbers and steps that lose their top bits. */
export const SHORT_COUNTERS: Hypothesis[] = [
  {
    cause: "wrong-index",
    claim: "a step or an index of a schedule wraps round",
    weight: 0.97,
    guesses: wrappedSchedules,
  },
  {
    cause: "wrong-register",
    claim: "the number of a register or an element wraps round",
    weight: 0.97,
    costly: true,
    guesses: wrappedRegisters,
  },
  {
    cause: "wrong-register",
    claim: "a result is forwarded to a read of another register",
    guesses: falselyForwarded,
  },
];
