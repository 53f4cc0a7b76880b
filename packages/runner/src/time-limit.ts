/** Settles as `work` does, or rejects when the time is up. */
export function withinSeconds<T>(seconds: number, work: Promise<T>, awaited = "answer"): Promise<T> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => reject(new Error(`timed out: no ${awaited} within ${seconds} s`));
    // If this process was the busy one, the answer may be waiting in a pipe: read the pipes first.
    const timer = setTimeout(() => setImmediate(giveUp), seconds * 1000);
    const settleBy =
      <V>(settle: (value: V) => void) =>
      (value: V): void => {
        clearTimeout(timer);
        settle(value);
      };
    work.then(settleBy(resolve), settleBy(reject));
  });
}
