import { describe, expect, test } from "vitest";
import { encodeShape, hex, PROFILES, range } from "../../src";
import { execute, fprs, fprsOf, gprs, gprsOf, samples, sum } from "../support";

const rowsOf = (values, width) => range(0, values.length, width).map((at) => values.slice(at, at + width));
const transposed = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));
const product = (a, b) =>
  a.map((row) => transposed(b).map((column) => sum(row.map((value, k) => value * column[k]))));

const SIZES = range(1, 6);

describe.each(PROFILES)("under %s", (profile) => {
  const products = SIZES.flatMap((x) => SIZES.flatMap((y) => SIZES.map((z) => [x, y, z])));

  test.each([
    ["maddld", "1,2,3", gprs, gprsOf],
    ["fmadds", "1,3,2", fprs, fprsOf],
    ["fmadd", "1,3,2", fprs, fprsOf],
  ])("%s multiplies matrices of every size up to 5x5x5", (mnemonic, slots, put, get) => {
    for (const [x, y, z] of products) {
      const [a, b] = [samples(y * z, 1), samples(z * x, 2)];
      const machine = execute(
        `svshape ${x},${y},${z},0,0; svremap 15,${slots},0,0,0; sv.${mnemonic} *96,*32,*64,*96`,
        { ...put(32, a), ...put(64, b) },
        { profile },
      );
      const results = get(machine, 96, x * y).map((value) => value + 0);
      expect(results, `${x}x${y}x${z}`).toEqual(product(rowsOf(a, z), rowsOf(b, x)).flat());
    }
  });

  const mirrored = (rows) => rows.map((row) => row.toReversed());

  test.each([
    ["transposes", { permute: 2 }, transposed],
    ["turns clockwise", { permute: 2, invxyz: 1 }, (rows) => mirrored(transposed(rows))],
    ["turns anticlockwise", { permute: 2, invxyz: 2 }, (rows) => transposed(mirrored(rows))],
    ["turns by half", { invxyz: 3 }, (rows) => mirrored(rows).reverse()],
  ])("a move through one shape %s any matrix up to 6x6", (_, fields, expected) => {
    for (const height of range(1, 7)) {
      for (const width of range(2, 7)) {
        const values = range(1, height * width + 1);
        const [x, y] = fields.permute ? [height, width] : [width, height];
        const machine = execute(
          `setvl 0,0,${x * y},0,1,1; mtspr svshape2,4; svremap 1,2,0,0,0,0,0; sv.mv *80,*32`,
          { r4: hex(encodeShape({ ...fields, x: x - 1, y: y - 1 })), ...gprs(32, values) },
          { profile },
        );
        expect(gprsOf(machine, 80, x * y)).toEqual(expected(rowsOf(values, width)).flat());
      }
    }
  });

  test("Indexed REMAP gathers by a permutation, and scatters by it to undo that", () => {
    const order = [5, 2, 7, 0, 3, 6, 1, 4];
    const values = samples(8);
    const svg = profile === "spec" ? 4 : 8;
    const machine = execute(
      `setvl 0,0,8,0,1,1; svindex ${svg},1,8,0,0,0,0; sv.mv *48,*32; svindex ${svg},8,8,0,0,0,0; sv.mv *64,*48`,
      { ...gprs(16, order), ...gprs(32, values) },
      { profile },
    );
    expect(gprsOf(machine, 48, 8)).toEqual(order.map((index) => values[index]));
    expect(gprsOf(machine, 64, 8)).toEqual(values);
  });
});
