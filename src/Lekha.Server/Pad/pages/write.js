/** The Write page: paper, tools and the open note. */
import { hasStatus, isPassing, send } from "../api.js";
import { button, byId, messageOf, onClick, part, reporting, toast } from "../dom.js";
import { History } from "../ink/history.js";
import { LiveReader } from "../ink/live-reader.js";
import { Paper } from "../ink/paper.js";
import { idOf } from "../ink/strokes.js";
import { drafts } from "../notes/drafts.js";
import { OpenNote } from "../notes/open-note.js";
import { session } from "../session.js";
import { closeFile, showFile, shownFile } from "./file-view.js";
import { showTranscript, transcriptText } from "./transcript.js";

const [title, language, picker] = [
  byId("note-title", HTMLInputElement),
  byId("language", HTMLSelectElement),
  byId("file", HTMLInputElement),
];
const reader = new LiveReader();
// On a phone the same width is far fewer pixels, so the sheet starts taller.
const paper = new Paper(part("write-paper"), { width: 1000, height: innerWidth < 600 ? 1100 : 760, grows: true }, (before) =>
  change(before, paper.strokes),
);

let note = OpenNote.blank(language.value);
let history = new History();
let retry = 0;

/** @param {string} [id] The note to open; without one, the open note stays. */
export async function show(id) {
  const isSomeoneElses = session.user !== null && note.draft.owner !== null && note.draft.owner !== session.user;
  if (id && id !== note.draft.id) open((await OpenNote.open(id)) ?? OpenNote.blank(language.value));
  else if (isSomeoneElses) closeNote();
  reader.forget();
  await present();
}

/** @param {string} [id] Only if it is this one. */
export function closeNote(id) {
  if (!id || id === note.draft.id) open(OpenNote.blank(language.value));
}

/** @param {OpenNote} other */
function open(other) {
  [note, history] = [other, new History()];
  closeFile();
  present();
}

/**
 * @param {Stroke[]} before
 * @param {Stroke[]} strokes
 */
function change(before, strokes) {
  history.record(before, strokes);
  edit({ strokes });
}

/** @param {Partial<Note>} difference */
function edit(difference) {
  note.edit(difference);
  return present();
}

/** Shows the note as it now is, and reads what is new in it. */
async function present() {
  showControls();
  paper.show(note.draft.strokes);
  clearTimeout(retry);
  try {
    const [read, lines] = [note, shownFile ? null : await reader.read(note.draft.strokes, note.draft.language)];
    if (!lines || shownFile || read !== note) return;

    const { language, title, corrections } = note.draft;
    showTranscript({ lines, language, title, corrections, correct, reread: () => show() });
    if (transcriptText() !== note.draft.text) note.edit({ text: transcriptText() });
  } catch (error) {
    if (isPassing(error)) retry = window.setTimeout(present, 2000);
    toast(hasStatus(error, 401) ? "Sign in to have your writing read." : `${messageOf(error)} Your ink is kept.`);
  }
}

function showControls() {
  if (document.activeElement !== title) title.value = note.draft.title;
  language.value = note.draft.language;
  button("undo").disabled = !history.canUndo;
  button("redo").disabled = !history.canRedo;
  button("clear").disabled = note.draft.strokes.length === 0;
  part("save-state").textContent = note.state;

  // With the note in the address, a reload comes back to it.
  if (!part("write-page").hidden)
    window.history.replaceState(null, "", note.draft.changed ? `#write/${note.draft.id}` : "#write");
}

/**
 * @param {InkWord} word
 * @param {string} text
 */
async function correct(word, text) {
  await edit({ corrections: { ...note.draft.corrections, [word.key]: text } });
  if (session.user && text !== word.text) await send("POST", "samples", { samples: [{ label: text, strokes: word.ink }] });
}

/** @param {File | null | undefined} file */
async function openFile(file) {
  try {
    if (file) await showFile(file, language.value);
  } catch (error) {
    closeFile();
    toast(messageOf(error).replace("The file", file?.name ?? ""));
    await present();
  }
}

const undo = () => history.canUndo && edit({ strokes: history.undo(paper.strokes) });
const redo = () => history.canRedo && edit({ strokes: history.redo(paper.strokes) });

onClick("undo", undo);
onClick("redo", redo);
onClick("clear", () => change(paper.strokes, []));
onClick("new-note", () => closeNote());
onClick("open-file", () => picker.click());
onClick("close-file", () => {
  closeFile();
  return present();
});
onClick("eraser", () => {
  paper.isErasing = !paper.isErasing;
  part("eraser").ariaPressed = String(paper.isErasing);
  part("write-paper").classList.toggle("erasing", paper.isErasing);
});

title.addEventListener("input", () => edit({ title: title.value }));
language.addEventListener("change", () => {
  const difference = { language: language.value };
  if (note.draft.changed) edit(difference);
  else Object.assign(note.draft, difference);
  openFile(shownFile);
});
picker.addEventListener("change", async () => {
  await openFile(picker.files?.[0]);
  picker.value = "";
});

window.addEventListener("dragover", (event) => event.preventDefault());
window.addEventListener("drop", (event) => {
  event.preventDefault();
  if (!part("write-page").hidden) openFile(event.dataTransfer?.files[0]);
});
window.addEventListener(
  "keydown",
  reporting((/** @type {KeyboardEvent} */ event) => {
    const key = event.key.toLowerCase();
    if (
      !(event.ctrlKey || event.metaKey) ||
      !["z", "y"].includes(key) ||
      part("write-page").hidden ||
      event.target instanceof HTMLInputElement
    )
      return;
    event.preventDefault();
    return key === "y" || event.shiftKey ? redo() : undo();
  }),
);
window.addEventListener("offline", showControls);

drafts.addEventListener("change", () => {
  note.refresh();
  const isElsewhereChanged = note.draft.strokes.map(idOf).join() !== paper.strokes.map(idOf).join();
  if (isElsewhereChanged) present();
  else showControls();
});
