import { html, LitElement, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { BlossomLabError } from "../../library/base/error.ts";
import { type EditorDocument, EMPTY, patched } from "../../library/editing/document.ts";
import { changeForbid, listedTriangles, setTerminal } from "../../library/editing/edits.ts";
import { degreeText, readCount, readDegree } from "../../library/editing/fields.ts";
import type { Transaction } from "../../library/editing/history.ts";
import { type SetAside, setKind } from "../../library/editing/kinds.ts";
import { counted, figureOf } from "../../library/kinds/figure.ts";
import { METHOD_NAMES } from "../../library/kinds/problem-words.ts";
import type { Method, NodeId, ProblemStatement } from "../../library/model/schema.ts";
import { define } from "../kit/parts.ts";
import { problemFormStyles } from "./styles.ts";

type Of<Kind> = Extract<ProblemStatement, { kind: Kind }>;

const KINDS = {
  matching: "Matching",
  factor: "Factor or b-matching",
  "shortest-paths": "Shortest paths",
  flow: "Flow",
};
const OBJECTIVES = {
  "max-weight": "Most weight",
  "min-weight": "Least weight",
  "max-cardinality": "Most edges",
};
const FLOW_OBJECTIVES = { "max-flow": "Most flow", "min-cost-max-flow": "Most flow, at least cost" };
/** More nodes than this are typed by name, not chosen from a list. */
const LISTED_NODES = 300;

/** Every option of the problem, and the method. It changes nothing itself: it fires `bl-edit` with a Transaction. */
export class ProblemForm extends LitElement {
  static override properties = {
    document: { attribute: false },
    setAside: { attribute: false },
    noMethod: { type: Boolean, attribute: "no-method" },
    fault: { state: true },
  };
  static override styles = problemFormStyles;

  declare document: EditorDocument;
  /** Where the options of one kind of problem wait while another is chosen. */
  declare setAside: SetAside;
  /** Leaves out the method, its seed and its time limit. */
  declare noMethod: boolean;
  declare private fault?: { label: string; message: string };

  constructor() {
    super();
    this.document = EMPTY;
    this.setAside = {};
  }

  #edit(label: string, make: () => EditorDocument): void {
    try {
      const detail: Transaction = { label: `Change ${label.toLowerCase()}`, document: make() };
      this.fault = undefined;
      this.dispatchEvent(new CustomEvent("bl-edit", { detail, bubbles: true, composed: true }));
    } catch (error) {
      if (!(error instanceof BlossomLabError)) throw error;
      this.fault = { label, message: error.message };
    }
  }

  #problem<P extends ProblemStatement>(problem: P, changes: Partial<P>): EditorDocument {
    return { ...this.document, problem: patched(problem, changes) };
  }

  #choice<K extends string>(
    label: string,
    options: Partial<Record<K, string>>,
    now: K,
    make: (key: K) => EditorDocument,
  ) {
    const change = (event: Event) =>
      this.#edit(label, () => make((event.target as HTMLSelectElement).value as K));
    return html`<label class="row">
      <span>${label}</span>
      <select aria-label=${label} @change=${change}>
        ${Object.entries(options).map(([key, text]) => html`<option value=${key} .selected=${live(key === now)}>${text}</option>`)}
      </select>
    </label>`;
  }

  #text(label: string, now: string, placeholder: string, make: (text: string) => EditorDocument) {
    const change = (event: Event) => this.#edit(label, () => make((event.target as HTMLInputElement).value));
    const fault = this.fault?.label === label ? this.fault.message : undefined;
    return html`<label class="row">
        <span>${label}</span>
        <input .value=${now} placeholder=${placeholder} aria-invalid=${fault !== undefined} @change=${change} />
      </label>
      ${fault && html`<p class="fault" role="alert">${fault}</p>`}`;
  }

  #check(label: string, now: unknown, make: (on: true | undefined) => EditorDocument) {
    const change = (event: Event) =>
      this.#edit("the problem", () => make((event.target as HTMLInputElement).checked || undefined));
    return html`<label class="check"><input type="checkbox" .checked=${live(Boolean(now))} @change=${change} />${label}</label>`;
  }

  #terminal(label: string, end: "source" | "sink", now: NodeId) {
    const { nodes, indexOf } = figureOf(this.document);
    const set = (v: number) => setTerminal(this.document, end, this.document.graph.nodes[v].id);
    if (nodes.length <= LISTED_NODES) {
      const options = Object.fromEntries(nodes.map(({ name }, v) => [v, name]));
      return this.#choice(label, options, String(indexOf(now)), (v) => set(Number(v)));
    }
    return this.#text(label, String(now), "a node’s id", (id) => {
      if (indexOf(id) < 0) throw new BlossomLabError("invalid-input", `There is no node “${id}”.`);
      return set(indexOf(id));
    });
  }

  #objective(problem: Of<"matching" | "factor">) {
    const { objective: now = "max-weight", maxCardinalityFirst: first } = problem;
    return [
      this.#choice("Objective", OBJECTIVES, now, (objective) =>
        this.#problem(problem, {
          objective,
          maxCardinalityFirst: objective === "max-cardinality" ? undefined : first,
        }),
      ),
      now === "max-cardinality"
        ? nothing
        : this.#check("Most edges first, then weight", first, (on) =>
            this.#problem(problem, { maxCardinalityFirst: on }),
          ),
    ];
  }

  #forbid({ forbid = {} }: Of<"factor">) {
    const marked = listedTriangles(this.document).length;
    const change = (changes: typeof forbid) => changeForbid(this.document, changes);
    const readSize = (text: string) => {
      const size = readCount(text, "a whole number, at least 2");
      if (size !== undefined && size < 2) throw new BlossomLabError("invalid-input", "t is at least 2.");
      return size;
    };
    return html`<fieldset>
      <legend>Forbid</legend>
      ${this.#check("All triangles", forbid.triangles === "all", (on) => change({ triangles: on && "all" }))}
      ${marked > 0 ? this.#check(counted(marked, "marked triangle"), true, () => change({ triangles: undefined })) : nothing}
      ${this.#check("All squares", forbid.squares, (on) => change({ squares: on && "all" }))}
      ${this.#text("Every Kt,t for t =", String(forbid.bicliques ?? ""), "none", (text) => change({ bicliques: readSize(text) }))}
      <p class="help">To forbid one triangle, select its three nodes in the drawing.</p>
    </fieldset>`;
  }

  #options(problem: ProblemStatement): unknown[] {
    switch (problem.kind) {
      case "matching":
        return [
          this.#objective(problem),
          this.#check("Perfect: cover every node", problem.perfect, (perfect) =>
            this.#problem(problem, { perfect }),
          ),
        ];
      case "factor":
        return [
          this.#objective(problem),
          this.#text("Degree", degreeText(problem.degree), "2, or 0..2", (text) =>
            this.#problem(problem, { degree: readDegree(text) }),
          ),
          html`<p class="help">Exactly, as in 2, or a range, as in 0..2. A node’s own degree wins.</p>`,
          this.#forbid(problem),
        ];
      case "shortest-paths":
        return [
          this.#terminal("Source", "source", problem.source),
          this.#check("List the path to every node", problem.targets === "all", (on) =>
            this.#problem(problem, { targets: on && "all" }),
          ),
          this.noMethod
            ? nothing
            : html`<p class="help">To see one path, select its last node in the drawing.</p>`,
        ];
      case "flow":
        return [
          this.#choice("Objective", FLOW_OBJECTIVES, problem.objective ?? "max-flow", (objective) =>
            this.#problem(problem, { objective }),
          ),
          this.#terminal("Source", "source", problem.source),
          this.#terminal("Sink", "sink", problem.sink),
        ];
    }
  }

  #method() {
    const { document } = this;
    const { method = "auto", problem, seed, timeLimit } = document;
    const offered = Object.entries(METHOD_NAMES).filter(
      ([key]) => problem.kind === "factor" || ["auto", "blossom", "algebraic", method].includes(key),
    );
    const searches = method === "branch-and-bound" || (method === "auto" && "forbid" in problem);
    const readSeconds = (text: string) => {
      const seconds = Number(text.replace(",", "."));
      if (!(seconds >= 0 && seconds < Infinity))
        throw new BlossomLabError("invalid-input", "Give a number of seconds.");
      return text.trim() === "" ? undefined : seconds;
    };
    return [
      this.#choice<Method>("Method", Object.fromEntries(offered), method, (key) =>
        patched(document, { method: key === "auto" ? undefined : key }),
      ),
      method === "algebraic"
        ? this.#text("Seed", String(seed ?? ""), "default", (text) =>
            patched(document, { seed: readCount(text) }),
          )
        : nothing,
      searches || timeLimit !== undefined
        ? this.#text("Time limit (s)", String(timeLimit ?? ""), "none", (text) =>
            patched(document, { timeLimit: readSeconds(text) }),
          )
        : nothing,
    ];
  }

  override render(): TemplateResult {
    const { problem } = this.document;
    return html`<div class="form">
      ${this.#choice("Problem", KINDS, problem.kind, (kind) => setKind(this.document, kind, this.setAside))}
      ${this.#options(problem)} ${this.noMethod ? nothing : this.#method()}
    </div>`;
  }
}

define("bl-problem-form", ProblemForm);
