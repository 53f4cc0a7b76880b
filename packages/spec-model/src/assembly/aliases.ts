const CONDITIONS = {
  lt: [12, "lt"],
  ge: [4, "lt"],
  gt: [12, "gt"],
  le: [4, "gt"],
  eq: [12, "eq"],
  ne: [4, "eq"],
  so: [12, "so"],
  ns: [4, "so"],
};

const COMPARES = {
  cmpd: "cmp $F,1",
  cmpw: "cmp $F,0",
  cmpld: "cmpl $F,1",
  cmplw: "cmpl $F,0",
  cmpdi: "cmpi $F,1",
  cmpwi: "cmpi $F,0",
};

/** Extended mnemonics, by name and number of operands. `$1` is the first operand as written. */
export const ALIASES: ReadonlyMap<string, string> = new Map([
  ["nop 0", "ori 0,0,0"],
  ["li 2", "addi $1,0,$2"],
  ["lis 2", "addis $1,0,$2"],
  ["mr 2", "or $1,$2,$2"],
  ["mv 2", "ori $1,$2,0"],
  ["sub 3", "subf $1,$3,$2"],
  ["rotld 3", "rldcl $1,$2,$3,0"],
  ["rotlw 3", "rlwnm $1,$2,$3,0,31"],
  ["sldi 3", "rldicr $1,$2,$3,63-$3"],
  ["mtctr 1", "mtspr ctr,$1"],
  ["mfctr 1", "mfspr $1,ctr"],
  ["bdnz 1", "bc 16,0,$1"],
  ["bdz 1", "bc 18,0,$1"],
  // GNU binutils writes svstep without RA.
  ["svstep 3", "svstep $1,0,$2,$3"],
  ...Object.entries(CONDITIONS).flatMap(([name, [bo, bit]]): [string, string][] => [
    [`b${name} 1`, `bc ${bo},${bit},$1`],
    [`b${name} 2`, `bc ${bo},4*$1+${bit},$2`],
  ]),
  ...Object.entries(COMPARES).flatMap(([name, start]): [string, string][] => [
    [`${name} 2`, `${start.replace("$F", "0")},$1,$2`],
    [`${name} 3`, `${start.replace("$F", () => "$1")},$2,$3`],
  ]),
]);

/** The instruction that an extended mnemonic stands for. Any other comes back as it is. */
export function expandAlias(mnemonic: string, operands: string[]): { mnemonic: string; operands: string[] } {
  const isReduction =
    mnemonic === "svshape" && operands.length === 2 && /^parallelreduce$/i.test(operands[0]);
  const template = isReduction ? "svshape $2,1,1,7,0" : ALIASES.get(`${mnemonic} ${operands.length}`);
  if (!template) return { mnemonic, operands };
  const [name, list] = template.split(" ");
  return {
    mnemonic: name,
    operands: list.split(",").map((operand) => operand.replace(/\$(\d)/g, (_, place) => operands[place - 1])),
  };
}
