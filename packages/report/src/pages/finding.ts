import type { Finding } from "@svconform/diagnosis";
import { type Failure, isFailure } from "@svconform/formats";
import { type Content, markup } from "../markup";
import type { Device } from "../site/device";
import { devicePath, findingPath } from "../site/paths";
import type { Site } from "../site/site";
import { counted } from "../words";
import { failureView } from "./failure";
import { link, type Page } from "./layout";
import { code, facts, listLinks, paged, row, ruleBullets, table, vectorEntry, vectorLink } from "./parts";
import { stimulusView } from "./stimulus";
import { markedCount } from "./verdicts";

export const MOST_FINDING_PAGES = 1000;

const GROUPED_BY: Record<Finding["kind"], string> = {
  shared: "what best tells these failures from the passes",
  message: "the device's message",
  known: "the reason on the list of known failures",
  scattered: "nothing: they have no cause in common that the results show",
};

function failuresOf(device: Device, ids: readonly string[]): Failure[] {
  return ids.flatMap((id) => device.results.get(id) ?? []).filter(isFailure);
}

function introduction(site: Site, device: Device, finding: Finding): Content {
  const [example] = failuresOf(device, [finding.example]);
  const unpaged = finding.ids.some((id) => !site.vectorPages.pathOf(id, device));
  return markup`${facts({
    Vectors: markedCount(finding.verdict, finding.ids.length),
    "Grouped by": GROUPED_BY[finding.kind],
    "Wrong in all": finding.symptom,
    Features: listLinks(site, "feature", finding.features),
    Rules: ruleBullets(site, finding.rules),
    "Like them, but passed": finding.passing > 0 && counted(finding.passing, "vector"),
  })}
    <h2>The smallest: ${vectorLink(site, example.id, device)}</h2>
    ${example.vector.title && markup`<p>${example.vector.title}</p>`}
    ${stimulusView(example.vector, device.header.readings)}${failureView(site, device, example)}
    <h2>All of them</h2>
    ${unpaged && markup`<p>There are too many for each to have a page. ${code("svconform explain ID --results FILE")} shows any of them.</p>`}`;
}

export function* findingPages(site: Site, device: Device): Generator<Page> {
  for (const [at, finding] of device.findings.slice(0, MOST_FINDING_PAGES).entries()) {
    const page = {
      path: findingPath(device, at),
      title: finding.title,
      above: [
        link(devicePath(device), `← ${device.label}`),
        ` · finding ${at + 1} of ${device.findings.length}`,
      ],
      body: introduction(site, device, finding),
    };
    yield* paged(page, failuresOf(device, finding.ids), (failures) =>
      table(
        "Vectors",
        ["Vector"],
        failures.map(({ vector }) => row([vectorEntry(site, vector, device)])),
        "list",
      ),
    );
  }
}
