import { LONGEST_VECTOR, PROFILES, READING_NAMES } from "@svconform/spec-model";
import { type Markup, markup } from "../markup";
import { explorerPath } from "../site/paths";
import { link, type Page } from "./layout";

/** Enough for any transform, and few enough for the table to follow the typing. */
const MOST_STEPS = 1024;

const EXAMPLES: Record<string, Record<string, string>> = {
  Transpose: { input: "0x0c201000" },
  "Matrix product": { input: "svshape 3,2,2,0,0" },
  FFT: { input: "svshape 8,1,1,1,0" },
  "Bit reversal": { input: "svshape 8,1,1,15,0" },
  "DCT butterflies": { input: "svshape 8,1,1,4,0" },
  "DCT additions": { input: "svshape 8,1,1,3,0" },
  "Predicated reduction": { input: "svshape 9,1,1,7,0", predicate: "0b110110110" },
  "Prefix sum": { input: "svshape 8,3,1,7,0" },
  Indexed: { input: "svindex 4,1,2,0,1,0,0", indices: "5,3,1,0,2,4" },
};

const textField = (name: string, label: string, hint: string): Markup =>
  markup`<label class="for-${name}">${label}<input name="${name}" placeholder="${hint}" autocomplete="off"
    autocapitalize="off" spellcheck="false"></label>`;

const countField = (name: string, label: string, most: number): Markup =>
  markup`<label>${label}<input name="${name}" type="number" min="1" max="${most}" placeholder="auto"></label>`;

const profileField = (name: string, label: string, blank?: string): Markup =>
  markup`<label>${label}<select name="${name}">${blank && markup`<option value="">${blank}</option>`}${PROFILES.map(
    (profile) => markup`<option>${profile}</option>`,
  )}</select></label>`;

/** ../browser/explorer.ts brings it to life. */
export const explorerPage = (): Page => ({
  path: "explorer.html",
  title: "Schedule explorer",
  scripts: ["assets/explorer.js"],
  body: markup`<p class="lead">The model that made the vectors runs here, in your browser.</p>
    <noscript><p class="notice">The explorer needs JavaScript. <code>svconform schedule --svg</code> draws the same pictures.</p></noscript>
    <p class="contents">${Object.entries(EXAMPLES).map(([name, fields]) => link(explorerPath(fields), name))}</p>
    <form id="query"><div class="fields">
    ${textField("input", "Set-up instructions (with ; between), or a shape word", "svshape 8,1,1,1,0")}
    ${textField("predicate", "Predicate", "none")}${textField("indices", "Indices", "none")}
    ${countField("vl", "VL", LONGEST_VECTOR)}${countField("steps", "Steps", MOST_STEPS)}${profileField("profile", "Profile")}</div>
    <details id="readings"><summary>Single readings</summary><div class="fields">${READING_NAMES.map((name) =>
      profileField(name, name, "as the profile"),
    )}</div></details></form>
    <p id="problem" class="notice" role="status"></p>
    <div id="answer" hidden><div class="stepper"><label for="step">Follow a step</label>
    <input id="step" type="range" min="-1" value="-1"><output id="step-text" for="step"></output></div>
    <div id="pictures" class="groups"></div>
    <h2>Step by step</h2><pre id="table" tabindex="0"></pre>
    <p><a id="download" href="#main" download="schedule.svg">Save the pictures as SVG</a></p></div>`,
});
