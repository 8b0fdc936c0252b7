/** The Notes page: the server's notes together with those that only this browser has. */
import { ask, hasStatus, Latest, send, withQuery } from "../api.js";
import { byId, make, messageOf, part, reporting, rowButton } from "../dom.js";
import { draftsOf, removeDraft } from "../notes/drafts.js";
import { session } from "../session.js";
import { closeNote } from "./write.js";

/** @typedef {{ id: string, title: string, text: string, saved: string | number }} Summary */

const search = byId("note-search", HTMLInputElement);
const listing = new Latest();

export async function show() {
  const [isLatest, query] = [listing.begin(), search.value.normalize().toLowerCase()];
  let hint = session.user ? "" : "These notes are kept in this browser. Sign in to keep them on the server.";

  /** @type {Summary[]} */
  let saved = [];
  try {
    if (session.user) saved = await ask("GET", withQuery("notes", { query }));
  } catch (error) {
    hint = `${messageOf(error)} Only notes with unsaved changes are shown.`;
  }

  if (!isLatest()) return;
  const unsaved = draftsOf(session.user)
    .filter(({ edit, title, text }) => edit && query.split(" ").every((word) => `${title} ${text}`.toLowerCase().includes(word)))
    .map((draft) => ({ ...draft, saved: draft.changed }))
    .sort((a, b) => b.saved - a.saved);
  const notes = [...unsaved, ...saved.filter(({ id }) => !unsaved.some((draft) => draft.id === id))];
  part("notes-hint").textContent =
    notes.length > 0 ? hint : `${query ? "No note has those words." : "There are no notes yet."} ${session.user ? hint : ""}`;
  part("note-list").replaceChildren(...notes.map(tile));
}

/** @param {Summary} note */
function tile({ id, title, text, saved }) {
  const name = title || text.split("\n")[0] || "Untitled note";
  const when = make("small", {}, new Date(saved).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" }));
  const footer = make(
    "div",
    { className: "bar" },
    when,
    rowButton("Delete", `Delete ${name}`, () => remove(id, name)),
  );
  return make("li", { className: "card" }, make("a", { href: `#write/${id}` }, name), make("p", {}, text), footer);
}

/**
 * @param {string} id
 * @param {string} name
 */
async function remove(id, name) {
  if (!confirm(`Delete "${name}" for good?`)) return;
  if (session.user) await send("DELETE", `notes/${id}`).catch((error) => hasStatus(error, 404) || Promise.reject(error));
  closeNote(id);
  removeDraft(id);
  await show();
}

search.addEventListener("input", reporting(show));
