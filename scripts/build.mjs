// Bundles the command and the library into dist/, unless that is up to date.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { build } from "esbuild";
import { lazyLibraries } from "./build/lazy-libraries.mjs";
import { notices } from "./build/notices.mjs";
import { precompiledSchemas } from "./build/precompiled-schemas.mjs";
import { replaceFolder } from "./build/replace-folder.mjs";
import { STAMP, sourceDigest, stampFor } from "./build/stamp.mjs";

const sources = sourceDigest();
if (existsSync(STAMP) && readFileSync(STAMP, "utf8") === stampFor(sources)) process.exit(0);

const [validators, libraries] = await Promise.all([
  precompiledSchemas(),
  lazyLibraries(["ajv", "yaml", "node:crypto", "node:child_process", "node:worker_threads"]),
]);

const FOR_NODE = {
  outdir: "dist",
  write: false,
  metafile: true,
  bundle: true,
  platform: "node",
  target: "node20",
  external: ["./on-demand/*"],
  plugins: [validators, libraries.plugin],
  logLevel: "warning",
};

/** One function, which packages/cli/src/launch.ts compiles and calls. A command's modules start only if it is asked for. */
const commandBundle = (name, ...plugins) =>
  build({
    ...FOR_NODE,
    entryPoints: ["packages/cli/src/main.ts"],
    entryNames: `${name}-[hash]`,
    format: "cjs",
    plugins: [...FOR_NODE.plugins, ...plugins],
    // Less to read at each start. Names stay, for stack traces.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "__launcherUrl" },
    banner: { js: '(function (require, __launcherUrl, __commandLines) { "use strict";' },
    footer: { js: "})" },
  });

const withoutOtherCommands = {
  name: "without-other-commands",
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\.\/commands\// }, ({ path }) =>
      path === "./commands/run" ? undefined : { path, external: true },
    ),
};

// `run` is the command that users repeat, and a bundle of its own is half as much to load.
const [command, run] = await Promise.all([
  commandBundle("command"),
  commandBundle("run", withoutOtherCommands),
]);
const nameOf = ({ outputFiles }) => JSON.stringify(`./${basename(outputFiles[0].path)}`);

const entries = await build({
  ...FOR_NODE,
  entryPoints: ["packages/cli/src/entries/*.ts"],
  format: "esm",
  define: { COMMAND_BUNDLE: nameOf(command), RUN_BUNDLE: nameOf(run) },
});

const forNode = await build({
  ...FOR_NODE,
  entryPoints: {
    index: "packages/library/src/index.ts",
    "generate-helper": "packages/testgen/src/suite/generate-helper.ts",
    "read-helper": "packages/formats/src/vectors/read-helper.ts",
    "module-host": "packages/adapters/src/module/module-host.ts",
  },
  splitting: true,
  format: "esm",
  // Bundled CommonJS libraries call `require` for Node's own modules.
  banner: {
    js: 'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);',
  },
});

// For the report. Classic scripts, because a page that is opened from a file may not load modules.
const forBrowser = await build({
  entryPoints: ["packages/report/src/browser/*.ts", "packages/report/src/browser/site.css"],
  outdir: "dist/browser",
  bundle: true,
  minify: true,
  format: "iife",
  platform: "browser",
  // The packages' index files lead to these. The pages use nothing that needs them, so none is left in the output.
  external: ["node:*"],
  logOverride: { "empty-import-meta": "silent" },
  inject: ["packages/report/src/browser/parts/buffer.ts"],
  logLevel: "warning",
  write: false,
  metafile: true,
});

const bundles = [command, run, entries, forNode, forBrowser, libraries.bundle];
replaceFolder("dist", [
  ...bundles.flatMap(({ outputFiles }) => outputFiles),
  {
    path: "dist/THIRD-PARTY-NOTICES.txt",
    text: notices(bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs))),
  },
]);

// Whether these vectors pass makes no difference to the bytecode.
for (const warmUp of [
  ["run", "--only", "slots/fft/*"],
  ["explain", "slots/fft/gpr-mi0"],
]) {
  const args = ["scripts/build/save-bytecode.mjs", ...warmUp];
  spawnSync(process.execPath, args, { stdio: "ignore", timeout: 30_000 });
}
writeFileSync(STAMP, stampFor(sources));
