// The order in which a transform's data is loaded.
module remap_half_swap (
    input  logic [5:0] x,
    input  logic [2:0] log_n,
    input  logic       inverse_family,
    input  logic       backwards,
    input  logic [2:0] submode2,
    input  logic [5:0] step,
    output logic [5:0] element,
    output logic [2:0] loop_ends
);
  wire [5:0] p = backwards ? x - step : step;

  wire [5:0] rev, rev_gray, ungray_rev, unused_ungray;
  remap_data_order order (.log_n, .p, .rev, .rev_gray, .ungray_rev, .ungray(unused_ungray));

  assign element = !inverse_family ? rev : submode2 == 1 ? rev_gray : ungray_rev;
  assign loop_ends = step == x ? 3'b111 : 3'b000;
endmodule
