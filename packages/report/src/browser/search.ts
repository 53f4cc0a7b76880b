import { markup } from "../markup";
import { counted } from "../words";
import { elementById } from "./element";

export type SearchEntry = [path: string, id: string, title: string];

/** Set by the script that the report writes beside this one. */
declare const VECTOR_INDEX: SearchEntry[];

const MOST_SHOWN = 50;

const field = elementById<HTMLInputElement>("words");

function showMatches(): void {
  const words = field.value.toLowerCase().split(/\s+/).filter(Boolean);
  const matches = VECTOR_INDEX.filter(([, id, title]) => {
    const text = `${id} ${title}`.toLowerCase();
    return words.length > 0 && words.every((word) => text.includes(word));
  });
  const cut = matches.length > MOST_SHOWN ? `; the first ${MOST_SHOWN} are shown` : "";
  elementById("found").textContent = words.length > 0 ? `${counted(matches.length, "vector")}${cut}` : "";
  elementById("matches").innerHTML = markup`${matches
    .slice(0, MOST_SHOWN)
    .map(
      ([path, id, title]) => markup`<li><a href="${path}"><code>${id}</code></a><small>${title}</small></li>`,
    )}`.source;
}

field.addEventListener("input", showMatches);
elementById("search").hidden = false;
showMatches();
