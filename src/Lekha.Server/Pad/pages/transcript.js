/** The text beside the paper: its words, their corrections, and what can be done with it. */
import { ask, Latest, send } from "../api.js";
import { byId, make, messageOf, onClick, onSubmit, part, reporting, toast } from "../dom.js";
import { session } from "../session.js";

/** A word less likely than this is marked. */
const DOUBTFUL = 0.6;

const wordDialog = byId("word-dialog", HTMLDialogElement);
const saveDialog = byId("save-dialog", HTMLDialogElement);
const target = byId("translate-to", HTMLSelectElement);
const translating = new Latest();

/**
 * @typedef {object} Shown
 * @property {InkWord[][]} lines
 * @property {string} language
 * @property {string} title
 * @property {Record<string, string>} corrections
 * @property {(word: InkWord, text: string) => unknown} correct
 * @property {() => unknown} reread Called when the dictionary has changed.
 */

/** @type {Shown | null} */
let shown = null;

/** @type {InkWord | null} */
let chosen = null;

/** @param {Word} word */
export const isDoubtful = (word) => word.confidence < DOUBTFUL;

/** @param {InkWord} word */
const textOfWord = (word) => shown?.corrections[word.key] ?? word.text;

export const transcriptText = () => shown?.lines.map((words) => words.map(textOfWord).join(" ")).join("\n") ?? "";

/** @param {Shown} content */
export function showTranscript(content) {
  const [before, hadFocus] = [transcriptText(), document.activeElement?.id];
  shown = content;
  part("transcript").lang = content.language;
  part("transcript").replaceChildren(
    ...content.lines.map((words) => make("p", {}, ...words.flatMap((word) => [" ", wordButton(word)]).slice(1))),
  );
  if (hadFocus?.startsWith("word ")) document.getElementById(hadFocus)?.focus();
  if (transcriptText() !== before) translate();
}

/** @param {InkWord} word */
export function offerChoices(word) {
  chosen = word;
  const texts = new Set([...(word.suggestions ?? []).slice(0, 3), ...word.candidates.slice(0, 6)].map(({ text }) => text));
  part("word-choices").replaceChildren(
    ...[...texts].map((text) => make("button", { onclick: reporting(() => choose(text)) }, text)),
  );
  part("add-word").hidden = !word.suggestions;
  for (const input of wordDialog.querySelectorAll("input")) input.value = textOfWord(word);
  wordDialog.showModal();
}

/** @param {InkWord} word */
function wordButton(word) {
  const marks = shown?.corrections[word.key]
    ? []
    : [...(isDoubtful(word) ? ["doubtful"] : []), ...(word.suggestions ? ["misspelled"] : [])];
  const properties = {
    id: `word ${word.key}`,
    className: ["word", ...marks].join(" "),
    title: marks.join(", "),
    onclick: () => offerChoices(word),
  };
  return make("button", properties, textOfWord(word));
}

/** @param {string} text */
async function choose(text) {
  wordDialog.close();
  if (chosen && text.trim()) await shown?.correct(chosen, text.trim());
}

async function translate() {
  const [isLatest, text] = [translating.begin(), transcriptText()];

  // The text changes with every stroke, and a translation server is not to be asked each time.
  await new Promise((resolve) => setTimeout(resolve, 400));
  if (!isLatest()) return;

  /** @type {{ text: string, by: string }} */
  const answer =
    target.value && text
      ? await ask("POST", "translate", { text, source: shown?.language, target: target.value }).catch((error) => ({
          text: "",
          by: messageOf(error),
        }))
      : { text: "", by: "" };
  if (!isLatest()) return;
  Object.assign(part("translation"), { textContent: answer.text, lang: target.value });
  part("translator").textContent = answer.text
    ? `By ${answer.by}${answer.text.includes("[") ? "; it lacks the words in [brackets]" : ""}.`
    : answer.by;
}

target.addEventListener("change", translate);
onSubmit("word-form", ({ text }) => choose(text));
onClick("add-word", async () => {
  wordDialog.close();
  if (!session.user) return toast("Sign in to keep a dictionary.");
  await send("POST", "words", { word: chosen?.text.replace(/^[(["']+|[.,;:!?)\]"'।]+$/g, "") });
  await shown?.reread();
});

onClick("copy", async () => {
  // The clipboard interface exists only on https and localhost.
  if (!navigator.clipboard) {
    getSelection()?.selectAllChildren(part("transcript"));
    return toast("The text is selected: copy it as usual.");
  }

  await navigator.clipboard.writeText(transcriptText());
  toast("Copied.");
});

onClick("open-save", () => saveDialog.showModal());
onSubmit("save-form", async ({ font, size }, format) => {
  saveDialog.close();
  const file = await send("POST", "export", {
    text: transcriptText(),
    format,
    font,
    fontSize: Number(size),
    language: shown?.language,
  });
  const href = URL.createObjectURL(await file.blob());
  make("a", { href, download: `${shown?.title || "note"}.${format}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
});
