// The order of the DCT's cosine table:  for size = 2, 4 .. n;  for c = 0 .. size/2-1
module remap_cos_table (
    input  logic [5:0] x,
    input  logic       widest_first,
    input  logic [1:0] submode,
    input  logic [5:0] step,
    output logic [6:0] element,
    output logic [2:0] loop_ends
);
  // Number the entries from 1, from the narrow end. The top bit of that number is size/2, and the rest counts c.
  wire [5:0] entry = widest_first ? x - step : step + 6'd1;
  wire [5:0] c_bits = (entry >> 1) | (entry >> 2) | (entry >> 3) | (entry >> 4) | (entry >> 5);
  wire [5:0] c = (widest_first ? ~entry : entry) & c_bits;
  wire [6:0] size = {c_bits + 6'd1, 1'b0};

  assign element = submode == 0 ? 7'(step) : submode == 2 ? 7'(c) : size;

  remap_loop_ends ends (.last_inner(1'b1), .last_middle(c == c_bits), .last_outer(step == x - 6'd1), .loop_ends);
endmodule
