import { dirname } from "node:path";
import { build } from "esbuild";
import { FORMATS, requireFromFormats } from "./formats.mjs";

/** Runs the sources of the formats package, which then knows every schema that it checks. */
async function loadFormats() {
  const { outputFiles } = await build({
    entryPoints: [FORMATS],
    external: ["ajv", "yaml"],
    platform: "node",
    bundle: true,
    write: false,
    logLevel: "error",
  });
  const module = { exports: {} };
  new Function("module", "require", outputFiles[0].text)(module, requireFromFormats);
  return module.exports;
}

/** A plugin that fills formats/src/syntax/precompiled.ts with Ajv's code for each schema. Each starts at its first use. */
export async function precompiledSchemas() {
  const { AJV_OPTIONS, checkedSchemas } = await loadFormats();
  const [{ Ajv }, standaloneCode] = ["ajv", "ajv/dist/standalone"].map((name) => requireFromFormats(name));
  const validators = checkedSchemas.map((schema) => {
    const ajv = new Ajv({ ...AJV_OPTIONS, code: { source: true } });
    return standaloneCode(ajv, ajv.compile(schema));
  });
  const entries = checkedSchemas.map(
    (schema, number) => `[${JSON.stringify(JSON.stringify(schema))}, () => require("validator-${number}")]`,
  );
  const table = `const loaders = new Map([${entries}]);
    export const PRECOMPILED = { get: (text) => loaders.get(text)?.() };`;
  const setup = ({ onResolve, onLoad }) => {
    onLoad({ filter: /syntax[\\/]precompiled\.ts$/ }, () => ({ contents: table }));
    onResolve({ filter: /^validator-\d+$/ }, ({ path }) => ({ path, namespace: "schema" }));
    onLoad({ filter: /./, namespace: "schema" }, ({ path }) => ({
      contents: validators[path.split("-")[1]],
      resolveDir: dirname(FORMATS),
    }));
  };
  return { name: "precompiled-schemas", setup };
}
