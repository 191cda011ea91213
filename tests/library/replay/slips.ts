// Adds a proof up as a reader would, from what its lines show.
import { Rational } from "../../../web/library/base/rational.ts";
import type { ProofLine } from "../../../web/library/model/step.ts";
import { evaluate, falseSums, NUMBER, SUM, same } from "./numbers.ts";
import { total } from "./truth.ts";

const WHOLE_SUM = new RegExp(`^(?:${SUM} = )?(${SUM})$`, "u");
const worth = ({ value = "" }: ProofLine) => {
  const [, last] = WHOLE_SUM.exec(value) ?? [];
  return last === undefined ? undefined : evaluate(last);
};

/** Where a reader with a pencil would get another number than the proof has. */
export function slips(lines: ProofLine[]): string[] {
  const isSubtotal = (line: ProofLine) => line.holds === undefined && worth(line) !== undefined;
  return lines.flatMap((line, i) => {
    const { text, value = "", holds } = line;
    const inside = line.lines?.() ?? [];
    const faults = [...falseSums(value), ...slips(inside)];
    if (/\d{30}/.test(text + value)) faults.push(`${text} is too long to read`);
    if (worth(line) && new RegExp(`^${NUMBER}$`).test(value) && worth(line)?.sign !== 0) {
      const terms = inside.map(worth);
      if (inside.length > 0 && !same(total(terms.map((term) => term ?? Rational.ZERO)), worth(line)))
        faults.push(`the terms of "${text}" do not add up to ${value}`);
    }
    // Each term of a bound is a line above it, or within it, that unfolds into its own terms.
    if (holds !== undefined && /meets|fills|needed|allow fewer|second dual/.test(text)) {
      const sources = [...lines.slice(0, i), ...inside].filter((each) => isSubtotal(each) && each.lines);
      const terms = value
        .split(/ [=>] /)[1]
        .replaceAll("− ", "+ −")
        .split(" + ")
        .map((term) => evaluate(term.replace("−−", "")));
      for (const term of terms)
        if (term.sign !== 0 && !sources.some((each) => same(worth(each), term)))
          faults.push(`${term} in "${text}" comes from nowhere`);
    }
    return faults;
  });
}
