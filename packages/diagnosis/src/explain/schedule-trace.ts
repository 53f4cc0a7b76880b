import type { ScheduleAnswer, ScheduleVector } from "@svconform/formats";
import { range } from "@svconform/spec-model";
import { loopEndsText } from "../diagnose/schedule";
import { shapeText } from "../diagnose/values";
import type { Section } from "./section";

/** The expected steps of a schedule, beside a device's if there are any. */
export function scheduleSection(
  { svshape, predicate, expected }: ScheduleVector,
  answer?: ScheduleAnswer,
): Section {
  const deviceText = ({ indices, loop_ends }: ScheduleAnswer, step: number): string => {
    const endsDiffer = expected.loop_ends && loop_ends && loop_ends[step] !== expected.loop_ends[step];
    const wrong = [
      ...(indices[step] === expected.indices[step] ? [] : [`index ${indices[step] ?? "missing"}`]),
      ...(endsDiffer ? [`loop ends ${loopEndsText(loop_ends[step])}`] : []),
    ];
    return wrong.length === 0 ? "ok" : `WRONG ${wrong.join(", ")}`;
  };
  const rows = range(0, Math.max(expected.indices.length, answer?.indices.length ?? 0)).map((step) => [
    String(step),
    String(expected.indices[step] ?? "nothing"),
    ...(expected.loop_ends ? [loopEndsText(expected.loop_ends[step])] : []),
    ...(answer ? [deviceText(answer, step)] : []),
  ]);
  const names = [
    "step",
    "index",
    ...(expected.loop_ends ? ["loop ends"] : []),
    ...(answer ? ["device"] : []),
  ];
  return {
    heading: `SVSHAPE ${shapeText(Number(svshape))}`,
    details: predicate === undefined ? [] : [`predicate ${predicate}`],
    table: [names, ...rows],
  };
}
