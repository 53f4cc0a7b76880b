const LIGHT = {
  paper: "#fff",
  ink: "#1b2430",
  faint: "#566272",
  rule: "#b4bdc9",
  cell: "#eef2f7",
  flow: "#1f5fc4",
  wrong: "#c22a22",
};
const DARK = {
  paper: "#171c24",
  ink: "#e4e9f0",
  faint: "#9ba8b9",
  rule: "#4a5668",
  cell: "#232b37",
  flow: "#7fb2ff",
  wrong: "#ff8f87",
};

// Plain colours and not CSS variables, which most SVG editors and converters cannot read.
const colours = ({ paper, ink, faint, rule, cell, flow, wrong }: typeof LIGHT): string => `
.picture .paper { fill: ${paper} }
.picture text { fill: ${ink} }
.picture .note { fill: ${faint} }
.picture .cell { fill: ${cell}; stroke: ${rule} }
.picture .unused, .picture .wire { stroke: ${rule} }
.picture .flow, .picture .partner, .picture .given { stroke: ${flow} }
.picture .head, .picture .given, .picture .on-partner { fill: ${flow} }
.picture .partner, .picture .on-given { fill: ${paper} }
.picture .wrong .flow, .picture .wrong circle, .picture .cross { stroke: ${wrong} }
.picture .wrong .head, .picture .wrong .given, .picture .wrong .on-partner, .picture .differs { fill: ${wrong} }
.picture .band { fill: ${wrong} }`;

/** For pictures in the site's pages and in files of their own alike. */
export const PICTURE_STYLE = `
.picture { font: 12px system-ui, "Segoe UI", "Liberation Sans", sans-serif; text-anchor: middle }
.picture .flow, .picture .wire, .picture .unused, .picture .cross { fill: none }
.picture .flow, .picture circle { stroke-width: 1.5 }
.picture .jump { stroke-width: 1; opacity: 0.55 }
.picture .head { stroke-width: 0 }
.picture .unused { stroke-dasharray: 3 3 }
.picture .note { font-size: 11px }
.picture .left { text-anchor: start }
.picture .right { text-anchor: end }
.picture .heading, .picture .differs { font-weight: 700 }
.picture .on-given, .picture .on-partner { font-size: 10px; font-weight: 700 }
.picture .wrong .flow, .picture .wrong circle { stroke-dasharray: 4 2 }
.picture .wrong circle { stroke-width: 2 }
.picture .cross { stroke-width: 2.5 }
.picture .band { opacity: 0.1 }
${colours(LIGHT)}
@media (prefers-color-scheme: dark) {${colours(DARK)}
}
`;
