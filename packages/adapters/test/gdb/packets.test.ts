import fc from "fast-check";
import { expect, test } from "vitest";
import { escaped, framed, LONGEST_PACKET, PacketParser, ProtocolError } from "../../src/gdb/packets";
import { runLengthEncoded } from "./mock-stub";

const parse = (...pieces) => {
  const parser = new PacketParser();
  return pieces.flatMap((piece) => [...parser.push(piece)]);
};
const packet = (data) => ({ kind: "packet", data });

test("a packet ends with the sum of its bytes, modulo 256", () => {
  expect(framed("qSupported")).toBe("$qSupported#37");
  expect(framed("")).toBe("$#00");
  expect(parse("+$OK#9a-$OK#9A$OK#9b$OK#zz")).toEqual([
    { kind: "ack" },
    packet("OK"),
    { kind: "nak" },
    packet("OK"),
    { kind: "corrupt" },
    { kind: "corrupt" },
  ]);
});

test("the four special bytes are escaped", () => {
  expect(escaped(Buffer.from("a#$}*"))).toBe("a}\x03}\x04}]}\x0a");
});

test.each([
  ["0* ", "0000"],
  ['0*"00', "00000000"],
  ["0* * ", "0000000"],
  ["ab**c", `a${"b".repeat(14)}c`],
  ["f*}1", `${"f".repeat(97)}1`],
  ["}]* ", "}]]]"],
])("the runs in %j are expanded", (sent, meant) => {
  expect(parse(framed(sent))).toEqual([packet(meant)]);
});

test.each(["* ", "0*", "0*\x1f", "0*\x7f", "0}"])("%j is malformed", (sent) => {
  expect(() => parse(framed(sent))).toThrow(ProtocolError);
});

test("notifications, noise and a packet that was cut off are dropped", () => {
  expect(parse("boot\r\n%Stop:T05-+#00", "$lost", framed("100%+"))).toEqual([packet("100%+")]);
});

test("a packet that never ends is refused", () => {
  expect(() => parse("$", "0".repeat(LONGEST_PACKET + 1))).toThrow(/packet of over/);
});

const cutAt = (text, cuts) =>
  [0, ...cuts.toSorted((a, b) => a - b)].map((from, index, all) => text.slice(from, all[index + 1]));
const cuts = fc.array(fc.nat(300), { maxLength: 8 });

test("any bytes survive escaping, run-length encoding and any splitting", () => {
  const runs = fc.array(
    fc.tuple(fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from("#$}*%+-"))), fc.nat(120)),
  );
  fc.assert(
    fc.property(runs, cuts, (spec, at) => {
      const bytes = Buffer.concat(spec.map(([byte, count]) => Buffer.alloc(count, byte)));
      expect(parse(...cutAt(framed(runLengthEncoded(escaped(bytes))), at))).toEqual([
        packet(bytes.toString("latin1")),
      ]);
    }),
    { numRuns: 300 },
  );
});

test("any input gives packets or a protocol error, however it is split", () => {
  const character = fc.oneof(
    fc.constantFrom(..."$#%*}+-0a ~"),
    fc.nat(255).map((code) => String.fromCharCode(code)),
  );
  const noise = fc.string({ unit: character, maxLength: 12 });
  const stream = fc.array(fc.oneof(noise, noise.map(framed))).map((parts) => parts.join(""));
  const outcome = (pieces) => {
    try {
      return parse(...pieces);
    } catch (error) {
      expect(error).toBeInstanceOf(ProtocolError);
      return error.message;
    }
  };
  fc.assert(
    fc.property(stream, cuts, (text, at) => void expect(outcome(cutAt(text, at))).toEqual(outcome([text]))),
    { numRuns: 2000 },
  );
});
