import { isBuiltin } from "node:module";
import { build } from "esbuild";
import { requireFromFormats } from "./formats.mjs";

/** Options of esbuild for code that stays out of the main bundle, which loads it with `require` if it needs it. */
const ON_DEMAND = {
  outdir: "dist/on-demand",
  outExtension: { ".js": ".cjs" },
  format: "cjs",
  platform: "node",
  target: "node20",
  bundle: true,
  write: false,
  metafile: true,
  logLevel: "warning",
};

/** A plugin that loads each of these libraries or modules of Node at its first use, and a bundle of the libraries. */
export async function lazyLibraries(names) {
  const entryPoints = Object.fromEntries(
    names.filter((name) => !isBuiltin(name)).map((name) => [name, requireFromFormats.resolve(name)]),
  );
  const setup = ({ onResolve, onLoad }) => {
    onResolve({ filter: new RegExp(`^(${names.join("|")})$`) }, ({ path, namespace }) =>
      namespace === "lazy" ? { path, external: true } : { path, namespace: "lazy" },
    );
    onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => {
      const load = `require("${isBuiltin(path) ? path : `./on-demand/${path}.cjs`}")`;
      const getters = Object.keys(requireFromFormats(path)).map(
        (key) => `get ${key}() { return (library ??= ${load}).${key}; }`,
      );
      return { contents: `let library; module.exports = { ${getters} };` };
    });
  };
  return { bundle: await build({ ...ON_DEMAND, entryPoints }), plugin: { name: "lazy-libraries", setup } };
}
