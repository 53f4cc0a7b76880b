import type { Device } from "../site/device";
import { badgePath, devicePath } from "../site/paths";
import type { Site } from "../site/site";
import type { Tally } from "../site/tally";

const SUMMARY_FORMAT = "svconform-summary/1";

const countsOf = ({ unrun, twin, ...verdicts }: Tally): object => ({
  ...verdicts,
  not_run: unrun,
  other_reading: twin,
});

function deviceSummary(device: Device): object {
  const { header } = device;
  return {
    label: device.label,
    name: header.device.name,
    version: header.device.version,
    adapter: header.device.adapter,
    profile: header.profile,
    readings: header.readings,
    suite: header.suite,
    standing: device.standing,
    partial: device.partial,
    other_suite: device.otherSuite,
    counts: countsOf(device.total),
    unexpected_passes: device.unexpectedPasses.length,
    features: Object.fromEntries([...device.byFeature].map(([feature, tally]) => [feature, countsOf(tally)])),
    findings: device.findings.map(({ title, verdict, ids, example }) => ({
      title,
      verdict,
      vectors: ids.length,
      example,
    })),
    page: devicePath(device),
    badge: badgePath(device),
  };
}

/** As schemas/summary.schema.json defines it. */
export const jsonSummary = ({ tool, notes, suite, devices }: Site): object => ({
  format: SUMMARY_FORMAT,
  tool,
  notes,
  suite: { hash: suite.hash, size: suite.vectors.size },
  coverage: { rules: suite.coverage.ruleTally, bins: suite.coverage.binTally },
  devices: devices.map(deviceSummary),
});
