import { execFileSync, spawnSync } from "node:child_process";
import { appendFileSync, cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { builtCommand, projectRoot, scratchFolder } from "./support/cli";

const evaluate = (file, expression, { cwd, args = [] }) =>
  execFileSync(process.execPath, ["--input-type=module", "-", ...args], {
    input: `const it = await import(${JSON.stringify(pathToFileURL(file))}); console.log(${expression}); process.exit(0);`,
    encoding: "utf8",
    stdio: ["pipe", "pipe", "ignore"],
    cwd,
  }).trim();

test.each(["run", "explain"])("%s starts from the bytecode that the build saved", (name) => {
  expect(evaluate(builtCommand, "it.script.cachedDataRejected", { args: [name] })).toBe("false");
});

test("run, which has a bundle to itself, takes a folder with the name of another command", () => {
  const cwd = scratchFolder();
  cpSync(join(projectRoot, "vectors/slots/fft.yaml"), join(cwd, "report/fft.yaml"));
  const output = execFileSync(process.execPath, [builtCommand, "run", "report"], { cwd, encoding: "utf8" });
  expect(output).toMatch(/\d+ passed, 0 failed/);
});

test("npm start goes no further than the first command that fails", () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "out"), "");
  const { status, stderr } = spawnSync(process.execPath, [join(projectRoot, "dist/start.js")], {
    cwd,
    encoding: "utf8",
  });
  expect([status, stderr]).toEqual([2, "error: out/vectors: not a directory\n"]);
});

test("a build is out of date after any change to what it reads or wrote", () => {
  const folder = scratchFolder();
  const inputs = ["scripts/build.mjs", "package.json", "pnpm-lock.yaml", "tsconfig.json"];
  const others = ["packages/a/src/b/c.ts", "schemas/d.json", "scripts/build/e.mjs", "dist/f.js"];
  const touch = (name) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    appendFileSync(join(folder, name), "x");
  };
  const stamp = () =>
    evaluate(join(projectRoot, "scripts/build/stamp.mjs"), "it.stampFor(it.sourceDigest())", { cwd: folder });
  [...inputs, ...others].forEach(touch);
  const stamps = [stamp()];
  expect(stamp()).toBe(stamps[0]);
  for (const name of [...inputs, ...others]) {
    touch(name);
    stamps.push(stamp());
  }
  rmSync(join(folder, "dist"), { recursive: true });
  stamps.push(stamp());
  expect(new Set(stamps).size).toBe(stamps.length);
});
