// A REMAP index unit: which element does a shape select at a step?
// Every schedule is a function of the inputs alone, so steps may come in any order, as they do after an
// interrupt. The answer is registered, and comes one cycle after the request. docs/rtl.md describes the ports.
// Combinational blocks are `always @*` because Icarus Verilog 11 simulates `always_comb` many times slower.
module remap_unit #(
    parameter bit FFT_SUBMODES_LIBRESOC = 0
) (
    input  logic        clk,
    input  logic        rst,
    input  logic        request,
    input  logic [31:0] shape,
    input  logic [19:0] step,
    input  logic [63:0] predicate,
    output logic        done,
    output logic [19:0] index,
    output logic [ 2:0] loop_ends,
    output logic [ 6:0] gpr_address,
    input  logic [63:0] gpr_data
);
  // SVSHAPE. Outside Matrix, y picks the transform, permute is submode2 and skip is the submode.
  wire [5:0] x, y, z;
  wire [2:0] permute, invxyz;
  wire [3:0] offset;
  wire [1:0] skip, family;
  assign {x, y, z, permute, invxyz, offset, skip, family} = shape;

  wire is_linear = shape == 0;
  wire is_matrix = family == 0 && permute < 6;
  wire is_indexed = family == 0 && permute >= 6;
  wire is_transform = family == 1 || family == 3;
  wire is_reduction = family == 2 && skip < 2;
  wire is_prefix_sum = family == 2 && skip >= 2;

  // Only the selected schedule sees the step, so that the others do not toggle.
  wire [19:0] matrix_index, indexed_index;
  wire [13:0] transform_index;
  wire [5:0] reduction_index, prefix_sum_index;
  wire [2:0] matrix_ends, transform_ends, reduction_ends;

  // Indexed borrows the Matrix, in order (x, y) or (y, x), with its invxyz bit 2 skipping the first axis.
  remap_matrix matrix (
      .x, .y, .invxyz,
      .z(is_indexed ? 6'd0 : z),
      .permute(is_indexed ? {1'b0, permute[0], 1'b0} : permute),
      .skip(is_indexed ? {1'b0, invxyz[2]} : skip),
      .step(family == 0 ? step : 20'd0),
      .index(matrix_index),
      .loop_ends(matrix_ends)
  );

  remap_indexed indexed (
      .x, .y, .gpr_address, .gpr_data,
      .svgpr(z),
      .elwidth(skip),
      .step(is_indexed ? step : 20'd0),
      .matrix_slot(matrix_index),
      .index(indexed_index)
  );

  remap_transform #(.FFT_SUBMODES_LIBRESOC(FFT_SUBMODES_LIBRESOC)) transform (
      .x, .z, .invxyz,
      .schedule(y),
      .inverse_family(family == 3),
      .submode(skip),
      .submode2(permute),
      .step(is_transform ? step[7:0] : 8'd0),
      .index(transform_index),
      .loop_ends(transform_ends)
  );

  remap_reduction reduction (
      .x, .predicate,
      .mirror(invxyz[0]),
      .widest_first(invxyz[1]),
      .right(skip[0]),
      .step(is_reduction ? step[5:0] : 6'd0),
      .index(reduction_index),
      .loop_ends(reduction_ends)
  );

  remap_prefix_sum prefix_sum (
      .x,
      .mirror(invxyz[0]),
      .right(skip[0]),
      .step(is_prefix_sum ? step[6:0] : 7'd0),
      .index(prefix_sum_index)
  );

  logic [19:0] element;
  logic [ 2:0] ends;
  always @*
    if (is_linear) {element, ends} = {step, 3'b000};
    else if (is_matrix) {element, ends} = {matrix_index, matrix_ends};
    else if (is_indexed) {element, ends} = {indexed_index, matrix_ends};
    else if (is_transform) {element, ends} = {20'(transform_index), transform_ends};
    else if (is_reduction) {element, ends} = {20'(reduction_index), reduction_ends};
    else {element, ends} = {20'(prefix_sum_index), 3'b000};

  always_ff @(posedge clk) begin
    done <= !rst && request && !done;
    index <= element + 20'(offset);
    loop_ends <= ends;
  end
endmodule
