/** A dropped photo or notes file, with its words boxed on it. The open note stays as it is underneath. */
import { ask, Latest, withQuery } from "../api.js";
import { makeSvg, part } from "../dom.js";
import { pictureOf } from "../ink/picture.js";
import { isDoubtful, offerChoices, showTranscript } from "./transcript.js";

const opening = new Latest();

/** @type {File | null} */
export let shownFile = null;

/**
 * @param {File} file
 * @param {string} language
 */
export async function showFile(file, language) {
  const isLatest = opening.begin();
  setShown(file);
  part("file-name").textContent = `Reading ${file.name}…`;

  /** @type {FilePage[]} */
  const pages = await ask("POST", withQuery("recognize/file", { language }), file);
  if (!isLatest()) return;

  const linesOfPages = pages.map(({ reading }, page) =>
    reading.lines.map(({ words }, line) => words.map((word, index) => ({ ...word, ink: [], key: `${page} ${line} ${index}` }))),
  );
  part("file-name").textContent = file.name;
  part("file-pages").replaceChildren(...pages.map((page, index) => draw(page, linesOfPages[index].flat(), index + 1)));

  /** @type {(corrections: Record<string, string>) => void} */
  const present = (corrections) =>
    showTranscript({
      lines: linesOfPages.flat(),
      language,
      title: file.name.replace(/\.[^.]*$/, ""),
      corrections,
      correct: (word, text) => present({ ...corrections, [word.key]: text }),
      reread: () => showFile(file, language),
    });
  present({});
}

export function closeFile() {
  opening.begin();
  setShown(null);
}

/** @param {File | null} file */
function setShown(file) {
  shownFile = file;
  part("file-pages").replaceChildren();
  part("file-view").hidden = file === null;
  part("write-paper").hidden = file !== null;
}

/**
 * @param {FilePage} page
 * @param {InkWord[]} words
 * @param {number} number
 */
function draw({ strokes, jpeg, box }, words, number) {
  const picture = pictureOf(strokes ?? [], `Page ${number}`, box);
  if (jpeg) picture.append(makeSvg("image", { href: `data:image/jpeg;base64,${jpeg}`, width: box[2], height: box[3] }));
  for (const word of words) {
    const [x, y, right, bottom] = word.box;
    const frame = makeSvg(
      "rect",
      { x, y, width: right - x, height: bottom - y, class: isDoubtful(word) ? "doubtful" : "" },
      makeSvg("title", {}, new Text(word.text)),
    );
    frame.addEventListener("click", () => offerChoices(word));
    picture.append(frame);
  }

  return picture;
}
