import {
  isFailure,
  type ProgramVector,
  type Result,
  type ScheduleVector,
  type Vector,
} from "@svconform/formats";
import { type Readings, readingsOf } from "@svconform/spec-model";
import { type Content, joined, markup } from "../markup";
import { figureOf } from "../pictures/frame";
import { drawSchedule } from "../pictures/picture";
import { type Device, statusOn } from "../site/device";
import { topicOf } from "../site/grouping";
import { devicePath } from "../site/paths";
import type { Site } from "../site/site";
import type { VectorPage } from "../site/vector-pages";
import { failureView } from "./failure";
import { link, type Page } from "./layout";
import { code, facts, listLink, listLinks, row, ruleBullets, table } from "./parts";
import { stateTable, stimulusView, subjectOf } from "./stimulus";
import { marked } from "./verdicts";

function remarkOn(result: Result | undefined, device: Device): Content {
  if (result?.verdict === "skipped") return result.reason;
  if (result?.verdict === "pass")
    return result.known && `unexpectedly: it is listed as a known failure (${result.known})`;
  return result && markup`<a href="#on-${device.slug}">what went wrong</a>`;
}

function resultsView(site: Site, vector: Vector, devices: readonly Device[]): Content {
  const rows = devices.map((device) =>
    row([
      link(devicePath(device), device.label),
      marked(statusOn(device, vector)),
      remarkOn(device.results.get(vector.id), device),
    ]),
  );
  const failures = devices.map((device) => {
    const result = device.results.get(vector.id);
    if (!result || !isFailure(result)) return undefined;
    return [markup`<h3 id="on-${device.slug}">On ${device.label}</h3>`, failureView(site, device, result)];
  });
  return (
    devices.length > 0 && [
      markup`<h2>Results</h2>`,
      table("Results", ["Device", "Verdict", "Remark"], rows),
      failures,
    ]
  );
}

const programAnswer = ({ initial, expected, ignore, code: words }: ProgramVector): Content => [
  stateTable([
    { name: "Before", state: initial, blank: "0" },
    { name: "After", state: expected, blank: "unchanged" },
    { name: "Bits not compared", state: ignore, blank: "", raw: true },
  ]),
  markup`<p>Everything else starts as zero, and must not change.</p>`,
  facts({ "Machine code": code(words.join(" ")) }),
];

const scheduleAnswer = (vector: ScheduleVector, readings: Readings): Content => [
  figureOf(drawSchedule(subjectOf(vector), readings), "The expected schedule"),
  facts({
    Indices: code(vector.expected.indices.join(" ")),
    "Loop ends": vector.expected.loop_ends && code(vector.expected.loop_ends.join(" ")),
  }),
  stateTable([{ name: "Before", state: vector.initial, blank: "0" }]),
];

export function vectorPage(site: Site, { path, vector, devices, inSuite }: VectorPage): Page {
  const readings = readingsOf("spec", vector.readings);
  const needed = Object.entries(vector.readings ?? {}).map(([name, value]) =>
    link(`specification.html#${name}`, `${name}=${value}`),
  );
  return {
    path,
    title: vector.id,
    above: inSuite && [link("vectors.html", "Vectors"), " / ", listLink(site, "topic", topicOf(vector.id))],
    body: [
      vector.title && markup`<p class="lead">${vector.title}</p>`,
      !inSuite &&
        markup`<p class="notice">This vector comes from a results file, and not from this report's suite.</p>`,
      stimulusView(vector, readings),
      resultsView(site, vector, devices),
      markup`<h2>Expected</h2>`,
      vector.kind === "program" ? programAnswer(vector) : scheduleAnswer(vector, readings),
      markup`<h2>What it tests</h2>`,
      facts({
        Kind: vector.kind,
        Features: listLinks(site, "feature", vector.requires),
        Readings: needed.length > 0 && joined(needed),
        Tags: vector.tags?.join(", "),
        Rules: ruleBullets(site, vector.rules),
      }),
    ],
  };
}
