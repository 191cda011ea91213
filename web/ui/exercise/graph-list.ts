// A question's graph as text, in which edges can be chosen without the drawing.
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { Question } from "../../library/homework/question.ts";
import { figureOf } from "../../library/kinds/drawing.ts";
import { countsOf } from "../../library/model/answer.ts";
import type { EdgesField } from "../../library/model/fields.ts";
import type { Frame } from "../../library/model/frame.ts";
import { forestOf } from "../../library/model/regions.ts";
import { inputOf } from "../kit/widgets.ts";

const joined = (parts: unknown[]) => parts.filter(Boolean).join(", ");

export function graphList(
  question: Question,
  frame: Frame,
  field: EdgesField | undefined,
  use: (e: number, count: number) => void,
) {
  const { nodes, edges } = figureOf(question.shown);
  const { notation } = question;
  const counts = countsOf(field?.value);
  const forest = forestOf(frame.regions);
  const nodeText = nodes.map(({ name, note }, v) => {
    const { role, free, dual } = frame.nodes?.[v] ?? {};
    const facts = joined([note, free && "free", role, dual && `y = ${dual}`]);
    return facts ? `${name} (${facts})` : name;
  });
  const regionText = forest.regions.map(({ name = "Set", role, dual }, r) => {
    const members = forest.members(r).map((v) => nodes[v].name);
    return html`<p class="soft">${name}: ${joined([`{${members.join(", ")}}`, role, dual && `z = ${dual}`])}</p>`;
  });
  const weighted = edges.some(({ label }) => label);
  const heading = question.kind.edgeHeading ?? (weighted ? "Weight" : "State");
  const control = (e: number) => {
    const label = `${field?.label}: ${notation.edge(e)}`;
    const count = counts.get(e) ?? 0;
    const typed = (event: Event) =>
      use(e, Math.min(2 ** 52, Math.max(0, Math.floor(Number(inputOf(event).value)))));
    return field?.repeats
      ? html`<input type="number" min="0" aria-label=${label} .value=${live(String(count))} @change=${typed} />`
      : html`<input type="checkbox" aria-label=${label} .checked=${live(count > 0)}
          @change=${() => use(e, count > 0 ? 0 : 1)} />`;
  };
  const row = (label: string | undefined, e: number) => {
    const { count, role, value, said, label: own } = frame.edges?.[e] ?? {};
    const matched = count && !own && (!field || question.settings.matching?.includes(e));
    return html`<tr>
      <th scope="row">${notation.edge(e)}</th>
      <td>${joined([(!field && own) || label, said, matched && "matched", (role === "tree" || role === "tight") && role, value])}</td>
      ${field ? html`<td>${control(e)}</td>` : nothing}
    </tr>`;
  };
  return html`<p class="soft">Nodes: ${nodeText.join("; ")}</p>
    ${regionText}
    <table>
      <thead><tr><th>Edge</th><th>${heading}</th>${field ? html`<th>${field.label}</th>` : nothing}</tr></thead>
      <tbody>${edges.map(({ label }, e) => row(label, e))}</tbody>
    </table>`;
}
