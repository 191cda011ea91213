// XML within the limits. Nothing outside the text is ever fetched.
import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import { LIMITS } from "../../base/limits.ts";
import { counted } from "../../base/words.ts";
import { invalid, quote, tooDeep, tooLarge } from "../refusals.ts";
import { lineAt } from "../text.ts";
import { decodeEntities } from "./entities.ts";

/** The characters that a document's own entities may stand for, in all. */
const MOST_EXPANDED = 2 ** 20;

/** The parser is recursive and builds a tree, so depth and size are checked before it runs. */
function checkShape(text: string): void {
  const mark = /<!--|<!\[CDATA\[|<\?|<[/!]?|\/?>|["']/g;
  const closers: Record<string, string | undefined> = { "<!--": "-->", "<![CDATA[": "]]>", "<?": "?>" };
  let [depth, elements, inTag] = [0, 0, false];
  for (let match = mark.exec(text); match; match = mark.exec(text)) {
    const [word] = match;
    const closer = closers[word] ?? (inTag && (word === '"' || word === "'") ? word : undefined);
    if (closer) {
      const end = text.indexOf(closer, mark.lastIndex);
      if (end < 0) return;
      mark.lastIndex = end + closer.length;
    } else if (word === "<") {
      if (++depth > LIMITS.nesting) throw tooDeep(lineAt(text, match.index));
      if (++elements > LIMITS.nodes)
        throw tooLarge(0, `the XML has more than ${counted(LIMITS.nodes, "element")}.`);
    } else if (word === "</" || (word === "/>" && inTag)) depth = Math.max(0, depth - 1);
    if (!closer && word !== '"' && word !== "'") inTag = word === "<";
  }
}

/** Expands the entities that the document declares, as text and within a budget. */
function entityResolver(text: string): (reference: string) => string | undefined {
  const declared = new Map<string, { value?: string; offset: number }>();
  for (const match of text.matchAll(/<!ENTITY\s+([^\s<]+)\s+(?:"([^"<]*)"|'([^'<]*)')?/g))
    declared.set(`&${match[1]};`, { value: match[2] ?? match[3], offset: match.index });
  let budget = MOST_EXPANDED;
  const expand = (reference: string, depth: number): string | undefined => {
    const entity = declared.get(reference);
    if (!entity) return decodeEntities(reference) === reference ? undefined : decodeEntities(reference);
    const line = () => lineAt(text, entity.offset);
    if (entity.value === undefined)
      throw invalid(
        line(),
        `the entity ${quote(reference)} stands for another file or for markup, which is not read.`,
      );
    budget -= entity.value.length + 1;
    if (depth > LIMITS.nesting || budget < 0)
      throw tooLarge(line(), `the entity ${quote(reference)} expands to too much text.`);
    return entity.value.replace(/&[^&;\s]+;/g, (inner) => expand(inner, depth + 1) ?? inner);
  };
  return (reference) => expand(reference, 0);
}

/** The root element. Its offsets are those of `text`. */
export function readXml(text: string): XmlElement {
  checkShape(text);
  // The declaration must come first, but people leave a blank line above it.
  const lenient = text.replace(/^\s+<\?xml\s[^>]*>/, (head) => head.replace(/\S/g, " "));
  try {
    const { root } = parseXml(lenient, {
      includeOffsets: true,
      resolveUndefinedEntity: entityResolver(text),
    });
    if (root) return root;
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const cause = error.message
      .split("\n", 1)[0]
      .replace(/ \(line \d+, column \d+\)$/, "")
      .slice(0, 200);
    throw invalid(error.line, `this is not well-formed XML at column ${error.column}. ${cause}.`);
  }
  throw invalid(0, "the XML has no root element.");
}

/** Each default is copied to every node or edge. */
export const MOST_DEFAULTS = 200;

export const nameOf = ({ name }: XmlElement) => name.slice(name.indexOf(":") + 1).toLowerCase();

export function childrenOf(element: XmlElement, name?: string): XmlElement[] {
  return element.children.filter(
    (child): child is XmlElement => child instanceof XmlElement && (!name || nameOf(child) === name),
  );
}
