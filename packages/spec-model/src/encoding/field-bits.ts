import { extract, onesIn, place, widthOf } from "../bits";
import type { Field } from "../instructions/fields";

const bitCount = ({ ranges }: Field): number => ranges.reduce((bits, range) => bits + widthOf(range), 0);

/** The least and greatest value that the field holds without a prefix. */
export function fieldLimits(field: Field): [least: number, greatest: number] {
  const values = 1 << bitCount(field);
  const least = field.signed ? -values / 2 : 0;
  return [least * field.scale + field.bias, (least + values - 1) * field.scale + field.bias];
}

export function readField(word: number, field: Field): number {
  const bits = field.ranges.reduce((high, range) => (high << widthOf(range)) | extract(word, range), 0);
  const unused = 32 - bitCount(field);
  return (field.signed ? (bits << unused) >> unused : bits) * field.scale + field.bias;
}

export function placeField(value: number, field: Field): number {
  let bits = (value - field.bias) / field.scale;
  let word = 0;
  for (let part = field.ranges.length - 1; part >= 0; part--) {
    const range = field.ranges[part];
    word |= place(bits, range);
    bits >>= widthOf(range);
  }
  return word;
}

/** The bits that these fields take. */
export const fieldsMask = (fields: readonly Field[]): number =>
  onesIn(fields.flatMap(({ ranges }) => ranges));
