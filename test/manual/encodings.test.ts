import { test } from "vitest";
import {
  assemble,
  BUTTERFLIES,
  extract,
  hexWord,
  INSTRUCTIONS,
  MASKS,
  range,
  SET_UP_INSTRUCTIONS,
  SPR_NUMBERS,
  SVSHAPE,
  SVSTATE,
  WIDTHS,
} from "../../packages/spec-model/src";
import { joinOperands } from "../../packages/spec-model/src/assembly/statement";
import { extendRegister } from "../../packages/spec-model/src/encoding/extra";
import { SOURCE_MASK } from "../../packages/spec-model/src/encoding/prefix";
import { PREFIX } from "../../packages/spec-model/src/encoding/prefix-fields";
import { MODES } from "../../packages/spec-model/src/modes/table";
import { expectGenerated, markdownTable } from "../support/generated-docs";

const code = (text) => `\`${text}\``;
const bits = ([first, last]) => (first === last ? `${first}` : `${first}:${last}`);
const binary = (value, digits) => value.toString(2).padStart(digits, "0");

/** A row for each field of a layout. A field that has no words here fails the test. */
const layoutTable = (layout, heads, words) =>
  markdownTable(
    ["bits", ...heads],
    Object.entries(layout).map(([name, place]) => [bits(place), ...words(name)]),
  );

const SVSTATE_WORDS = {
  maxvl: ["MAXVL"],
  vl: ["VL"],
  srcstep: ["the sources' step"],
  dststep: ["the results' step"],
  dsubstep: ["the results' substep"],
  ssubstep: ["the sources' substep"],
  mi0: ["the number of the SVSHAPE that slot mi0 uses"],
  mi1: ["the same for mi1"],
  mi2: ["the same for mi2"],
  mo0: ["the same for mo0"],
  mo1: ["the same for mo1"],
  SVme: ["the slots that are on: bit 0 for mi0, up to bit 4 for mo1"],
  reserved: ["zero"],
  pack: ["the sources' substep is the outer loop"],
  unpack: ["the results' substep is the outer loop"],
  hphint: ["a hint, which is kept but changes no result"],
  RMpst: ["REMAP lasts beyond the next instruction"],
  vfirst: ["Vertical-First mode"],
};

const SVSHAPE_WORDS = {
  x: ["xdimsz", "size of x", "size of x", "number of elements", "number of elements"],
  y: ["ydimsz", "size of y", "size of y", "which schedule", "0"],
  z: ["zdimsz, SVGPR", "size of z", "half the first index register's number", "stride, minus one", "0"],
  permute: [
    "permute, submode2",
    "order of the axes, 0 to 5",
    "6, or 7 to transpose",
    "order of the data",
    "0",
  ],
  invxyz: [
    "invxyz",
    "mirror x, y, z",
    "mirror x, y; drop the first axis",
    "reverse loops",
    "mirror; widest gap first",
  ],
  offset: ["offset", "added last", "added last", "added last", "added last"],
  skip: ["skip, submode", "axis to drop", "width of the indices", "submode", "submode"],
  family: ["mode", "0", "0", "1 or 3", "2"],
};

test("registers.md has the model's layouts", () =>
  expectGenerated("docs/manual/registers.md", {
    svstate: layoutTable(SVSTATE, ["field", "meaning"], (name) => [code(name), ...SVSTATE_WORDS[name]]),
    svshape: layoutTable(
      SVSHAPE,
      ["field", "on the page", "Matrix", "Indexed", "FFT and DCT", "reduction and prefix sum"],
      (name) => [code(name), ...SVSHAPE_WORDS[name]],
    ),
    sprs: markdownTable(
      ["register", "SPR"],
      Object.entries(SPR_NUMBERS).map(([name, number]) => [name.toUpperCase(), number]),
    ),
  }));

function opcodeText({ bits: word, mask }) {
  const fixed = [
    ...binary(mask >>> 0, 32)
      .slice(6)
      .matchAll(/1+/g),
  ].map(({ index, 0: ones }) => [6 + index, 5 + index + ones.length]);
  return [word >>> 26, ...fixed.map((place) => `${bits(place)} = ${extract(word, place)}`)].join(", ");
}

function fieldText({ name, ranges, signed, scale, bias }) {
  const stored = `${signed ? "±" : ""}${name}${bias ? `-${bias}` : ""}${scale === 1 ? "" : `/${scale}`}`;
  return `${stored} ${ranges.length === 1 ? bits(ranges[0]) : `{${ranges.map(bits).join(", ")}}`}`;
}

function prefixedCells(definition) {
  if (!definition.vector) return ["", "", ""];
  const { extraBits, extraOrder, twinPredicated } = definition.vector;
  const { sources = [], results = [] } = definition.elementwise ?? definition;
  const slots = [...sources, ...results].map(
    ({ slot, name, orZero }) => `${slot}=${orZero ? `(${name}|0)` : name}`,
  );
  const order = extraOrder.map(({ name }) => name);
  return [`${extraBits}: ${order.join(" ")}`, slots.sort().join(" "), twinPredicated ? 2 : 1];
}

function instructionRow(definition) {
  const { mnemonic, opcode, fields, hasRc } = definition;
  const names = fields.map(({ name }) => name);
  return [
    code(`${mnemonic}${hasRc ? "[.]" : ""} ${joinOperands(definition, names)}`),
    opcodeText(opcode),
    fields.map(fieldText).join(", "),
    ...prefixedCells(definition),
  ];
}

const instructionTable = (definitions) =>
  markdownTable(
    ["instruction", "opcode", "operands", "EXTRA", "slots", "masks"],
    definitions.map(instructionRow),
  );

test("instructions.md has every instruction of the model", () => {
  const special = [...SET_UP_INSTRUCTIONS, ...BUTTERFLIES];
  return expectGenerated("docs/manual/instructions.md", {
    "set-up": instructionTable(SET_UP_INSTRUCTIONS),
    butterflies: instructionTable(BUTTERFLIES),
    standard: instructionTable([...INSTRUCTIONS.values()].filter((entry) => !special.includes(entry))),
  });
});

const PREFIX_WORDS = {
  primary: ["always 1: the primary opcode"],
  maskIsCr: ["`mask`, top bit"],
  marker1: ["always 1"],
  maskHigh: ["`mask`, second bit"],
  marker2: ["always 1"],
  maskLow: ["`mask`, low two bits"],
  destinationWidth: ["width of the results"],
  sourceWidth: ["width of the sources"],
  subvl: ["SUBVL minus one"],
  extra: [`\`EXTRA\`. If the instruction has two masks, ${bits(SOURCE_MASK)} are \`source mask\` instead.`],
  mode: ["mode"],
};

const exampleRow = (text) => {
  const [prefix, suffix] = assemble([text]);
  const fields = Object.values(PREFIX).map(([first, last]) => binary(prefix, 32).slice(first, last + 1));
  return [code(text), hexWord(prefix), code(fields.join(" ")), hexWord(suffix)];
};

/** What an EXTRA value makes of the field F, found by trying F = 0 and F = 1. */
function extraFormula(kind, extra, size) {
  const [zero, one] = [0, 1].map((short) => extendRegister(kind, short, extra, size));
  const scale = one.number - zero.number;
  const formula = `${scale === 1 ? "" : `${scale}×`}F${zero.number ? ` + ${zero.number}` : ""}`;
  return `${zero.vector ? "vector from" : "scalar"} ${formula}`;
}

function extraRow(extra3) {
  const gpr = extraFormula("gpr", extra3, 3);
  const extra2 = range(0, 4).find((extra) => extraFormula("gpr", extra, 2) === gpr);
  return [
    binary(extra3, 3),
    extra2 === undefined ? "" : binary(extra2, 2),
    gpr,
    extraFormula("cr", extra3, 3),
  ];
}

const modeRows = Object.entries(MODES).flatMap(([name, { rows, options }]) =>
  rows.map(({ bits, widthBits, classes, needsSubvl, selectors }) => [
    name.replaceAll("-", " ") + (needsSubvl ? ", if SUBVL is above 1" : ""),
    code(bits) + (widthBits ? `, and ${code(widthBits)} in RM 4:7` : ""),
    classes.join(", "),
    Object.keys({ ...selectors, ...options })
      .map((modifier) => code(`/${modifier}`))
      .join(" "),
  ]),
);

test("prefix.md has the model's prefix", () =>
  expectGenerated("docs/manual/prefix.md", {
    layout: layoutTable(PREFIX, ["meaning"], (name) => PREFIX_WORDS[name]),
    example: markdownTable(
      ["instruction", "prefix", "its fields", "suffix"],
      ["sv.add *16,*8,4", "sv.addi/sm=r3/dm=~r10/w=16/vec2/dz *17,40,1"].map(exampleRow),
    ),
    masks: markdownTable(
      ["code", "from a GPR", "code", "from CR Fields"],
      range(0, 8).map((low) => [low, low ? code(MASKS[low]) : "no mask", low + 8, code(MASKS[low + 8])]),
    ),
    widths: markdownTable(["code", ...WIDTHS.keys()], [["bits", ...WIDTHS]]),
    extra: markdownTable(["EXTRA3", "EXTRA2", "a GPR or FPR is", "a CR Field is"], range(0, 8).map(extraRow)),
    modes: markdownTable(["mode", "bits", "class of instruction", "written with"], modeRows),
  }));
