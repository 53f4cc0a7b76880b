import { isFailure, type Vector } from "@svconform/formats";
import type { Device } from "./device";
import { uniqueSlug } from "./paths";
import type { Suite } from "./suite";

/** These bound a report's time and size. The published suite fits whole. */
export const MOST_PAGES = { ofTheSuite: 8000, ofOtherSuites: 2000 };

export interface VectorPage {
  path: string;
  vector: Vector;
  /** The runs of the suite that the vector is from. */
  devices: Device[];
  inSuite: boolean;
}

/** The first of each list, then the second of each, and so on. */
function* inTurn<T>(lists: readonly (readonly T[])[]): Generator<T> {
  for (let at = 0, left = lists; left.length > 0; at++, left = left.filter((list) => list.length > at)) {
    for (const list of left) if (at < list.length) yield list[at];
  }
}

/** Decides which vectors have a page. One id in two suites may be two vectors, so it has two pages. */
export class VectorPages {
  private readonly pages = new Map<string, VectorPage>();
  private readonly room = { ...MOST_PAGES };

  constructor(
    private readonly suite: Suite,
    private readonly devices: readonly Device[],
  ) {
    const failures = devices.flatMap((device) =>
      device.findings.map(({ example, ids }) => [example, ...ids].map((id) => ({ device, id }))),
    );
    for (const { device, id } of inTurn(failures)) {
      const result = device.results.get(id);
      if (result && isFailure(result)) this.add(result.vector, device.header.suite.hash);
    }
    for (const vector of suite.vectors.values()) this.add(vector, suite.hash);
  }

  all(): Iterable<VectorPage> {
    return this.pages.values();
  }

  /** Of the suite at hand, or of the one that `device` ran. */
  pathOf(id: string, device?: Device): string | undefined {
    return this.pages.get(this.keyOf(id, device?.header.suite.hash ?? this.suite.hash))?.path;
  }

  private keyOf(id: string, hash: string): string {
    return hash === this.suite.hash ? id : `${id}\n${hash}`;
  }

  private add(vector: Vector, hash: string): void {
    const share = hash === this.suite.hash ? "ofTheSuite" : "ofOtherSuites";
    const key = this.keyOf(vector.id, hash);
    if (this.room[share] === 0 || this.pages.has(key)) return;
    this.room[share]--;
    const own = hash === this.suite.hash ? this.suite.vectors.get(vector.id) : undefined;
    this.pages.set(key, {
      path: `vectors/${uniqueSlug(key)}.html`,
      vector: own ?? vector,
      devices: this.devices.filter(({ header }) => header.suite.hash === hash),
      inSuite: own !== undefined,
    });
  }
}
