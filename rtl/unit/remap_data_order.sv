// The orders in which a transform's n = 2**log_n elements may be stored.
module remap_data_order (
    input  logic [2:0] log_n,
    input  logic [5:0] p,
    output logic [5:0] rev,
    output logic [5:0] rev_gray,
    output logic [5:0] ungray,
    output logic [5:0] ungray_rev
);
  function automatic logic [5:0] reversed(input logic [5:0] value, input logic [2:0] width);
    reversed = {value[0], value[1], value[2], value[3], value[4], value[5]} >> (3'd6 - width);
  endfunction

  function automatic logic [5:0] from_gray(input logic [5:0] code);
    from_gray = code ^ (code >> 1) ^ (code >> 2) ^ (code >> 3) ^ (code >> 4) ^ (code >> 5);
  endfunction

  assign rev = reversed(p, log_n);
  assign rev_gray = reversed(p ^ (p >> 1), log_n);
  assign ungray = from_gray(p);
  assign ungray_rev = from_gray(rev);
endmodule
