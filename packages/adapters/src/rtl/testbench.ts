import { randomBytes } from "node:crypto";
import type { ScheduleStimulus } from "@svconform/formats";
import { REGISTERS } from "@svconform/spec-model";
import { LineProcess } from "../process/line-process";

/** The commands of rtl/svconform_testbench.sv. */
const COMMAND = { flush: 0, beginVector: 1, setGpr: 2, askStep: 3 } as const;
const ALL_ENABLED = "0xffffffffffffffff";
/** Few enough that a long schedule's answers are not taken for a flood. */
const STEPS_PER_BATCH = 1024;
const PRINTED_LINES_KEPT = 20;
const VERILATOR_LOOP = /did not converge/;

/** The unit's outputs at one step, in binary digits that may be x or z. */
export interface Sample {
  step: number;
  ports: { done: string; index: string; loop_ends: string };
}

const digits = (hex: string): string => hex.slice("0x".length);

/** One running simulation. */
export class Testbench {
  /** Marks the testbench's lines. A unit cannot print it by accident. */
  private readonly tag = randomBytes(8).toString("hex");
  private readonly process: LineProcess;
  private printed: string[] = [];

  constructor(command: readonly string[]) {
    this.process = new LineProcess([...command, `+tag=${this.tag}`]);
  }

  /** Resets the unit, and asks it for these steps of a vector. */
  async sample(stimulus: ScheduleStimulus, steps: readonly number[]): Promise<Sample[]> {
    this.beginVector(stimulus);
    const samples: Sample[] = [];
    for (let first = 0; first < steps.length; first += STEPS_PER_BATCH) {
      const batch = steps.slice(first, first + STEPS_PER_BATCH);
      const commands = batch.map((step) => `${COMMAND.askStep} ${step.toString(16)}`);
      this.process.send([...commands, COMMAND.flush].join("\n"));
      for (const step of batch) samples.push(await this.nextSample(step));
    }
    return samples;
  }

  /** What the unit and the simulator printed lately. */
  log(): string {
    return [...this.printed, this.process.log()].join("\n");
  }

  stop(): Promise<void> {
    return this.process.stop();
  }

  private beginVector({ svshape, predicate = ALL_ENABLED, initial = {} }: ScheduleStimulus): void {
    this.printed = [];
    const commands = [`${COMMAND.beginVector} ${digits(svshape)} ${digits(predicate)}`];
    for (const [name, value] of Object.entries(initial)) {
      const register = REGISTERS.get(name);
      if (register?.file !== "gpr") continue;
      commands.push(`${COMMAND.setGpr} ${register.number.toString(16)} ${digits(value as string)}`);
    }
    this.process.send(commands.join("\n"));
  }

  private async nextSample(step: number): Promise<Sample> {
    const [kind, ...values] = await this.nextMessage().catch((cause: Error) => {
      if (VERILATOR_LOOP.test(this.log())) throw new Error("timeout: a combinational loop never settled");
      throw new Error(`the simulation ended early: ${cause.message}`);
    });
    if (kind === "stalled")
      throw new Error(`timeout: done stayed low for ${values[0]} cycles at step ${step}`);
    const [done, index, loop_ends] = values;
    return { step, ports: { done, index, loop_ends } };
  }

  private async nextMessage(): Promise<string[]> {
    for (;;) {
      const line = this.process.takeLine() ?? (await this.process.readLine());
      // The unit may have begun this line with $write.
      const [before, message] = line.split(this.tag);
      if (before) this.printed = [...this.printed.slice(1 - PRINTED_LINES_KEPT), before];
      if (message !== undefined) return message.trim().split(" ");
    }
  }
}
