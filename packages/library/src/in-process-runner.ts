import { normaliseReply, type Reply, type Result, type Vector } from "@svconform/formats";
import { type Adapter, SupervisedDevice } from "@svconform/runner";
import { type Profile, type Readings, withImpliedReadings } from "@svconform/spec-model";
import { checkedReadings, checkProfile } from "./readings";

export interface ReplayOptions {
  /** Overrides the profile and the readings of the device's greeting. */
  profile?: Profile;
  /** Overrides single readings. */
  readings?: Partial<Readings>;
  /** Opt-in features that the device has, beyond those that its greeting names under `supports`. */
  supports?: readonly string[];
  /** For each reply that comes as a promise. The default is 60. */
  timeoutSeconds?: number;
}

const checked = (reply: Reply): Reply => normaliseReply(structuredClone(reply));

function checkChoice({ profile, readings }: Pick<ReplayOptions, "profile" | "readings">): void {
  if (profile) checkProfile(profile);
  if (readings) checkedReadings(readings);
}

/** The device gets copies, so that it cannot alter the vector that judges it, and its replies are checked. */
const atArmsLength = (adapter: Adapter): Adapter => ({
  async start(options) {
    const device = await adapter.start(options);
    return {
      greeting: device.greeting,
      ask: async (request) => checked(await device.ask(structuredClone(request))),
      stop: () => device.stop?.(),
      log: () => device.log?.() ?? "",
    };
  },
});

/**
 * Replays vectors on a device in this process, and gives a result for each. A device that throws or times out
 * gets an `error` for that vector and is started anew. This rejects only if the device cannot start, or a profile or reading is unknown.
 */
export async function* replay(
  vectors: Iterable<Vector>,
  adapter: Adapter,
  { profile, readings, supports, timeoutSeconds = 60 }: ReplayOptions = {},
): AsyncGenerator<Result> {
  let device: SupervisedDevice | undefined;
  try {
    checkChoice({ profile, readings });
    device = await SupervisedDevice.start({
      adapter: atArmsLength(adapter),
      profile,
      reading: readings && withImpliedReadings(readings),
      supports,
      timeoutSeconds,
    });
    checkChoice(device.greeting);
    for (const vector of vectors) yield await device.check(vector);
  } finally {
    await device?.stop();
    await adapter.close?.();
  }
}
