/** Who is signed in, and what the server offers. */
import { ask, server } from "./api.js";
import { part } from "./dom.js";

/** Fires "change" when the user does. */
class Session extends EventTarget {
  /** @type {ServerInfo} */
  info = { requiresAccount: false, allowsRegistration: true, translator: "", alphabets: {} };

  get user() {
    return this.info.user ?? null;
  }

  async refresh() {
    const before = this.user;
    this.info = await ask("GET", "info");
    document.body.classList.toggle("signed-in", this.user !== null);
    part("account-link").textContent = this.user ? "Account" : "Sign in";
    if (this.user !== before) this.dispatchEvent(new Event("change"));
  }
}

export const session = new Session();

server.addEventListener("unauthorized", () => session.user && session.refresh().catch(() => undefined));
