/** Shows the page that the address names: #teach, say, or #write/ and a note's id. */
import { part, reporting } from "./dom.js";
import { startSyncing } from "./notes/sync.js";
import * as account from "./pages/account.js";
import * as methods from "./pages/methods.js";
import * as notes from "./pages/notes.js";
import * as signature from "./pages/signature.js";
import * as teach from "./pages/teach.js";
import * as write from "./pages/write.js";
import { session } from "./session.js";

/** @type {Map<string, { show: (argument?: string) => unknown }>} */
const pages = new Map(Object.entries({ write, notes, teach, methods, signature, account }));

/** @param {boolean} moveFocus */
async function route(moveFocus) {
  const [wanted, argument] = location.hash.slice(1).split("/");
  const name = pages.has(wanted) ? wanted : "write";
  for (const other of pages.keys()) part(`${other}-page`).hidden = other !== name;
  for (const link of document.querySelectorAll("nav a"))
    link.ariaCurrent = link.getAttribute("href") === `#${name}` ? "page" : null;

  const heading = part(`${name}-page`).querySelector("h1");
  document.title = `${heading?.textContent} · Lekha`;
  if (moveFocus) heading?.focus();
  await pages.get(name)?.show(argument);
}

for (const closer of document.querySelectorAll("[data-close]"))
  closer.addEventListener("click", () => closer.closest("dialog")?.close());

await reporting(() => session.refresh())();
window.addEventListener(
  "hashchange",
  reporting(() => route(true)),
);
session.addEventListener(
  "change",
  reporting(() => route(false)),
);
startSyncing();
await reporting(() => route(false))();
