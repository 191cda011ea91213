// Two servers that share nothing but a PostgreSQL database.
import { beforeAll, expect, test } from "vitest";
import { startPostgres } from "../postgres.ts";
import { RIGHT, WRONG } from "./homework.ts";
import { instructor, learner, type Platform, type Visit } from "./platform.ts";
import { Browser, type Campus, MINUTE, routeOf, soon, startCampus } from "./support.ts";

let campus: Campus;
let urls: string[];
beforeAll(async () => {
  const postgres = await startPostgres();
  campus = await startCampus(await postgres.create());
  const another = await campus.startAnother();
  urls = [campus.url, another.url];
  return async () => {
    await another.close();
    await campus.stop();
    await postgres.stop();
  };
});

/** Begins a launch at the first server. What it gives ends the launch at any. */
async function begin(platform: Platform, visit: Visit) {
  const browser = new Browser();
  const { form } = await campus.begin(platform, visit, browser);
  return (url: string) => browser.request(`${url}/lti/launch`, form);
}

test("a launch ends at either, once, and first visits at both make one course and one student", async () => {
  const platform = await campus.connect();
  const visit = { user: learner("ana"), course: "new", link: { id: "menu" } };
  const launches = await Promise.all([1, 2, 3, 4].map(() => begin(platform, visit)));
  const replies = await Promise.all(launches.map((finish) => Promise.all(urls.map(finish))));
  for (const pair of replies) expect(pair.map(({ status }) => status).sort()).toEqual([303, 401]);
  const ends = replies.flat().flatMap(({ headers }) => headers.get("location") ?? []);
  const { session, course } = await campus.launch(platform, { ...visit, user: instructor("t") });
  expect(ends.map((url) => routeOf(url).course)).toEqual(Array(4).fill(course));
  expect((await campus.ok(session, "GET", `/courses/${course}`)).students).toHaveLength(1);
});

test("they make one column for a link that has none, and send each mark once", async () => {
  const platform = await campus.connect();
  const { handIn, link, context, gradeReturn } = await campus.setHomework(platform);
  platform.lineItems.length = 0;
  for (const label of ["Quiz", "Essay", "Exam"]) platform.addLineItem(context, { label });
  const bare = { id: "in a module", custom: link.custom };
  const names = [..."abcd"];
  await Promise.all(names.map((name) => handIn(learner(name), RIGHT, bare)));
  await soon(gradeReturn).toMatchObject({ sent: 4 });
  await handIn(learner("i"), WRONG, bare);
  await soon(gradeReturn).toMatchObject({ sent: 5 });
  expect(platform.lineItems.map(({ label }) => label)).toEqual(["Quiz", "Essay", "Exam", "A short path"]);
  expect(platform.marks.sort()).toEqual([...names.map((name) => `${name} 10`), "i 0"]);
  expect(platform.scoresPosted).toBe(5);
});

test("one takes over from the other that is stuck, whose older mark does not win", async () => {
  const platform = await campus.connect();
  const { handIn, change, gradeReturn } = await campus.setHomework(platform);
  const answer = platform.hang();
  await handIn(learner("ana"), RIGHT);
  await soon(() => platform.scoresPosted).toBe(1);
  platform.interfere = undefined;
  await change("ana", 3);
  campus.wait(3 * MINUTE);
  await soon(() => platform.marks).toEqual(["ana 3"]);
  answer();
  await soon(() => campus.logs.join()).toContain("mark-not-returned");
  expect(platform.marks).toEqual(["ana 3"]);
  expect(await gradeReturn()).toMatchObject({ sent: 1, failed: [] });
});
