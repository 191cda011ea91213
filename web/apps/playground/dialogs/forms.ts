import { html, nothing, type TemplateResult } from "lit";
import { asError } from "../../../library/base/error.ts";
import { toEditable } from "../../../library/editing/document.ts";
import { FAMILIES, generate, type PlainGraph, type Recipe } from "../../../library/editing/generators.ts";
import { GRAPH_NAMES, namedGraph } from "../../../library/editing/named-graphs.ts";
import { READ_FORMATS } from "../../../library/formats/formats.ts";
import type { ReadOptions } from "../../../library/formats/types.ts";
import { EMPTY, patched } from "../../../library/model/editable.ts";
import type { Desk } from "../work/desk.ts";
import type { Files } from "../work/files.ts";
import type { Work } from "../work/work.ts";

type Values = Record<string, string>;

const input = (label: string, name: string, value: unknown = "", placeholder = "") =>
  html`<label class="row"><span>${label}</span><input name=${name} value=${value} placeholder=${placeholder} autocomplete="off" /></label>`;

const select = (label: string, name: string, options: Record<string, string>, now: unknown = "") =>
  html`<label class="row">
    <span>${label}</span>
    <select name=${name} aria-label=${label}>
      ${Object.entries(options).map(([key, text]) => html`<option value=${key} ?selected=${key === String(now)}>${text}</option>`)}
    </select>
  </label>`;

/** What `use` throws is shown in the form. */
function form(rows: unknown[], verb: string, use: (values: Values) => void, fault = ""): TemplateResult {
  const submit = (event: SubmitEvent) => {
    event.preventDefault();
    const element = event.target as HTMLFormElement;
    try {
      use(Object.fromEntries(new FormData(element)) as Values);
    } catch (error) {
      (element.querySelector(".fault") as HTMLElement).textContent = asError(error).message;
    }
  };
  return html`<form class="form" @submit=${submit}>
    ${rows}
    <p class="fault" role="alert" .textContent=${fault}></p>
    <button class="primary">${verb}</button>
  </form>`;
}

/** The form comes back as it was left, so that trying another seed is one change. */
const lastRecipe: Values = {
  family: "geometric",
  nodes: "16",
  weights: "range",
  least: "1",
  most: "9",
  seed: "1",
};

export function generateForm(work: Pick<Work, "desk" | "chosenProblem">, close: () => void): TemplateResult {
  const open = (title: string, graph: PlainGraph) => {
    const document = toEditable({
      ...EMPTY,
      title,
      graph,
      problem: work.chosenProblem ?? EMPTY.problem,
    });
    close();
    work.desk.open(`Generate ${title}`, document, "tab");
  };
  const use = (values: Values) => {
    const { family, nodes, edges, weights, least, most, seed } = values;
    const recipe: Recipe = {
      family: family as Recipe["family"],
      nodes: Number(nodes),
      edges: edges.trim() === "" ? undefined : Number(edges),
      weights: weights === "range" ? [Number(least), Number(most)] : (weights as "unit" | "length"),
      seed: seed.trim(),
    };
    open(`${FAMILIES[recipe.family]}, seed ${recipe.seed}`, generate(recipe));
  };
  const remember = ({ target }: Event) => {
    const { name, value } = target as HTMLInputElement;
    lastRecipe[name] = value;
  };
  const rows = [
    select("Family", "family", FAMILIES, lastRecipe.family),
    input("Nodes", "nodes", lastRecipe.nodes),
    input("Edges", "edges", lastRecipe.edges, "as suits the family"),
    select(
      "Weights",
      "weights",
      { range: "Whole numbers at random", length: "Lengths in the drawing", unit: "None" },
      lastRecipe.weights,
    ),
    input("Least weight", "least", lastRecipe.least),
    input("Greatest weight", "most", lastRecipe.most),
    input("Seed", "seed", lastRecipe.seed),
  ];
  return html`<div @input=${remember}>${form(rows, "Generate", use)}</div>
    <h3>Named graphs</h3>
    <div class="buttons">${GRAPH_NAMES.map((name) => html`<button @click=${() => open(name, namedGraph(name))}>${name}</button>`)}</div>`;
}

export function importForm(files: Files, close: () => void): unknown {
  const { source } = files;
  if (!source) return nothing;
  const { options, graphs = 1 } = source;
  const auto = { "": "Decide from the content" };
  const use = ({ format, header, weight, capacity, decimal, graph = "1" }: Values) => {
    const number = Number(graph);
    if (!Number.isInteger(number) || number < 1 || number > graphs)
      throw new Error(`The graphs are numbered 1 to ${graphs}.`);
    const chosen: ReadOptions = {
      name: options.name,
      format: READ_FORMATS.find((known) => known === format),
      header: header === "" ? undefined : header === "true",
      weight: weight.trim() || undefined,
      capacity: capacity.trim() || undefined,
      decimal: decimal === "." || decimal === "," ? decimal : undefined,
    };
    close();
    files.again({ options: chosen, graph: number - 1 });
  };
  const rows = [
    graphs > 1 ? input(`Graph, of ${graphs}`, "graph", source.graph + 1) : nothing,
    select(
      "Format",
      "format",
      { ...auto, ...Object.fromEntries(READ_FORMATS.map((name) => [name, name])) },
      options.format,
    ),
    select("First line", "header", { ...auto, true: "Is a header", false: "Is data" }, options.header),
    input("Weights from", "weight", options.weight, "a column or attribute"),
    input("Capacities from", "capacity", options.capacity, "a column or attribute"),
    select("Decimal mark", "decimal", { ...auto, ".": "Point: 1.5", ",": "Comma: 1,5" }, options.decimal),
  ];
  return form(rows, "Read it", use, source.fault);
}

/** Each key is applied at once, so no way of closing the dialog can lose what was typed. */
export function titleForm(desk: Desk, close: () => void): TemplateResult {
  const apply = ({ target }: Event) => {
    const { name, value } = target as HTMLInputElement;
    const document = patched(desk.document, { [name]: value.trim() || undefined });
    desk.apply({ label: `Change the ${name}`, document, merge: target });
  };
  const { title, description = "" } = desk.document;
  const rows = [
    input("Title", "title", title),
    html`<label class="row">
      <span>Description</span><textarea name="description" rows="4" .defaultValue=${description}></textarea>
    </label>`,
  ];
  return html`<div @input=${apply}>${form(rows, "Save", close)}</div>`;
}
