// Random sessions of a student in two tabs, against a model that is only a table of texts by sheet and student.
import { expect, test } from "vitest";
import { seededRandom } from "../../../web/library/base/random.ts";
import { blankAnswer, fieldsOf, formOf } from "../../../web/library/homework/form/fields.ts";
import {
  fieldText,
  picked,
  reshaped,
  typed,
  withoutGroup,
} from "../../../web/library/homework/form/typing.ts";
import { gradeAnswer } from "../../../web/library/homework/grade.ts";
import { memoryShelf } from "../../../web/library/homework/kept-work.ts";
import { readSheet } from "../../../web/library/homework/read-sheet.ts";
import { type Entry, Workbook } from "../../../web/library/homework/workbook.ts";
import type { Answer } from "../../../web/library/model/answer.ts";
import { ask, edges } from "./support.ts";

const item = (graph: string, settings = {}) => ({
  graph: { edges: edges(graph) },
  problem: { kind: "matching" },
  exercise: { ask: "solution", feedback: "end", ...settings },
});
const P = item("ab2 bc3 cd2");
const SHEETS = [
  { exercises: [P] },
  { title: "Quiz", exercises: [P] },
  { exercises: [P, item("ab1 bc1 cd5", { feedback: "immediate" })] },
  { exercises: [P, item("ab2 bc3 cd2", { variants: { generator: 1, weights: [1, 9] } })] },
].map(readSheet);
const VARIED = 3;
const [READABLE, UNREADABLE] = [
  ["a-b", "b-c", "a-b, c-d", ""],
  ["a-b, c-x", "?"],
];

const fieldOf = ({ question, answer }: Entry) =>
  fieldsOf(formOf(question, answer ?? blankAnswer(question, false)))[0];
const type = (book: Workbook, i: number, text: string) => {
  const entry = book.entries[i];
  book.answer(i, typed(entry.question, entry.answer ?? {}, fieldOf(entry), text));
};
const textsOf = ({ entries }: Workbook) =>
  entries.map((entry) => entry.answer && fieldText(entry.question, entry.answer, fieldOf(entry)));

test("random actions lose nothing, mix nothing up and open no lock", { timeout: 60_000 }, () => {
  const done = new Set<string>();
  for (let seed = 0; seed < 40; seed++) {
    const random = seededRandom(`workbook ${seed}`);
    const any = <T>(list: T[]) => list[random.between(0, list.length - 1)];
    const shelf = memoryShelf();
    const model = new Map<string, { texts: string[]; finished: boolean; before: string[] }>();
    let lastId = "";
    const workOf = ({ sheet, id }: { sheet: number; id: string }) => {
      const key = `${sheet} ${id}`;
      if (!model.has(key)) model.set(key, { texts: [], finished: false, before: [] });
      return model.get(key)!;
    };
    const isBlank = ({ texts, finished }: ReturnType<typeof workOf>) => texts.length === 0 && !finished;
    const finishers = (sheet: number) => ["", "ann", "bob"].filter((id) => workOf({ sheet, id }).finished);
    const load = (sheet: number) => ({ sheet, id: lastId, book: new Workbook(SHEETS[sheet], shelf) });
    const tabs = [load(0), load(0)];
    const log: string[] = [];

    for (let step = 0; step < 60; step++) {
      const t = random.between(0, 1);
      const { book, sheet, id } = tabs[t];
      const work = workOf(tabs[t]);
      const started = sheet !== VARIED || id !== "";
      const action = any(["type", "type", "type", "finish", "identify", "identify", "open", "reload"]);
      log.push(`${t} ${action}`);
      if (action === "open" || action === "reload")
        tabs[t] = load(action === "open" ? random.between(0, 3) : sheet);
      else if (action === "identify") {
        const next = any(["", "ann", " ANN", "bob"]);
        book.identify(next);
        lastId = tabs[t].id = next.trim().toLowerCase();
        if (id === "" && lastId && !isBlank(work) && isBlank(workOf(tabs[t]))) {
          model.set(`${sheet} ${lastId}`, work).delete(`${sheet} `);
          const other = tabs[1 - t];
          if (other.sheet === sheet && other.id === "") {
            other.book.refresh();
            other.id = lastId;
          }
          done.add("named");
        }
      } else if (started && action === "type") {
        const [i, text] = [random.between(0, book.entries.length - 1), any([...READABLE, ...UNREADABLE])];
        // This tab may not have heard of the other's last change.
        type(book, i, text);
        if (work.finished && SHEETS[sheet].exercises[i].exercise.feedback === "end") done.add("locked");
        else work.texts[i] = text;
      } else if (started) {
        const readable = !work.texts.some((text) => UNREADABLE.includes(text));
        expect(book.finish()).toBe(readable);
        if (readable && !work.finished) Object.assign(work, { before: finishers(sheet), finished: true });
        done.add(readable ? "finished" : "refused");
      }

      for (const tab of tabs.filter((other) => other === tabs[t] || other.id === "" || random.next() < 0.5)) {
        tab.book.refresh();
        const { texts, finished, before } = workOf(tab);
        const count = tab.sheet === VARIED && !tab.id ? 0 : SHEETS[tab.sheet].exercises.length;
        const saved = JSON.parse(tab.book.submission);
        const tidy = (text?: string) => text?.replace(/(\w)-(\w)/g, (_, a, b) => [a, b].sort().join("-"));
        const message = `seed ${seed}: ${log}`;
        expect(textsOf(tab.book).map(tidy), message).toEqual(
          Array.from({ length: count }, (_, i) => texts[i]),
        );
        expect([saved.student?.toLowerCase() ?? "", saved.finished ?? false], message).toEqual([
          tab.id,
          finished,
        ]);
        const retries = finished ? before : finishers(tab.sheet);
        expect(saved.finishedBefore ?? [], message).toEqual(expect.arrayContaining(retries));
        if (retries.length > 0) done.add("retried");
      }
    }
  }
  expect([...done].sort()).toEqual(["finished", "locked", "named", "refused", "retried"]);
});

test("answers are offered after a mistyped id or a corrected sheet, and copied only on request", () => {
  const shelf = memoryShelf();
  const book = new Workbook(SHEETS[0], shelf);
  book.identify("alcie");
  type(book, 0, "b-c");
  book.identify("alice");
  expect([book.blank, book.offer?.student]).toEqual([true, "alcie"]);
  expect(new Workbook(SHEETS[0], shelf).offer?.student).toBe("alcie");
  book.takeOffer();
  book.finish();
  const corrected = new Workbook(SHEETS[2], shelf);
  expect(corrected.blank).toBe(true);
  corrected.takeOffer();
  expect([textsOf(corrected), corrected.finished, corrected.offer]).toEqual([
    ["b-c", undefined],
    false,
    undefined,
  ]);
});

test("a file cannot change a locked answer", () => {
  const book = new Workbook(SHEETS[0], memoryShelf(), { student: "ann" });
  type(book, 0, "b-c");
  const better = '{"answer":{"edges":[0,2]}}';
  const asked = book.readFile(better);
  expect(asked.overwrites).toBe(true);
  book.finish();
  expect(asked.open).toThrow("locked");
  expect(() => book.readFile(better)).toThrow("locked");
  expect(book.readFile(book.submission).overwrites).toBe(false);
});

test("work that was set aside for “there is none” outlives a reload", () => {
  const sheet = readSheet({ ...P, problem: { kind: "matching", perfect: true } });
  const shelf = memoryShelf();
  type(new Workbook(sheet, shelf), 0, "a-b, c-x");
  for (const none of [true, false]) {
    const book = new Workbook(sheet, shelf);
    const [{ question, answer, aside }] = book.entries;
    book.answer(0, reshaped(question, answer!, aside, none));
    expect(Boolean(book.fault)).toBe(!none);
  }
  expect(textsOf(new Workbook(sheet, shelf))).toEqual(["a-b, c-x"]);
});

test("unreadable text outlives a pick and a removed blossom, and is never graded as its readable part", async () => {
  const question = ask(edges("ab2 bc3 cd2"), { kind: "matching" }, { ask: "proof" });
  const blossoms = [0, 1].map(() => ({ nodes: [], dual: "" }));
  let answer: Answer = { edges: [], certificate: { type: "dual", nodeDuals: [], blossoms } };
  const field = (key: string): any => fieldsOf(formOf(question, answer)).find((each) => each.key === key);
  answer = typed(question, answer, field("set 1"), "a, q");
  answer = typed(question, answer, field("edges"), "a-b, c-x");
  answer = picked(question, field("edges").with([0, 2]), field("edges"));
  answer = withoutGroup(question, answer, formOf(question, answer).proof[1]);
  expect(answer.unread).toEqual({ edges: "a-b, c-d, c-x", "set 0": "a, q" });
  expect((await gradeAnswer(question, answer)).verdict).toBe("unreadable");
  answer = typed(question, answer, field("edges"), "a-b, c-d");
  expect(await gradeAnswer(question, answer)).toMatchObject({ verdict: "incorrect", score: 0.5 });
});

test("a tab without an id follows its own work, not the id that was typed last", () => {
  const shelf = memoryShelf();
  const [first, second] = [0, 1].map(() => new Workbook(SHEETS[0], shelf));
  type(first, 0, "b-c");
  second.identify("alice");
  second.identify("bob");
  type(second, 0, "a-b");
  type(first, 0, "c-d");
  second.refresh();
  expect([first.student, textsOf(first), textsOf(second)]).toEqual(["alice", ["c-d"], ["a-b"]]);
});

const BOBS = '{"student":"bob","finished":true,"answer":{"edges":[0]}}';

test("another student's file is announced, and its lock is recorded but not taken over", () => {
  const book = new Workbook(SHEETS[0], memoryShelf());
  book.identify("alice");
  const { savedBy, open } = book.readFile(BOBS);
  open();
  expect([savedBy, book.finished, book.finishedBefore]).toEqual(["bob", false, ["bob"]]);
});

test.each([true, false])(
  "a host's value for another student spares the remembered one (opening: %s)",
  (opening) => {
    const shelf = memoryShelf();
    const alice = new Workbook(SHEETS[0], shelf);
    alice.identify("alice");
    type(alice, 0, "b-c");
    const later = new Workbook(SHEETS[0], shelf);
    later.takeValue(BOBS, opening);
    alice.refresh();
    expect([later.student, textsOf(later), later.finished]).toEqual(["bob", ["a-b"], true]);
    expect([textsOf(alice), alice.finished]).toEqual([["b-c"], false]);
  },
);
