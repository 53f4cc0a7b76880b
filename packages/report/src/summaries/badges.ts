import { markup } from "../markup";
import { caveatsOf, type Device, STANDINGS } from "../site/device";
import type { Suite } from "../site/suite";
import { APPLICABLE, countText, type Status } from "../site/tally";
import { percentage } from "../words";

/** Dark enough for white text. */
const COLOURS: Partial<Record<Status, string>> = {
  pass: "#1a7f37",
  fail: "#c22a22",
  error: "#8f3fb0",
  known: "#946300",
};
const NEUTRAL = "#566272";
const LONGEST_LABEL = 40;

/** The text is fitted to this width, since the font is the viewer's. */
const widthOf = (text: string): number => Math.ceil(6.2 * [...text].length);

function badge(label: string, message: string, status: Status): string {
  const [left, right] = [widthOf(label) + 12, widthOf(message) + 12];
  const title = `${label}: ${message}`;
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${left + right}" height="20" role="img" aria-label="${title}">
    <title>${title}</title>
    <rect width="${left + right}" height="20" rx="3" fill="${COLOURS[status] ?? NEUTRAL}"/>
    <path d="M3 0H${left}V20H3Q0 20 0 17V3Q0 0 3 0" fill="#2d3540"/>
    <g fill="#fff" font-family="Verdana, DejaVu Sans, sans-serif" font-size="11">
    <text x="6" y="14" textLength="${left - 12}" lengthAdjust="spacingAndGlyphs">${label}</text>
    <text x="${left + 6}" y="14" textLength="${right - 12}" lengthAdjust="spacingAndGlyphs">${message}</text></g></svg>\n`
    .source;
}

/** Green only for a whole run of this suite in which everything passed. */
export function deviceBadge(device: Device): string {
  const { total, label, standing } = device;
  const counts = APPLICABLE.filter((status) => status === "pass" || total[status] > 0).map((status) =>
    countText(status, total[status]),
  );
  const message = [counts.join(", "), ...caveatsOf(device)].join(" · ");
  return badge(`REMAP ${[...label].slice(0, LONGEST_LABEL).join("")}`, message, STANDINGS[standing].status);
}

export function coverageBadge({ coverage: { ruleTally, binTally }, complete }: Suite): string {
  const [rules, bins] = [ruleTally, binTally].map(({ covered, total }) => percentage(covered, total));
  return badge("REMAP coverage", `${rules} of rules, ${bins} of bins`, complete ? "pass" : "known");
}
