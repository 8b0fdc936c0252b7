/** The Account page. */
import { ask, send, withQuery } from "../api.js";
import { make, onClick, onSubmit, part, rowButton, toast } from "../dom.js";
import { draftsOf, removeDraft } from "../notes/drafts.js";
import { dropSavedDrafts } from "../notes/sync.js";
import { session } from "../session.js";
import { closeNote } from "./write.js";

export async function show() {
  part("register").hidden = !session.info.allowsRegistration;
  part("user-name").textContent = session.user;
  part("new-token").replaceChildren();
  if (!session.user) return;

  /** @type {[{ id: number, name: string }[], string[]]} */
  const [tokens, words] = await Promise.all([ask("GET", "tokens"), ask("GET", "words")]);
  part("tokens").replaceChildren(...tokens.map(({ id, name }) => row(name, "Revoke", `tokens/${id}`)));
  part("words").replaceChildren(...words.map((word) => row(word, "Remove", withQuery("words", { word }))));
}

/**
 * @param {string} name
 * @param {string} action
 * @param {string} route What the action deletes.
 */
const row = (name, action, route) =>
  make(
    "li",
    {},
    name,
    rowButton(action, `${action} ${name}`, () => send("DELETE", route).then(show)),
  );

onSubmit("sign-in", async (credentials, choice, form) => {
  await send("POST", `account/${choice}`, credentials);
  form.reset();
  await session.refresh();
  location.hash = "#write";
});
onClick("sign-out", async () => {
  await send("POST", "account/sign-out");
  closeNote();
  dropSavedDrafts(0);
  await session.refresh();
});
onSubmit("change-password", async (passwords, _, form) => {
  await send("POST", "account/password", passwords);
  form.reset();
  toast("The password is changed, and your other sessions are signed out.");
});
onSubmit("add-token", async (fields, _, form) => {
  /** @type {{ token: string }} */
  const { token } = await ask("POST", "tokens", fields);
  form.reset();
  await show();
  part("new-token").replaceChildren("Copy it now; it is not shown again: ", make("code", {}, token));
});
onSubmit("delete-account", async (fields, _, form) => {
  await send("POST", "account/delete", fields);
  form.reset();
  closeNote();
  for (const draft of draftsOf(session.user)) removeDraft(draft.id);
  await session.refresh();
  toast("The account is deleted.");
});
