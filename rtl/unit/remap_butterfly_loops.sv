// for size = 2, 4 .. n;  for block = 0, size .. below n;  for c = 0 .. size/2-1
// Every stage has n/2 steps, so the three counters are bit fields of the step. `half` is size/2.
module remap_butterfly_loops (
    input  logic [2:0] log_n,
    input  logic [2:0] invxyz,
    input  logic [7:0] step,
    output logic [2:0] log_half,
    output logic [5:0] block,
    output logic [5:0] c,
    output logic [5:0] count,     // inner passes so far, whichever way c runs
    output logic [2:0] loop_ends
);
  wire [2:0] last_stage = log_n - 3'd1;
  wire [2:0] stage = 3'(step >> last_stage);
  assign log_half = invxyz[0] ? last_stage - stage : stage;

  wire [5:0] count_bits = (6'd1 << log_half) - 6'd1;
  wire [5:0] block_bits = ((6'd1 << last_stage) - 6'd1) & ~count_bits;

  // A counter over a power of two runs backwards when its bits are inverted.
  assign count = step[5:0] & count_bits;
  assign c = invxyz[2] ? count ^ count_bits : count;
  wire [5:0] blocks_done = step[5:0] & block_bits;
  assign block = (invxyz[1] ? blocks_done ^ block_bits : blocks_done) << 1;

  remap_loop_ends ends (
      .last_inner(count == count_bits),
      .last_middle(blocks_done == block_bits),
      .last_outer(stage == last_stage),
      .loop_ends
  );
endmodule
