// The DCT's outer butterfly, which adds neighbours that lie `size` apart:
// for size = n/2, n/4 .. 2;  for lane = 0 .. size/2-1;  for p = lane + size/2, rising by size, n/size - 1 times
module remap_dct_outer (
    input  logic [2:0] log_n,
    input  logic [2:0] invxyz,
    input  logic [1:0] submode,
    input  logic [2:0] submode2,
    input  logic [7:0] step,
    output logic [6:0] element,
    output logic [2:0] loop_ends
);
  wire [2:0] last_stage = log_n - 3'd2;
  wire narrowest_first = invxyz[0];

  // A stage has n/2 - size/2 steps. Take whole stages off the step until it falls within one.
  logic [2:0] stage, log_half;
  logic [7:0] rest, length;
  always @* begin
    stage = 0;
    rest = step;
    for (int i = 0; i < 5; i++) begin
      log_half = narrowest_first ? stage : last_stage - stage;
      length = (8'd2 << last_stage) - (8'd1 << log_half);
      if (rest >= length) begin
        rest = rest - length;
        stage = stage + 3'd1;
      end
    end
  end

  wire [5:0] half = 6'd1 << log_half;
  wire [5:0] size = half << 1;
  wire [5:0] passes = 6'(length >> log_half);
  wire [5:0] last_pass = passes - 6'd1;
  wire [5:0] lanes_done = rest[5:0] / passes;
  wire [5:0] count = rest[5:0] % passes;

  wire [5:0] lane = invxyz[1] ? half - 6'd1 - lanes_done : lanes_done;
  wire [5:0] pass = invxyz[2] ? last_pass - count : count;
  wire [5:0] p = lane + half + ((pass + 6'(submode[0])) << (log_half + 3'd1));

  wire [5:0] rev, ungray_rev, unused_rev_gray, unused_ungray;
  remap_data_order order (.log_n, .p, .rev, .ungray_rev, .rev_gray(unused_rev_gray), .ungray(unused_ungray));
  wire [5:0] stored_at = submode2 == 1 ? rev : submode2 == 3 ? ungray_rev : p;

  assign element = {1'b0, submode < 2 ? stored_at : submode == 2 ? count : size};

  remap_loop_ends ends (
      .last_inner(count == last_pass),
      .last_middle(lanes_done == half - 6'd1),
      .last_outer(stage == last_stage),
      .loop_ends
  );
endmodule
