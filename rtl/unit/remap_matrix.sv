// Matrix: x counts fastest, then y, then z. The index reads those three as the digits of a mixed-radix number.
module remap_matrix (
    input  logic [ 5:0] x,
    input  logic [ 5:0] y,
    input  logic [ 5:0] z,
    input  logic [ 2:0] permute,
    input  logic [ 2:0] invxyz,
    input  logic [ 1:0] skip,
    input  logic [19:0] step,
    output logic [19:0] index,
    output logic [ 2:0] loop_ends
);
  wire [5:0] at_x, at_y, at_z;
  wire last_inner, last_middle, last_outer;
  wire [19:0] rows, planes, unused_repeats;

  remap_axis x_axis (.ticks(step), .last(x), .mirror(invxyz[0]), .position(at_x), .at_end(last_inner), .wraps(rows));
  remap_axis y_axis (.ticks(rows), .last(y), .mirror(invxyz[1]), .position(at_y), .at_end(last_middle), .wraps(planes));
  remap_axis z_axis (
      .ticks(planes), .last(z), .mirror(invxyz[2]), .position(at_z), .at_end(last_outer), .wraps(unused_repeats)
  );
  remap_loop_ends ends (.*);

  // An axis is {its last position, its position}, so zero is an axis of size one: a skipped axis.
  wire [11:0] axis_x = {x, at_x}, axis_y = {y, at_y}, axis_z = {z, at_z};
  logic [11:0] first, second, third;
  always @*
    case (permute)
      0: {first, second, third} = {axis_x, axis_y, axis_z};
      1: {first, second, third} = {axis_x, axis_z, axis_y};
      2: {first, second, third} = {axis_y, axis_x, axis_z};
      3: {first, second, third} = {axis_y, axis_z, axis_x};
      4: {first, second, third} = {axis_z, axis_x, axis_y};
      default: {first, second, third} = {axis_z, axis_y, axis_x};
    endcase

  wire [5:0] low_last, low, middle_last, middle, unused_high_last, high;
  assign {low_last, low} = skip == 1 ? 12'd0 : first;
  assign {middle_last, middle} = skip == 2 ? 12'd0 : second;
  assign {unused_high_last, high} = skip == 3 ? 12'd0 : third;

  wire [11:0] upper = 12'(high) * (12'(middle_last) + 12'd1) + 12'(middle);
  assign index = 20'(upper) * (20'(low_last) + 20'd1) + 20'(low);
endmodule
