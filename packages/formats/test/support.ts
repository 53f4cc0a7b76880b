import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { scratchFolder } from "../../../test/support/cli";

/** A scratch folder that holds these files. */
export function folderWith(files = {}) {
  const folder = scratchFolder();
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

export const fileWith = (content, name = "file.yaml") => join(folderWith({ [name]: content }), name);

export const contentsOf = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .map((path) => [relative(folder, path), readFileSync(path, "utf8")]),
  );

export const SAMPLE_YAML = `format: svconform/1
vectors:
  - id: reduction/add/n4
    title: Four elements, in place
    rules: [reduction.tree]
    program:
      - svshape 4,1,1,7,0
      - sv.add *8,*8,*8
    code: ["0x58600399", "0x05402480", "0x7c421214"]
    initial: {r8: "0xffffffffffffffff", f1: "0x3ff8000000000000", memory: {"0x20000": "0011ab"}}
    expected: {r8: "0xa", pc: "0xc"}
    ignore: {svstate: "0x3e0000"}
  - id: matrix/transpose/3x2
    kind: schedule
    svshape: "0x8101000"
    steps: 6
    expected: {indices: [0, 2, 4, 1, 3, 5], loop_ends: [0, 0, 1, 0, 0, 7]}
`;

export const SAMPLE_VECTORS = [
  {
    id: "reduction/add/n4",
    kind: "program",
    title: "Four elements, in place",
    rules: ["reduction.tree"],
    program: ["svshape 4,1,1,7,0", "sv.add *8,*8,*8"],
    code: ["0x58600399", "0x05402480", "0x7c421214"],
    initial: { r8: "0xffffffffffffffff", f1: "0x3ff8000000000000", memory: { "0x20000": "0011ab" } },
    expected: { r8: "0xa", pc: "0xc" },
    ignore: { svstate: "0x3e0000" },
  },
  {
    id: "matrix/transpose/3x2",
    kind: "schedule",
    svshape: "0x8101000",
    steps: 6,
    expected: { indices: [0, 2, 4, 1, 3, 5], loop_ends: [0, 0, 1, 0, 0, 7] },
  },
];

export const SAMPLE_JSONL = [{ format: "svconform/1" }, ...SAMPLE_VECTORS]
  .map((line) => `${JSON.stringify(line)}\n`)
  .join("");
