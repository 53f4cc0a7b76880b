`timescale 1ns / 1ps

// Runs the testbench under Icarus Verilog. +waveform=FILE dumps every signal of the unit.
module svconform_icarus_main;
  logic tick;
  svconform_testbench testbench (.tick(tick));

  // A slow clock, so that a unit's own #delays settle within half a cycle.
  always #50 tick = tick !== 1'b1;

  string waveform;
  initial
    if ($value$plusargs("waveform=%s", waveform)) begin
      $dumpfile(waveform);
      $dumpvars(0, testbench.unit);
      // A unit that hangs is killed: keep the file up to date.
      forever @(tick) $dumpflush;
    end
endmodule
