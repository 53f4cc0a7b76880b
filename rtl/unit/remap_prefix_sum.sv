// Prefix sum of n = x+1 elements: the left or right operand of each operation, which is on (p - gap, p).
// Going up, for gap = 1, 2 .. 32, p+1 takes the even multiples of gap, up to n. Coming down, for gap = 32 .. 1, it
// takes the odd multiples from the third. Each group starts at its highest; a gap too wide for n has an empty group.
module remap_prefix_sum (
    input  logic [5:0] x,
    input  logic       mirror,
    input  logic       right,
    input  logic [6:0] step,
    output logic [5:0] index
);
  wire [6:0] n = 7'(x) + 7'd1;

  logic [2:0] group_log_gap, log_gap;
  logic [6:0] multiples, group_end;
  logic [5:0] multiple;
  always @* begin
    {log_gap, multiple, group_end} = 0;
    for (int group = 0; group < 12; group++) begin
      group_log_gap = 3'(group < 6 ? group : 11 - group);
      multiples = n >> group_log_gap;
      if (step >= group_end) begin
        if (group < 6) group_end = group_end + (multiples >> 1);
        else if (multiples != 0) group_end = group_end + ((multiples - 7'd1) >> 1);
        log_gap = group_log_gap;
        multiple = 6'((group_end - step) << 1) + 6'(group >= 6);
      end
    end
  end

  wire [5:0] p = ((right ? multiple : multiple - 6'd1) << log_gap) - 6'd1;
  assign index = mirror ? x - p : p;
endmodule
