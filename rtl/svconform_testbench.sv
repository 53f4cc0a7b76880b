`timescale 1ns / 1ps

// Puts the runner's questions to `SVCONFORM_UNIT, which is a module name with any parameters. It knows no expected value.
//
// Commands come on standard input, as hex numbers:
//   0                    sends on what has been printed
//   1 SHAPE PREDICATE    begins a vector: clears the GPRs and resets the unit
//   2 GPR VALUE          sets a GPR
//   3 STEP               prints `TAG answer DONE INDEX LOOP_ENDS` in binary, or `TAG stalled CYCLES` and ends
//
// +tag=HEX tells these lines from whatever the unit prints. +waveform=FILE dumps every signal.
module svconform_testbench;
  localparam int STDIN = 32'h8000_0000, STDOUT = 32'h8000_0001;
  localparam logic [63:0] FLUSH = 0, BEGIN_VECTOR = 1, SET_GPR = 2, ASK_STEP = 3;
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
`ifdef VERILATOR
  // With two states, Z would read as 0, which is too often the right answer.
  tri1 [19:0] index;
  tri1 [2:0] loop_ends;
`else
  wire [19:0] index;
  wire [2:0] loop_ends;
`endif
  wire [6:0] gpr_address;
  wire [63:0] gpr_data = gprs[gpr_address];

  `SVCONFORM_UNIT unit (
      .clk(clk), .rst(rst), .request(request), .shape(shape), .step(step), .predicate(predicate),
      .done(done), .index(index), .loop_ends(loop_ends), .gpr_address(gpr_address), .gpr_data(gpr_data)
  );

  logic [63:0] tag, command, first, second;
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

  task automatic begin_vector;
    scanned = $fscanf(STDIN, "%h %h", first, second);
    shape = first[31:0];
    predicate = second;
    for (int i = 0; i < 128; i++) gprs[i] = 0;
    rst = 1;
    repeat (RESET_CYCLES) cycle;
    rst = 0;
  endtask

  task automatic set_gpr;
    scanned = $fscanf(STDIN, "%h %h", first, second);
    gprs[first[6:0]] = second;
  endtask

  task automatic ask_step;
    scanned = $fscanf(STDIN, "%h", first);
    step = first[19:0];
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
    while (running) begin
      scanned = $fscanf(STDIN, "%h", command);
      if (scanned != 1) running = 0;
      else
        case (command)
          FLUSH: $fflush(STDOUT);
          BEGIN_VECTOR: begin_vector;
          SET_GPR: set_gpr;
          ASK_STEP: ask_step;
          default: $fatal(1, "svconform_testbench has no command %0h", command);
        endcase
    end
    $finish;
  end
endmodule
