/** Notes as this browser keeps them. Every edit lands here first, so no ink depends on the connection or the sign-in. */

const PREFIX = "lekha.draft.";

/**
 * Drafts for which the browser's storage had no room. They can still be sent to the server.
 * @type {Map<string, Draft>}
 */
const overflow = new Map();

/** Fires "change" when any tab writes a draft. */
export const drafts = new EventTarget();

window.addEventListener("storage", (event) => event.key?.startsWith(PREFIX) && drafts.dispatchEvent(new Event("change")));
window.addEventListener("beforeunload", (event) => [...overflow.values()].some((draft) => draft.edit) && event.preventDefault());

/**
 * @param {string} id
 * @returns {Draft | null}
 */
export const readDraft = (id) => overflow.get(id) ?? JSON.parse(localStorage.getItem(PREFIX + id) ?? "null");

/** @param {string} id */
export const isOnlyInMemory = (id) => overflow.has(id);

/**
 * A user's own drafts, and those that were written while nobody was signed in.
 * @param {string | null} user
 */
export function draftsOf(user) {
  const stored = Object.keys(localStorage)
    .filter((key) => key.startsWith(PREFIX))
    .map((key) => key.slice(PREFIX.length));
  return [...new Set([...stored, ...overflow.keys()])]
    .flatMap((id) => readDraft(id) ?? [])
    .filter(({ owner }) => owner === null || owner === user);
}

/** @param {Draft} draft */
export function writeDraft(draft) {
  try {
    localStorage.setItem(PREFIX + draft.id, JSON.stringify(draft));
    overflow.delete(draft.id);
  } catch {
    overflow.set(draft.id, draft);
  }

  drafts.dispatchEvent(new Event("change"));
}

/** @param {string} id */
export function removeDraft(id) {
  localStorage.removeItem(PREFIX + id);
  overflow.delete(id);
}

/** A random UUID. `crypto.randomUUID` exists only on https and localhost. */
export function newId() {
  const hex = [...crypto.getRandomValues(new Uint8Array(16))].map((byte) => byte.toString(16).padStart(2, "0")).join("");
  return hex.replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}
