import type { Finding } from "@svconform/diagnosis";
import { readingsText, type Skipped } from "@svconform/formats";
import { READING_NAMES, READINGS } from "@svconform/spec-model";
import { type Content, joined, type Markup, markup } from "../markup";
import type { Device } from "../site/device";
import { featuresOf, grouped } from "../site/grouping";
import { badgePath, devicePath, findingPath, uniqueSlug } from "../site/paths";
import type { Site } from "../site/site";
import { statusOf } from "../site/tally";
import { counted, figure, shortHash } from "../words";
import { MOST_FINDING_PAGES } from "./finding";
import { link, type Page } from "./layout";
import { bullets, code, facts, firstFew, listLink, prose, row, table, vectorLink } from "./parts";
import { markedCount, standingView, tallyView } from "./verdicts";

const MOST_LISTED = 100;

function notices({ suite }: Site, { header, otherSuite, partial, total }: Device): Content {
  const { only, tags } = header.selection;
  const selection = [...only.map((glob) => `--only ${glob}`), ...tags.map((tag) => `--tag ${tag}`)].join(" ");
  return [
    otherSuite &&
      markup`<p class="notice"><b>Another suite.</b> These results are for ${counted(header.suite.size, "vector")} with
      hash ${code(shortHash(header.suite.hash))}. This report's suite has ${figure(suite.vectors.size)} with hash
      ${code(shortHash(suite.hash))}, so they do not show that the device passes it.</p>`,
    partial &&
      markup`<p class="notice"><b>A partial run.</b> It says nothing of ${counted(total.skipped + total.unrun, "vector")}
      that may apply to this device.
      ${selection && markup`The run chose ${code(selection)}.`}</p>`,
  ];
}

const identity = (device: Device): Markup => {
  const { header, total } = device;
  return facts({
    Version: header.device.version,
    Adapter: header.device.adapter,
    Takes: `${header.device.kinds.join(" and ")} vectors`,
    Lacks: header.device.unsupported.join(", "),
    Readings: [
      readingsText(header),
      total.twin > 0 && `; ${counted(total.twin, "vector")} for other readings do not apply`,
    ],
    Suite: [code(header.suite.hash), `, ${counted(header.suite.size, "vector")}`],
    "Run by": `svconform ${header.tool}`,
    Badge: link(
      badgePath(device),
      markup`<img src="../${badgePath(device)}" alt="The badge of this device">`,
    ),
  });
};

function findingList(site: Site, device: Device): Content {
  const { findings } = device;
  if (findings.length === 0) return markup`<p>No vector failed.</p>`;
  const item = ({ verdict, ids, title, symptom, example }: Finding, at: number): Markup =>
    markup`<li>${link(findingPath(device, at), markup`<b>${title}</b>`)}
      <small>${markedCount(verdict, ids.length)}${symptom && ` · wrong in ${symptom}`} ·
      smallest: ${vectorLink(site, example, device)}</small></li>`;
  const rest = findings.slice(MOST_FINDING_PAGES);
  return markup`<ol class="findings">${findings.slice(0, MOST_FINDING_PAGES).map(item)}</ol>${
    rest.length > 0 && markup`<p>${counted(rest.length, "smaller finding")} are only in the results file.</p>`
  }`;
}

function featureTable(site: Site, device: Device): Markup {
  const involved = grouped(device.findings.slice(0, MOST_FINDING_PAGES).entries(), ([, { ids }]) => [
    ...new Set(ids.flatMap((id) => featuresOf(device.results.get(id) ?? {}))),
  ]);
  const rows = [...site.features.keys()].map((feature) => {
    const findings = firstFew(involved.get(feature) ?? [], 12, ([at]) =>
      link(findingPath(device, at), `#${at + 1}`),
    );
    const cells = [
      listLink(site, "feature", feature),
      tallyView(device.byFeature.get(feature)),
      joined(findings),
    ];
    return row(cells, uniqueSlug(feature));
  });
  return table("Features", ["Feature", "Results", "Findings"], rows, "matrix");
}

function skips(site: Site, device: Device): Content {
  const skipped = [...device.results.values()].filter(
    (result): result is Skipped => statusOf(result) === "skipped",
  );
  const byReason = [...grouped(skipped, ({ reason }) => [reason])].sort(
    ([, a], [, b]) => b.length - a.length,
  );
  const item = ([reason, results]: [string, Skipped[]]): Content =>
    markup`${reason}<small>${counted(results.length, "vector")}, such as ${vectorLink(site, results[0].id, device)}</small>`;
  return skipped.length > 0 && [markup`<h2>Skipped</h2>`, bullets(firstFew(byReason, MOST_LISTED, item))];
}

const unexpectedPasses = (site: Site, device: Device): Content =>
  device.unexpectedPasses.length > 0 && [
    markup`<h2>Unexpected passes</h2><p>These are on the list of known failures, yet passed.</p>`,
    bullets(
      firstFew(device.unexpectedPasses, MOST_LISTED, ({ id, known }) => [
        vectorLink(site, id, device),
        `: ${known}`,
      ]),
    ),
  ];

const readingTable = ({ header }: Device): Markup =>
  table(
    "Readings",
    ["Reading", "Question", "Judged by"],
    READING_NAMES.map((name) => {
      const value = header.readings[name];
      const { question, [value]: answer } = READINGS[name];
      return row([
        link(`specification.html#${name}`, name),
        prose(question),
        [code(value), ": ", prose(answer)],
      ]);
    }),
  );

export const devicePage = (site: Site, device: Device): Page => ({
  path: devicePath(device),
  title: device.label,
  above: link("index.html", "← All devices"),
  body: markup`<p>${standingView(device)}</p><div class="total">${tallyView(device.total)}</div>
    ${notices(site, device)}${identity(device)}
    <h2 id="findings">Failures by cause</h2>${findingList(site, device)}
    ${unexpectedPasses(site, device)}${skips(site, device)}
    <h2>Features</h2>${featureTable(site, device)}<h2>Readings</h2>${readingTable(device)}`,
});
