/** The note on the Write page, kept in step with its draft, which another tab or the server may change too. */
import { ask } from "../api.js";
import { idOf, merge } from "../ink/strokes.js";
import { session } from "../session.js";
import { isOnlyInMemory, newId, readDraft, writeDraft } from "./drafts.js";
import { takeIn } from "./sync.js";

export class OpenNote {
  /** @param {Draft} draft */
  constructor(draft) {
    this.draft = draft;
  }

  /** @param {string} language */
  static blank(language) {
    const content = { title: "", language, strokes: [], text: "", corrections: {} };
    return new OpenNote({ ...content, id: newId(), owner: session.user, revision: 0, savedIds: [], edit: null, changed: 0 });
  }

  /**
   * Null when neither this browser nor the server can give it to this user.
   * @param {string} id
   */
  static async open(id) {
    /** @type {Note | null} */
    const saved = session.user ? await ask("GET", `notes/${encodeURIComponent(id)}`).catch(() => null) : null;
    if (saved) takeIn(id, saved);
    const draft = readDraft(id);

    // Edits that the server lacks stay within reach after a sign-in has expired.
    return draft && (draft.owner === null || draft.owner === session.user || (draft.edit && !session.user))
      ? new OpenNote(draft)
      : null;
  }

  get state() {
    const { id, edit, revision, owner } = this.draft;
    if (!edit) return revision > 0 ? "Saved" : "";
    if (session.user) return navigator.onLine ? "Saving…" : "Offline: kept in this browser";
    return isOnlyInMemory(id)
      ? "Not saved: sign in"
      : owner
        ? "Sign in again to save; kept in this browser"
        : "Kept in this browser";
  }

  /** @param {Partial<Note>} change */
  edit(change) {
    const stored = readDraft(this.draft.id) ?? this.draft;
    const strokes = merge(change.strokes ?? this.draft.strokes, stored.strokes, this.draft.strokes.map(idOf));
    this.draft = { ...stored, ...change, strokes, edit: newId(), changed: Date.now() };
    writeDraft(this.draft);
  }

  /** Takes up what was changed elsewhere. */
  refresh() {
    this.draft = readDraft(this.draft.id) ?? this.draft;
  }
}
