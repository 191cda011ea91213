// What a change to a published assignment would do to the marks.
import { html, nothing } from "lit";
import { counted, listed } from "../../../library/base/words.ts";
import type { ClassRow, EditOutcome } from "../../../library/homework/service.ts";
import { note } from "../../../ui/kit/widgets.ts";
import { pointsText } from "./screen.ts";
import { fullName } from "./standing.ts";

const OTHER_QUESTIONS =
  "Students would get other questions than those they have worked on, and their earlier answers would be graded against the new ones.";

/** `setByHand` has the students whose marks a teacher has changed, which no regrading moves. */
export function editPreview({ changes, maxPoints, questionsChanged }: EditOutcome, setByHand: ClassRow[]) {
  const rows = changes.map(
    ({ student, name, before, after }) => html`<tr>
      <th scope="row">${name} <span class="soft">${student}</span></th>
      <td class="number">${pointsText(before)}</td>
      <td class="number ${(after ?? 0) < (before ?? 0) ? "fault" : ""}">${pointsText(after)}</td>
    </tr>`,
  );
  const table = html`<div class="scroll changes" tabindex="0" role="group" aria-label="Marks that would change"><table>
    <thead><tr><th>Student</th><th class="number">Now</th><th class="number">After</th></tr></thead>
    <tbody>${rows}</tbody>
  </table></div>`;
  const [before, after] = [maxPoints.before, maxPoints.after].map(pointsText);
  const kept = setByHand.map(
    ({ student, name, points }) => `${pointsText(points)} for ${fullName(student, name)}`,
  );
  return html`<h2>${rows.length > 0 ? counted(rows.length, "mark") : "No mark"} would change</h2>
    ${note(questionsChanged && OTHER_QUESTIONS, "bad")}
    ${note(before !== after && `The sheet would be worth ${after} points instead of ${before}.`)}
    ${note(kept.length > 0 && `Marks that were set by hand would keep their points, now out of ${after}: ${listed(kept)}.`, "bad")}
    ${rows.length > 0 ? table : nothing}`;
}
