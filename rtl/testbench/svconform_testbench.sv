`timescale 1ns / 1ps

// Puts the runner's questions to a unit. It knows no expected value. The module under test is `SVCONFORM_UNIT.
//
//   standard input, for each vector:   SHAPE PREDICATE G N,  G times GPR VALUE,  N times STEP     (all hex)
//   standard output, for each step:    TAG answer DONE INDEX LOOP_ENDS                            (all binary)
//                                or:   TAG stalled CYCLES, which ends the simulation
//
// TAG tells these lines from whatever the unit prints. Each edge of `tick` is one edge of the unit's clock. Inputs
// change as the clock falls and outputs are read just before it rises, so nothing races with the unit.
module svconform_testbench (
    input logic tick
);
  localparam int STDIN = 32'h8000_0000, STDOUT = 32'h8000_0001;
  localparam int RESET_CYCLES = 2;
  localparam int CYCLE_LIMIT = 10_000, MORE_CYCLES_PER_STEP = 100;

  logic clk = 0, rst = 1, request = 0;
  logic [31:0] shape = 0;
  logic [19:0] step = 0;
  logic [63:0] predicate = 0;
  logic [63:0] gprs[128];
  wire done;
  wire [19:0] index;
  wire [2:0] loop_ends;
  wire [6:0] gpr_address;
  wire [63:0] gpr_data = gprs[gpr_address];

  `SVCONFORM_UNIT `SVCONFORM_PARAMETERS unit (
      .clk(clk), .rst(rst), .request(request), .shape(shape), .step(step), .predicate(predicate),
      .done(done), .index(index), .loop_ends(loop_ends), .gpr_address(gpr_address), .gpr_data(gpr_data)
  );

  logic [63:0] tag;
  int steps_left = 0, resets_left = 0, cycles = 0;
  logic answered = 0, ended = 0;

  initial begin
    if (!$value$plusargs("tag=%h", tag)) $fatal(1, "svconform_testbench needs +tag=HEX");
    $fdisplay(STDOUT, "%h ready", tag);
  end

  task automatic end_simulation;
    if (!ended) $finish;
    ended = 1;
  endtask

  task automatic read_number(output logic [63:0] number);
    if ($fscanf(STDIN, "%h", number) != 1) begin
      number = 0;
      end_simulation;
    end
  endtask

  task automatic begin_vector;
    logic [63:0] number, gpr_count;
    $fflush(STDOUT);
    read_number(number);
    shape <= number[31:0];
    read_number(number);
    predicate <= number;
    read_number(gpr_count);
    read_number(number);
    steps_left = number[31:0];
    for (int i = 0; i < 128; i++) gprs[i] = 0;
    repeat (gpr_count[31:0]) begin
      logic [63:0] value;
      read_number(number);
      read_number(value);
      gprs[number[6:0]] = value;
    end
    rst <= 1;
    resets_left = RESET_CYCLES;
  endtask

  task automatic begin_step;
    logic [63:0] number;
    read_number(number);
    step <= number[19:0];
    request <= 1;
    steps_left--;
    cycles = 0;
  endtask

  task automatic drive_inputs;
    if (request) begin
      if (answered) request <= 0;
    end else if (resets_left > 0) begin
      resets_left--;
      if (resets_left == 0) rst <= 0;
    end else if (steps_left > 0) begin_step;
    else begin_vector;
  endtask

  task automatic read_outputs;
    cycles++;
    answered = done !== 1'b0;
    if (answered) $fdisplay(STDOUT, "%h answer %b %b %b", tag, done, index, loop_ends);
    else if (cycles >= CYCLE_LIMIT + MORE_CYCLES_PER_STEP * int'(step)) begin
      $fdisplay(STDOUT, "%h stalled %0d", tag, cycles);
      end_simulation;
    end
  endtask

  always @(posedge tick or negedge tick) begin
    if (clk) drive_inputs;
    else if (request) read_outputs;
    clk <= !clk;
  end
endmodule
