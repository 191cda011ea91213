// Just enough colouring for the manual's examples: comments, strings and numbers.
import { escapeHtml } from "../../web/library/base/words.ts";

const STRING = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/.source;
const NUMBER = /(?<![\w.-])-?\d+(?:\.\d+)?(?![\w.])/.source;
const COMMENTS: [RegExp, string][] = [
  [/^(js|ts|json|cpp|css)$/, /(?<!:)\/\/.*|\/\*[\s\S]*?\*\//.source],
  [/^(sh|yaml|python|cmake|nginx)$/, /(?<!\S)#.*/.source],
  [/^html$/, /<!--[\s\S]*?-->/.source],
];

export function highlight(text: string, language: string): string {
  const comment = COMMENTS.find(([languages]) => languages.test(language))?.[1];
  if (!comment) return escapeHtml(text);
  const pattern = new RegExp(
    `(?<comment>${comment})|(?<string>${STRING})|(?<number>${NUMBER})|\\w+|[^]`,
    "g",
  );
  return [...text.matchAll(pattern)]
    .map(({ 0: piece, groups = {} }) => {
      const kind = Object.keys(groups).find((name) => groups[name]);
      return kind ? `<span class="${kind}">${escapeHtml(piece)}</span>` : escapeHtml(piece);
    })
    .join("");
}
