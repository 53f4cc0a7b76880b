import { InputError, type Place } from "../input-error";
import { LIMITS } from "../limits";
import { quoted } from "../text/printable";

/** A slot of the table: two halves of the id's hash, its file's number from 1 (0 when free), and its line. */
const [LOW, HIGH, FILE, LINE, SLOT_SIZE] = [0, 1, 2, 3, 4];

/**
 * Refuses an id that was used before. It keeps a 64-bit hash of each id in a flat table: a million ids as strings
 * would take several times the memory, and each would keep alive the whole text that it was cut from.
 */
export class SeenIds {
  private table = new Int32Array(1024 * SLOT_SIZE);
  private readonly files: string[] = [];
  private count = 0;

  add(id: string, place: Place): void {
    let [low, high] = [0x811c9dc5 | 0, 0x2545f491];
    for (let at = 0; at < id.length; at++) {
      const code = id.charCodeAt(at);
      low = Math.imul(low ^ code, 0x9e3779b1);
      low ^= low >>> 15;
      high = Math.imul(high + code, 0x85ebca6b);
      high ^= high >>> 13;
    }
    const { table, files } = this;
    const slot = findSlot(table, low, high);
    if (table[slot + FILE] !== 0) {
      const first = files[table[slot + FILE] - 1] + (table[slot + LINE] ? `:${table[slot + LINE]}` : "");
      throw new InputError(`duplicate id ${quoted(id)}, first used at ${first}`, place);
    }
    if (++this.count > LIMITS.vectors) {
      throw new InputError(`more than the limit of ${LIMITS.vectors} vectors`, place);
    }
    if (files.at(-1) !== place.file) files.push(place.file);
    table[slot + LOW] = low;
    table[slot + HIGH] = high;
    table[slot + FILE] = files.length;
    table[slot + LINE] = place.line ?? 0;
    if (this.count * SLOT_SIZE * 2 > table.length) this.table = doubled(table);
  }
}

/** The slot that holds a hash, or the free one where it belongs. */
function findSlot(table: Int32Array, low: number, high: number): number {
  const mask = table.length - 1;
  let slot = (low * SLOT_SIZE) & mask;
  while (table[slot + FILE] !== 0 && (table[slot + LOW] !== low || table[slot + HIGH] !== high)) {
    slot = (slot + SLOT_SIZE) & mask;
  }
  return slot;
}

function doubled(table: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(table.length * 2);
  for (let from = 0; from < table.length; from += SLOT_SIZE) {
    if (table[from + FILE] === 0) continue;
    const to = findSlot(larger, table[from + LOW], table[from + HIGH]);
    for (let field = 0; field < SLOT_SIZE; field++) larger[to + field] = table[from + field];
  }
  return larger;
}
