// What both example units share: from the three counts of a Matrix to its index and loop ends.
module matrix_index (
    input  logic [31:0] shape,
    input  logic [19:0] step,
    input  logic [19:0] x, y, z,
    output logic [19:0] index,
    output logic [ 2:0] loop_ends
);
  wire [5:0] last_x, last_y, last_z;
  wire [2:0] permute, invxyz;
  wire [3:0] offset;
  wire [1:0] skip;
  assign {last_x, last_y, last_z, permute, invxyz, offset, skip} = shape[31:2];

  // Where each axis stands in the order that permute chooses, from 1.
  wire [1:0] place_x = permute < 2 ? 1 : permute == 2 || permute == 4 ? 2 : 3;
  wire [1:0] place_z = permute > 3 ? 1 : permute == 1 || permute == 3 ? 2 : 3;
  wire [1:0] place_y = 6 - place_x - place_z;

  wire [19:0] nx = skip == place_x ? 1 : last_x + 1;
  wire [19:0] ny = skip == place_y ? 1 : last_y + 1;
  wire [19:0] nz = skip == place_z ? 1 : last_z + 1;

  // Each axis counts in units of all the axes before it. A skipped axis has size one, and so stays at zero.
  wire [19:0] from_x = (invxyz[0] ? last_x - x : x) % nx * (place_y < place_x ? ny : 1) * (place_z < place_x ? nz : 1);
  wire [19:0] from_y = (invxyz[1] ? last_y - y : y) % ny * (place_x < place_y ? nx : 1) * (place_z < place_y ? nz : 1);
  wire [19:0] from_z = (invxyz[2] ? last_z - z : z) % nz * (place_x < place_z ? nx : 1) * (place_y < place_z ? ny : 1);

  wire end_x = x == last_x, end_y = end_x && y == last_y, end_z = end_y && z == last_z;
  assign index = shape == 0 ? step : from_x + from_y + from_z + offset;
  assign loop_ends = shape == 0 ? 0 : {end_z, end_y, end_x};
endmodule
