import { memoize } from "../memo";

/** The BO of a branch on each condition, and the bit of the CR Field that it tests. */
const CONDITIONS = {
  lt: [12, 0],
  ge: [4, 0],
  gt: [12, 1],
  le: [4, 1],
  eq: [12, 2],
  ne: [4, 2],
  so: [12, 3],
  ns: [4, 3],
};

const COMPARES = {
  cmpd: "cmp $F,1",
  cmpw: "cmp $F,0",
  cmpld: "cmpl $F,1",
  cmplw: "cmpl $F,0",
  cmpdi: "cmpi $F,1",
  cmpwi: "cmpi $F,0",
  cmpldi: "cmpli $F,1",
  cmplwi: "cmpli $F,0",
};

/** Extended mnemonics, by name and number of operands. `$1` is the first operand as written. */
export const ALIASES: ReadonlyMap<string, string> = new Map([
  ["nop 0", "ori 0,0,0"],
  ["li 2", "addi $1,0,$2"],
  ["lis 2", "addis $1,0,$2"],
  ["mr 2", "or $1,$2,$2"],
  ["mv 2", "ori $1,$2,0"],
  ["sub 3", "subf $1,$3,$2"],
  ["subi 3", "addi $1,$2,-$3"],
  ["rotld 3", "rldcl $1,$2,$3,0"],
  ["rotlw 3", "rlwnm $1,$2,$3,0,31"],
  ["sldi 3", "rldicr $1,$2,$3,63-$3"],
  ["srdi 3", "rldicl $1,$2,-$3&63,$3"],
  ["rotldi 3", "rldicl $1,$2,$3,0"],
  ["clrldi 3", "rldicl $1,$2,0,$3"],
  ["mtctr 1", "mtspr 9,$1"],
  ["mfctr 1", "mfspr $1,9"],
  ["bdnz 1", "bc 16,0,$1"],
  ["bdz 1", "bc 18,0,$1"],
  ["blr 0", "bclr 20,0"],
  // GNU binutils writes svstep without RA.
  ["svstep 3", "svstep $1,0,$2,$3"],
  ...Object.entries(CONDITIONS).flatMap(([name, [bo, bit]]): [string, string][] => [
    [`b${name} 1`, `bc ${bo},${bit},$1`],
    [`b${name} 2`, `bc ${bo},4*$1+${bit},$2`],
    [`b${name}lr 0`, `bclr ${bo},${bit}`],
    [`b${name}lr 1`, `bclr ${bo},4*$1+${bit}`],
  ]),
  ...Object.entries(COMPARES).flatMap(([name, start]): [string, string][] => [
    [`${name} 2`, `${start.replace("$F", "0")},$1,$2`],
    [`${name} 3`, `${start.replace("$F", () => "$1")},$2,$3`],
  ]),
]);

/** The mnemonics that are extended ones for some number of operands. */
export const ALIAS_NAMES: ReadonlySet<string> = new Set(
  Array.from(ALIASES.keys(), (key) => key.split(" ")[0]),
);

const partsOf = memoize((template: string) => {
  const [name, list] = template.split(" ");
  return { name, texts: list.split(",") };
});

/** The instruction that an extended mnemonic stands for. Any other comes back as it is. */
export function expandAlias(mnemonic: string, operands: string[]): { mnemonic: string; operands: string[] } {
  const isReduction =
    mnemonic === "svshape" && operands.length === 2 && /^parallelreduce$/i.test(operands[0]);
  if (!isReduction && !ALIAS_NAMES.has(mnemonic)) return { mnemonic, operands };
  const template = isReduction ? "svshape $2,1,1,7,0" : ALIASES.get(`${mnemonic} ${operands.length}`);
  if (!template) return { mnemonic, operands };
  const { name, texts } = partsOf(template);
  const filled = (text: string): string => {
    if (text.length <= 2) return text[0] === "$" ? operands[Number(text[1]) - 1] : text;
    // Inside an expression, an operand needs brackets: it may be an expression itself.
    return text.replace(/\$(\d)/g, (_, place) => `(${operands[place - 1]})`);
  };
  return { mnemonic: name, operands: texts.map(filled) };
}
