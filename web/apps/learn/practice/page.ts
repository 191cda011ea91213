// The page of practice. Its address says whether it shows the topics or a question, and which one.

import { css, html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { messageOf } from "../../../../wasm/runtime/message.ts";
import type { Address } from "../../../library/practice/practice.ts";
import {
  type Attempt,
  LEVELS,
  levelFor,
  suggestion,
  unfinishedAt,
} from "../../../library/practice/standing.ts";
import { TOPICS } from "../../../library/practice/topics/index.ts";
import { Panel } from "../../../ui/exercise/panel.ts";
import { headerStyles, siteLinks } from "../../../ui/kit/header.ts";
import { MARK } from "../../../ui/kit/mark.ts";
import { define } from "../../../ui/kit/parts.ts";
import { sheetStyles } from "../../../ui/kit/sheet-styles.ts";
import { announced, button, note } from "../../../ui/kit/widgets.ts";
import { progress } from "../progress.ts";
import { freshSeed, linkTo, readAddress, type Wish } from "./address.ts";
import { attempts } from "./attempts.ts";
import "./desk.ts";
import { levelLinks, overview, overviewStyles } from "./overview.ts";

/** What a wish leaves open is the level that is due, and the question that was left half done or else a new one. */
function granted({ topic, ...wish }: Wish): Address {
  const known = attempts();
  const level = wish.level ?? levelFor(known, topic) ?? LEVELS.length;
  return { topic, level, seed: wish.seed ?? unfinishedAt(known, { topic, level }) ?? freshSeed() };
}

class Practice extends Panel {
  static override styles = [
    sheetStyles,
    headerStyles,
    overviewStyles,
    css`
      :host { min-height: 100vh; background: var(--_panel); }
      main { max-width: 70rem; margin: auto; padding: 1.2rem 1rem 4rem; }
      .top { display: flex; flex-wrap: wrap; align-items: end; justify-content: space-between; gap: 0.6rem 1rem; }
      .top h1 { margin-top: 0.4rem; }
      .top .levels { flex: 0 1 30rem; }
      .top .level { align-content: center; min-height: 2.5rem; }
      @media (max-width: 30rem) { main { padding: 0.8rem 0.5rem 3rem; } }
    `,
  ];

  @state() private address?: Address;
  @state() private error?: string;
  #unwatch?: () => void;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#unwatch = progress.watch(() => this.requestUpdate());
    addEventListener("popstate", this.#route);
    this.#route();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#unwatch?.();
    removeEventListener("popstate", this.#route);
  }

  readonly #route = () => {
    [this.address, this.error] = [undefined, undefined];
    try {
      const wish = readAddress(location.search);
      this.address = wish && granted(wish);
    } catch (error) {
      this.error = `${messageOf(error)} Choose from the list below.`;
    }
    if (this.address) history.replaceState(null, "", linkTo(this.address));
    const topic = this.address && `${TOPICS[this.address.topic].title}, level ${this.address.level} · `;
    document.title = `${topic ?? ""}Practice · Blossom Lab`;
  };

  async #go(link: string): Promise<void> {
    history.pushState(null, "", link);
    this.#route();
    await this.focusOn("h1");
    scrollTo(0, 0);
  }

  /** A link within this page does not load it again, so the solver stays ready. */
  #follow(event: MouseEvent): void {
    const link = (event.target as Element).closest?.("a")?.getAttribute("href");
    if (
      !link?.startsWith("practice.html") ||
      event.ctrlKey ||
      event.metaKey ||
      event.shiftKey ||
      event.altKey
    )
      return;
    event.preventDefault();
    void this.#go(link);
  }

  #question(address: Address, known: Attempt[]) {
    const { topic, level } = address;
    const { why, ...next } = suggestion(known);
    const another = () => this.#go(linkTo({ topic, level, seed: freshSeed() }));
    const stays = next.topic === topic && next.level === level;
    const onwards = stays
      ? "Next question"
      : next.topic === topic
        ? `Go to level ${next.level}`
        : `Go on to ${TOPICS[next.topic].title}`;
    return html`<div class="top">
        <div>
          <p class="soft" data-terms="off"><a href="practice.html">All topics</a> · <a href="${topic}.html">Read the lesson</a></p>
          <h1 tabindex="-1">${TOPICS[topic].title}</h1>
        </div>
        ${levelLinks(known, topic, level)}
      </div>
      ${keyed(
        linkTo(address),
        html`<bl-practice-desk .address=${address}>
          <div class="stack tight">
            <p class="soft">${why}</p>
            <div class="row"><a class="primary" href=${linkTo(next)}>${onwards}</a></div>
          </div>
        </bl-practice-desk>`,
      )}
      <div class="row">${button("New question", another)}<span class="soft">This page’s address always gives this question, so you can share it.</span></div>`;
  }

  override render() {
    const { address, error } = this;
    const known = attempts();
    const unkept =
      !progress.kept && "This browser cannot keep your progress, so it lasts only until you leave this page.";
    return html`<header>${unsafeHTML(siteLinks("..", MARK, "Learn"))}</header>
      <main class="stack" @click=${this.#follow}>
        ${announced(note(error, "bad"), unkept ? note(unkept, "bad") : nothing)}
        ${address ? this.#question(address, known) : overview(known)}
      </main>`;
  }
}

define("bl-practice", Practice);
