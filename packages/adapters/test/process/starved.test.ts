import { expect, test } from "vitest";
import { Child } from "../../src/process/child";

const stall = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

test("a program's last output is read, however long we are kept from running after it ends", async () => {
  const [early, late] = [new Child(["echo"]), new Child(["sh", "-c", "read go; echo result"])];
  let output = "";
  late.output.on("data", (text) => {
    output += text;
  });
  // The second ends while the first's events are handled, so its end is learnt before its pipe is polled.
  early.output.once("data", () => {
    late.input.write("\n");
    stall(300);
    setImmediate(() => stall(600));
  });
  await new Promise(setImmediate);
  stall(300);
  await Promise.all([early.ended, late.ended]);
  expect(output).toBe("result\n");
});
