// Sentences with the buttons that act on them.
import { html, type TemplateResult } from "lit";
import { doubtOf, type Reading } from "../../library/formats/readings.ts";

export interface Action {
  label: string;
  run(): void;
  /** For one of several choices: whether it is the present one. */
  pressed?: boolean;
}

export interface Remark {
  text: string;
  actions?: Action[];
}

export interface Notice {
  remarks: Remark[];
  tone?: "fault";
}

export const faultNotice = (text: string): Notice => ({ tone: "fault", remarks: [{ text }] });

const SHAPES: Partial<Record<string, string>> = {
  "edge-list": "a list of edges",
  "cost-table": "rows against columns",
  "adjacency-matrix": "an adjacency matrix",
};
const column = (name: string) => (/^\d+$/.test(name) ? `column ${name}` : `“${name}”`);

function labelOf({
  header,
  decimal,
  directed,
  missingCapacity,
  format,
  weight,
  capacity = "",
  twoSided,
  zeros,
}: Reading): string {
  if (twoSided) return "Read it as two sides";
  if (zeros) return zeros === "edges" ? "Read 0 as an edge" : "Read 0 as no edge";
  if (header !== undefined) return header ? "Read it as a header" : "Read it as an edge";
  if (directed !== undefined) return directed ? "One way only" : "Either way";
  if (missingCapacity) return `Read it as ${missingCapacity}`;
  if (decimal) return decimal === "," ? "Decimal comma (1,5)" : "Decimal point (1.5)";
  if (format) return `Read it as ${SHAPES[format] ?? format}`;
  return weight ? `Take the weights from ${column(weight)}` : `Take the capacities from ${column(capacity)}`;
}

/** A reader's warning or error, with a button for each other way to read the input. */
export function remarkOn(found: { message: string }, readAs: (reading: Reading) => void): Remark {
  const { sentence, readings } = doubtOf(found);
  return {
    text: sentence,
    actions: readings.map((reading) => ({ label: labelOf(reading), run: () => readAs(reading) })),
  };
}

export function remarkView({ text, actions = [] }: Remark): TemplateResult {
  return html`<div class="remark">
    <p>${text}</p>
    ${actions.map(({ label, run, pressed }) =>
      pressed === undefined
        ? html`<button @click=${run}>${label}</button>`
        : html`<button aria-pressed=${pressed} @click=${run}>${label}</button>`,
    )}
  </div>`;
}
