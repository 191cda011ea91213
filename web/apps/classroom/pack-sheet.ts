// The teacher's copy of one sheet of the course pack. It is edited and handed out like their own draft, but kept apart.

import { css, html, nothing, type PropertyValues } from "lit";
import { define } from "../../ui/kit/parts.ts";
import { button } from "../../ui/kit/widgets.ts";
import { Author, type Tab } from "./author.ts";
import { type Draft, packShelf } from "./draft.ts";
import { copyOf, isEdited, lessonAddress, originalOf, SLUGS, slidesAddress } from "./pack.ts";

export class PackSheet extends Author {
  static override styles = [Author.styles, css`.crumbs { font-size: var(--_text); }`];

  protected override readonly tabs: Record<Tab, string> = {
    preview: "Try as a student",
    write: "Edit",
    "hand-out": "Print or hand out",
  };
  protected override readonly printedIds = "A\nB";
  readonly #slug: string;
  readonly #original: Draft;

  /** Nothing, if the pack has no such sheet. */
  static of(slug: string): PackSheet | undefined {
    return SLUGS.includes(slug) ? new PackSheet(slug, originalOf(slug)) : undefined;
  }

  constructor(slug: string, original: Draft) {
    const kept = packShelf(slug).load();
    super(packShelf(slug), kept ?? copyOf(original));
    this.#slug = slug;
    this.#original = original;
    // The new copy is stored at once, or a key printed after a reload would be for other variants.
    if (!kept) this.replace(this.draft);
    const tab = location.hash.slice(1);
    this.tab = Object.hasOwn(this.tabs, tab) ? (tab as Tab) : "preview";
    document.title = `${original.sheet.title} · Course pack · Blossom Lab`;
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.get("tab")) history.replaceState(null, "", `#${this.tab}`);
  }

  #askToRestore(): void {
    const restore = () =>
      this.replace(copyOf(this.#original, this.draft.sheet.seed), "This is the original sheet again.");
    const text = "This discards your changes to this sheet. To keep them, cancel and save the sheet first.";
    this.message = { text, choices: { "Discard my changes": restore } };
    void this.focusOn("#asking");
  }

  protected override heading() {
    const slug = this.#slug;
    const edited = isEdited(this.draft, this.#original);
    return html`<div class="row apart">
        <div>
          <a class="crumbs" href="./#pack">Course pack</a>
          <h1>Sheet ${SLUGS.indexOf(slug) + 1}: ${this.#original.sheet.title}</h1>
        </div>
        <div class="row">
          ${edited ? button("Restore the original", () => this.#askToRestore()) : nothing}
          ${this.publishButton(`&pack=${slug}`)}
        </div>
      </div>
      <p class="soft">
        This is your own copy${edited ? ", with your changes" : ""}, and this browser keeps it.
        It goes with <a href=${lessonAddress(slug)}>the lesson</a> and <a href=${slidesAddress(slug)}>its slides</a>.
      </p>`;
  }
}

define("bl-pack-sheet", PackSheet);
