/** The Teach page: a guided run through an alphabet. */
import { ask, Latest, send, withQuery } from "../api.js";
import { button, byId, make, onClick, onSubmit, part, reporting, rowButton } from "../dom.js";
import { Paper } from "../ink/paper.js";
import { pictureOf } from "../ink/picture.js";
import { session } from "../session.js";
import { coursesOf, planAlphabet } from "./courses.js";

/** @typedef {{ id: number, strokes?: Stroke[], image?: string }} StoredSample */
/** @typedef {{ label: string, readAs: string }} Confusion */

const WANTED = 3;

const [select, dialog] = [byId("course", HTMLSelectElement), byId("alphabet-dialog", HTMLDialogElement)];
const paper = new Paper(part("teach-paper"), { width: 400, height: 300 }, showButtons);
const loading = new Latest();

let course = coursesOf([])[0];
let letter = "";

/** @type {Map<string, number>} */
let counts = new Map();

export async function show() {
  if (!session.user) return;
  const isLatest = loading.begin();

  /** @type {import("./courses.js").LabelCount[]} */
  const all = await ask("GET", "samples/counts");
  if (!isLatest()) return;
  const courses = coursesOf(all);
  course = courses.find(({ title }) => title === course.title) ?? courses[0];
  counts = new Map(all.filter(({ alphabet }) => alphabet === course.alphabet).map(({ label, count }) => [label, count]));
  if (!course.letters.includes(letter)) letter = neediest(0);
  select.replaceChildren(...courses.map(({ title }) => new Option(title, title, false, title === course.title)));
  showProgress([]);

  const { alphabet, language } = course;
  /** @type {[StoredSample[], Confusion[]]} */
  const [samples, confusions] = await Promise.all([
    ask("GET", withQuery("samples", { alphabet, label: letter })),
    ask("GET", withQuery("samples/confusions", { alphabet, language })),
  ]);
  if (!isLatest()) return;
  part("teach-samples").replaceChildren(...samples.map(thumbnail));
  showProgress(confusions.filter(({ label }) => course.letters.includes(label)));
}

/** @param {string} label */
const countOf = (label) => counts.get(label) ?? 0;

/**
 * The first letter from an index on, and round again, that has the fewest samples.
 * @param {number} from
 */
function neediest(from) {
  const inTurn = [...course.letters.slice(from), ...course.letters.slice(0, from)];
  return inTurn.reduce((best, other) => (countOf(other) < countOf(best) ? other : best), inTurn[0] ?? "");
}

/** @param {Confusion[]} confusions */
function showProgress(confusions) {
  const [value, max] = [
    course.letters.reduce((sum, label) => sum + Math.min(countOf(label), WANTED), 0),
    WANTED * course.letters.length,
  ];
  Object.assign(part("teach-progress"), { max, value });
  part("teach-count").textContent = `${value} of ${max}`;
  part("teach-letter").textContent = letter;

  const hadFocus = part("teach-letters").contains(document.activeElement);
  part("teach-letters").replaceChildren(
    ...course.letters.map((label) =>
      letterButton(
        label,
        confusions.some((confusion) => confusion.label === label),
      ),
    ),
  );
  if (hadFocus) part("teach-letters").querySelectorAll("button")[course.letters.indexOf(letter)]?.focus();
  part("teach-confusions").textContent =
    confusions.length > 0
      ? `Still confused: ${confusions.map(({ label, readAs }) => `${label} is read as ${readAs}`).join(", ")}. More samples help.`
      : value > 0
        ? "No taught character is confused."
        : "";
  showButtons();
}

/**
 * @param {string} label
 * @param {boolean} isConfused
 */
function letterButton(label, isConfused) {
  const onclick = reporting(() => {
    letter = label;
    return show();
  });
  const className = isConfused ? "confused" : countOf(label) >= WANTED ? "done" : "";
  return make(
    "button",
    { className, onclick, ariaPressed: String(label === letter) },
    label,
    make("small", {}, `${countOf(label)}/${WANTED}`),
  );
}

/**
 * @param {StoredSample} sample
 * @param {number} index
 */
function thumbnail({ id, strokes, image }, index) {
  const name = `sample ${index + 1} of ${letter}`;
  const picture = strokes ? pictureOf(strokes, name) : make("img", { src: `data:image/png;base64,${image}`, alt: name });
  return make(
    "li",
    {},
    picture,
    rowButton("Delete", `Delete ${name}`, () => send("DELETE", `samples/${id}`).then(show)),
  );
}

function showButtons() {
  for (const id of ["teach-save", "teach-clear", "teach-try"]) button(id).disabled = paper.strokes.length === 0;
}

function clear() {
  paper.show([]);
  part("teach-guess").replaceChildren();
  showButtons();
}

onClick("teach-clear", clear);
onClick("teach-save", async () => {
  await send("POST", "samples", { alphabet: course.alphabet, samples: [{ label: letter, strokes: paper.strokes }] });
  counts.set(letter, countOf(letter) + 1);
  letter = neediest(course.letters.indexOf(letter) + 1);
  clear();
  await show();
});
onClick("teach-try", async () => {
  /** @type {Reading} */
  const { text } = await ask("POST", "recognize", {
    strokes: paper.strokes,
    mode: "char",
    language: course.language,
    alphabet: course.alphabet,
  });
  part("teach-guess").textContent = `Read as ${text}`;
});

/** @param {string} title */
function choose(title) {
  [course, letter] = [{ ...course, title }, ""];
  return show();
}

select.addEventListener(
  "change",
  reporting(() => choose(select.value)),
);
onClick("open-alphabet", () => dialog.showModal());
onSubmit("alphabet-form", ({ name, letters }, _, form) => {
  const alphabet = name.trim().normalize();
  planAlphabet(alphabet, [...new Set(letters.normalize().split(/\s+/).filter(Boolean))]);
  dialog.close();
  form.reset();
  return choose(coursesOf([]).find((planned) => planned.alphabet === alphabet)?.title ?? "");
});
