// Shapes as a TikZ picture that pdfLaTeX compiles with no other package or library.
import type { Point } from "../model/frame.ts";
import { heightOf, widthOf } from "./geometry.ts";
import { colourOf, type Ink, PALETTE, type Shape, shortened } from "./shapes.ts";
import type { Sheet } from "./svg.ts";

/** In points: a picture is shrunk to fit the text of an article. */
const PAGE = { width: 345, height: 540 };

const POINT = 0.75;
/** The widest scene that needs no shrinking. */
export const FULL_SIZE = PAGE.width / POINT;

const pairs = (text: string) => text.split(" ").map((entry) => [entry[0], entry.slice(1)] as const);
const inMaths = (text: string) => pairs(text).map(([letter, name]) => [letter, `$${name}$`] as const);
const GREEK =
  "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau " +
  "υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega";
const SIGNS =
  "\\backslash ×times ·cdot ≤le ≥ge ≠ne ∞infty →to ←gets ∈in ∉notin ∅emptyset ±pm ⌊lfloor ⌋rfloor ≈approx ~sim";

const LETTERS = new Map<string, string>([
  ...Array.from("#$%&", (letter) => [letter, `\\${letter}`] as const),
  ...pairs(`${GREEK} ${SIGNS}`).map(([letter, name]) => [letter, `$\\${name}$`] as const),
  ...inMaths("{\\{ }\\} << >> || −- ′' ″'' ⁺^+ ⁻^- ½\\frac12 ⅓\\frac13 ⅔\\frac23 ¼\\frac14 ¾\\frac34"),
  ...Array.from("⁰¹²³⁴⁵⁶⁷⁸⁹", (letter, digit) => [letter, `$^${digit}$`] as const),
  ...Array.from("₀₁₂₃₄₅₆₇₈₉", (letter, digit) => [letter, `$_${digit}$`] as const),
  ...pairs("_\\_ ^\\^{} –{--} —{---} …\\dots{} -{-} `{`} \"{''} ‘{`} ’' “{``} ”{''}"),
  ...pairs("ß\\ss{} æ\\ae{} Æ\\AE{} œ\\oe{} Œ\\OE{} ø\\o{} Ø\\O{} ł\\l{} Ł\\L{} ı\\i{}"),
]);
const ACCENTS = new Map(
  pairs("\u0300` \u0301' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308\" \u030ar \u030bH \u030cv \u0327c"),
);

export const FALLBACK_CHARACTER =
  '\\providecommand{\\blossomchar}[1]{\\ifdefined\\Umathcode\\char"#1\\relax\\else{\\tiny[U+#1]}\\fi}';

/** Text that stays text. A letter that TeX's standard fonts lack goes through `\blossomchar`, with its code point. */
export function texText(text: string): string {
  return Array.from(text.normalize("NFC"), (letter) => {
    const known = LETTERS.get(letter);
    if (known !== undefined || /[ -~]/.test(letter)) return known ?? letter;
    const [base, accent, ...rest] = letter.normalize("NFD");
    if (/[a-z]/i.test(base) && ACCENTS.has(accent) && rest.length === 0)
      return `\\${ACCENTS.get(accent)}{${base}}`;
    return `\\blossomchar{${letter.codePointAt(0)?.toString(16).toUpperCase()}}`;
  }).join("");
}

export function* tikzLines({ shapes, box, title, theme }: Sheet, standalone = false): Iterable<string> {
  const unit = Math.min(POINT, PAGE.width / widthOf(box), PAGE.height / heightOf(box));
  const size = (value: number) => String(Number((value * unit).toFixed(2)));
  const at = ({ x, y }: Point) => `(${size(x - box.left)},${size(box.bottom - y)})`;
  const rectangle = ({ left, top, right, bottom }: Sheet["box"]) =>
    `${at({ x: left, y: top })} rectangle ${at({ x: right, y: bottom })}`;
  const colour = (ink: Ink) => `blossom-${ink}`;

  const course = (d: string) =>
    Array.from(d.matchAll(/([MLCZ])([^MLCZ]*)/g), ([, command, rest], i) => {
      const numbers = rest.split(" ").map(Number);
      const point = (k: number) => at({ x: numbers[2 * k], y: numbers[2 * k + 1] });
      const gap = i % 6 === 5 ? "\n  " : " ";
      if (command === "C") return `${gap}.. controls ${point(0)} and ${point(1)} .. ${point(2)}`;
      return gap + (command === "M" ? point(0) : command === "L" ? `-- ${point(0)}` : "-- cycle");
    }).join("");

  const command = (shape: Shape) => {
    if (shape.kind === "text") {
      const font = `\\sffamily${shape.bold ? "\\bfseries" : shape.italic ? "\\slshape" : ""}\\fontsize{10}{12}\\selectfont`;
      const scale = ((shape.size * unit) / 10).toFixed(3);
      const options = `text=${colour(shape.fill ?? "ink")},scale=${scale},font=${font}`;
      return `\\node[${options}] at ${at({ x: shape.x, y: shape.y + 0.35 * shape.size })} {${texText(shape.text)}};`;
    }
    const options = [
      shape.stroke && `draw=${colour(shape.stroke)},line width=${size(shape.width ?? 1)}pt`,
      shape.dash && `dash pattern=on ${size(shape.dash[0])}pt off ${size(shape.dash[1])}pt`,
      shape.cap && `line cap=${shape.cap === "butt" ? "butt" : "rect"}`,
      shape.opacity && `draw opacity=${shape.opacity.toFixed(2)}`,
      shape.fill && `fill=${colour(shape.fill)}`,
      shape.tint && `fill opacity=${shape.tint.toFixed(2)}`,
      shape.kind === "box" && `rounded corners=${size(shape.r * 0.98)}pt`,
    ].filter(Boolean);
    if (shape.kind === "path") return `\\path[${options}]${course(shape.d)};`;
    return `\\path[${options}] ${shape.kind === "box" ? rectangle(shape.box) : `${at(shape)} circle[radius=${size(shape.r)}pt]`};`;
  };

  const opening = [
    `% ${shortened(title, 100).replace(/[^ -~]|[\\^]/g, "?")}`,
    "% Drawn by Blossom Lab. Needs \\usepackage{tikz}.",
    "\\begin{tikzpicture}[x=1pt,y=1pt,line cap=round,line join=round,even odd rule,",
    "  every node/.style={anchor=base,inner sep=0}]",
    FALLBACK_CHARACTER,
    ...(Object.keys(PALETTE) as Ink[]).map(
      (ink) => `\\definecolor{${colour(ink)}}{HTML}{${colourOf(ink, theme).slice(1).toUpperCase()}}`,
    ),
    `\\path[use as bounding box${theme === "dark" ? `,fill=${colour("paper")}` : ""}] ${rectangle(box)};`,
  ];
  const preamble = [
    "\\documentclass{article}",
    "\\usepackage{tikz}",
    "\\pagestyle{empty}",
    "\\begin{document}\\noindent",
  ];
  yield `${[...(standalone ? preamble : []), ...opening].join("\n")}\n`;
  for (const shape of shapes) yield `${command(shape)}\n`;
  yield `\\end{tikzpicture}\n${standalone ? "\\end{document}\n" : ""}`;
}
