import { type Markup, markup } from "../markup";
import { type Drawing, label, MARGIN } from "./drawing";
import { PICTURE_STYLE } from "./style";

/** A picture for a page. A wide one scrolls, by keyboard too, where shrinking would make it unreadable. */
export const figureOf = ({ width, height, body, caption }: Drawing, title: string): Markup =>
  markup`<figure>${
    height > 0 &&
    markup`<div class="scroll" tabindex="0" role="group" aria-label="${title}"><svg class="picture" role="img"
    aria-label="${title}" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"
    style="min-width:${width * 0.72}px">${body}</svg></div>`
  }<figcaption>${caption}</figcaption></figure>`;

export interface Panel {
  title: string;
  drawing: Drawing;
}

const LINE = 16;
const NARROWEST = 520;
/** A generous width for a character, since the font is the viewer's. */
const CHARACTER = 6.6;

function wrapped(text: string, width: number): string[] {
  const longest = Math.floor((width - 2 * MARGIN) / CHARACTER);
  return text.match(new RegExp(`\\S.{0,${longest - 1}}(?=\\s|$)|\\S{${longest}}`, "gu")) ?? [];
}

/** An SVG file of pictures one below the other, each between its title and its caption. */
export function svgFile(title: string, panels: readonly Panel[]): string {
  const width = Math.max(NARROWEST, ...panels.map(({ drawing }) => drawing.width));
  let y = MARGIN;
  const advance = (height: number): number => {
    y += height;
    return y - height;
  };
  const paragraph = (text: string, style: string): Markup[] =>
    wrapped(text, width).map((row) => label([MARGIN, advance(LINE) + LINE / 2], row, `${style} left`));
  const body = [
    paragraph(title, "heading"),
    panels.map(({ title, drawing }) => [
      markup`<path class="wire" d="M${MARGIN} ${advance(LINE) + LINE / 2}H${width - MARGIN}"/>`,
      paragraph(title, "heading"),
      markup`<g transform="translate(0 ${advance(drawing.height)})">${drawing.body}</g>`,
      paragraph(drawing.caption, "note"),
    ]),
  ];
  const height = y + MARGIN;
  return markup`<svg xmlns="http://www.w3.org/2000/svg" class="picture" role="img" width="${width}" height="${height}"
    viewBox="0 0 ${width} ${height}"><title>${title}</title><style>${PICTURE_STYLE}</style>
    <rect class="paper" width="${width}" height="${height}"/>${body}</svg>\n`.source;
}
