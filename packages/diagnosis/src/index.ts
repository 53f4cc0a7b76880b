export { diagnose } from "./diagnose/diagnose";
export type * from "./diagnose/diagnosis";
export { diagnosisLines, failureLines } from "./diagnose/lines";
export { type ExplainSettings, explain } from "./explain/explain";
export type { Section } from "./explain/section";
export { traceOf } from "./explain/trace";
export { type Finding, groupFailures } from "./findings/grouper";
export { runExplainer } from "./findings/run-explainer";
export { printTo } from "./print";
