import { printable, readingsText, type Tally } from "@svconform/formats";
import { caveatsOf, type Device, STANDINGS } from "../site/device";
import type { Site } from "../site/site";
import { APPLICABLE, countText, STATUSES, wordFor } from "../site/tally";
import { counted, figure, percentage, shortHash } from "../words";

const MOST_FINDINGS = 10;

/** Whatever GitHub or GitLab would make into markup, a link, a mention, an emoji or mathematics. */
const SPECIAL = /[\\`*[\]<>&|~$#@!{}]|(?<![a-z\d])_|_(?![a-z\d])|:(?=\/|[\w+-]+:)|(?<=www)\./gi;

/** As character references: a backslash does not protect everything in a table. */
const text = (raw: string): string =>
  printable(raw).replace(SPECIAL, (character) => `&#${character.charCodeAt(0)};`);

const tableRow = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;

function deviceTable(devices: readonly Device[]): string {
  const names = [
    "Device",
    "Standing",
    ...APPLICABLE.map((status) => wordFor(status, 0)),
    "Version",
    "Readings",
    "Suite",
  ];
  const rows = devices.map((device) => {
    const { status, text: standing } = STANDINGS[device.standing];
    const { header, total } = device;
    return [
      text(device.label),
      [`${STATUSES[status].mark} **${standing}**`, ...caveatsOf(device)].join(", "),
      ...APPLICABLE.map((each) => figure(total[each])),
      ...[header.device.version, readingsText(header), shortHash(header.suite.hash)].map(text),
    ];
  });
  const alignments = ["---", "---", ...APPLICABLE.map(() => "--:"), "---", "---", "---"];
  return [names, alignments, ...rows].map(tableRow).join("\n");
}

function findingList({ label, findings }: Device): string[] {
  const items = findings
    .slice(0, MOST_FINDINGS)
    .map(
      ({ ids, verdict, title, example }) =>
        `- ${countText(verdict, ids.length)}: ${text(title)} (smallest: ${text(example)})`,
    );
  if (findings.length > MOST_FINDINGS)
    items.push(`- and ${counted(findings.length - MOST_FINDINGS, "more finding")}`);
  return items.length > 0 ? [`### Failures of ${text(label)}`, items.join("\n")] : [];
}

const coveredText = ({ covered, total }: Tally, what: string): string =>
  `${figure(covered)} of ${figure(total)} ${what} (${percentage(covered, total)})`;

/** For a CI job's summary or a merge request's comment. */
export function markdownSummary({ suite, devices, notes }: Site): string {
  const { ruleTally, binTally } = suite.coverage;
  const paragraphs = [
    "## REMAP conformance",
    `Suite ${shortHash(suite.hash)} has ${counted(suite.vectors.size, "vector")}. ` +
      `They cover ${coveredText(ruleTally, "rules")} and ${coveredText(binTally, "bins")}.`,
    ...notes.map((note) => `Note: ${text(note)}`),
    ...(devices.length > 0 ? [deviceTable(devices), ...devices.flatMap(findingList)] : []),
  ];
  return `${paragraphs.join("\n\n")}\n`;
}
