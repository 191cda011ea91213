// A result's closed walk, one edge at a time.
import { Rational } from "../../base/rational.ts";
import { counted, shown } from "../../base/words.ts";
import type { Chapter, CodeLine, Step, Subject } from "../../model/step.ts";
import { stopsOf, walkedMarks } from "../../model/walk.ts";
import { plainChapter } from "../subgraph/projection.ts";

/** `line` is the one of `code` that follows the walk, and `why` says why there is one. */
export function walkChapter(subject: Subject, code: CodeLine[], line: string, why: string): Chapter {
  const { figure, terms } = subject;
  const { walk = [] } = subject.result;
  const stops = stopsOf(walk, figure.edges);
  const name = (i: number) => figure.nodes[stops[i]].name;
  const lengths = [Rational.ZERO];
  for (const [i, e] of walk.entries()) lengths.push(lengths[i].plus(terms.weight(e)));
  const step = (done: number): Step => {
    const edges = walkedMarks(walk, figure.edges, done);
    const last = walk.slice(Math.max(0, done - 1), done);
    const frame = { edges, highlights: [{ nodes: [stops[done]], edges: last }] };
    const facts = [{ name: "Walked", value: shown(lengths[done]) }];
    if (done === 0)
      return { title: "Set out", line, frame, facts, sentence: `${why} It starts at ${name(0)}.` };
    const way =
      stops[done - 1] === stops[done]
        ? `round the loop at ${name(done)}`
        : `from ${name(done - 1)} to ${name(done)}`;
    const again = (edges[last[0]].count ?? 0) > 1 ? ", along an edge that it has taken before" : "";
    const end =
      done === walk.length
        ? ` It is back at its start, after ${counted(done, "edge")} of total weight ${shown(lengths[done])}.`
        : "";
    return { title: "Walk", line, frame, facts, sentence: `The walk goes ${way}${again}.${end}` };
  };
  return plainChapter(
    "The walk",
    code,
    stops.map((_, done) => () => step(done)),
  );
}
