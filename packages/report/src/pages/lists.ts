import type { Vector } from "@svconform/formats";
import { READINGS, type ReadingName } from "@svconform/spec-model";
import { type Content, markup } from "../markup";
import { statusOn } from "../site/device";
import { type ListKind, listPath } from "../site/paths";
import type { Site } from "../site/site";
import { counted, figure } from "../words";
import { link, type Page } from "./layout";
import { paged, prose, RULE_BY_ID, row, table, vectorEntry } from "./parts";
import { sourceOf } from "./rules";
import { deviceHeading, marked } from "./verdicts";

const LONGEST_LIST = 5000;
const MILDEST_FIRST = ["known", "error", "fail"];

interface List {
  kind: ListKind;
  /** The page that leads to lists of this kind. */
  above: Content;
  groups: Map<string, Vector[]>;
  describe(name: string): Content;
}

function describeRule(id: string): Content {
  const rule = RULE_BY_ID.get(id);
  return rule && [prose(rule.text), markup`<small>${sourceOf(rule)}</small>`];
}

const listsOf = ({ suite, features }: Site): List[] => [
  { kind: "rule", above: link("rules.html", "← All rules"), groups: suite.byRule, describe: describeRule },
  {
    kind: "topic",
    above: link("vectors.html", "← All topics"),
    groups: suite.byTopic,
    describe: () => undefined,
  },
  {
    kind: "feature",
    above: link("index.html", "← All features"),
    groups: suite.byFeature,
    describe: (name) => prose(features.get(name) ?? ""),
  },
  {
    kind: "reading",
    above: link("specification.html", "← All readings"),
    groups: suite.byReading,
    describe: (name) => prose(READINGS[name as ReadingName].question),
  },
];

/** For each rule, topic, feature and reading, its vectors against the devices. */
export function* listPages(site: Site): Generator<Page> {
  const { comparable } = site;
  const rankOf = (vector: Vector): number =>
    Math.max(0, ...comparable.map((device) => MILDEST_FIRST.indexOf(statusOn(device, vector)) + 1));
  const ranks = new Map([...site.suite.vectors.values()].map((vector) => [vector, rankOf(vector)]));
  // A vector is in many lists.
  const rows = new Map<Vector, Content>();
  const rowOf = (vector: Vector): Content => {
    const made =
      rows.get(vector) ??
      row([vectorEntry(site, vector), ...comparable.map((device) => marked(statusOn(device, vector)))]);
    rows.set(vector, made);
    return made;
  };
  const show = (vectors: Vector[]): Content =>
    table("Vectors", ["Vector", ...comparable.map(deviceHeading)], vectors.map(rowOf), "list");

  for (const { kind, above, groups, describe } of listsOf(site)) {
    for (const [name, vectors] of groups) {
      if (vectors.length === 0) continue;
      const sorted = vectors.toSorted((a, b) => (ranks.get(b) ?? 0) - (ranks.get(a) ?? 0));
      const body = markup`<p class="lead">${describe(name)}</p><p>${counted(vectors.length, "vector")}${
        comparable.length > 0 && ", failures first"
      }.${vectors.length > LONGEST_LIST && ` The first ${figure(LONGEST_LIST)} are listed.`}</p>`;
      const title = `${kind[0].toUpperCase()}${kind.slice(1)}: ${name}`;
      yield* paged({ path: listPath(kind, name), title, above, body }, sorted.slice(0, LONGEST_LIST), show);
    }
  }
}
