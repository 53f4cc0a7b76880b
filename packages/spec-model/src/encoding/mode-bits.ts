import { type BitRange, extract, onesIn, place } from "../bits";
import { memoize } from "../memo";
import type { ModeRow } from "../modes/definition";
import type { Mode, ModeClass } from "../modes/mode";
import { MODE_KINDS, MODES, RESERVED_ROW } from "../modes/table";
import { PREFIX, type Prefix } from "./prefix-fields";

// Reads and writes the mode bits of a prefix word, by the rows of the mode tables.

/** What the mode bits say. */
export type ModePart = Pick<Prefix, "mode" | "sz" | "dz">;

/** A name in a row, and the bit of the prefix word that it stands for. */
type Cell = [name: string, bit: BitRange];

const cellsFrom = ([first]: BitRange, names: string[] = []): Cell[] =>
  names.map((name, k) => [name, [first + k, first + k]]);

const cellsOf = memoize(({ bits, widthBits }: ModeRow): Cell[] => [
  ...cellsFrom(PREFIX.destinationWidth, widthBits?.split(" ")),
  ...cellsFrom(PREFIX.mode, bits.split(" ")),
]);

const isConstant = (name: string): boolean => name === "0" || name === "1";

const rowsFor = (kind: Mode["kind"], modeClass: ModeClass, subvl: number): ModeRow[] =>
  MODES[kind].rows.filter((row) => row.classes.includes(modeClass) && (subvl > 1 || !row.needsSubvl));

/** What a word says if it is read by one row. It `fits` if it has the row's constants. */
interface RowValues extends Pick<Prefix, "sz" | "dz"> {
  fits: boolean;
  fields: Record<string, number>;
}

function readRow(word: number, row: ModeRow): RowValues {
  const values: Record<string, number> = {};
  let fits = true;
  for (const [name, range] of cellsOf(row)) {
    const bit = extract(word, range);
    if (!isConstant(name)) values[name] = 2 * (values[name] ?? 0) + bit;
    else if (bit !== Number(name)) fits = false;
  }
  const { sz, dz, zz, ...fields } = values;
  return { fits, fields, sz: Boolean(sz || zz), dz: Boolean(dz || zz) };
}

/** A mode with the fields of all its rows, at zero. */
export const blankMode = memoize(
  (kind: Mode["kind"]): Mode =>
    Object.assign({ kind }, ...MODES[kind].rows.map((row) => readRow(0, row).fields)),
);

function writeRow({ mode, sz, dz }: ModePart, row: ModeRow): number {
  const values: Record<string, unknown> = { ...mode, sz, dz, zz: dz };
  let word = 0;
  for (const [name, range] of cellsOf(row).toReversed()) {
    word |= place(Number(isConstant(name) ? name : values[name]), range);
    values[name] = Number(values[name]) >> 1;
  }
  return word;
}

function readRows(word: number, modeClass: ModeClass, subvl: number): ModePart | undefined {
  for (const kind of MODE_KINDS) {
    for (const row of rowsFor(kind, modeClass, subvl)) {
      const { fits, fields, sz, dz } = readRow(word, row);
      if (!fits) continue;
      const mode = { ...blankMode(kind), ...fields };
      if (MODES[kind].allows?.(mode, sz) ?? true) return { mode, sz, dz };
    }
  }
  return undefined;
}

/** All that a row may read. */
const ROW_BITS = onesIn([PREFIX.destinationWidth, PREFIX.sourceWidth, PREFIX.mode]);

const readerOf = memoize((modeClass: ModeClass) =>
  memoize((subvl: number) => memoize((word: number) => readRows(word, modeClass, subvl))),
);

/** The mode of a prefix word, or nothing if no row of the tables fits it. */
export const decodeMode = (word: number, modeClass: ModeClass, subvl: number): ModePart | undefined =>
  readerOf(modeClass)(subvl)(word & ROW_BITS);

/** Whether the mode bits have a value that the tables reserve. */
export const isReservedMode = (word: number, modeClass: ModeClass, subvl: number): boolean =>
  subvl === 1 && RESERVED_ROW.classes.includes(modeClass) && readRow(word, RESERVED_ROW).fits;

const spelled = ({ mode, sz, dz }: ModePart): string => JSON.stringify([mode, sz, dz]);

/** Equal modes may be different objects, so a question is remembered by its text. */
const wordThatSays = memoize((question: string): number | undefined => {
  const [mode, sz, dz, modeClass, subvl]: [Mode, boolean, boolean, ModeClass, number] = JSON.parse(question);
  return rowsFor(mode.kind, modeClass, subvl)
    .map((row) => writeRow({ mode, sz, dz }, row))
    .find((word) => {
      const decoded = decodeMode(word, modeClass, subvl);
      return decoded && spelled(decoded) === spelled({ mode, sz, dz });
    });
});

/** The mode bits at their places in a prefix word, or nothing if no row can say all that `prefix` asks. */
export const encodeMode = ({ mode, sz, dz, subvl }: Prefix, modeClass: ModeClass): number | undefined =>
  wordThatSays(JSON.stringify([mode, sz, dz, modeClass, subvl]));
