// A unit with three counters, which move one step a cycle until they reach the step that is asked for.
// It knows Matrix shapes only.
module multicycle (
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
  logic [19:0] reached, x, y, z;
  wire wrap_x = x == shape[31:26], wrap_y = y == shape[25:20], wrap_z = z == shape[19:14];

  always_ff @(posedge clk)
    if (rst || step < reached) {reached, x, y, z} <= 0;
    else if (request && !done) begin
      reached <= reached + 1;
      x <= wrap_x ? 0 : x + 1;
      if (wrap_x) y <= wrap_y ? 0 : y + 1;
      if (wrap_x && wrap_y) z <= wrap_z ? 0 : z + 1;
    end

  matrix_index place (.shape, .step, .x, .y, .z, .index, .loop_ends);
  assign done = request && reached == step;
  assign gpr_address = 0;
endmodule
