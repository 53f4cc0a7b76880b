import fc from "fast-check";
import { expect, test } from "vitest";
import { hex, range } from "../../src";
import { Memory } from "../../src/state/memory";

const wrapped = (address) => BigInt.asUintN(64, address);
/** Round two places, one of which is the end of the address space. */
const addresses = fc
  .tuple(fc.constantFrom(0n, 0x20000n), fc.bigInt(-140n, 140n))
  .map(([base, offset]) => wrapped(base + offset));
const accesses = fc.tuple(
  addresses,
  fc.constantFrom(8, 16, 32, 64),
  fc.option(fc.bigInt(-(2n ** 70n), 2n ** 70n)),
);

function bytesIn(blocks = {}) {
  const entries = Object.entries(blocks).flatMap(([start, digits]) =>
    Array.from(Buffer.from(digits, "hex"), (byte, at) => [wrapped(BigInt(start) + BigInt(at)), BigInt(byte)]),
  );
  return new Map(entries);
}

const nonZero = (bytes) => new Map([...bytes].filter(([, byte]) => byte !== 0n));

test("one memory, loaded again and again, behaves as a map of bytes", () => {
  const memory = new Memory();
  const contents = fc.uint8Array({ maxLength: 200, size: "max" });
  fc.assert(
    fc.property(
      addresses,
      contents,
      fc.array(accesses, { maxLength: 40, size: "max" }),
      (start, data, list) => {
        const blocks = { [hex(start)]: Buffer.from(data).toString("hex") };
        const bytes = bytesIn(blocks);
        memory.load(blocks);
        for (const [address, width, value] of list) {
          const places = range(0, width / 8).map((at) => [wrapped(address + BigInt(at)), 8n * BigInt(at)]);
          if (value !== null) {
            memory.write(address, width, value);
            for (const [place, shift] of places) bytes.set(place, (value >> shift) & 0xffn);
          }
          const expected = places.reduce(
            (sum, [place, shift]) => sum + ((bytes.get(place) ?? 0n) << shift),
            0n,
          );
          expect(memory.read(address, width)).toBe(expected);
        }
        expect(nonZero(bytesIn(memory.dump()))).toEqual(nonZero(bytes));
      },
    ),
    { numRuns: 300 },
  );
});

test("a dump joins neighbouring doublewords, and leaves out those that are zero", () => {
  const memory = new Memory();
  memory.load({ "0x80": "03", "0x3f": "AB02", "0x48": "00" });
  expect(memory.dump()).toEqual({ "0x38": "00000000000000ab0200000000000000", "0x80": "0300000000000000" });
});
