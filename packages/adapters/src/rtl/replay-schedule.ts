import type { Reply, ScheduleRequest } from "@svconform/formats";
import type { Sample, Testbench } from "./testbench";

const STEPS_REVISITED = 8;

const numberOf = (binary: string): number => Number.parseInt(binary, 2);
const answerOf = ({ ports }: Sample): string =>
  `index ${numberOf(ports.index)} and loop_ends ${numberOf(ports.loop_ends)}`;

/** Some steps again, backwards, as interrupts would ask for them. A unit that counts requests cannot follow. */
function revisits(steps: number): number[] {
  const stride = Math.ceil(steps / STEPS_REVISITED);
  return Array.from({ length: steps && Math.ceil(steps / stride) }, (_, i) => steps - 1 - i * stride);
}

const agreedBits = (one: string, other: string): string =>
  one === other ? one : [...one].map((bit, i) => (bit === other[i] ? bit : "x")).join("");

const agreedSamples = (one: Sample[], other: Sample[]): Sample[] =>
  one.map(({ step, ports }, i) => ({
    step,
    ports: {
      done: agreedBits(ports.done, other[i].ports.done),
      index: agreedBits(ports.index, other[i].ports.index),
      loop_ends: agreedBits(ports.loop_ends, other[i].ports.loop_ends),
    },
  }));

function unknownOutput(samples: readonly Sample[]): string | undefined {
  for (const { step, ports } of samples) {
    for (const [port, bits] of Object.entries(ports)) {
      if (!/^[01]+$/.test(bits)) return `${port} is X or Z at step ${step}: ${bits.length}'b${bits}`;
    }
  }
  return undefined;
}

function changedAnswer(inOrder: readonly Sample[], revisited: readonly Sample[]): string | undefined {
  const again = revisited.find((sample) => answerOf(sample) !== answerOf(inOrder[sample.step]));
  if (!again) return undefined;
  return `step ${again.step} gave ${answerOf(inOrder[again.step])}, but ${answerOf(again)} when asked again out of order`;
}

export async function replaySchedule(
  testbenches: readonly Testbench[],
  request: ScheduleRequest,
): Promise<Reply> {
  const { id, steps } = request;
  const asked = [...Array(steps).keys(), ...revisits(steps)];
  const runs = testbenches.map((testbench) => testbench.sample(request, asked));
  // If one simulation fails, the one that dumps the waveform must still get as far.
  await Promise.allSettled(runs);
  const samples = (await Promise.all(runs)).reduce(agreedSamples);
  const inOrder = samples.slice(0, steps);

  const message = unknownOutput(samples) ?? changedAnswer(inOrder, samples.slice(steps));
  if (message) return { type: "failure", id, message };
  const indices = inOrder.map(({ ports }) => numberOf(ports.index));
  return { type: "indices", id, indices, loop_ends: inOrder.map(({ ports }) => numberOf(ports.loop_ends)) };
}
