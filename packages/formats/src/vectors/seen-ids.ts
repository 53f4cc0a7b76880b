import { InputError, type Place } from "../input-error";
import { LIMITS } from "../limits";
import { quoted } from "../text/printable";

export const tooManyVectors = (place: Place): InputError =>
  new InputError(`more than the limit of ${LIMITS.vectors} vectors`, place);

/** Refuses an id that was used before, and says where. */
export class SeenIds {
  /** Each id's line, counted on from the files before. A Place for each of a million ids would double the memory. */
  private readonly lines = new Map<string, number>();
  private readonly files: { file: string; linesBefore: number }[] = [];
  private lastLine = 0;

  add(id: string, place: Place): void {
    const earlier = this.lines.get(id);
    if (earlier !== undefined) {
      throw new InputError(`duplicate id ${quoted(id)}, first used at ${this.placeOf(earlier)}`, place);
    }
    if (this.lines.size === LIMITS.vectors) throw tooManyVectors(place);
    const { file, line = 0 } = place;
    if (this.files.at(-1)?.file !== file) this.files.push({ file, linesBefore: this.lastLine + 1 });
    this.lastLine = this.files[this.files.length - 1].linesBefore + line;
    // A copy, because a string that was cut from a file's text keeps all of that text alive.
    this.lines.set(JSON.parse(JSON.stringify(id)), this.lastLine);
  }

  private placeOf(line: number): string {
    const { file, linesBefore } = this.files.findLast((each) => each.linesBefore <= line) ?? this.files[0];
    return line > linesBefore ? `${file}:${line - linesBefore}` : file;
  }
}
