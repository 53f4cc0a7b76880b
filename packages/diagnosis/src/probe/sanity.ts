import { isFailure } from "@svconform/formats";
import { plainLines, type SupervisedDevice } from "@svconform/runner";
import { stimulusText } from "../stimulus";
import type { Check } from "./checks";
import { vectorFor } from "./vector-for";

const DIFFERENCES_SHOWN = 3;

export interface CheckOutcome {
  verdict: "pass" | "fail" | "error" | "skipped";
  /** Why it was skipped, or what went wrong. */
  details: string[];
}

export async function runCheck(
  device: SupervisedDevice,
  { stimuli, advice }: Check,
  id: string,
): Promise<CheckOutcome> {
  for (const [number, stimulus] of stimuli.entries()) {
    const vector = vectorFor(`${id}/${number + 1}`, stimulus, device.readings);
    const result = await device.check(vector);
    if (result.verdict === "skipped") return { verdict: "skipped", details: [result.reason] };
    if (!isFailure(result)) continue;
    const asked = `asked${number > 0 ? " next" : ""}: ${stimulusText(stimulus)}`;
    const details = [asked, ...plainLines(result, DIFFERENCES_SHOWN)];
    return result.verdict === "error"
      ? { verdict: "error", details }
      : { verdict: "fail", details: [...details, `usual cure: ${advice}`] };
  }
  return { verdict: "pass", details: [] };
}
