// The checks of a lesson must catch what is wrong with one.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { numbersIn, parseLesson } from "../../../scripts/lessons/lesson.ts";
import { portableMarkdown } from "../../../scripts/lessons/portable.ts";
import { lessonMain } from "../../../scripts/lessons/render.ts";
import { brokenLinks, earlyTerms, falseClaims, unmarkedNumbers, wrongKeys } from "./faults.ts";

const [, EXAMPLE] = /````md\n([\s\S]*?)````/.exec(readFileSync("lessons/README.md", "utf8"))!;
const figure = (words: string) => `\`\`\`blossom-lab graph=row ${words}\n\`\`\``;
const lessonWith = (text: string) => parseLesson("lessons/01-example.md", `${EXAMPLE}\n${text}\n`);

async function faultsWith(text: string): Promise<string[]> {
  const lesson = lessonWith(text);
  return [
    ...(await falseClaims(lesson)),
    ...unmarkedNumbers(lesson),
    ...(await wrongKeys(lesson)),
    ...earlyTerms(lesson, [lesson], ["blossom"]),
    ...brokenLinks(lesson),
  ];
}

test.each([
  "",
  "[b–a and c–d]{row.answer} are [best]{row.isBest('a-b c-d')}, and [2 of four]{[row.size, row.nodes.length]}.",
  "[One]{(await row.without('a')).size} is left. In [1957]{}, [a blossom]{} was $2k+1$.",
])("nothing is wrong with the example and %j", async (text) => expect(await faultsWith(text)).toEqual([]));

test.each([
  ["[Three]{row.size} pairs.", /is false: it gives 2/],
  ["[a–b]{row.answer}", /is false/],
  ["[a–b, c–d and a–d]{row.answer}", /is false/],
  ["It is [the best]{row.isBest('b-c')}.", /is false/],
  ["[These 3 are best]{row.isBest('a-b c-d')}", /does not test 3/],
  ["[a–b and b–c]{row.isBest('a-b c-d')}", /does not test b-c/],
  ["[Five of four]{row.nodes.length}", /does not test Five/],
  ["[2]{row.sise}", /cannot be checked/],
  ["[It says no]{row.sentence}", /is false/],
  [figure("expect=3"), /expect=3 is false/],
  [figure(`still caption="[5]{row.size}"`), /is false/],
  ["It has 4 nodes.", /4 is in no claim/],
  ["| a |\n| - |\n| **four** |", /four is in no claim/],
  ["So $1+2=3$.", /3 is in no claim/],
  ["::: question\nHow many?\n\n- = 2 // So.\n:::", /holds no claim/],
  [
    "::: question\nHow many?\n\n- [x] One. // So.\n- [ ] [Two]{row.size}. // No.\n:::",
    /is true, in a wrong choice/,
  ],
  ["::: question\nWhich?\n\n- [x] This. // So.\n- [ ] That.\n:::", /without a reason/],
  [`::: try\n${figure(`ask=solution chosen="a-b c-d"`)}\n:::`, /done before/],
  [`::: try\n${figure(`ask=nodes answer="a" because="row.neighbours('b')"`)}\n:::`, /is false/],
  ["Blossoms come later.", /"blossom" has not been introduced/],
  ["See [this](99-none.md).", /leads nowhere/],
])("%j is caught", async (text, fault) => {
  expect(await faultsWith(text)).toContainEqual(expect.stringMatching(fault));
});

test.each([
  [figure("stil"), /01-example.md.*no word "stil"/],
  [figure(`still chosen="a-d"`), /01-example.md.*no edge “a-d”/],
  ["::: try\nUnfinished.", /01-example.md.*has no end/],
])("%j is refused, with its place", (text, why) => expect(faultsWith(text)).rejects.toThrow(why));

test("numbers are read as people write them", () => {
  const values = numbersIn("B1 has −2.5, 3/2, 1½, Seven, 1,000 and 4-3, but someone is often \\frac{1}{4}");
  expect(values.map(({ value }) => value)).toEqual([-2.5, 1.5, 1.5, 7, 1000, 4, 3, 0.25]);
});

test("two questions with the same choices keep their answers apart", async () => {
  const lesson = lessonWith("::: question\nIs it so?\n\n- [x] Yes. // So.\n- [ ] No. // Not so.\n:::");
  expect(new Set((await lessonMain(lesson, [lesson])).match(/data-record="[^"]+"/g)).size).toBe(3);
});

test("neither the page nor the copy shows a claim's expression, and names stay text", async () => {
  const graph = JSON.stringify({ graph: { nodes: [{ id: "a", label: "<b>&" }], edges: [["a", "b"]] } });
  const lesson = lessonWith(`\`\`\`blossom-lab kind=matching\n${graph}\n\`\`\``);
  const copy = await portableMarkdown(lesson);
  for (const text of [await lessonMain(lesson, [lesson]), copy]) {
    expect(text).toContain("Two pairs leave nobody out.");
    expect(text).not.toMatch(/row\.|:::|<b>&/);
  }
  expect(copy).toMatch(/<blossom-lab v-pre>\n<pre hidden>.*"ask":"solution"/);
});
