import { AXIS_ORDERS, decodeShape, range } from "@svconform/spec-model";
import type { Content } from "../markup";
import {
  arrow,
  box,
  type Drawing,
  disc,
  label,
  MARGIN,
  type Point,
  type Subject,
  stepGroup,
} from "./drawing";

const MOST_CELLS = 256;
const MOST_COLUMNS = 32;
const MOST_VISITS = 16;
/** The room for one visit's disc. */
const PITCH = 23;
const GAP = 6;
const WIDEST_ROW = 900;

/** The sizes of the axes that make up the index, from the least significant. Axes of one element draw nothing. */
function indexSizes(svshape: number): number[] {
  const { x, y, z, permute, skip } = decodeShape(svshape);
  return AXIS_ORDERS[permute]
    .filter((_, place) => place + 1 !== skip)
    .map((axis) => [x, y, z][axis] + 1)
    .filter((size) => size > 1);
}

/** The elements as they lie in the registers, and the path of the steps. Undefined if that is too large to read. */
export function matrixWalk(subject: Subject): Drawing | undefined {
  const { offset } = decodeShape(subject.svshape);
  const [columns = 1, rows = 1, planes = 1] = indexSizes(subject.svshape);
  const cells = range(0, columns * rows * planes);
  const walked = subject.indices.map((index) => index - offset);
  if (cells.length > MOST_CELLS || columns > MOST_COLUMNS || walked.some((cell) => !(cell in cells))) return;

  const visits = cells.map((): number[] => []);
  for (const [step, cell] of walked.entries()) visits[cell].push(step);
  const mostVisits = Math.max(1, ...visits.map((steps) => steps.length));
  if (mostVisits > MOST_VISITS) return;
  const across = Math.ceil(Math.sqrt(mostVisits));
  const width = across * PITCH + 34;
  const height = Math.ceil(mostVisits / across) * PITCH + 34;

  const [planeWidth, planeHeight] = [columns * (width + GAP) + 24, rows * (height + GAP) + 24];
  const planesAcross = Math.min(planes, Math.max(1, Math.floor(WIDEST_ROW / planeWidth)));
  const cornerOf = (cell: number): Point => {
    const plane = Math.floor(cell / (columns * rows));
    return [
      MARGIN + (plane % planesAcross) * planeWidth + (cell % columns) * (width + GAP),
      MARGIN +
        Math.floor(plane / planesAcross) * planeHeight +
        (Math.floor(cell / columns) % rows) * (height + GAP),
    ];
  };
  const points = walked.map((cell, step): Point => {
    const [x, y] = cornerOf(cell);
    const visit = visits[cell].indexOf(step);
    return [x + 17 + ((visit % across) + 0.5) * PITCH, y + 20 + (Math.floor(visit / across) + 0.5) * PITCH];
  });

  const element = (cell: number): Content => {
    const [x, y] = cornerOf(cell);
    const style = visits[cell].length > 0 ? "cell" : "unused";
    return [
      box([x + width / 2, y + height / 2], width, height, style),
      label([x + 4, y + 9], cell + offset, "note left"),
    ];
  };
  const move = (step: number): Content => {
    // Later rounds over the same elements would only hide the first.
    if (step === 0 || walked[step] === walked[step - 1]) return undefined;
    if (visits[walked[step]][0] !== step) return undefined;
    const [from, to] = [points[step - 1], points[step]];
    const [dx, dy] = [Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1])];
    const neighbours = dx <= width + GAP && dy <= height + GAP;
    const inLine = dx === 0 || dy === 0;
    return arrow(from, to, neighbours ? {} : { style: "flow jump", bend: inLine ? 36 : 0 });
  };
  const steps = range(0, walked.length);
  return {
    width: 2 * MARGIN + planesAcross * planeWidth - 24 - GAP,
    height: 2 * MARGIN + Math.ceil(planes / planesAcross) * planeHeight - 24 - GAP,
    body: [
      cells.map(element),
      steps.map((step) => stepGroup(subject, step, move(step))),
      steps.map((step) => stepGroup(subject, step, disc(points[step], step))),
    ],
    caption:
      "Each box is an element, numbered in its corner. Its discs are the steps that use it." +
      (mostVisits > 1 ? " Arrows lead to each first use." : ""),
  };
}
