// Installs the workspace with the pinned pnpm, on a machine that has only Node and npm.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const root = new URL("..", import.meta.url);
const read = (path) => readFileSync(new URL(path, root), "utf8");
const installedLockfile = "node_modules/.pnpm/lock.yaml";
const upToDate =
  existsSync(new URL(installedLockfile, root)) && read(installedLockfile) === read("pnpm-lock.yaml");

if (!upToDate) {
  const { packageManager } = JSON.parse(read("package.json"));
  // Without --ignore-scripts, pnpm would run our own `prepare`, which runs this file.
  const install = ["install", "--frozen-lockfile", "--ignore-scripts", "--config.confirmModulesPurge=false"];
  const { status } = spawnSync("npm", ["exec", "--yes", "--", packageManager, ...install], {
    cwd: root,
    stdio: ["ignore", process.stderr, "inherit"],
    shell: process.platform === "win32",
  });
  process.exit(status ?? 1);
}
