import { expect, onTestFinished, test, vi } from "vitest";
import { Progress } from "../src/progress";
import { Tally } from "../src/run-plan";

function shownAfter(milliseconds, stream) {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const written = [];
  const tally = Object.assign(new Tally(), { done: 250, resumed: 240 });
  const progress = new Progress({ ...stream, write: (text) => written.push(text) }, tally, () => 1000);
  progress.start();
  vi.advanceTimersByTime(milliseconds);
  progress.stop();
  return written;
}

test("a terminal gets a bar with the time left, judged by this sitting alone, and then a clean line", () => {
  expect(shownAfter(2000, { isTTY: true }).slice(-2)).toEqual([
    "\r[######------------------] 250/1000, 3 min left, 0 failed, 0 errors\x1b[K",
    "\r\x1b[K",
  ]);
});

test("a log gets a few plain lines, and none from a short run", () => {
  expect(shownAfter(1000, {})).toEqual([]);
  expect(shownAfter(7000, {})).toEqual([
    "250/1000, 3 min left, 0 failed, 0 errors\n",
    "250/1000, 8 min left, 0 failed, 0 errors\n",
  ]);
});
