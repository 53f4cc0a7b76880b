import { printable, readingsText, type Tally } from "@svconform/formats";
import type { Site } from "../site/site";
import { CLAIMS } from "../standing/claims";
import type { Device } from "../standing/device";
import { APPLICABLE, countText, passRate, wordFor } from "../standing/tally";
import {
  caveatsOf,
  changeText,
  claimText,
  headlineOf,
  suiteName,
  suiteNameOf,
  TONE_MARKS,
} from "../standing/wording";
import { counted, figure, percentage } from "../words";

const MOST_FINDINGS = 10;

/** Whatever GitHub or GitLab would make into markup, a link, a mention, an emoji or mathematics. */
const SPECIAL = /[\\`*[\]<>&|~$#@!{}]|(?<![a-z\d])_|_(?![a-z\d])|:(?=\/|[\w+-]+:)|(?<=www)\./gi;

/** As character references: a backslash does not protect everything in a table. */
const text = (raw: string): string =>
  printable(raw).replace(SPECIAL, (character) => `&#${character.charCodeAt(0)};`);

const tableRow = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;

function deviceTable(devices: readonly Device[]): string {
  const figures = [...APPLICABLE.map((status) => wordFor(status, 0)), "Pass rate"];
  const names = ["Device", "Standing", ...figures, "Version", "Readings", "Suite"];
  const rows = devices.map((device) => {
    const { tone, text: headline } = headlineOf(device);
    const { header, total } = device;
    return [
      text(device.label),
      [`${TONE_MARKS[tone]} **${headline}**`, ...caveatsOf(device)].join(", "),
      ...APPLICABLE.map((each) => figure(total[each])),
      passRate(total) ?? "none",
      ...[header.device.version, readingsText(header), suiteNameOf(device)].map(text),
    ];
  });
  const alignments = ["---", "---", ...figures.map(() => "--:"), "---", "---", "---"];
  return [names, alignments, ...rows].map(tableRow).join("\n");
}

/** The vectors that the table leaves out. */
function uncounted({ lacked, twin }: Device["total"]): string[] {
  const parts = [
    ...(lacked > 0 ? [`${counted(lacked, "vector")} for optional features that it lacks`] : []),
    ...(twin > 0 ? [`${counted(twin, "vector")} for other readings`] : []),
  ];
  return parts.length > 0 ? [`Not counted: ${parts.join(", and ")}.`] : [];
}

const claimList = ({ label, claims, total }: Device): string[] => [
  `### Claims of ${text(label)}`,
  claims.map((claim) => `- **${CLAIMS[claim.id].name}**: ${text(claimText(claim))}`).join("\n"),
  ...uncounted(total),
];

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
export function markdownSummary({ suite, devices, comparisons, notes }: Site): string {
  const { ruleTally, binTally } = suite.coverage;
  const paragraphs = [
    "## REMAP conformance",
    `The ${counted(suite.vectors.size, "vector")} of ${text(suiteName(suite.hash, suite.published))} ` +
      `cover ${coveredText(ruleTally, "rules")} and ${coveredText(binTally, "bins")}.`,
    ...notes.map((note) => `Note: ${text(note)}`),
    ...(devices.length > 0 ? [deviceTable(devices)] : []),
    ...comparisons.map(
      (each) => `From ${text(each.earlier.label)} to ${text(each.later.label)}: ${changeText(each)}.`,
    ),
    ...devices.flatMap((device) => [...claimList(device), ...findingList(device)]),
  ];
  return `${paragraphs.join("\n\n")}\n`;
}
