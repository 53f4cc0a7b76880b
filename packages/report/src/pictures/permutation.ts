import { range } from "@svconform/spec-model";
import { type Content, markup } from "../markup";
import { box, type Drawing, disc, label, MARGIN, type Point, type Subject, stepGroup } from "./drawing";

const COLUMN = 32;
const LEFT = MARGIN + 58;
const DROP = 104;
/** Above this, a row leaves out the numbers that no step uses. */
const LONGEST_FULL_ROW = 40;

/** What each step has become at one stage on its way to an element. */
export interface Row {
  name: string;
  values: readonly number[];
}

function boxesOf({ values }: Row): number[] {
  const highest = Math.max(...values);
  return highest < LONGEST_FULL_ROW ? range(0, highest + 1) : [...new Set(values)].sort((a, b) => a - b);
}

const curve = ([x1, y1]: Point, [x2, y2]: Point): Content =>
  markup`<path class="flow" d="M${x1} ${y1 + 10}C${x1} ${y1 + DROP / 2} ${x2} ${y2 - DROP / 2} ${x2} ${y2 - 11}"/>`;

/** A row of steps, and a thread from each through `rows`. */
export function permutation(subject: Subject, rows: readonly Row[], caption: string): Drawing {
  const steps = range(0, subject.indices.length);
  const boxes = rows.map(boxesOf);
  const at = (column: number, row: number): Point => [
    LEFT + (column + 0.5) * COLUMN,
    MARGIN + 12 + row * DROP,
  ];
  const thread = (step: number): Content => {
    const points = [
      at(step, 0),
      ...rows.map(({ values }, row) => at(boxes[row].indexOf(values[step]), row + 1)),
    ];
    return stepGroup(subject, step, [
      points.slice(1).map((to, row) => curve(points[row], to)),
      disc(points[0], step),
    ]);
  };
  const boxRow = ({ values }: Row, row: number): Content =>
    boxes[row].map((value, column) => [
      box(at(column, row + 1), 28, 22, values.includes(value) ? "cell" : "unused"),
      label(at(column, row + 1), value, "element"),
    ]);
  return {
    width: LEFT + Math.max(steps.length, ...boxes.map((row) => row.length)) * COLUMN + MARGIN,
    height: 2 * MARGIN + 24 + rows.length * DROP,
    body: [
      ["step", ...rows.map(({ name }) => name)].map((name, row) =>
        label([LEFT - 6, at(0, row)[1]], name, "note right"),
      ),
      rows.map(boxRow),
      steps.map(thread),
    ],
    caption,
  };
}
