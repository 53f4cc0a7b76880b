import type { Explainer } from "@svconform/runner";
import type { Readings } from "@svconform/spec-model";
import { failureLines, indented } from "../diagnose/lines";
import { counted } from "../diagnose/values";
import { FailureGrouper, type Finding } from "./grouper";

const FINDINGS_SHOWN = 20;

const sum = (findings: Finding[]): number => findings.reduce((total, { ids }) => total + ids.length, 0);

function findingLines({ kind, verdict, title, ids, passing, symptom, example }: Finding): string[] {
  const contrast = kind === "shared" ? ` (${counted(passing, "such vector")} passed)` : "";
  return [
    `${verdict === "error" ? counted(ids.length, "error") : `${ids.length} failed`}: ${title}${contrast}`,
    `  ${symptom ? `always wrong: ${symptom}; ` : ""}smallest: ${example}`,
  ];
}

/** The findings that are news. A lone failure needs no summary. */
export function summaryLines(all: Finding[]): string[] {
  const findings = all.filter(({ kind }) => kind !== "known");
  if (sum(findings) < 2) return [];
  const unshown = findings.slice(FINDINGS_SHOWN);
  return [
    "",
    `${counted(findings.length, "finding")}:`,
    ...indented(findings.slice(0, FINDINGS_SHOWN).flatMap(findingLines)),
    ...(unshown.length > 0 ? [`  and ${unshown.length} more, with ${counted(sum(unshown), "vector")}`] : []),
    "",
  ];
}

/** What `run` prints under each failure and above its counts. */
export function runExplainer(readings: Readings): Explainer {
  const grouper = new FailureGrouper();
  return {
    explain: (failure) => failureLines(failure, readings),
    observe: (result, vector) => grouper.add(result, vector),
    summary: () => summaryLines(grouper.findings()),
  };
}
