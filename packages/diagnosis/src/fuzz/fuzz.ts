import { randomInt } from "node:crypto";
import { type Failure, isFailure, type Result, summaryLine } from "@svconform/formats";
import {
  type DeviceChoice,
  deviceLine,
  Progress,
  type SupervisedDevice,
  Tally,
  withDevice,
} from "@svconform/runner";
import { realize } from "@svconform/testgen";
import { failureLines, indented } from "../diagnose/lines";
import { counted } from "../diagnose/values";
import { messagePattern, symptomsOf } from "../findings/symptoms";
import type { Print } from "../print";
import { type Stimulus, stimulusText } from "../stimulus";
import { checkFolder, save } from "./save";
import { draw, shrink } from "./shrink";
import { stimuliFor } from "./stimuli";
import { Trial } from "./trial";

export interface FuzzSettings {
  /** Drawn at random if it is left out. */
  seed?: number;
  runs: number;
  out: string;
  maxFailures: number;
  shrinkRequests: number;
  avoid?: string[];
}

const SEEDS = 1_000_000;

/** Shrunk cases that exercise the same rules and go wrong in the same places are taken for one. */
const signatureOf = ({ id, vector, answer, message = "" }: Failure): string =>
  JSON.stringify([
    vector.kind,
    vector.rules,
    answer ? symptomsOf(vector, answer) : messagePattern(message, id),
  ]);

async function attempt(device: SupervisedDevice, id: string, stimulus: Stimulus): Promise<Result> {
  const realized = realize({ id, ...stimulus }, device.readings);
  if ("vector" in realized) return device.check(realized.vector);
  return { id, verdict: "skipped", skip: "declined", reason: realized.problem };
}

/** Saves a shrunk case unless one like it is saved already, and says what it shows. */
async function caseLines(
  trial: Trial,
  device: SupervisedDevice,
  saved: Map<string, string>,
  out: string,
): Promise<string[]> {
  const { failure, stimulus, cutShort } = trial;
  const signature = signatureOf(failure);
  if (saved.has(signature)) return [`shrinks to a case like ${saved.get(signature)}`];
  const title = `Found by fuzzing ${device.greeting.name} ${device.greeting.version}`;
  const file = save({ ...failure.vector, title }, out);
  saved.set(signature, file);
  const repeats = (await device.check(failure.vector)).verdict === failure.verdict;
  return [
    `shrunk to: ${stimulusText(stimulus)}`,
    ...failureLines(failure, device.readings),
    ...(cutShort ? ["note: a higher --shrink-requests may make it smaller"] : []),
    ...(repeats
      ? []
      : ["note: it did not happen again, so the device may depend on chance or on earlier vectors"]),
    `saved as ${file}`,
  ];
}

async function fuzzDevice(
  device: SupervisedDevice,
  settings: FuzzSettings,
  tally: Tally,
  print: Print,
): Promise<void> {
  const { seed = randomInt(SEEDS), runs, out, maxFailures, shrinkRequests, avoid = [] } = settings;
  print([`${deviceLine(device)}, seed ${seed}`]);
  const stimuli = stimuliFor(device, avoid);
  if (!stimuli)
    return print(["no random vector can do without the features that are unsupported or avoided"]);
  const saved = new Map<string, string>();
  let skipReason: string | undefined;
  for (let run = 1, failures = 0; run <= runs; run++) {
    const id = `fuzz/seed-${seed}-run-${run}`;
    const stimulus = draw(stimuli, id);
    const result = await attempt(device, id, stimulus);
    tally.add(result);
    if (result.verdict === "skipped") skipReason ??= result.reason;
    if (!isFailure(result)) continue;
    print([`${result.verdict.toUpperCase()} ${id}`]);
    const trial = new Trial(device, stimulus, result);
    try {
      await shrink(trial, stimuli, id, shrinkRequests);
    } catch (error) {
      // The case that kills a device for good is the last one to lose.
      print([`  saved as ${save(trial.failure.vector, out)}`]);
      throw error;
    }
    print(indented(await caseLines(trial, device, saved, out)));
    if (++failures < maxFailures || run === runs) continue;
    print([`stopped after ${counted(failures, "disagreement")}; a higher --max-failures goes on`]);
    break;
  }
  if (skipReason !== undefined) print([`skipped ${tally.counts.skipped}, the first because: ${skipReason}`]);
}

/** The `fuzz` command. True if something ran, and the device agreed with the model throughout. */
export async function fuzz(choice: DeviceChoice, settings: FuzzSettings, print: Print): Promise<boolean> {
  checkFolder(settings.out);
  const tally = new Tally();
  const progress = new Progress(process.stderr, tally, () => settings.runs);
  await withDevice(choice, (device) => {
    progress.start();
    return fuzzDevice(device, settings, tally, (lines) => {
      progress.clear();
      print(lines);
    });
  }).finally(() => progress.stop());
  print([...(tally.nothingRan ? ["nothing ran, which is not a success"] : []), summaryLine(tally.counts)]);
  return tally.succeeded;
}
