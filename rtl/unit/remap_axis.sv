// One axis of a Matrix: where it stands after some ticks, and how often it has wrapped by then.
module remap_axis (
    input  logic [19:0] ticks,
    input  logic [ 5:0] last,
    input  logic        mirror,
    output logic [ 5:0] position,
    output logic        at_end,
    output logic [19:0] wraps
);
  wire [6:0] size = 7'(last) + 7'd1;

  // Long division of ticks by size. Written out, it needs seven-bit subtractors; `/` would get twenty-bit ones.
  logic [5:0] count;
  logic [6:0] difference;
  always @* begin
    count = 0;
    for (int i = 19; i >= 0; i--) begin
      difference = {count, ticks[i]} - size;
      wraps[i] = !difference[6];
      count = wraps[i] ? difference[5:0] : {count[4:0], ticks[i]};
    end
  end

  assign position = mirror ? last - count : count;
  assign at_end = count == last;
endmodule
