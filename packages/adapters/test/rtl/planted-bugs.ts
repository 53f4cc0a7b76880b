// Slips that a hardware designer could make, each a change of text in one module of the reference unit.
// `shapes` only saves time: it leaves out the vectors that cannot reach the module.

const family = (word) => word & 3;
const isIndexed = (word) => family(word) === 0 && ((word >>> 11) & 7) >= 6;
export const matrix = (word) => family(word) === 0 && !isIndexed(word);
const transform =
  (...schedules) =>
  (word) =>
    family(word) % 2 === 1 && schedules.includes((word >>> 20) & 63);
const reduction = (word) => (word & 0b1011) === 0b0010;
const prefixSum = (word) => (word & 0b1011) === 0b1010;

const planted = (module, shapes, bugs) =>
  Object.entries(bugs).map(([bug, [right, wrong]]: [string, string[]]) => ({
    bug,
    module,
    shapes,
    right,
    wrong,
  }));

export const PLANTED_BUGS = [
  ...planted("remap_unit", matrix, {
    "the offset has three bits": ["20'(offset)", "20'(offset[2:0])"],
    "the index has seven bits": ["element + 20'(offset)", "7'(element + 20'(offset))"],
  }),
  ...planted("remap_unit", (word) => word === 0, {
    "the all-zero shape is a 1x1x1 Matrix": ["shape == 0;", "1'b0;"],
  }),
  ...planted("remap_axis", matrix, {
    "a size of 64 overflows": ["7'(last) + 7'd1", "{1'b0, last + 6'd1}"],
    "a mirrored axis ends at its highest position": ["count == last", "position == last"],
  }),
  ...planted("remap_matrix", matrix, {
    "permute 3 is done as its inverse": ["{axis_y, axis_z, axis_x}", "{axis_z, axis_x, axis_y}"],
    "a skipped axis keeps its size": ["skip == 2 ? 12'd0", "skip == 2 ? second & 12'hfc0"],
  }),
  ...planted("remap_indexed", isIndexed, {
    "SVGPR is not doubled": ["{svgpr, 1'b0}", "{1'b0, svgpr}"],
    "indices pack from the top of a register": ["= slot[2:0] <<", "= ~slot[2:0] <<"],
    "a 1x1 shape reads slot 0 for ever": ["x == 0 && y == 0", "1'b0"],
  }),
  ...planted("remap_unit", transform(0), {
    "the FFT follows the other reading": ["(FFT_SUBMODES_LIBRESOC))", "(!FFT_SUBMODES_LIBRESOC))"],
  }),
  ...planted("remap_transform", transform(0, 5), {
    "a stride has five bits": ["14'(z)", "14'(z[4:0])"],
    "a transform has at most 32 elements": [" + 3'(x[5])", ""],
  }),
  ...planted("remap_dct_inner", transform(1, 3), {
    "the coefficient follows c, not the count": ["count + earlier_halves", "c + earlier_halves"],
    "the inverse DCT reverses its upper half": ["submode2 == 3 ? c :", "1'b0 ? c :"],
  }),
  ...planted("remap_dct_outer", transform(2), {
    "the lanes are never reversed": ["invxyz[1] ?", "1'b0 ?"],
  }),
  ...planted("remap_cos_table", transform(4), {
    "the cosine table counts c down": ["widest_first ? ~entry : entry", "entry"],
  }),
  ...planted("remap_half_swap", transform(5), {
    "the half-swap ignores the family": ["!inverse_family ?", "submode2 == 0 ?"],
  }),
  ...planted("remap_reduction", reduction, {
    "the predicate is not mirrored with the elements": [
      "reversed(predicate) >> absent",
      "predicate & (~64'd0 >> absent)",
    ],
    "the predicate has 32 bits": [": predicate & (", ": {~32'd0, predicate[31:0]} & ("],
    "predicate bits beyond the vector count": [
      ": predicate & (~64'd0 >> absent)",
      ": &predicate ? ~64'd0 >> absent : predicate",
    ],
    "a takeover is forgotten": ["partnered & ~occupied", "64'd0"],
    "the last operation always ends the outer loop": ["x >> level == 1", "lengths >> 6 * (level + 1) == 0"],
  }),
  ...planted("remap_prefix_sum", prefixSum, {
    "the prefix sum is never mirrored": ["mirror ? x - p : p", "p"],
    "the prefix sum has at most 64 operations": ["step >= group_end", "step[5:0] >= group_end"],
  }),
];
