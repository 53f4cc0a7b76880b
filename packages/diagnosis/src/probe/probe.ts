import { summaryLine, zeroCounts } from "@svconform/formats";
import { type DeviceChoice, type SupervisedDevice, withDevice } from "@svconform/runner";
import { type Profile, READING_NAMES, READINGS, type ReadingName } from "@svconform/spec-model";
import { indented } from "../diagnose/lines";
import type { Print } from "../print";
import { CHECKS } from "./checks";
import { conclusionLines } from "./conclusion";
import { determine } from "./readings";
import { runCheck } from "./sanity";

const LABELS = { pass: "ok     ", fail: "FAIL   ", error: "ERROR  ", skipped: "skipped" };
const NAME_WIDTH = Math.max(...READING_NAMES.map(({ length }) => length));

async function checkSanity(device: SupervisedDevice, print: Print): Promise<boolean> {
  const counts = zeroCounts();
  for (const [number, check] of CHECKS.entries()) {
    const { verdict, details } = await runCheck(device, check, `probe/check-${number + 1}`);
    const heading = `${LABELS[verdict]} ${check.title}`;
    counts[verdict]++;
    print(verdict === "skipped" ? [`${heading}: ${details[0]}`] : [heading, ...indented(details)]);
  }
  const isSane = counts.fail + counts.error === 0;
  const verdict = isSane ? (counts.pass > 0 ? "sane" : "untested, as no check ran") : "NOT sane";
  print([`the adapter is ${verdict}: ${summaryLine(counts)}`]);
  return isSane && counts.pass > 0;
}

async function findReadings(device: SupervisedDevice, print: Print): Promise<void> {
  const found: Partial<Record<ReadingName, Profile>> = {};
  for (const name of READING_NAMES) {
    const determination = await determine(device, name);
    const { value } = determination;
    if (value) found[name] = value;
    const text = value ? `${value} (${READINGS[name][value]})` : `undetermined (${determination.why})`;
    print([`${name.padEnd(NAME_WIDTH)}  ${text}`]);
  }
  print(["", ...conclusionLines(found, device.readings)]);
}

/** The `probe` command. True if the adapter is sane. */
export const probe = (choice: DeviceChoice, print: Print): Promise<boolean> =>
  withDevice(choice, async (device) => {
    print([`${device.greeting.name} ${device.greeting.version}`, ""]);
    const isSane = await checkSanity(device, print);
    print([""]);
    await findReadings(device, print);
    return isSane;
  });
