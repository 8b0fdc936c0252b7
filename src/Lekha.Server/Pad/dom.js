/** Small helpers over the DOM. Text only ever goes in as text. */

/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function byId(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`The page has no ${type.name} #${id}`);
  return found;
}

/** @param {string} id */
export const part = (id) => byId(id, HTMLElement);

/** @param {string} id */
export const button = (id) => byId(id, HTMLButtonElement);

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 */
export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number>} attributes
 * @param {Node[]} children
 */
export function makeSvg(tag, attributes = {}, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

let toastTimer = 0;

/** @param {string} message */
export function toast(message) {
  part("toast").textContent = message;
  clearTimeout(toastTimer);
  toastTimer = window.setTimeout(() => part("toast").replaceChildren(), 6000);
}

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));

/**
 * A handler that shows any failure to the user.
 * @template {unknown[]} Arguments
 * @param {(...values: Arguments) => unknown} work
 */
export function reporting(work) {
  return async (/** @type {Arguments} */ ...values) => {
    try {
      await work(...values);
    } catch (error) {
      toast(messageOf(error));
    }
  };
}

/**
 * @param {string} id
 * @param {() => unknown} work
 */
export function onClick(id, work) {
  part(id).addEventListener("click", reporting(work));
}

/**
 * @param {string} id
 * @param {(fields: Record<string, string>, choice: string, form: HTMLFormElement) => unknown} work Also gets the pressed button's value.
 */
export function onSubmit(id, work) {
  const form = byId(id, HTMLFormElement);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const fields = Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, String(value)]));
    reporting(work)(fields, event.submitter?.getAttribute("value") ?? "", form);
  });
}

/**
 * @param {string} label
 * @param {string} description For a screen reader, which meets the button out of its row.
 * @param {() => unknown} work
 */
export const rowButton = (label, description, work) =>
  make("button", { type: "button", ariaLabel: description, onclick: reporting(work) }, label);
