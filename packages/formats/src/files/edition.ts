import { readFileSync } from "node:fs";
import { shippedPath } from "../shipped";
import { readManifestValue, SUITE_MANIFEST } from "./manifest";

/** Why a published id is no longer in the suite. An id never comes back, and never gets new content. */
export interface Withdrawal {
  /** The first version of the suite that lacks it. */
  version: number;
  reason: string;
  /** The vectors that test the same idea now. There may be none. */
  successors: string[];
}

/** A version of the suite, and the ids that it no longer has. */
export interface Edition {
  version: number;
  withdrawn: Record<string, Withdrawal>;
}

/** What a suite's manifest says of its version. The first version's manifest said nothing. */
export function readEdition(manifest: string): Edition {
  const { version = 1, withdrawn = {} } = readManifestValue(manifest) ?? {};
  return { version, withdrawn };
}

let shipped: Edition | undefined;

/** The edition of the suite that ships with svconform. */
export function shippedEdition(): Edition {
  if (!shipped) {
    // A test checks this manifest, so that every small run need not.
    const { version, withdrawn } = JSON.parse(readFileSync(shippedPath("vectors", SUITE_MANIFEST), "utf8"));
    shipped = { version, withdrawn };
  }
  return shipped;
}

/** Random vectors are in no manifest, so those of the first generator are known by the form of their ids. */
const FIRST_RANDOM_ID = /^random\/\d+\/\d+$/;
const FIRST_RANDOM: Withdrawal = {
  version: 2,
  reason:
    "The first random generator could reach corners that no source settles, and took svstep from ISACaller under either profile. Generate new random vectors.",
  successors: [],
};

/** Why the shipped suite withdrew this id, if it did. */
export function withdrawalOf(id: string): Withdrawal | undefined {
  if (FIRST_RANDOM_ID.test(id)) return FIRST_RANDOM;
  const { withdrawn } = shippedEdition();
  return Object.hasOwn(withdrawn, id) ? withdrawn[id] : undefined;
}

/** A notice for a user who has named or run a withdrawn vector. */
export function withdrawalText(id: string, { version, reason, successors }: Withdrawal): string {
  const instead = successors.length > 0 ? ` In its place: ${successors.join(", ")}` : "";
  return `${id} was withdrawn in version ${version} of the suite. ${reason}${instead}`;
}
