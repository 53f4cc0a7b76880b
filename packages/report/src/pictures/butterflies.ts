import {
  decodeShape,
  FAMILY,
  FFT_SUBMODES,
  hasBit,
  type Readings,
  range,
  scheduleKind,
} from "@svconform/spec-model";
import type { Content } from "../markup";
import {
  arrow,
  box,
  type Drawing,
  disc,
  label,
  line,
  MARGIN,
  type Point,
  type Subject,
  stepGroup,
} from "./drawing";
import { layersOf, type Pair, pairsOf, sibling } from "./pairs";

const ROW = 30;
const FIRST_LAYER = MARGIN + 62;
const MIDDLE_LOOP_ENDS = 1;

const THIRD_SUBMODE: Record<string, { symbol: string; meaning: string }> = {
  fft: { symbol: "k", meaning: "its coefficient" },
  "dct-inner-table": { symbol: "k", meaning: "its place in the cosine table" },
  "dct-inner-on-the-fly": { symbol: "c", meaning: "the count from which its cosine is computed" },
};

/** A transform's data flow: a wire for each element, and its operations from left to right. */
export function butterflies(subject: Subject, readings: Readings): Drawing | undefined {
  const { x, z, offset, skip, family } = decodeShape(subject.svshape);
  const kind = scheduleKind(subject.svshape);
  const [firstMode, secondMode, thirdMode] =
    kind === "fft" ? FFT_SUBMODES[readings["fft-submodes"]] : [0, 1, 2];
  const pairs = pairsOf(subject, [firstMode, secondMode], readings);
  if (!pairs || (skip !== firstMode && skip !== secondMode)) return undefined;

  const third = THIRD_SUBMODE[kind];
  const coefficients = sibling(subject, thirdMode, readings)?.indices ?? [];
  const layers = layersOf(pairs, ({ loopEnds }) => hasBit(loopEnds, MIDDLE_LOOP_ENDS));
  const [span, rest] = third ? [x < 16 ? 72 : 110, 56] : [56, 22];
  const width = FIRST_LAYER + layers.length * (span + rest) + MARGIN;
  const rowOf = (index: number): number => (index - offset) / (z + 1);
  const heightOf = (row: number): number => MARGIN + (row + 0.5) * ROW;

  const wire = (row: number): Content => [
    line([MARGIN, heightOf(row)], [width - MARGIN, heightOf(row)], "wire"),
    box([MARGIN + 17, heightOf(row)], 34, 22),
    label([MARGIN + 17, heightOf(row)], row * (z + 1) + offset, "element"),
  ];
  const operation = ({ step, first, second }: Pair, left: number): Content => {
    const input = (index: number): Point => [left, heightOf(rowOf(index))];
    const output = (index: number): Point => [left + span, heightOf(rowOf(index))];
    const flow = (from: number, to: number): Content => arrow(input(from), output(to), { clear: 0 });
    const [given, partner] = skip === firstMode ? [first, second] : [second, first];
    const coefficient = third && `${third.symbol}=${rowOf(coefficients[step])}`;
    const [forward, back] = [flow(second, first), flow(first, second)];
    return stepGroup(subject, step, [
      third ? [forward, back] : family === FAMILY.inverse ? back : forward,
      disc(input(given), step),
      disc(input(partner), step, "partner"),
      third && label([left + span + 4, output(second)[1] - 9], coefficient, "note left"),
    ]);
  };
  return {
    width,
    height: 2 * MARGIN + (x + 1) * ROW,
    body: [
      range(0, x + 1).map(wire),
      layers.map((layer, at) => layer.map((pair) => operation(pair, FIRST_LAYER + at * (span + rest)))),
    ],
    caption:
      `Each wire is an element. A step's ${third ? "butterfly joins" : "addition joins"} two: this shape gives the ` +
      `filled one.${third ? ` ${third.symbol} is ${third.meaning}, before any stride and offset.` : ""}`,
  };
}
