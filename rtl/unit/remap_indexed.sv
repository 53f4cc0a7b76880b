// Indexed: a two-dimensional Matrix picks a slot, and the index is that element of a vector in the GPRs.
module remap_indexed (
    input  logic [ 5:0] x,
    input  logic [ 5:0] y,
    input  logic [ 5:0] svgpr,
    input  logic [ 1:0] elwidth,
    input  logic [19:0] step,
    input  logic [19:0] matrix_slot,
    output logic [19:0] index,
    output logic [ 6:0] gpr_address,
    input  logic [63:0] gpr_data
);
  // A 1x1 shape turns the reordering off.
  wire [19:0] slot = x == 0 && y == 0 ? step : matrix_slot;

  // Elements are 64 >> elwidth bits wide, packed from the least significant end of each register.
  assign gpr_address = {svgpr, 1'b0} + 7'(slot >> elwidth);
  wire [2:0] first_byte = slot[2:0] << (2'd3 - elwidth);
  wire [19:0] element_bits = elwidth == 3 ? 20'hff : elwidth == 2 ? 20'hffff : 20'hfffff;
  assign index = 20'(gpr_data >> {first_byte, 3'b000}) & element_bits;
endmodule
