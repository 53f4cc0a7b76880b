export { diagnose } from "./diagnose/diagnose";
export type * from "./diagnose/diagnosis";
export { diagnosisLines, failureLines } from "./diagnose/lines";
export { type Finding, groupFailures } from "./findings/grouper";
export { runExplainer } from "./findings/run-explainer";
