import { expect, test } from "vitest";
import { readVectors } from "../../packages/formats/src";
import { scratchFolder, svconform } from "../support/cli";
import { describeWithIsacaller, isacallerPython } from "../support/tools";

describeWithIsacaller("diagnosis of the real ISACaller", () => {
  const device = ["--adapter", "isacaller", "--python", isacallerPython];

  test("probe identifies it as libresoc", () => {
    const { status, stdout } = svconform(["probe", ...device, "--profile", "spec"]);
    expect(status).toBe(0);
    expect(stdout.split("\n")).toContain("profile: libresoc");
  });

  test("fuzz finds a wrong answer unaided, and shrinks it to at most three instructions", () => {
    const out = scratchFolder();
    expect(svconform(["fuzz", ...device, "--seed", "1", "--out", out]).status).toBe(1);
    const { stdout } = svconform(["run", out, ...device]);
    const wrong = [...readVectors([out])].filter(({ id }) => stdout.includes(`FAIL ${id}\n`));
    expect(Math.min(...wrong.flatMap(({ program }) => program?.length ?? []))).toBeLessThanOrEqual(3);
    expect(svconform(["run", out, "--profile", "libresoc"]).status).toBe(0);
  });
});
