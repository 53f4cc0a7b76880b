const THOUSANDS = new Intl.NumberFormat("en-US");

export const figure = (count: number): string => THOUSANDS.format(count);

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${figure(count)} ${count === 1 ? one : many}`;

/** Rounded down, so that only the whole is ever 100%. */
export const percentage = (part: number, whole: number): string =>
  `${whole === 0 ? 0 : Math.floor((1000 * part) / whole) / 10}%`;

export const shortHash = (hash: string): string => hash.slice(0, 12);
