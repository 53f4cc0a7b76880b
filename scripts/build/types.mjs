// Writes the library's declarations as one file that needs no other package, not even Node's own types.
import { writeFileSync } from "node:fs";
import { generateDtsBundle } from "dts-bundle-generator";

const [declarations] = generateDtsBundle(
  [{ filePath: "packages/library/src/index.ts", output: { exportReferencedTypes: false, noBanner: true } }],
  { preferredConfigPath: "scripts/build/tsconfig.json" },
);
writeFileSync("dist/index.d.ts", declarations);
