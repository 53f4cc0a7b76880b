"""Answers a schedule vector from ISACaller's own index generators."""

from __future__ import annotations

from itertools import islice

from openpower.decoder.isa.caller import GPR
from openpower.decoder.isa.remap_preduce_yield import iterate_indices as iterate_reduction
from openpower.decoder.isa.svshape import SVSHAPE

from isolation import Message, NoAnswer, Unsupported
from state import register_file
from watchdog import watchdog

REDUCTION_FAMILY = 2


def run_schedule(request: Message) -> Message:
    registers = GPR(None, None, None, register_file(request.get("initial", {}), "r"))
    shape = SVSHAPE(int(request["svshape"], 16), registers)
    if shape.value == 0:
        raise Unsupported("ISACaller has no index generator for the all-zero shape: its element loop skips it")

    if "predicate" in request and shape.mode == REDUCTION_FAMILY:
        # The generator takes a predicate, although ISACaller's element loop never gives it one.
        mask = int(request["predicate"], 16)
        generator = iterate_reduction(shape, [mask >> element & 1 for element in range(shape.xdimsz)])
    else:
        generator = shape.get_iterator()

    with watchdog("its index generator"):
        schedule = list(islice(generator, request["steps"]))
    if len(schedule) < request["steps"]:
        raise NoAnswer(f"ISACaller's schedule ends after {len(schedule)} of {request['steps']} steps")
    return {
        "type": "indices",
        "indices": [index for index, _ in schedule],
        "loop_ends": [int(ends) for _, ends in schedule],
    }
