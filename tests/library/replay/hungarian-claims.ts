// What the sentences of the Hungarian method claim, and how the table and the equality graph must bear it out.
import { cached } from "../../../web/library/base/collections.ts";
import { Rational } from "../../../web/library/base/rational.ts";
import { buildScene } from "../../../web/library/drawing/scene.ts";
import { figureOf } from "../../../web/library/kinds/drawing.ts";
import { edgesIn } from "../classical/problems.ts";
import { evaluate, same } from "./numbers.ts";
import { type Claim, itemsOf, type Sight, total } from "./truth.ts";

interface SeenLine {
  name: string;
  noun: "row" | "column";
  p?: Rational;
  covered: boolean;
}

interface SeenCell {
  lines: SeenLine[];
  entry: Rational;
  chosen: boolean;
  lit: boolean;
}

/** The table, read back from its shapes. */
const tableIn = cached(({ document, step }: Sight) => {
  const shapes = new Map(buildScene(figureOf(document), step.frame).front.map((shape) => [shape.key, shape]));
  const text = (key: string) => {
    const shape = shapes.get(key);
    return shape?.kind === "text" ? shape.text : undefined;
  };
  const [rows, columns] = (["row", "column"] as const).map((noun) => {
    const lines: SeenLine[] = [];
    for (let key = `m${noun[0]}0`; shapes.has(key); key = `m${noun[0]}${lines.length}`) {
      const p = text(`${key}p`);
      lines.push({ name: text(key)!, noun, p: p ? evaluate(p) : undefined, covered: shapes.has(`${key}k`) });
    }
    return lines;
  });
  const cells = rows.flatMap((row, i) =>
    columns.flatMap((column, j): SeenCell[] => {
      const [entry, look = ""] = [text(`m${i}/${j}`), shapes.get(`m${i}/${j}f`)?.part];
      const marks = { chosen: look.includes("chosen"), lit: look.includes("focus") };
      return entry ? [{ lines: [row, column], entry: evaluate(entry), ...marks }] : [];
    }),
  );
  const lines = [...rows, ...columns];
  const line = (name: string) => lines.find((each) => each.name === name)!;
  const cellsIn = (of: SeenLine) => cells.filter((cell) => cell.lines.includes(of));
  return {
    ...{ rows, columns, lines, cells, line, cellsIn },
    reduced: text("title0") === "Reduced costs",
    chosen: cells.filter(({ chosen }) => chosen),
    uncovered: cells.filter(({ lines }) => !lines.some(({ covered }) => covered)),
    cell: (...names: string[]) => cells.find(({ lines }) => lines.every(({ name }) => names.includes(name)))!,
    isFree: (of: SeenLine) => !cellsIn(of).some(({ chosen }) => chosen),
  };
});

type SeenTable = ReturnType<typeof tableIn>;
const isZero = ({ entry }: SeenCell) => entry.sign === 0;
const sense = ({ document }: Sight) =>
  "objective" in document.problem && document.problem.objective === "min-weight" ? -1 : 1;
const turned = (value: Rational, by: number) => value.times(Rational.of(by));
const namesOf = (lines: SeenLine[]) => String(lines.map(({ name }) => name).sort());
const isList = (lines: SeenLine[], ...lists: string[]) =>
  namesOf(lines) === String(lists.filter(Boolean).flatMap(itemsOf).sort());
const side = (t: SeenTable, noun: string) => t.lines.filter((line) => line.noun === noun);
const least = (cells: SeenCell[]) => cells.map(({ entry }) => entry).sort((a, b) => a.compare(b))[0];
const cellsNamed = (t: SeenTable, list = "") =>
  (list.match(/\w+–\w+/g) ?? []).map((name) => t.cell(...name.split("–")));

/** In every step: each entry is the weight or the reduced cost, and the graph has the table's zeros, choices and potentials. */
export function disagreements(sight: Sight): string[] {
  if (!sight.step.frame.matrix) return sight.step.title === "Answer" ? [] : ["there is no table"];
  const t = tableIn(sight);
  const faults: string[] = [];
  const shifted = sight.picture.texts
    .map((text) => /^(?:Costs|Weights) ([+−] .*)/.exec(text)?.[1])
    .find(Boolean);
  const onGraph = sight.step.title !== "Hall set";
  for (const row of t.rows) {
    for (const column of t.columns) {
      const name = `${row.name}–${column.name}`;
      const weights = edgesIn(sight.document)
        .filter(({ source, target }) =>
          [source, target].every((end) => end === row.name || end === column.name),
        )
        .map(({ weight }) => Number(weight) * sense(sight));
      const cell = t.cell(row.name, column.name);
      if (Boolean(cell) !== weights.length > 0) faults.push(`the cell ${name} is not as in the problem`);
      if (!cell) continue;
      const weight = evaluate(
        `${String(Math.max(...weights) * sense(sight)).replace("-", "−")} ${shifted ?? ""}`,
      );
      const cost = row.p && column.p && turned(row.p.plus(column.p).minus(weight), sense(sight));
      if (!same(cell.entry, t.reduced ? cost : weight)) faults.push(`the cell ${name} shows ${cell.entry}`);
      if (cost && (cost.sign < 0 || (cell.chosen && cost.sign > 0)))
        faults.push(`${name} has the reduced cost ${cost}`);
      const edges = sight.graph.edges.filter(({ ends }) =>
        ends.every((end) => end.name === row.name || end.name === column.name),
      );
      if (onGraph && cell.chosen !== edges.some(({ count }) => count))
        faults.push(`${name} is chosen in only one picture`);
      if (onGraph && t.reduced && isZero(cell) === edges.every(({ looks }) => looks.includes("muted")))
        faults.push(`the equality graph is wrong about ${name}`);
    }
  }
  for (const { name, p } of onGraph ? t.lines : [])
    if (p && !same(p, sight.node(name)?.dual)) faults.push(`${name} has two potentials`);
  return faults;
}

const claim = (
  says: string,
  holds: (now: SeenTable, before: SeenTable, sight: Sight, ...captured: string[]) => boolean,
): Claim => ({
  says,
  holds: (s, ...captured) => holds(tableIn(s), tableIn(s.before ?? s), s, ...captured),
});

export const HUNGARIAN: Claim[] = [
  claim("(row|column)s? LIST", (t, _, __, noun, list) =>
    itemsOf(list).every((name) => t.line(name).noun === noun),
  ),
  claim("free (?:row|column)s? LIST", (t, _, __, list) => itemsOf(list).map(t.line).every(t.isFree)),
  claim("a dash for no edge", (_, __, s) => s.picture.texts.includes("–")),
  claim(
    "Each (row|column) takes its (smallest|greatest) entry as its potential p(, or 0)?",
    (t, before, _, noun, best, orZero) =>
      side(t, noun).every(({ name, p }) => {
        const entries = [
          ...before.cellsIn(before.line(name)).map(({ entry }) => entry),
          ...(orZero ? [Rational.ZERO] : []),
        ];
        return same(
          p,
          entries.sort((a, b) => a.compare(b)).at(best === "smallest" ? 0 : -1) ?? Rational.ZERO,
        );
      }),
  ),
  claim("already has a zero", (t) =>
    t.columns.every((line) => line.p?.sign === 0 && (least(t.cellsIn(line))?.sign ?? 0) === 0),
  ),
  claim(
    "There was no zero in columns? LIST",
    (t, before, _, list) =>
      isList(
        before.columns.filter((line) => least(before.cellsIn(line))?.sign > 0),
        list,
      ) && itemsOf(list).every((name) => t.cellsIn(t.line(name)).some(isZero)),
  ),
  claim(
    "That chooses (.*), and leaves",
    (t, _, __, list) =>
      String(cellsNamed(t, list).map(({ chosen }) => chosen)) === String(t.chosen.map(() => true)),
  ),
  claim("no zero to choose|The table has no zero", (t) => !t.cells.some(isZero)),
  claim("and leaves (?:no (row|column)|(row|column)s? LIST) free", (t, _, __, none, noun, list) =>
    isList(side(t, none ?? noun).filter(t.isFree), list),
  ),
  claim("The (?:path|zero) WALK (?:leads|joins)", (t, _, __, walk) => {
    const names = walk.split("–");
    const joins = names
      .slice(1)
      .map((name, i) => (name === "…" || names[i] === "…" ? undefined : t.cell(names[i], name)));
    return joins.every(
      (cell, i) => !cell || (isZero(cell) && (names.includes("…") || cell.chosen === (i % 2 === 1))),
    );
  }),
  claim("Flipping the path chooses (.*), and gives up ([^.]*)", (t, before, _, added, dropped) =>
    [added, dropped].every(
      (list, k) =>
        cellsNamed(t, list).every(({ chosen }) => chosen === (k === 0)) &&
        cellsNamed(before, list).every(({ chosen }) => chosen === (k === 1)),
    ),
  ),
  claim(
    "NODE is free instead of NODE",
    (t, _, __, freed, matched) => t.isFree(t.line(freed)) && !t.isFree(t.line(matched)),
  ),
  claim(
    "There is no zero in the free \\w+ LIST",
    (t, _, __, list) => !itemsOf(list).map(t.line).flatMap(t.cellsIn).some(isZero),
  ),
  claim(
    "From the free \\w+ LIST, zeros lead to \\w+ LIST, and chosen zeros lead on to \\w+ LIST",
    (t, _, __, roots, met, mates) => {
      const across = (lists: string[], only: (cell: SeenCell) => boolean) => [
        ...new Set(
          lists
            .flatMap(itemsOf)
            .map(t.line)
            .flatMap((from) =>
              t
                .cellsIn(from)
                .filter(only)
                .flatMap(({ lines }) => lines.filter((line) => line !== from)),
            ),
        ),
      ];
      return (
        isList(across([roots, mates], isZero), met) &&
        isList(
          across([met], ({ chosen }) => chosen),
          mates,
        ) &&
        !itemsOf(met).map(t.line).some(t.isFree)
      );
    },
  ),
  claim(
    "ines? through \\w+ LIST(?: and through \\w+ LIST)? covers? every zero",
    (t, _, __, first, second) =>
      isList(
        t.lines.filter(({ covered }) => covered),
        first,
        second,
      ) && !t.uncovered.some(isZero),
  ),
  claim(
    String.raw`no matching of zeros has more than (\d+)`,
    (t, _, __, most) => t.lines.filter(({ covered }) => covered).length === Number(most),
  ),
  claim(
    "no line covers is δ = NUM, at NODE–NODE",
    (t, _, __, delta, u, v) =>
      same(least(t.uncovered), evaluate(delta)) &&
      t.uncovered.includes(t.cell(u, v)) &&
      t.cell(u, v).lit &&
      same(t.cell(u, v).entry, evaluate(delta)),
  ),
  claim(
    "NODE is δ = NUM away from the floor NUM",
    (t, _, s, name, delta, floor) =>
      same(turned(t.line(name).p!.minus(evaluate(floor)), sense(s)), evaluate(delta)) &&
      t.uncovered.every(({ entry }) => entry.compare(evaluate(delta)) > 0),
  ),
  claim(
    "potential (rises|falls) by δ = NUM in the uncovered \\w+ LIST(?:, and \\w+ by as much in the covered \\w+ LIST)?",
    (t, before, _, way, delta, open, covered = "") => {
      const change = (name: string) =>
        Number(itemsOf(open).includes(name)) - Number(itemsOf(covered).includes(name));
      const moved = t.lines.every(({ name, p }) =>
        same(
          p!.minus(before.line(name).p!),
          turned(evaluate(delta), change(name) * (way === "rises" ? 1 : -1)),
        ),
      );
      const linesAt = ({ lines }: SeenCell) => lines.filter((line) => line.covered).length;
      return (
        moved &&
        t.cells.every((cell, i) =>
          same(cell.entry.minus(before.cells[i].entry), turned(evaluate(delta), linesAt(cell) - 1)),
        )
      );
    },
  ),
  claim(
    "NODE–NODE is a new zero",
    (t, before, _, u, v) => isZero(t.cell(u, v)) && !isZero(before.cell(u, v)),
  ),
  claim("(?:row|column)s? LIST(?:, which)? (?:is|are) at the floor", (t, _, s, list) =>
    itemsOf(list).every((name) => same(t.line(name).p, s.fact("Floor"))),
  ),
  claim("The lines cover every entry", (t) => t.uncovered.length === 0),
  claim(
    String.raw`The table has (\d+) rows? and (\d+) col`,
    (t, _, __, rows, columns) => t.rows.length === Number(rows) && t.columns.length === Number(columns),
  ),
  claim("Only LIST can be matched with LIST", (_, __, { document }, partners, list) => {
    const set = itemsOf(list);
    const neighbours = edgesIn(document).flatMap(({ source, target }) =>
      set.includes(String(source)) ? target : set.includes(String(target)) ? source : [],
    );
    return (
      String([...new Set(neighbours)].sort()) === String(itemsOf(partners).sort()) &&
      itemsOf(partners).length < set.length
    );
  }),
  claim("Every (row|column) is matched( or rests)?", (t, _, s, noun, orRests) =>
    side(t, noun).every(
      (line) => !t.isFree(line) || (Boolean(orRests) && s.node(line.name)?.value === "rests"),
    ),
  ),
  claim(
    "chosen cells add up to (?:[^=,]* = )?NUM, and (all|their) .*potentials add up to NUM",
    (t, _, __, weight, which, potentials) => {
      const counted = which === "all" ? t.lines : t.chosen.flatMap(({ lines }) => lines);
      const sums = [
        total(t.chosen.map(({ entry }) => entry)),
        total(counted.map(({ p }) => p!)),
        evaluate(potentials),
      ];
      return !t.reduced && sums.every((each) => same(each, evaluate(weight)));
    },
  ),
];
