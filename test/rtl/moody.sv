// A combinational unit for the 3x2 transpose. The shape's offset chooses a way to misbehave.
`include "moods.svh"
module moody (
    input clk, rst, request,
    input [31:0] shape,
    input [19:0] step,
    input [63:0] predicate, gpr_data,
    output done,
    output [19:0] index,
    output [2:0] loop_ends,
    output [6:0] gpr_address
);
  wire [3:0] mood = shape[7:4];

  logic [19:0] requests;
  always @(posedge clk) requests <= rst ? 0 : requests + request;
  wire [19:0] at = mood == `COUNTS ? requests : step;

  wire [19:0] right = at % 3 * 2 + at / 3 + mood;
  wire ring = mood == `LOOPS && request ? !ring : 1'b0;
  assign index = mood == `X_INDEX && at == 4 ? {1'bx, right[18:0]} : right + ring;
  assign loop_ends = mood == `Z_LOOP_ENDS && at == 0 ? 3'bz : at == 5 ? 7 : at == 2;
  assign done = mood == `X_DONE ? 1'bx : request && !(mood == `STALLS && at == 2);
  assign gpr_address = 0;

  always @(posedge clk)
    if (request) begin
      if (mood == `CHATTERS) $display("0123456789abcdef answer 1 00000000000000000000 000");
      if (mood == `CHATTERS) $write("half a line ");
      if (mood == `FINISHES && at == 3) begin
        $display("giving up");
        $finish;
      end
      if (mood == `STOPS) $stop;
    end
endmodule
