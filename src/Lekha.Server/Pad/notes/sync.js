/** Sends edited drafts to the server, again and again until it has them. */
import { ask, hasStatus, isPassing } from "../api.js";
import { messageOf, toast } from "../dom.js";
import { idOf, merge } from "../ink/strokes.js";
import { session } from "../session.js";
import { drafts, draftsOf, readDraft, removeDraft, writeDraft } from "./drafts.js";

/** In milliseconds. */
const AFTER_EDIT = 400;
const AFTER_FAILURE = 2000;

/** Drafts that the server already has are only a cache, of which this many are kept. */
const CACHED = 3;

let timer = 0;
let isRunning = false;

export function startSyncing() {
  drafts.addEventListener("change", () => schedule(AFTER_EDIT));
  session.addEventListener("change", () => schedule(0));
  window.addEventListener("online", () => schedule(0));
  schedule(0);
}

/** @param {number} kept */
export function dropSavedDrafts(kept) {
  const saved = draftsOf(session.user).filter((draft) => !draft.edit);
  for (const draft of saved.sort((a, b) => b.changed - a.changed).slice(kept)) removeDraft(draft.id);
}

/** @param {number} delay */
function schedule(delay) {
  clearTimeout(timer);
  timer = window.setTimeout(run, delay);
}

async function run() {
  if (isRunning) return schedule(AFTER_EDIT);
  isRunning = true;
  for (const draft of session.user ? draftsOf(session.user).filter(({ edit }) => edit) : []) {
    try {
      await push(draft);
    } catch (error) {
      if (isPassing(error)) schedule(AFTER_FAILURE);
      else if (!hasStatus(error, 401)) toast(`A note is kept only in this browser. ${messageOf(error)}`);
    }
  }

  dropSavedDrafts(CACHED);
  isRunning = false;
}

/** @param {Draft} sent */
async function push(sent) {
  const { id, title, language, strokes, text, corrections } = sent;
  const owner = session.user;
  try {
    /** @type {{ revision: number }} */
    const { revision } = await ask("PUT", `notes/${id}`, {
      title,
      language,
      strokes,
      text,
      corrections,
      revision: sent.revision,
    });
    const now = readDraft(id);
    if (now) writeDraft({ ...now, owner, revision, savedIds: strokes.map(idOf), edit: now.edit === sent.edit ? null : now.edit });
  } catch (error) {
    if (!hasStatus(error, 409)) throw error;
    takeIn(id, await ask("GET", `notes/${id}`));
  }
}

/**
 * Joins the server's note to the draft, which may hold edits that the server lacks.
 * @param {string} id
 * @param {Note} theirs
 */
export function takeIn(id, theirs) {
  const mine = readDraft(id);
  const saved = { id, owner: session.user, revision: theirs.revision, savedIds: theirs.strokes.map(idOf), changed: Date.now() };
  if (mine?.edit) {
    const corrections = { ...theirs.corrections, ...mine.corrections };
    writeDraft({ ...mine, ...saved, corrections, strokes: merge(mine.strokes, theirs.strokes, mine.savedIds) });
  } else if (!mine || mine.revision < theirs.revision) {
    writeDraft({ ...theirs, ...saved, edit: null });
  }
}
