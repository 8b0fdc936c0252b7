/** The Methods page: one character through the four classic methods. */
import { ask, Latest } from "../api.js";
import { byId, make, onClick, part, reporting } from "../dom.js";
import { Paper } from "../ink/paper.js";
import { session } from "../session.js";

/** @typedef {{ method: string, source?: string, candidates: Candidate[], svg?: string, error?: string }} MethodResult */

const source = byId("methods-source", HTMLSelectElement);
const paper = new Paper(part("methods-paper"), { width: 300, height: 300 }, reporting(explain));
const explaining = new Latest();

export async function show() {
  /** @type {{ alphabet?: string }[]} */
  const counts = session.user ? await ask("GET", "samples/counts") : [];
  const taught = [...new Set(counts.map(({ alphabet }) => alphabet ?? ""))];
  source.replaceChildren(
    new Option("The server's models"),
    ...taught.map((name) => new Option(name ? `Your alphabet: ${name}` : "Your own hand", name)),
  );
}

async function explain() {
  const [isLatest, taught] = [explaining.begin(), source.selectedIndex > 0];
  const request = { strokes: paper.strokes, taught, alphabet: (taught && source.value) || undefined };

  /** @type {MethodResult[]} */
  const results = paper.strokes.length > 0 ? await ask("POST", "methods", request) : [];
  if (isLatest()) part("method-results").replaceChildren(...results.map(card));
}

/** @param {MethodResult} result */
function card({ method, source, candidates, svg, error }) {
  const chips = candidates.map(({ text, score }) =>
    make("span", { className: "chip" }, `${text} `, make("small", {}, `${Math.round(100 * score)}%`)),
  );
  const figure = svg
    ? make("img", { src: `data:image/svg+xml,${encodeURIComponent(svg)}`, alt: `The stages of the ${method} method` })
    : "";
  const origin = make("p", {}, make("small", {}, error ? `It cannot run: ${error}.` : `By ${source}.`));
  return make(
    "article",
    { className: "card" },
    make("h2", {}, method),
    make("div", { className: "bar" }, ...chips),
    figure,
    origin,
  );
}

source.addEventListener("change", reporting(explain));
onClick("methods-clear", () => {
  paper.show([]);
  return explain();
});
