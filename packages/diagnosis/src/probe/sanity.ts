import { isFailure } from "@svconform/formats";
import { plainLines, type SupervisedDevice } from "@svconform/runner";
import { type Stimulus, stimulusText } from "../stimulus";
import type { Check } from "./checks";
import { vectorFor } from "./vector-for";

const DIFFERENCES_SHOWN = 3;
const LEAK_ADVICE = "reset all state before each request; what a request omits is zero";

export interface CheckOutcome {
  verdict: "pass" | "fail" | "error" | "skipped";
  /** Why it was skipped, or what went wrong. */
  details: string[];
}

async function ask(
  device: SupervisedDevice,
  stimuli: Stimulus[],
  advice: string | undefined,
  id: string,
): Promise<CheckOutcome> {
  for (const [number, stimulus] of stimuli.entries()) {
    const vector = vectorFor(`${id}/${number + 1}`, stimulus, device.readings);
    const result = await device.check(vector);
    if (result.verdict === "skipped") return { verdict: "skipped", details: [result.reason] };
    if (!isFailure(result)) continue;
    const asked = `asked${number > 0 ? " next" : ""}: ${stimulusText(stimulus)}`;
    const details = [asked, ...plainLines(result, DIFFERENCES_SHOWN)];
    if (result.verdict === "error") return { verdict: "error", details };
    const cure = advice ?? (number > 0 ? LEAK_ADVICE : undefined);
    return { verdict: "fail", details: cure ? [...details, `usual cure: ${cure}`] : details };
  }
  return { verdict: "pass", details: [] };
}

/** The same work as one-element vector instructions. A state that has its own SVSTATE needs no set-up. */
function vectorised(stimulus: Stimulus): Stimulus {
  if (!("program" in stimulus) || stimulus.program[0].startsWith("sv")) return stimulus;
  const setUp = stimulus.initial.svstate ? [] : ["svshape 1,1,1,0,0"];
  return { ...stimulus, program: [...setUp, ...stimulus.program.map((line) => `sv.${line}`)] };
}

/** A simulator of REMAP alone may decline every unprefixed instruction, and is then asked in its own terms. */
export async function runCheck(
  device: SupervisedDevice,
  { stimuli, advice }: Check,
  id: string,
): Promise<CheckOutcome> {
  const plain = await ask(device, stimuli, advice, id);
  if (plain.verdict !== "skipped" || stimuli.some((stimulus) => !("program" in stimulus))) return plain;
  const prefixed = await ask(device, stimuli.map(vectorised), advice, `${id}/prefixed`);
  return prefixed.verdict === "skipped" ? plain : prefixed;
}
