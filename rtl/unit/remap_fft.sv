// The FFT butterfly: its two elements j and j+half, or its coefficient k.
module remap_fft #(
    // The sources number the submodes differently: this is the reading `fft-submodes`.
    parameter bit SUBMODES_LIBRESOC = 0
) (
    input  logic [2:0] log_n,
    input  logic [2:0] log_half,
    input  logic [5:0] block,
    input  logic [5:0] c,
    input  logic [1:0] submode,
    output logic [6:0] element
);
  localparam logic [1:0] J = 0, J_PLUS_HALF = SUBMODES_LIBRESOC ? 1 : 2;

  wire [5:0] j = block + c;
  wire [5:0] j_plus_half = j + (6'd1 << log_half);
  wire [5:0] k = c << (log_n - log_half - 3'd1);

  assign element = {1'b0, submode == J ? j : submode == J_PLUS_HALF ? j_plus_half : k};
endmodule
