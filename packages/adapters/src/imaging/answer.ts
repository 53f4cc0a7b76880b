import type { Greeting, Reply, Request } from "@svconform/formats";
import {
  buildImage,
  FEATURE_OF_PART,
  type Image,
  type ImageOptions,
  Inexpressible,
  SignatureError,
} from "@svconform/images";
import type { State } from "@svconform/spec-model";

export const ILLEGAL_INSTRUCTION = "illegal instruction: the core refused the image (SIGILL)";

/** What is left out goes into the version, so that no report hides it. */
export function imageGreeting(name: string, adapter: string, { flavour, omit }: ImageOptions): Greeting {
  const omitted = omit.length > 0 ? `, without ${omit.join(", ")}` : "";
  return {
    name,
    version: `${flavour} images through ${adapter}${omitted}`,
    kinds: ["program"],
    unsupported: omit.map((part) => FEATURE_OF_PART[part]),
  };
}

/** Answers a request by running its image. A run without a result is an error, but costs no restart. */
export async function answerByImage(
  request: Request,
  options: ImageOptions,
  run: (image: Image) => Promise<State>,
): Promise<Reply> {
  const { id } = request;
  if (request.type !== "program") return { type: "unsupported", id, reason: "only programs have images" };
  try {
    return { type: "state", id, state: await run(buildImage(request, options)) };
  } catch (cause) {
    if (cause instanceof Inexpressible) return { type: "unsupported", id, reason: cause.message };
    if (cause instanceof SignatureError) return { type: "error", id, message: cause.message };
    throw cause;
  }
}
