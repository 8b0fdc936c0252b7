/** A surface to write on with a pen, a finger or a mouse. */
import { makeSvg } from "../dom.js";
import { outlineOf } from "./picture.js";
import { boundsOf, idOf, passesNear } from "./strokes.js";

/** In pixels of the screen. */
const PEN_WIDTH = 3.2;
const ERASER_REACH = 9;
const WIDEST_FINGER = 45;

/** The bit of `buttons` for a pen's eraser end. */
const ERASER_BUTTON = 32;

/** Once a pen has been seen, a touch is a palm or a scroll, and never ink. */
let hasPen = false;

export class Paper {
  /** @type {Stroke[]} */
  strokes = [];
  isErasing = false;

  #host;
  #size;
  #onChange;
  #ink = makeSvg("g");
  #marks = makeSvg("g", { class: "marks" });
  #live = makeSvg("path");
  #svg = makeSvg("svg", { role: "img", "aria-label": "Writing area" }, this.#marks, this.#ink, this.#live);

  /** @type {Map<string, SVGPathElement>} */
  #drawn = new Map();

  /** @type {{ pointer: number, isTouch: boolean, erases: boolean, points: Stroke, erased: Set<string> } | null} */
  #gesture = null;

  /**
   * @param {HTMLElement} host
   * @param {{ width: number, height: number, grows?: boolean }} size In the units of the strokes, whatever the screen.
   * @param {(before: Stroke[]) => void} onChange Called when the user has changed the strokes.
   */
  constructor(host, size, onChange = () => undefined) {
    this.#host = host;
    this.#size = size;
    this.#onChange = onChange;
    host.append(this.#svg);
    this.#svg.addEventListener("pointerdown", (event) => this.#start(event));
    this.#svg.addEventListener("pointermove", (event) => this.#move(event));
    this.#svg.addEventListener("pointerup", (event) => this.#finish(event));
    this.#svg.addEventListener("pointercancel", (event) => this.#finish(event));
    this.#svg.addEventListener("contextmenu", (event) => event.preventDefault());
    new ResizeObserver(() => this.#redraw()).observe(host);
    this.show([]);
  }

  /** @param {Stroke[]} strokes */
  show(strokes) {
    this.strokes = strokes;
    const { width, height, grows } = this.#size;
    this.#svg.setAttribute("viewBox", `0 0 ${width} ${grows ? Math.max(height, boundsOf(strokes)[3] + height / 3) : height}`);
    this.#drawn = new Map(strokes.map((stroke) => [idOf(stroke), this.#drawn.get(idOf(stroke)) ?? this.#draw(stroke)]));
    this.#ink.replaceChildren(...this.#drawn.values());
    this.#marks.replaceChildren();
    this.#host.classList.toggle("blank", strokes.length === 0);
  }

  /**
   * Highlights places until the strokes next change.
   * @param {Point[]} points
   */
  mark(points) {
    this.#marks.replaceChildren(...points.map(([cx, cy]) => makeSvg("circle", { cx, cy, r: 9 * this.#unitsInPixel() })));
  }

  #unitsInPixel = () => this.#size.width / (this.#host.clientWidth || this.#size.width);

  /** @param {Stroke} stroke */
  #draw = (stroke) => makeSvg("path", { d: outlineOf(stroke, PEN_WIDTH * this.#unitsInPixel()) });

  #redraw() {
    for (const stroke of this.strokes)
      this.#drawn.get(idOf(stroke))?.setAttribute("d", outlineOf(stroke, PEN_WIDTH * this.#unitsInPixel()));
  }

  /** @param {PointerEvent} event */
  #start(event) {
    const isTouch = event.pointerType === "touch";
    hasPen ||= event.pointerType === "pen";

    // A palm often lands just before the pen does.
    if (this.#gesture?.isTouch && !isTouch) this.#gesture = null;
    if (
      this.#gesture ||
      (isTouch && (hasPen || event.width > WIDEST_FINGER)) ||
      (event.pointerType === "mouse" && event.button !== 0)
    )
      return;

    const erases = this.isErasing || (event.buttons & ERASER_BUTTON) !== 0;
    this.#gesture = { pointer: event.pointerId, isTouch, erases, points: [], erased: new Set() };
    if (event.isTrusted) this.#svg.setPointerCapture(event.pointerId);
    this.#host.classList.remove("blank");
    this.#follow([event]);
  }

  /** @param {PointerEvent} event */
  #move(event) {
    hasPen ||= event.pointerType === "pen";
    if (event.pointerId === this.#gesture?.pointer) {
      const between = event.getCoalescedEvents?.() ?? [];
      this.#follow(between.length > 0 ? between : [event]);
    } else if (hasPen && !this.#gesture && event.pointerType === "touch" && event.isPrimary && event.width <= WIDEST_FINGER) {
      window.scrollBy(0, -event.movementY);
    }
  }

  /** @param {PointerEvent[]} events */
  #follow(events) {
    const [gesture, toPaper] = [this.#gesture, this.#svg.getScreenCTM()?.inverse()];
    if (!gesture) return;

    for (const event of events) {
      const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(toPaper);
      const values = [x, y, performance.timeOrigin + event.timeStamp, ...(event.pointerType === "pen" ? [event.pressure] : [])];
      const point = values.map((value) => Math.round(100 * value) / 100);
      gesture.points.push(point);
      for (const stroke of gesture.erases ? this.strokes : []) {
        if (passesNear(stroke, point, ERASER_REACH * this.#unitsInPixel())) gesture.erased.add(idOf(stroke));
      }
    }

    for (const id of gesture.erased) this.#drawn.get(id)?.remove();
    if (!gesture.erases) this.#live.setAttribute("d", outlineOf(gesture.points, PEN_WIDTH * this.#unitsInPixel()));
  }

  /** @param {PointerEvent} event */
  #finish(event) {
    const [gesture, before] = [this.#gesture, this.strokes];
    if (event.pointerId !== gesture?.pointer) return;

    // The system cancels a touch when it finds it to be a palm.
    const counts = !(gesture.isTouch && event.type === "pointercancel");
    this.#gesture = null;
    this.#live.removeAttribute("d");
    this.show(
      !counts
        ? before
        : gesture.erases
          ? before.filter((stroke) => !gesture.erased.has(idOf(stroke)))
          : [...before, gesture.points],
    );
    if (this.strokes.length !== before.length) this.#onChange(before);
  }
}
