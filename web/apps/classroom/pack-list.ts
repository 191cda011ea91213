// The course pack under Teach: a card for each lesson.

import { css, html, nothing } from "lit";
import { total } from "../../library/base/collections.ts";
import { counted } from "../../library/base/words.ts";
import { Assigner } from "../../library/homework/question.ts";
import { pointsOf } from "../../library/homework/sheet.ts";
import { Panel } from "../../ui/exercise/panel.ts";
import { define } from "../../ui/kit/parts.ts";
import { sheetStyles } from "../../ui/kit/sheet-styles.ts";
import { packShelf } from "./draft.ts";
import { isEdited, lessonAddress, originalOf, SLUGS, slidesAddress } from "./pack.ts";
import { picture, pictureStyles } from "./picture.ts";

export class PackList extends Panel {
  static override styles = [
    sheetStyles,
    pictureStyles,
    css`
      h2 { margin-top: 1rem; }
      ol {
        display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 19rem), 1fr)); gap: 0.8rem;
        margin: 0; padding: 0; list-style: none;
      }
      li { display: flex; flex-direction: column; gap: 0.3rem; }
      .picture svg { width: 100%; height: 8rem; }
      .ways { gap: 0 1.1rem; margin-top: auto; }
      .ways a { padding-block: 0.35rem; font-size: var(--_text); }
      .ways a:first-child { font-weight: 600; }
    `,
  ];

  /** It is all that its page shows. */
  alone = false;

  #card(slug: string, position: number) {
    const original = originalOf(slug);
    const copy = packShelf(slug).load();
    const { title, description, exercises } = original.sheet;
    const link = (address: string, label: string) =>
      html`<a href=${address} aria-label="${label}: ${title}">${label}</a>`;
    return html`<li class="card">
      <div aria-hidden="true">${picture(new Assigner(original.sheet).questionsFor("")[1], {}, true)}</div>
      <h3 aria-level=${this.alone ? 2 : nothing}>${position + 1}. ${title}</h3>
      <p>${description}</p>
      <p class="soft">
        ${counted(exercises.length, "exercise")}, ${counted(total(exercises.map(pointsOf)), "point")}.
        ${copy && isEdited(copy, original) ? html`<b>You have edited your copy.</b>` : nothing}
      </p>
      <div class="row ways">
        ${link(`?pack=${slug}`, "Open the sheet")}${link(slidesAddress(slug), "Slides")}${link(lessonAddress(slug), "Lesson")}
      </div>
    </li>`;
  }

  override render() {
    return html`<section class="stack" aria-labelledby="pack">
      ${this.alone ? html`<h1 id="pack">The course pack</h1>` : html`<h2 id="pack">The course pack</h2>`}
      <p>Open a sheet to try it, change it, print it or give it to your students. Each needs only the lessons up to its own.</p>
      <ol data-terms="off">${SLUGS.map((slug, i) => this.#card(slug, i))}</ol>
    </section>`;
  }
}

define("bl-pack-list", PackList);
