# Compiles a verilated testbench as one translation unit. Most of the time goes on Verilator's headers, and this
# reads them once where Verilator's own rules read them for each file.
include Vsvconform_testbench.mk

simulation: $(addsuffix .cpp,$(VM_GLOBAL_FAST) $(VM_GLOBAL_SLOW) $(VM_FAST) $(VM_SLOW))
	$(CXX) $(CXXFLAGS) $(CPPFLAGS) $(addprefix -include ,$^) -x c++ /dev/null $(LDFLAGS) $(LDLIBS) -o $@
