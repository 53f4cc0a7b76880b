import { decodeShape, enables, hasBit, type Readings, range, scheduleKind } from "@svconform/spec-model";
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
import { layersOf, type Pair, pairsOf } from "./pairs";

const COLUMN = 38;
const LAYER = 54;
const TOP = MARGIN + 12;

const gapOf = ({ first, second }: Pair): number => Math.abs(first - second);

/** For each element, the elements that have been summed into it at the end. */
function sumsAfter(pairs: readonly Pair[], elements: readonly number[]): Map<number, number[]> {
  const sums = new Map(elements.map((element) => [element, [element]]));
  for (const { first, second } of pairs)
    sums.set(first, [...(sums.get(first) ?? []), ...(sums.get(second) ?? [])]);
  return sums;
}

/** A Parallel Reduction under its predicate, or a prefix sum, from the top down. */
export function tree(subject: Subject, readings: Readings): Drawing | undefined {
  const { x, offset, skip } = decodeShape(subject.svshape);
  const isScan = scheduleKind(subject.svshape) === "prefix-sum";
  // `first` takes the result: the left element of a reduction, the right one of a prefix sum.
  const submodes = isScan ? [3, 2] : [0, 1];
  const pairs = pairsOf(subject, submodes, readings);
  if (!pairs) return undefined;

  const layers = layersOf(pairs, (pair, next) =>
    isScan ? gapOf(pair) !== gapOf(next) : hasBit(pair.loopEnds, 0),
  );
  const predicate = subject.predicate === undefined ? undefined : BigInt(subject.predicate);
  const elements = range(offset, offset + x + 1);
  const enabled = elements.filter((element) => enables(predicate, element - offset));
  const sums = sumsAfter(pairs, enabled);
  const at = (element: number, depth: number): Point => [
    MARGIN + (element - offset + 0.5) * COLUMN,
    TOP + depth * LAYER,
  ];
  const bottom = layers.length + 0.7;

  const resultOf = (sum: number[]): string | undefined => {
    if (!isScan) return sum.length === enabled.length ? "result" : undefined;
    return sum.length === 1 ? String(sum[0]) : `${Math.min(...sum)}–${Math.max(...sum)}`;
  };
  const lane = (element: number): Content => {
    const top = at(element, 0);
    const sum = sums.get(element);
    if (!sum) return [box(top, 30, 24, "unused"), label(top, element), label(at(element, 0.42), "off")];
    const result = resultOf(sum);
    const lastUse = layers.findLastIndex((layer) =>
      layer.some((pair) => pair.first === element || pair.second === element),
    );
    return [
      line(top, at(element, result ? bottom - 0.2 : lastUse + 0.6), "wire"),
      box(top, 30, 24),
      label(top, element, "element"),
      result && label(at(element, bottom), result, isScan ? "note" : "heading"),
    ];
  };
  const operation = ({ step, first, second }: Pair, depth: number): Content => {
    const [from, to] = [at(second, depth + 0.6), at(first, depth + 1.1)];
    const givesFirst = skip === submodes[0];
    return stepGroup(subject, step, [
      arrow(from, to),
      disc(to, step, givesFirst ? "given" : "partner"),
      disc(from, step, givesFirst ? "partner" : "given"),
    ]);
  };
  return {
    width: 2 * MARGIN + elements.length * COLUMN,
    height: at(0, bottom)[1] + MARGIN + 6,
    body: [elements.map(lane), layers.map((layer, depth) => layer.map((pair) => operation(pair, depth)))],
    caption:
      "Each step combines two elements into the one at the arrow's head: this shape gives the filled one." +
      (isScan ? " The last row says which elements each has summed." : "") +
      (enabled.length < elements.length ? " The predicate turns the dashed elements off." : ""),
  };
}
