import { type Content, type Markup, markup } from "../markup";

/** A schedule as the model or a vector gives it. */
export interface Subject {
  svshape: number;
  indices: readonly number[];
  predicate?: string;
  /** The shape is Indexed, and `indices` are only the slots that it reads. */
  unresolved?: boolean;
  /** Steps to mark, because a device got them wrong. */
  wrong?: ReadonlySet<number>;
}

export interface Drawing {
  width: number;
  height: number;
  body: Content;
  /** How to read it, in a sentence or two. */
  caption: string;
  /** It shows the indices alone, and nothing of what the schedule is for. */
  isPlot?: boolean;
}

export type Point = readonly [x: number, y: number];

export const MARGIN = 12;

/** The marks of one step. The explorer finds them by `data-step`. */
export const stepGroup = ({ wrong }: Pick<Subject, "wrong">, step: number, marks: Content): Markup =>
  markup`<g data-step="${step}"${wrong?.has(step) && markup` class="wrong"`}>${marks}</g>`;

export const line = ([x1, y1]: Point, [x2, y2]: Point, style: string): Markup =>
  markup`<path class="${style}" d="M${x1} ${y1}L${x2} ${y2}"/>`;

export const label = ([x, y]: Point, text: Content, style = "note"): Markup =>
  markup`<text class="${style}" x="${x}" y="${y + 4}">${text}</text>`;

export const box = ([x, y]: Point, width: number, height: number, style = "cell"): Markup =>
  markup`<rect class="${style}" x="${x - width / 2}" y="${y - height / 2}" width="${width}" height="${height}" rx="4"/>`;

const DISC_RADIUS = 10;

/** A step's number in a disc: filled on the element that the shape gives, hollow on its partner. */
export const disc = (at: Point, step: number, style: "given" | "partner" = "given"): Content => [
  markup`<circle class="${style}" cx="${at[0]}" cy="${at[1]}" r="${DISC_RADIUS}"/>`,
  label(at, step, `on-${style}`),
];

function toward([x1, y1]: Point, [x2, y2]: Point, distance: number): Point {
  const share = distance / Math.hypot(x2 - x1, y2 - y1);
  return [x1 + (x2 - x1) * share, y1 + (y2 - y1) * share];
}

/** An arrow that stops `clear` short of its end. `bend` bows it to its left, around what lies between. */
export function arrow(
  from: Point,
  to: Point,
  { clear = DISC_RADIUS, bend = 0, style = "flow" } = {},
): Markup {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const bow = bend / Math.hypot(dx, dy);
  const control: Point = [from[0] + dx / 2 + dy * bow, from[1] + dy / 2 - dx * bow];
  const [tipX, tipY] = toward(to, control, clear + 1);
  const [x, y] = toward(to, control, clear + 8);
  const [wingX, wingY] = [(tipY - y) / 2, (x - tipX) / 2];
  return markup`<path class="${style}" d="M${from[0]} ${from[1]}Q${control[0]} ${control[1]} ${x} ${y}"/><path
    class="${style} head" d="M${tipX} ${tipY}L${x + wingX} ${y + wingY}L${x - wingX} ${y - wingY}z"/>`;
}
