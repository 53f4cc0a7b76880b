`timescale 1ns / 1ps

// Puts the runner's questions to the module `SVCONFORM_UNIT. It knows no expected value.
//
//   standard input, for each vector:   SHAPE PREDICATE, G and then G times GPR VALUE, N and then N times STEP   (hex)
//   standard output, at the start:     TAG ready
//   standard output, for each step:    TAG answer DONE INDEX LOOP_ENDS                                       (binary)
//                                or:   TAG stalled CYCLES, which ends the simulation
//
// +tag=HEX tells these lines from whatever the unit prints. +waveform=FILE dumps every signal.
module svconform_testbench;
  localparam int STDIN = 32'h8000_0000, STDOUT = 32'h8000_0001;
  localparam int RESET_CYCLES = 2;
  localparam int CYCLE_LIMIT = 10_000, MORE_CYCLES_PER_STEP = 100;
  // A slow clock, so that a unit's own #delays settle in time.
  localparam int HALF_CYCLE = 50;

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

  logic [63:0] tag, number, gpr;
  string waveform;
  logic dumping, answered, running = 1;
  int scanned, cycles;

  // Inputs change as the clock falls and outputs are read just before it rises, so nothing races with the unit.
  task automatic cycle;
    #HALF_CYCLE answered = request && done !== 1'b0;
    if (answered) $fdisplay(STDOUT, "%h answer %b %b %b", tag, done, index, loop_ends);
    // A unit that hangs is killed, so the file must be up to date.
    if (dumping) $dumpflush;
    clk = 1;
    #HALF_CYCLE clk = 0;
  endtask

  task automatic read_number;
    scanned = $fscanf(STDIN, "%h", number);
    if (scanned != 1) {running, number} = 0;
  endtask

  task automatic load_vector;
    read_number;
    if (running) shape = number[31:0];
    read_number;
    if (running) predicate = number;
    for (int i = 0; i < 128; i++) gprs[i] = 0;
    read_number;
    repeat (number[31:0]) begin
      read_number;
      gpr = number;
      read_number;
      gprs[gpr[6:0]] = number;
    end
  endtask

  task automatic ask_step;
    read_number;
    step = number[19:0];
    request = 1;
    answered = 0;
    for (cycles = 0; !answered && cycles < CYCLE_LIMIT + MORE_CYCLES_PER_STEP * int'(step); cycles++) cycle;
    if (!answered) begin
      $fdisplay(STDOUT, "%h stalled %0d", tag, cycles);
      running = 0;
    end
    request = 0;
    cycle;
  endtask

  initial begin
    if (!$value$plusargs("tag=%h", tag)) $fatal(1, "svconform_testbench needs +tag=HEX");
    dumping = $value$plusargs("waveform=%s", waveform) != 0;
    if (dumping) begin
      $dumpfile(waveform);
      $dumpvars(0, unit);
    end
    $fdisplay(STDOUT, "%h ready", tag);
    while (running) begin
      $fflush(STDOUT);
      load_vector;
      rst = 1;
      repeat (RESET_CYCLES) cycle;
      rst = 0;
      read_number;
      for (int left = number[31:0]; left > 0 && running; left--) ask_step;
    end
    $finish;
  end
endmodule
