// Remakes the README's picture from the site that `npm run site` has built.
import { pathToFileURL } from "node:url";
import { launchChromium } from "./chromium.mjs";

const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 1240, height: 1000 } });
await page.goto(pathToFileURL("out/site/index.html").href);
await page.screenshot({ path: "docs/report.png" });
await browser.close();
