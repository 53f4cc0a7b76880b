import { printable } from "@svconform/formats";
import { hex } from "@svconform/spec-model";
import type { Image } from "../image";
import { SIGNATURE } from "../signature/layout";

/** Source for any GNU assembler that knows little-endian 64-bit Power. It assembles to the image's bytes. */
export function assemblyFile({ id, options, lines, symbols }: Image): string {
  const addresses = `-Ttext=${hex(options.loadAddress)} --section-start=.signature=${hex(SIGNATURE.address)}`;
  return [
    `# svconform vector ${printable(id)}`,
    "#",
    "# Addresses are built in, so link it where it was made for:",
    "#   powerpc64le-linux-gnu-as -o image.o THIS_FILE",
    `#   powerpc64le-linux-gnu-ld ${addresses} -o image.elf image.o`,
    "",
    "\t.abiversion 2",
    '\t.machine "any"',
    `\t.globl ${[...symbols.keys()].join(", ")}`,
    "\t.globl begin_signature, end_signature",
    "",
    '\t.section .signature, "aw", @nobits',
    "begin_signature:",
    `\t.skip ${hex(SIGNATURE.size)}`,
    "end_signature:",
    "",
    "\t.text",
    ...lines,
    "",
  ].join("\n");
}
