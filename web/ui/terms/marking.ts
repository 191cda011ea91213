// Marks the first use of each term in each section of a page, and keeps the marks right as the page changes.
//
// It works on the page from outside, through open shadow roots, so that the element carries none of it. Lit keeps hold
// of the text nodes that it writes to. So a marked node stays in its place with the words before the first term, and the
// rest follows in nodes of our own, which go as soon as anyone else writes to it.
//
// A page steers it with `data-terms`: "off" leaves an element alone, and "questions" marks only the exercises inside
// it, with no link that would lead a student away.
import { isEveryday, type Term, termFinder, type Use } from "./find.ts";
import { subjectOf } from "./subject.ts";
import { ancestorsOf, MarkedTerm } from "./term.ts";

const LEFT_ALONE = `[data-terms="off"], a, button, label, summary, select, textarea, code, pre, kbd, th, svg, math, .katex, nav,
  dialog, [role="button"], [role="tree"], [role="img"], [aria-hidden="true"], [part~="code"], .unseen, bl-term,
  bl-printout, bl-graph-view, bl-editor, bl-pair-table, bl-text-pane, bl-menu`;
const HEADINGS = "h1, h2, h3, h4";
const PROSE = "p, li, dd, td, figcaption";
/** What is read apart from the text around it, or may be out of sight. */
const SECTIONS = 'section, aside, details, figure, [hidden], [role="status"]';

type Scope = HTMLElement | ShadowRoot;

interface Split {
  /** What the node held before it was split. */
  text: string;
  key: string;
  added: ChildNode[];
}

/** `root` is the address of the site, which the links to lessons start from. */
export function markTerms(terms: Term[], root: URL): void {
  const find = termFinder(terms);
  const splits = new WeakMap<Node, Split>();
  const ours = new WeakSet<Node>();
  const watched = new WeakSet<Scope>();
  const found = new WeakMap<Text, { around: string; text: string; uses: Use[] }>();
  const observer = new MutationObserver((records) => update(records));

  function update(records: MutationRecord[], ...more: Scope[]): void {
    const scopes = new Set(more);
    for (const { type, target, removedNodes } of records) {
      if (type === "characterData") dropMarks(target);
      for (const node of removedNodes) if (!node.parentNode) restore(node);
      const scope = target.getRootNode();
      if (target.isConnected) scopes.add(scope instanceof ShadowRoot ? scope : document.body);
    }
    for (const scope of scopes) markScope(scope);
    observer.takeRecords();
  }

  function dropMarks(node: Node): void {
    for (const added of splits.get(node)?.added ?? []) {
      if (added instanceof MarkedTerm && added.shadowRoot?.activeElement) passFocusOn(added);
      added.remove();
    }
    splits.delete(node);
  }

  function restore(node: Node): void {
    const split = splits.get(node);
    if (!split) return;
    dropMarks(node);
    node.nodeValue = split.text;
  }

  function setMarks(node: Text, text: string, uses: Use[], linked: boolean): void {
    const key = uses.map(({ term, start }) => term.name + start).join();
    if (key === (splits.get(node)?.key ?? "")) return;
    restore(node);
    // In a flex or grid box, each piece would become an item of its own.
    if (!key || /flex|grid/.test(getComputedStyle(node.parentNode as Element).display)) return;
    const added = uses.flatMap(({ term, start, end }, i) => {
      const page = linked && term.lesson ? new URL(term.lesson.page, root) : undefined;
      const mark = new MarkedTerm(term, page?.pathname === location.pathname ? undefined : page?.href);
      mark.append(text.slice(start, end));
      return [mark, new Text(text.slice(end, uses[i + 1]?.start))];
    });
    for (const piece of added) ours.add(piece);
    node.data = text.slice(0, uses[0].start);
    node.after(...added);
    splits.set(node, { text, key, added });
  }

  function markScope(scope: Scope): void {
    if (!watched.has(scope)) observer.observe(scope, { childList: true, characterData: true, subtree: true });
    watched.add(scope);
    const hosts = [...ancestorsOf(scope)].filter((node) => node instanceof HTMLElement);
    const onlyQuestions = hosts.some(({ dataset }) => dataset.terms === "questions");
    const wanted = !onlyQuestions || hosts.some(({ localName }) => localName === "bl-question");
    const inPanel = scope instanceof ShadowRoot;
    const subject = subjectOf(scope);
    const seenOnPage = new Set<Term>();
    let heading = "";

    const usesIn = (node: Text, text: string, around: string) => {
      const known = found.get(node);
      if (known?.text === text && known.around === around) return known.uses;
      const uses = find(text, around).length > 0 ? find(text, around, subject.names()) : [];
      found.set(node, { text, around, uses });
      return uses;
    };

    const markText = (node: Text, seen: Set<Term>, around: string) => {
      const text = splits.get(node)?.text ?? node.data;
      if (!/\p{L}{3}/u.test(text)) return;
      const firsts = usesIn(node, text, around).filter(({ term }) => {
        const known = isEveryday(term) ? seenOnPage : seen;
        return !(inPanel && isEveryday(term)) && !known.has(term) && known.add(term);
      });
      // Bold type is where the text itself explains a term, or names a button.
      setMarks(node, text, node.parentElement?.closest("strong, dfn") ? [] : firsts, !onlyQuestions);
    };

    /** `around` is the paragraph that `parent` is in, if it is in one. */
    const visit = (parent: ParentNode, seen: Set<Term>, around?: string): void => {
      for (const node of [...parent.childNodes]) {
        if (node instanceof Text && around && !ours.has(node)) markText(node, seen, around);
        if (!(node instanceof HTMLElement) || node.matches(LEFT_ALONE)) continue;
        if (node.matches(HEADINGS)) {
          heading = node.textContent ?? "";
          seen.clear();
          continue;
        }
        enter(node);
        // A panel's tables hold data.
        const isProse = wanted && node.matches(PROSE) && !(inPanel && node.localName === "td");
        const paragraph = isProse ? `${subject.words}\n${heading}\n${node.textContent}` : around;
        visit(node, node.matches(SECTIONS) ? new Set() : seen, paragraph);
      }
    };
    visit(scope, new Set());
  }

  const awaited = new WeakSet<Element>();

  /** An element gets its shadow root when its script arrives, which may be later. */
  function enter(element: HTMLElement): void {
    const { shadowRoot, localName } = element;
    if (shadowRoot && !watched.has(shadowRoot)) markScope(shadowRoot);
    if (shadowRoot || !localName.includes("-") || awaited.has(element)) return;
    awaited.add(element);
    void customElements
      .whenDefined(localName)
      .then(() => element.shadowRoot && update(observer.takeRecords(), element.shadowRoot));
  }

  update([], document.body);
}

/** A step of the player takes its sentence away. The keyboard then stays in the player. */
function passFocusOn(mark: MarkedTerm): void {
  for (const box of ancestorsOf(mark)) {
    if (box instanceof HTMLElement) box.focus({ preventScroll: true });
    if (!mark.shadowRoot?.activeElement) return;
  }
}
