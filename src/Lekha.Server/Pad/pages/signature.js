/** The Signature page: enrol, then verify. */
import { ask, hasStatus, send } from "../api.js";
import { button, byId, make, onClick, part, rowButton, toast } from "../dom.js";
import { Paper } from "../ink/paper.js";
import { pictureOf } from "../ink/picture.js";
import { session } from "../session.js";

/** @typedef {{ samples: number, enrolled: string, outliers?: number[] }} Enrolment */

const [FEWEST, ADVISED] = [3, 5];

const paper = new Paper(part("signature-paper"), { width: 700, height: 280 }, () => present());

/** @type {Enrolment | null} */
let enrolment = null;

/** @type {Stroke[][]} */
let collected = [];

export async function show() {
  enrolment = session.user
    ? await ask("GET", "signature").catch((error) => (hasStatus(error, 404) ? null : Promise.reject(error)))
    : null;
  present();
}

function present() {
  part("signature-state").textContent = enrolment
    ? `${enrolment.samples} signatures were enrolled on ${new Date(enrolment.enrolled).toLocaleDateString()}. Sign to check against them.`
    : `Sign ${ADVISED} times, as you usually do. So far: ${collected.length}.`;
  for (const id of ["signature-add", "signature-enrol"]) part(id).hidden = enrolment !== null;
  for (const id of ["signature-verify", "signature-strictness", "signature-delete"]) part(id).hidden = enrolment === null;
  for (const id of ["signature-add", "signature-verify", "signature-clear"]) button(id).disabled = paper.strokes.length === 0;
  button("signature-enrol").disabled = collected.length < FEWEST;
  part("signature-verdict").replaceChildren();
  part("signature-samples").replaceChildren(
    ...collected.map((strokes, index) =>
      make(
        "li",
        {},
        pictureOf(strokes, `Signature ${index + 1}`),
        rowButton("Remove", `Remove signature ${index + 1}`, () => keep(collected.filter((other) => other !== strokes))),
      ),
    ),
  );
}

/** @param {Stroke[][]} signatures */
function keep(signatures) {
  collected = signatures;
  paper.show([]);
  present();
}

session.addEventListener("change", () => keep([]));
onClick("signature-clear", () => keep(collected));
onClick("signature-add", () => keep([...collected, paper.strokes]));
onClick("signature-enrol", async () => {
  enrolment = await ask("PUT", "signature", { signatures: collected });
  keep([]);
  const odd = enrolment?.outliers?.map((index) => index + 1) ?? [];
  if (odd.length > 0)
    part("signature-verdict").textContent =
      `Signature ${odd.join(" and ")} is unlike the rest, which makes forgery easier. It is best to enrol again.`;
});
onClick("signature-verify", async () => {
  /** @type {{ score: number, genuine: boolean, replay: boolean, differences: Point[] }} */
  const verdict = await ask("POST", "signature/verify", {
    strokes: paper.strokes,
    strict: byId("signature-strict", HTMLInputElement).checked,
  });
  const finding = verdict.replay
    ? "Rejected: it is an exact replay of an enrolled signature"
    : verdict.genuine
      ? "Genuine"
      : "Rejected";
  const places = verdict.differences.length > 0 ? " The red places differ most from the enrolled signatures." : "";
  Object.assign(part("signature-verdict"), {
    textContent: `${finding}. Score ${verdict.score.toFixed(2)}.${places}`,
    className: verdict.genuine ? "genuine" : "rejected",
  });
  paper.mark(verdict.differences);
});
onClick("signature-delete", async () => {
  if (!confirm("Delete the enrolled signatures?")) return;
  await send("DELETE", "signature");
  toast("The enrolment is deleted.");
  await show();
});
