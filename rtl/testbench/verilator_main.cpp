// Runs the testbench under Verilator. +waveform=FILE dumps every signal, in a build with --trace.
#include <cstring>
#include <string>

#include "Vsvconform_testbench.h"
#include "verilated.h"
#if VM_TRACE
#include "verilated_vcd_c.h"
#endif

// The same 100 ns clock as under Icarus Verilog.
constexpr uint64_t HALF_CYCLE_PS = 50000;

int main(int argc, char** argv) {
  VerilatedContext context;
  context.commandArgs(argc, argv);
  // Verilator has no X. Seeded random bits stand in for it, where zeros would often look right.
  context.randReset(2);
  context.randSeed(1);
  Vsvconform_testbench testbench{&context};

#if VM_TRACE
  context.traceEverOn(true);
  VerilatedVcdC waveform;
  testbench.trace(&waveform, 99);
  const std::string argument = context.commandArgsPlusMatch("waveform=");
  waveform.open(argument.c_str() + std::strlen("+waveform="));
#endif

  for (testbench.tick = 0; !context.gotFinish(); testbench.tick = !testbench.tick) {
    testbench.eval();
#if VM_TRACE
    waveform.dump(context.time());
    waveform.flush();
#endif
    context.timeInc(HALF_CYCLE_PS);
  }
  testbench.final();
}
