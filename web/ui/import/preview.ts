import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { counted } from "../../library/base/words.ts";
import { doubtOf } from "../../library/formats/readings.ts";
import { countsInWords, nounsOf } from "../../library/formats/table/describe.ts";
import { LAYOUTS, placesText, type TableReading, toPlaces } from "../../library/formats/table/reading.ts";
import type { Sheet } from "../../library/formats/table/rows.ts";
import type { GraphFile, ReadOptions } from "../../library/formats/types.ts";
import { keepFocus } from "../kit/focus.ts";
import { formStyles } from "../kit/forms.ts";
import { define, emit } from "../kit/parts.ts";
import { button, choiceField, inputOf, labelled } from "../kit/widgets.ts";
import { type Attempt, attempt, placesInAll } from "./attempt.ts";
import { cellsView, type Extent } from "./cells.ts";
import { corrected, type Misspelling, misspellingsIn } from "./misspellings.ts";
import { importStyles } from "./styles.ts";
import { EMPTY_TITLES, LAYOUT_TITLES, VALUE_TITLES, ZERO_TITLES } from "./titles.ts";

type PlacesKey = "rowPlaces" | "columnPlaces";

/** What the marked cells and the menus show already. */
const SHOWN =
  /^(?:table-shape|(?:column|title|footer)-skipped|header|not-a-header|weight-attribute|forbidden-pairs|sheet)$/;
const FIRST_EXTENT: Extent = { rows: 12, columns: 12 };
const lineOf = ({ path }: { path: string }) => Number(/^line (\d+)$/.exec(path)?.[1]);

/**
 * Shows a table and how it is read, and lets each choice be changed. It fires `bl-reading` with the options at each
 * change, `bl-correct` with the sheets when a cell is corrected, and `bl-import` with the graph or `bl-cancel` at the end.
 */
export class TableImport extends LitElement {
  static override styles = [formStyles, importStyles];

  @property({ attribute: false }) sheets: Sheet[] = [];
  @property({ attribute: false }) options: ReadOptions = {};
  @state() private extent = FIRST_EXTENT;
  /** What has been typed for places, which may be no number yet. */
  @state() private typed: Partial<Record<PlacesKey, string>> = {};
  #attempt!: Attempt;

  constructor() {
    super();
    keepFocus(this);
  }

  override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("sheets") || changed.has("options")) this.#attempt = attempt(this.sheets, this.options);
  }

  override firstUpdated(): void {
    // The dialog around it takes the focus when it opens.
    requestAnimationFrame(() => this.renderRoot.querySelector<HTMLElement>(".primary")?.focus());
  }

  #choose(changes: ReadOptions): void {
    this.options = { ...this.options, ...changes };
    emit(this, "bl-reading", this.options);
  }

  /** Another sheet or layout has other columns, so only what holds for the whole file is kept. */
  #startOver(changes: ReadOptions): void {
    const { name, sheet, decimal } = this.options;
    [this.options, this.typed, this.extent] = [{ name, sheet, decimal }, {}, FIRST_EXTENT];
    this.#choose(changes);
  }

  /** The layout stays as it is while roles are changed one by one. */
  #setRole<Key extends "rowRoles" | "columnRoles">(
    key: Key,
    ...item: NonNullable<ReadOptions[Key]>[number]
  ): void {
    const [place, role] = item;
    const shared = [
      "data",
      "skip",
      "choice",
      ...(this.#attempt.reading.layout === "edge-list" ? [] : ["values"]),
    ];
    const others = (this.options[key] ?? []).filter(
      (other) => other[0] !== place && (other[1] !== role || shared.includes(role)),
    );
    this.#choose({ format: this.#attempt.reading.layout, [key]: [...others, item] });
  }

  #places(key: PlacesKey, label: string, inTable: boolean): TemplateResult {
    const text = this.typed[key] ?? placesText(this.#attempt.reading[key]);
    const typed = (event: Event) => {
      const { value } = inputOf(event);
      this.typed = { ...this.typed, [key]: value };
      if (toPlaces(value)) this.#choose({ format: this.#attempt.reading.layout, [key]: toPlaces(value) });
    };
    return labelled(
      label,
      html`<input autocomplete="off" ?disabled=${inTable} aria-invalid=${!toPlaces(text)} .value=${inTable ? "As in the table" : text}
        @focus=${(event: Event) => inputOf(event).select()} @input=${typed} />`,
    );
  }

  #sides(reading: TableReading): unknown[] {
    const nouns = nounsOf(reading);
    const name = (side: 0 | 1, label: string) => {
      const typed = (event: Event) =>
        this.#choose({ sides: reading.sides.with(side, inputOf(event).value) as [string, string] });
      return labelled(
        label,
        html`<input autocomplete="off" placeholder=${nouns[side]} .value=${reading.sides[side]} @change=${typed} />`,
      );
    };
    const margin = (roles: unknown[]) => roles.includes("places") || roles.includes("amounts");
    return [
      name(0, "One side is called"),
      this.#places("rowPlaces", `Places for each ${nouns[0]}`, margin(reading.columns)),
      name(1, "The other is called"),
      this.#places("columnPlaces", `Places for each ${nouns[1]}`, margin(reading.rows)),
    ];
  }

  #choices(): TemplateResult {
    const { sheet, reading, file, fault } = this.#attempt;
    const asked = (key: keyof TableReading, field: unknown) =>
      LAYOUT_TITLES[reading.layout].asks.includes(key) ? field : nothing;
    const numbered = (titles: string[]) => Object.fromEntries(titles.map((title, i) => [String(i), title]));
    const names = this.sheets.map(({ name }) => name);
    const layouts = Object.fromEntries(LAYOUTS.map((layout) => [layout, LAYOUT_TITLES[layout].title]));
    const { zero: _, ...unchosen } = EMPTY_TITLES;
    const markInDoubt =
      fault?.reason === "ambiguous-number" || file?.warnings.some(({ code }) => code === "ambiguous-number");
    const setSides = (sides: string) => {
      this.typed = {};
      this.#choose({ twoSided: sides === "two", rowPlaces: undefined, columnPlaces: undefined });
    };
    return html`<div class="choices">
      ${names.length > 1 ? choiceField("Sheet", numbered(names), String(names.indexOf(sheet.name)), (i) => this.#startOver({ sheet: names[Number(i)] })) : nothing}
      ${choiceField("Layout", layouts, reading.layout as string, (format) => this.#startOver({ format }))}
      ${asked(
        "values",
        choiceField("The numbers are", VALUE_TITLES, reading.values, (values) => this.#choose({ values })),
      )}
      ${asked(
        "empty",
        reading.layout === "choices"
          ? choiceField("What was not chosen", unchosen, reading.empty, (empty) => this.#choose({ empty }))
          : choiceField("An empty cell", EMPTY_TITLES, reading.empty, (empty) => this.#choose({ empty })),
      )}
      ${asked(
        "zeros",
        choiceField("A cell with 0", ZERO_TITLES, reading.zeros, (zeros) => this.#choose({ zeros })),
      )}
      ${asked("twoSided", choiceField("Names and partners are", { one: "One group", two: "Two sides" }, reading.twoSided ? "two" : "one", setSides))}
      ${asked(
        "precision",
        choiceField(
          "Decimal places of distances",
          numbered(Array.from({ length: 16 }, (_, i) => String(i))),
          String(reading.precision),
          (places) => this.#choose({ precision: Number(places) }),
        ),
      )}
      ${
        markInDoubt || this.options.decimal
          ? choiceField(
              "1,234 is",
              { "": "Not yet chosen", ".": "Over a thousand", ",": "A little over one" },
              this.options.decimal ?? "",
              (mark) => this.#choose({ decimal: mark || undefined }),
            )
          : nothing
      }
    </div>
    ${reading.twoSided ? html`<div class="choices">${this.#sides(reading)}</div>` : nothing}`;
  }

  /** Says if there are too few places for the rows, and offers enough. */
  #shortage(file: GraphFile): unknown {
    const { reading } = this.#attempt;
    const [wanted, there] = placesInAll(file);
    const amounts = reading.rows.includes("amounts") || reading.columns.includes("amounts");
    if (amounts || wanted <= there) return nothing;
    const text = `At least ${(wanted - there).toLocaleString("en-US")} will go without, since there ${there === 1 ? "is" : "are"} only ${counted(there, "place")}.`;
    const enough = Math.ceil((wanted / there) * reading.columnPlaces[1]);
    const give = () => {
      this.typed = { ...this.typed, columnPlaces: undefined };
      this.#choose({ format: reading.layout, columnPlaces: [0, enough] });
    };
    const offered = there > 0 && !reading.rows.includes("places");
    return html`<p class="help">${text}${offered ? button(`Give each ${nounsOf(reading)[1]} ${enough} places`, give) : nothing}</p>`;
  }

  /** It stands under the counts, where it cannot be scrolled out of sight. */
  #misspelling(found?: Misspelling): unknown {
    if (!found) return nothing;
    const correct = () => {
      const sheet = corrected(this.#attempt, found);
      this.sheets = this.sheets.map((other) => (other.name === sheet.name ? sheet : other));
      emit(this, "bl-correct", this.sheets);
    };
    return html`<p class="help">Only one row has “${found.typed}”.${button(`Read it as “${found.meant}”`, correct)}</p>`;
  }

  override render(): TemplateResult {
    const { reading, file, fault, doubt } = this.#attempt;
    const mistyped = Object.values(this.typed).some((text) => text !== undefined && !toPlaces(text));
    const why = mistyped
      ? "Places are a whole number such as 6, or a range such as 4..6."
      : fault && doubtOf(fault).sentence;
    const notes = file?.warnings.filter(({ code }) => !SHOWN.test(code)) ?? [];
    const submit = (event: Event) => {
      event.preventDefault();
      if (file && !why) emit(this, "bl-import", file);
    };
    const cells = cellsView(this.#attempt, this.extent, {
      setRow: (line, role) => this.#setRole("rowRoles", line, role),
      setColumn: (column, role) => this.#setRole("columnRoles", column, role),
      showMore: (what) => {
        this.extent = { ...this.extent, [what]: this.extent[what] * 4 };
      },
      noted: [
        ...[...notes, ...(fault ? [fault] : [])].map(lineOf),
        ...notes
          .flatMap((note) => doubtOf(note).readings)
          .concat(this.options)
          .flatMap(({ rowRoles = [] }) => rowRoles.map(([line]) => line)),
      ],
    });
    return html`<form @submit=${submit}>
      <div class="scroll">
        ${this.#choices()} ${cells}
        <ul class="notes">${notes.map((note) => html`<li>${doubtOf(note).sentence}</li>`)}</ul>
      </div>
      <footer>
        <div role="status">
          ${why || !file ? html`<p class="fault">${why}</p>` : html`<p><strong>${countsInWords(reading, file)}</strong></p>`}
          ${why || !file ? nothing : doubt ? html`<p class="fault">Check the layout. ${doubtOf(doubt).sentence}</p>` : this.#shortage(file)}
          ${why ? nothing : this.#misspelling(misspellingsIn(this.#attempt)[0])}
          ${!why && reading.layout === "points" ? html`<p class="help">Any point may pair with any other. Distances are ${reading.columns.includes("latitude") ? "in kilometres along the globe" : "straight lines"}.</p>` : nothing}
        </div>
        ${button("Cancel", () => emit(this, "bl-cancel", undefined))}
        <button class="primary" aria-disabled=${Boolean(why)}>Import</button>
      </footer>
    </form>`;
  }
}

define("bl-table-import", TableImport);
