import { existsSync } from "node:fs";
import {
  InputError,
  type Selection,
  type SelectionFlags,
  type Shard,
  selectionOf,
  selectsAll,
  shippedPath,
} from "@svconform/formats";
import { readFailures } from "./failed-in";
import { type Plan, surveyedPlan } from "./plan";
import { Suite } from "./suite";

/** The flags of `run` that decide which vectors it takes. */
export interface PlanSettings extends SelectionFlags {
  failedIn?: string;
  /** Absent if the user named no device. */
  adapter?: string;
  shard?: Shard;
  results?: string;
}

export interface PlannedRun {
  plan: Plan;
  suite: Suite;
  /** Those given, or else those of the run that `--failed-in` names. */
  paths: string[];
  /** A flag other than `--shard` narrowed the run. */
  isSelection: boolean;
}

/** `explain` and `locate` take an id where `run` takes a path. The first two parts of a shipped id name its file. */
function refuseId(path: string): void {
  if (existsSync(path) || !existsSync(shippedPath("vectors", `${path.split("/", 2).join("/")}.yaml`))) return;
  throw new InputError("no such file or folder; to select vectors by id, put --only before it", {
    file: path,
  });
}

/** Finds the vectors of a run. `note` hears of each part of the selection that finds none. */
export function planRun(given: string[], settings: PlanSettings, note: (line: string) => void): PlannedRun {
  const { failedIn, shard, results } = settings;
  given.forEach(refuseId);
  const earlier = failedIn === undefined ? undefined : readFailures(failedIn, given, settings.adapter);
  if (earlier?.isFinished === false)
    note(`${failedIn}: the run is unfinished, so more may fail than it lists`);
  const selection: Selection = { ...selectionOf(settings), failedIn: earlier?.failedIn };
  const paths = earlier?.paths ?? given;
  const suite = new Suite(paths);
  const [isSelection, identify] = [!selectsAll(selection), results !== undefined || shard !== undefined];
  // A suite that must be read anew for each pass gets only one, unless something has to be known first.
  const streams = !isSelection && !identify && !suite.fitsInMemory;
  const plan = streams ? { vectors: suite.once() } : surveyedPlan(suite, selection, { identify, shard });
  for (const slip of suite.slips(selection)) note(slip);
  return { plan, suite, paths, isSelection };
}
