// Parallel Reduction of x+1 elements under a predicate: the left or right operand of each operation.
// A level of the tree pairs position p with p+half, for each p that is a multiple of 2*half. Two occupied positions
// make an operation. If only the second is occupied, the first takes over its element without one.
module remap_reduction (
    input  logic [ 5:0] x,
    input  logic [63:0] predicate,
    input  logic        mirror,
    input  logic        widest_first,
    input  logic        right,
    input  logic [ 5:0] step,
    output logic [ 5:0] index,
    output logic [ 2:0] loop_ends
);
  // Levels are numbered in order of issue. Those too wide for x+1 elements find no pairs.
  localparam int LEVELS = 6;

  function automatic logic [63:0] reversed(input logic [63:0] bits);
    for (int i = 0; i < 64; i++) reversed[i] = bits[63-i];
  endfunction

  // Marks each position p that starts a pair and whose p+half is occupied.
  function automatic logic [63:0] with_partner(input logic [63:0] positions, input int half);
    logic [63:0] starts;
    starts = 1;
    for (int span = 2; span < 64; span *= 2) if (span > half) starts = starts | (starts << span);
    with_partner = starts & (positions >> half);
  endfunction

  function automatic logic [5:0] count_pairs(input logic [63:0] starts);
    count_pairs = 0;
    for (int p = 0; p < 64; p += 2) count_pairs = count_pairs + 6'(starts[p]);
  endfunction

  // Where the pair starts that has `rank` pairs below it: a binary search.
  function automatic logic [5:0] find_pair(input logic [63:0] starts, input logic [5:0] rank);
    logic [5:0] below;
    find_pair = 0;
    for (int width = 32; width >= 2; width /= 2) begin
      below = 0;
      for (int p = 0; p < width; p += 2) below = below + 6'(starts[p]);
      if (rank >= below) begin
        rank = rank - below;
        starts = starts >> width;
        find_pair = find_pair | 6'(width);
      end
    end
  endfunction

  wire [5:0] absent = 6'd63 - x;
  wire [63:0] enabled = mirror ? reversed(predicate) >> absent : predicate & (~64'd0 >> absent);

  // The whole tree, which does not depend on the step: a slice of each of these for each level.
  logic [64*LEVELS-1:0] operations, takeovers;
  logic [6*LEVELS-1:0] lengths;
  logic [63:0] occupied, partnered;
  always @* begin
    occupied = enabled;
    for (int i = 0; i < LEVELS; i++) begin
      partnered = widest_first ? with_partner(occupied, 32 >> i) : with_partner(occupied, 1 << i);
      operations[64*i+:64] = partnered & occupied;
      takeovers[64*i+:64] = partnered & ~occupied;
      lengths[6*i+:6] = count_pairs(partnered & occupied);
      occupied = occupied | partnered;
    end
  end

  // Take whole levels off the step until it falls within one.
  logic [2:0] level;
  logic [5:0] rank;
  always @* begin
    level = 0;
    rank = step;
    for (int i = 0; i < LEVELS - 1; i++)
      if (level == 3'(i) && rank >= lengths[6*i+:6]) begin
        rank = rank - lengths[6*i+:6];
        level = level + 3'd1;
      end
  end

  wire [5:0] half = widest_first ? 6'd32 >> level : 6'd1 << level;
  wire [5:0] left_position = find_pair(operations[64*level+:64], rank);

  // Follow the takeovers of earlier levels back to the position at which the operand's element began.
  logic [5:0] position;
  always @* begin
    position = right ? left_position + half : left_position;
    for (int i = LEVELS - 2; i >= 0; i--)
      if (3'(i) < level && takeovers[{3'(i), position}]) position = position + (widest_first ? 6'd32 >> i : 6'd1 << i);
  end
  assign index = mirror ? x - position : position;

  wire last_of_level = rank == lengths[6*level+:6] - 6'd1;
  wire last_level = widest_first ? half == 1 : x >> level == 1;
  assign loop_ends = {1'b0, last_of_level && last_level, last_of_level};
endmodule
