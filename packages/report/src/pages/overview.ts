import { readingsText, type Tally } from "@svconform/formats";
import { ERRATA, READING_NAMES } from "@svconform/spec-model";
import { type Content, type Markup, markup } from "../markup";
import type { Device } from "../site/device";
import { devicePath, uniqueSlug } from "../site/paths";
import type { Site } from "../site/site";
import { counted, figure, percentage, shortHash } from "../words";
import { link, type Page } from "./layout";
import { code, facts, listLink, preformatted, prose, row, table } from "./parts";
import { deviceHeading, legend, standingView, tallyView } from "./verdicts";

function deviceCard(device: Device): Markup {
  const { header, findings } = device;
  return markup`<li class="card"><h3>${link(devicePath(device), device.label)}</h3>
    ${standingView(device)}<div>${tallyView(device.total)}</div>
    ${facts({
      Version: header.device.version,
      Readings: readingsText(header),
      Suite: markup`<code title="${header.suite.hash}">${shortHash(header.suite.hash)}</code>`,
      Causes:
        findings.length > 0 && link(`${devicePath(device)}#findings`, counted(findings.length, "finding")),
    })}</li>`;
}

function featureTable(site: Site): Markup {
  const cell = (device: Device, feature: string): Content => {
    const tally = device.byFeature.get(feature);
    return link(tally && `${devicePath(device)}#${uniqueSlug(feature)}`, tallyView(tally));
  };
  const rows = [...site.features].map(([feature, description]) =>
    row([
      [listLink(site, "feature", feature), markup`<small>${prose(description)}</small>`],
      ...(site.devices.length > 0
        ? site.devices.map((device) => cell(device, feature))
        : [figure(site.suite.byFeature.get(feature)?.length ?? 0)]),
    ]),
  );
  const columns = site.devices.length > 0 ? site.devices.map(deviceHeading) : ["Vectors"];
  return table("Features", ["Feature", ...columns], rows, site.devices.length > 0 ? "matrix" : "plain");
}

const tile = (path: string, number: string, text: string): Markup =>
  markup`<li class="card tile">${link(path, markup`<b>${number}</b> ${text}`)}</li>`;

const tallyTile = (path: string, { covered, total }: Tally, what: string): Markup =>
  tile(path, percentage(covered, total), `of ${what} covered: ${figure(covered)} of ${figure(total)}`);

function suiteTiles({ suite }: Site): Markup {
  const { ruleTally, binTally } = suite.coverage;
  return markup`<ul class="cards tiles">
    ${tile("vectors.html", figure(suite.vectors.size), `vectors in ${counted(suite.byTopic.size, "topic")}`)}
    ${tallyTile("rules.html", ruleTally, "rules")}${tallyTile("coverage.html", binTally, "bins")}
    ${tile("specification.html", figure(READING_NAMES.length + ERRATA.length), `unclear points: ${READING_NAMES.length} readings, ${ERRATA.length} errata`)}
    </ul>`;
}

const compliance = (site: Site): Markup =>
  markup`${
    !site.suite.complete &&
    markup`<p class="notice">This report's vectors leave ${link("coverage.html", "holes")} in the coverage, so passing them does not show that a device conforms.</p>`
  }<h2>Devices</h2><ul class="cards">${site.devices.map(deviceCard)}</ul>
    <h2>Devices against features</h2>
    <p>A vector counts under each feature that it needs. Vectors for ${link("specification.html", "readings")} that a
    device does not follow are left out of its counts.</p>${featureTable(site)}${legend()}
    <h2>The suite</h2>${suiteTiles(site)}`;

const coverageOnly = (site: Site): Markup =>
  markup`<h2>The suite</h2>${suiteTiles(site)}<h2>Features</h2>${featureTable(site)}
    <h2>Add a device</h2><p>This report has no results. To add yours, give ${code("report")} a results file:</p>
    ${preformatted("svconform run --adapter exec --command ./mysim --results mysim.jsonl\nsvconform report mysim.jsonl --out report")}`;

export const overviewPage = (site: Site): Page => ({
  path: "index.html",
  title: site.devices.length > 0 ? "REMAP conformance" : "REMAP conformance suite: coverage",
  body: [
    markup`<p class="lead">REMAP is the part of Libre-SOC's SVP64 that reorders a vector's elements.
      ${link("explorer.html", "See what its schedules do")}.</p>`,
    site.notes.map((note) => markup`<p class="notice">${note}</p>`),
    site.devices.length > 0 ? compliance(site) : coverageOnly(site),
  ],
});
