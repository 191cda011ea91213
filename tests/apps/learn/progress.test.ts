import * as v from "valibot";
import { afterEach, expect, test, vi } from "vitest";
import { Progress } from "../../../web/apps/learn/progress.ts";

function browser(takes = true) {
  const stored = new Map<string, unknown>();
  return {
    read: (key: string) => stored.get(key),
    write: (key: string, value: unknown) => stored.set(key, value) && takes,
    keys: () => [...stored.keys()],
    remove: (key: string) => void stored.delete(key),
  };
}

afterEach(() => void vi.useRealTimers());

test("two tabs keep each other's records", () => {
  const store = browser();
  const [first, second] = [new Progress(store), new Progress(store)];
  first.write("lesson/a/1", 1);
  second.write("lesson/a/2", 2);
  first.write("practice/a", 3);
  expect(second.names("lesson/")).toEqual(["lesson/a/1", "lesson/a/2"]);
  second.forget("lesson/");
  expect(first.names()).toEqual(["practice/a"]);
});

test("a record of another shape or version reads as missing", () => {
  const store = browser();
  store.write("progress.new", { version: 2, at: 0, data: 1 });
  const progress = new Progress(store);
  progress.write("text", "x");
  expect([progress.read("new", v.number()), progress.read("text", v.number())]).toEqual([
    undefined,
    undefined,
  ]);
  expect(Object.keys(JSON.parse(progress.toFile()).records)).toEqual(["text"]);
});

test("a file adds to what is there, and the later of two records stays", () => {
  const [home, school] = [new Progress(browser()), new Progress(browser())];
  const writes = [
    [home, "a"],
    [school, "a"],
    [school, "b"],
    [home, "b"],
    [home, "c"],
  ] as const;
  for (const [time, [where, name]] of writes.entries()) {
    vi.setSystemTime(time);
    where.write(name, time);
  }
  expect(school.addFile(home.toFile())).toBe(2);
  expect(school.names().map((name) => school.read(name, v.number()))).toEqual([1, 3, 4]);
  expect(school.addFile(home.toFile())).toBe(0);
});

test.each([
  ["{", /not a file of progress/],
  [
    '{"format":"blossom-lab-progress","version":1,"records":{"a":{"version":1,"at":1,"data":1},"b":3}}',
    /not a file/,
  ],
  ['{"format":"blossom-lab-progress","version":2}', /newer/],
])("%s is refused whole", (text, why) => {
  const progress = new Progress(browser());
  expect(() => progress.addFile(text)).toThrow(why);
  expect(progress.names()).toEqual([]);
});

test("it knows when the browser keeps nothing", () => {
  const progress = new Progress(browser(false));
  progress.write("a", 1);
  expect(progress.kept).toBe(false);
});

test.each([
  [{ done: true }, { done: false }],
  [{ solved: "helped" }, { hints: [] }],
  [{ solved: "alone" }, { solved: "helped" }],
])("%j outlasts the later %j, whichever browser takes the other's file", (better, later) => {
  const [home, school] = [new Progress(browser()), new Progress(browser())];
  vi.setSystemTime(1);
  home.write("a", better);
  vi.setSystemTime(2);
  school.write("a", later);
  expect([home.addFile(school.toFile()), school.addFile(home.toFile())]).toEqual([0, 1]);
  expect(school.read("a", v.unknown())).toEqual(better);
});
