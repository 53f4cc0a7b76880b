import { type Failure, isFailure } from "@svconform/formats";
import type { SupervisedDevice } from "@svconform/runner";
import { AssemblyError } from "@svconform/spec-model";
import { realize } from "@svconform/testgen";
import type { Stimulus } from "../stimulus";

/** An error may cost a timeout and a restart. */
const COST = { answer: 1, error: 4 };

/** The smallest known case of one disagreement, and the means to try a smaller one. */
export class Trial {
  private readonly verdicts = new Map<string, Failure | undefined>();
  /** Counted in requests and not in seconds, so that a seed gives the same result on any machine. */
  private budget = 0;
  /** It ran out of budget with candidates left. */
  cutShort = false;

  constructor(
    private readonly device: SupervisedDevice,
    public stimulus: Stimulus,
    public failure: Failure,
  ) {
    this.verdicts.set(JSON.stringify(stimulus), failure);
  }

  allow(requests: number): void {
    this.budget = requests;
    this.cutShort = false;
  }

  /** Takes a candidate in place of the case, if it goes wrong in the same way: by an answer, or by an error. */
  async accepts(candidate: Stimulus): Promise<boolean> {
    const key = JSON.stringify(candidate);
    if (!this.verdicts.has(key)) {
      this.cutShort = this.budget <= 0;
      if (this.cutShort) return false;
      this.verdicts.set(key, await this.failureOf(candidate));
    }
    const failure = this.verdicts.get(key);
    if (failure?.verdict !== this.failure.verdict) return false;
    [this.stimulus, this.failure] = [candidate, failure];
    return true;
  }

  private async failureOf(candidate: Stimulus): Promise<Failure | undefined> {
    let realized: ReturnType<typeof realize>;
    try {
      realized = realize({ id: this.failure.id, ...candidate }, this.device.readings);
    } catch (error) {
      // Dropping a line may take a label away.
      if (error instanceof AssemblyError) return undefined;
      throw error;
    }
    if ("problem" in realized) return undefined;
    const result = await this.device.check(realized.vector);
    if (result.verdict !== "skipped") this.budget -= result.verdict === "error" ? COST.error : COST.answer;
    return isFailure(result) ? result : undefined;
  }
}
