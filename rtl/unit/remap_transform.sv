// The FFT and DCT family, on n = x+1 elements that lie z+1 apart. n is a power of two, so x is also a bit mask.
module remap_transform #(
    parameter bit FFT_SUBMODES_LIBRESOC = 0
) (
    input  logic [ 5:0] x,
    input  logic [ 5:0] z,
    input  logic [ 5:0] schedule,
    input  logic        inverse_family,
    input  logic [ 1:0] submode,
    input  logic [ 2:0] submode2,
    input  logic [ 2:0] invxyz,
    input  logic [ 7:0] step,
    output logic [13:0] index,
    output logic [ 2:0] loop_ends
);
  localparam logic [5:0] FFT = 0, INNER_ON_THE_FLY = 1, OUTER = 2, INNER_TABLE = 3, COS_TABLE = 4;

  wire [2:0] log_n = 3'(x[0]) + 3'(x[1]) + 3'(x[2]) + 3'(x[3]) + 3'(x[4]) + 3'(x[5]);

  // The FFT and the DCT's inner butterfly run the same three loops.
  wire [2:0] log_half, butterfly_ends;
  wire [5:0] block, c, count;
  remap_butterfly_loops loops (.log_n, .invxyz, .step, .log_half, .block, .c, .count, .loop_ends(butterfly_ends));

  wire [6:0] fft_element, inner_element, outer_element, cos_element;
  wire [5:0] swap_element;
  wire [2:0] outer_ends, cos_ends, swap_ends;

  remap_fft #(.SUBMODES_LIBRESOC(FFT_SUBMODES_LIBRESOC)) fft (
      .log_n, .log_half, .block, .c, .submode,
      .element(fft_element)
  );

  remap_dct_inner dct_inner (
      .log_n, .log_half, .block, .c, .count, .submode, .submode2,
      .widest_first(invxyz[0]),
      .use_table(schedule == INNER_TABLE),
      .element(inner_element)
  );

  remap_dct_outer dct_outer (
      .log_n, .invxyz, .submode, .submode2, .step,
      .element(outer_element),
      .loop_ends(outer_ends)
  );

  remap_cos_table cos_table (
      .x, .submode,
      .widest_first(invxyz[0]),
      .step(step[5:0]),
      .element(cos_element),
      .loop_ends(cos_ends)
  );

  remap_half_swap half_swap (
      .x, .log_n, .inverse_family, .submode2,
      .backwards(invxyz[0]),
      .step(step[5:0]),
      .element(swap_element),
      .loop_ends(swap_ends)
  );

  logic [6:0] element;
  always @*
    case (schedule)
      FFT: {element, loop_ends} = {fft_element, butterfly_ends};
      INNER_ON_THE_FLY, INNER_TABLE: {element, loop_ends} = {inner_element, butterfly_ends};
      OUTER: {element, loop_ends} = {outer_element, outer_ends};
      COS_TABLE: {element, loop_ends} = {cos_element, cos_ends};
      default: {element, loop_ends} = {7'(swap_element), swap_ends};
    endcase

  assign index = 14'(element) * (14'(z) + 14'd1);
endmodule
