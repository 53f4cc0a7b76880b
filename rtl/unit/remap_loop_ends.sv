// An outer loop ends only together with the loops inside it.
module remap_loop_ends (
    input  logic       last_inner,
    input  logic       last_middle,
    input  logic       last_outer,
    output logic [2:0] loop_ends
);
  assign loop_ends = {last_inner && last_middle && last_outer, last_inner && last_middle, last_inner};
endmodule
