import { hex, type InstructionTrace, range, SHAPE_COUNT, type Svstate } from "@svconform/spec-model";
import { fieldText, shapeText } from "../diagnose/values";

/** The loop that a prefixed instruction starts, and the shape through which each operand goes. */
export function loopDetails({
  instruction,
  before,
  steps,
  sourceMask,
  destinationMask,
}: InstructionTrace): string[] {
  if (!instruction.prefix) return [];
  const { vl, vfirst, pack, unpack } = before.svstate;
  const masks =
    sourceMask === destinationMask
      ? { predicate: sourceMask }
      : { "source mask": sourceMask, "destination mask": destinationMask };
  const loop = [
    `VL=${vl}`,
    ...Object.entries({ "Vertical-First": vfirst, pack, unpack }).flatMap(([name, on]) => (on ? name : [])),
    ...Object.entries(masks).flatMap(([name, bits]) =>
      bits === undefined ? [] : `${name} ${hex(BigInt.asUintN(128, bits))}`,
    ),
    ...(steps.length === 0 ? ["no element runs"] : []),
  ];
  const routes = (steps[0]?.accesses ?? []).flatMap(({ operand, slot, shape }) =>
    shape === undefined
      ? []
      : `${operand} through ${slot} = SVSHAPE${shape} ${shapeText(before.svshape[shape])}`,
  );
  return [loop.join(", "), ...routes];
}

/** What an instruction changes in SVSTATE and the shapes. */
export function changeDetails({ before, after, spentRemap, completed }: InstructionTrace): string[] {
  const fields = (Object.keys(after.svstate) as (keyof Svstate)[])
    .filter((name) => before.svstate[name] !== after.svstate[name] && !(spentRemap && name === "SVme"))
    .map((name) => `${name}=${fieldText(name, after.svstate[name])}`);
  return [
    ...(fields.length > 0 ? [`sets svstate ${fields.join(" ")}`] : []),
    ...range(0, SHAPE_COUNT)
      .filter((number) => before.svshape[number] !== after.svshape[number])
      .map((number) => `sets svshape${number} = ${shapeText(after.svshape[number])}`),
    ...(spentRemap ? ["uses up the REMAP, which is not persistent"] : []),
    ...(completed ? [] : ["does not complete"]),
  ];
}
