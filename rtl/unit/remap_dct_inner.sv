// The DCT's inner butterfly: its two elements, or what finds its coefficient.
module remap_dct_inner (
    input  logic [2:0] log_n,
    input  logic [2:0] log_half,
    input  logic [5:0] block,
    input  logic [5:0] c,
    input  logic [5:0] count,
    input  logic       widest_first,
    input  logic       use_table,
    input  logic [1:0] submode,
    input  logic [2:0] submode2,
    output logic [6:0] element
);
  wire [5:0] half = 6'd1 << log_half;
  wire [6:0] size = {half, 1'b0};

  // The size/2 of each earlier stage is one bit of this, so it is their sum too.
  wire [5:0] all_halves = 6'((7'd1 << log_n) - 7'd1);
  wire [5:0] earlier_halves = widest_first ? all_halves & ~(size[5:0] - 6'd1) : half - 6'd1;

  wire [5:0] lower = block + c;
  wire [5:0] upper = block + half + (submode2 == 3 ? c : half - 6'd1 - c);

  // Each stage leaves the upper half of its blocks reversed. No data moves, so follow it back, latest stage first.
  logic [5:0] p, h;
  always @* begin
    p = submode == 0 ? lower : upper;
    for (int i = 0; i < 6; i++) begin
      h = widest_first ? 6'd1 << i : 6'd32 >> i;
      if ((p & h & earlier_halves) != 0) p = p ^ (h - 6'd1);
    end
  end

  wire [5:0] rev_gray, ungray, unused_rev, unused_ungray_rev;
  remap_data_order order (.log_n, .p, .rev_gray, .ungray, .rev(unused_rev), .ungray_rev(unused_ungray_rev));
  wire [5:0] stored_at = submode2 == 1 ? rev_gray : submode2 == 3 ? ungray : p;

  wire [5:0] coefficient = use_table ? count + earlier_halves : count;
  assign element = submode < 2 ? 7'(stored_at) : submode == 2 ? 7'(coefficient) : size;
endmodule
