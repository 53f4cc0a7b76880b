// A unit with no state, which answers at once. It knows Matrix shapes only, and is written for brevity, not for area.
module combinational (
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
  wire [19:0] nx = shape[31:26] + 1, ny = shape[25:20] + 1, nz = shape[19:14] + 1;
  wire [19:0] x = step % nx, y = step / nx % ny, z = step / nx / ny % nz;

  matrix_index place (.shape, .step, .x, .y, .z, .index, .loop_ends);
  assign done = request;
  assign gpr_address = 0;
endmodule
