import { type Content, joined, type Markup, markup } from "../markup";
import { caveatsOf, type Device, STANDINGS } from "../site/device";
import { devicePath } from "../site/paths";
import { APPLICABLE, applicable, countText, STATUSES, type Status, type Tally } from "../site/tally";
import { link } from "./layout";

/** The style sheet puts the status's mark before the text. */
export const marked = (status: Status, text: Content = STATUSES[status].word): Markup =>
  markup`<span class="is ${status}">${text}</span>`;

export const MARK_STYLE = Object.entries(STATUSES)
  .map(([status, { mark }]) => `.is.${status}::before { content: "${mark}"; content: "${mark}" / "" }\n`)
  .join("");

export const markedCount = (status: Status, count: number): Markup =>
  marked(status, countText(status, count));

/** A bar, and under it the same in words. */
export function tallyView(tally: Tally | undefined): Content {
  if (!tally || applicable(tally) === 0) return markup`<span class="faint">no vectors</span>`;
  const present = APPLICABLE.filter((status) => tally[status] > 0);
  return markup`<span class="bar">${present.map(
    (status) => markup`<span class="${status}" style="flex:${tally[status]}"></span>`,
  )}</span><span class="counts">${joined(
    present.map((status) => markedCount(status, tally[status])),
    " ",
  )}</span>`;
}

export function standingView(device: Device): Markup {
  const { status, text } = STANDINGS[device.standing];
  return markup`<span class="standing"><strong class="pill is ${status}">${text}</strong>${caveatsOf(
    device,
  ).map((caveat) => markup` <span class="pill caveat">${caveat}</span>`)}</span>`;
}

/** A device at the head of a column. */
export const deviceHeading = (device: Device): Content => [
  link(devicePath(device), device.label),
  caveatsOf(device).length > 0 && markup`<small>${caveatsOf(device).join(", ")}</small>`,
];

export const legend = (): Markup =>
  markup`<ul class="legend">${APPLICABLE.map((status) => markup`<li>${marked(status)}: ${STATUSES[status].meaning}</li>`)}</ul>`;
