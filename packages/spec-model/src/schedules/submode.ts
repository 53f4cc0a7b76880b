import { undefinedBehaviour } from "../outcome";
import type { Shape } from "../state/svshape";

/** Picks the column of a transform's table. A blank one is UNDEFINED. */
export function bySubmode<Column>(shape: Shape, columns: readonly (Column | undefined)[]): Column {
  const column = columns[shape.skip];
  if (column === undefined) throw undefinedBehaviour("blank-submode", `submode ${shape.skip}`);
  return column;
}
