import { type Failure, isFailure, type Result, type Vector } from "@svconform/formats";
import { BitSet } from "./bit-set";
import type { Suspect } from "./contrast";
import { cover } from "./cover";
import { messagePattern, symptomsOf } from "./symptoms";
import { type Trait, TraitIndex } from "./traits";

/** Failures that probably have one cause. */
export interface Finding {
  /** They share traits that passes lack, or a message, or a reason on the list of known failures, or nothing. */
  kind: "shared" | "message" | "known" | "scattered";
  verdict: Failure["verdict"];
  title: string;
  features: string[];
  rules: string[];
  ids: string[];
  /** The id of the smallest vector. */
  example: string;
  /** How many vectors have the same traits, and pass. */
  passing: number;
  /** The kinds of place that are wrong in every one. */
  symptom?: string;
}

interface Member {
  id: string;
  /** Its number in the bit sets. */
  number: number;
  size: number;
  symptoms: string;
}

type Heading = Pick<Finding, "kind" | "verdict" | "title"> & Partial<Finding>;

const sizeOf = (vector: Vector): number =>
  vector.kind === "schedule"
    ? vector.steps
    : vector.code.length + Object.keys(vector.initial).length + Object.keys(vector.expected).length;

function findingOf(heading: Heading, members: Member[]): Finding {
  const [first, ...others] = [...new Set(members.map(({ symptoms }) => symptoms))].map((all) =>
    all.split(", "),
  );
  return {
    features: [],
    rules: [],
    passing: 0,
    ...heading,
    ids: members.map(({ id }) => id),
    example: members.reduce((least, member) => (member.size < least.size ? member : least)).id,
    symptom: first.filter((symptom) => others.every((all) => all.includes(symptom))).join(", ") || undefined,
  };
}

const WORDING: Record<Trait["type"], (name: string) => string> = {
  reading: (name) => `reading ${name}`,
  feature: (name) => name,
  kind: (name) => `${name} vectors`,
  instruction: (name) => `instruction ${name}`,
  modifier: (name) => `modifier /${name}`,
  rule: (name) => `rule ${name}`,
  folder: (name) => `folder ${name}`,
};

function headingOf({ traits, passing }: Suspect): Heading {
  const named = (type: Trait["type"]): string[] =>
    traits.filter((trait) => trait.type === type).map(({ name }) => name);
  const [features, rules] = [named("feature"), named("rule")];
  const title = traits.map(({ type, name }) => WORDING[type](name)).join(" + ");
  return { kind: "shared", verdict: "fail", title, features, rules, passing: passing.size };
}

/** Takes the results of a run one by one, and keeps little of each. */
export class FailureGrouper {
  private readonly traits = new TraitIndex();
  private readonly passing = new BitSet();
  private readonly failing = new BitSet();
  private readonly wrongAnswers: Member[] = [];
  private readonly byText = new Map<string, { heading: Heading; members: Member[] }>();

  /** `vector` is the one that gave the result. It has traits that a pass does not record. */
  add(result: Result, vector?: Vector): void {
    if (isFailure(result)) this.addFailure(result);
    else if (result.verdict === "pass") this.passing.add(this.traits.add(result, vector));
  }

  /** Every failure is in one finding. The largest come first, and known failures last. */
  findings(): Finding[] {
    const texts = [...this.byText.values()].map(({ heading, members }) => findingOf(heading, members));
    const rank = ({ kind }: Finding): number => ["scattered", "known"].indexOf(kind);
    return [...this.contrasted(), ...texts].sort((a, b) => rank(a) - rank(b) || b.ids.length - a.ids.length);
  }

  private addFailure(failure: Failure): void {
    const { id, verdict, vector, answer, message = "" } = failure;
    const member = {
      id,
      number: -1,
      size: sizeOf(vector),
      symptoms: answer ? symptomsOf(vector, answer).join(", ") : "",
    };
    if (verdict === "fail" && answer) {
      member.number = this.traits.add(vector, vector);
      this.failing.add(member.number);
      this.wrongAnswers.push(member);
      return;
    }
    const heading: Heading =
      failure.verdict === "known"
        ? { kind: "known", verdict, title: failure.known.trim() }
        : { kind: "message", verdict, title: messagePattern(message, id) };
    const key = `${verdict} ${heading.title}`;
    const group = this.byText.get(key) ?? { heading, members: [] };
    this.byText.set(key, group);
    group.members.push(member);
  }

  private contrasted(): Finding[] {
    const among = (set: BitSet): Member[] => this.wrongAnswers.filter(({ number }) => set.has(number));
    const suspects = cover({ failing: this.failing, passing: this.passing }, this.traits.all());
    const found = suspects.map((suspect) => findingOf(headingOf(suspect), among(suspect.failing)));
    const unexplained = suspects.reduce((rest, { failing }) => rest.without(failing), this.failing);
    if (unexplained.size === 0) return found;
    const title =
      this.passing.size === 0 ? "no vector passed, so nothing sets them apart" : "no feature sets them apart";
    return [...found, findingOf({ kind: "scattered", verdict: "fail", title }, among(unexplained))];
  }
}

/** Groups the failures among all of a run's results. Without `vectorOf`, only features and folders count. */
export function groupFailures(
  results: Iterable<Result>,
  vectorOf?: (id: string) => Vector | undefined,
): Finding[] {
  const grouper = new FailureGrouper();
  for (const result of results) grouper.add(result, vectorOf?.(result.id));
  return grouper.findings();
}
