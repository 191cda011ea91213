// The teacher's pages, against a real homework server.
import { type Browser, type BrowserContext, expect, type Page } from "@playwright/test";
import { pack } from "../../web/library/formats/link.ts";
import { button, expectAccessible, path, saved } from "./classroom-support.ts";
import { graphOf, linkTo } from "./playground-support.ts";
import { type HomeworkServer, test } from "./support/homework-server.ts";

const ACCOUNT = { email: "teacher@example.org", password: "an odd cycle of five" };
const [RIGHT, WORSE, CLASHING] = [{ edges: [0, 2] }, { edges: [1] }, { edges: [0, 1] }];
const RUN = {
  graph: graphOf("ab bc cd"),
  problem: { kind: "matching", objective: "max-cardinality" },
  exercise: { ask: "run", matching: [1] },
};
const MOVES = [{ type: "grow", edge: 0 }, { type: "augment", edge: 2 }, { type: "stop" }];

test.use({ timezoneId: "Europe/Berlin", locale: "en-GB" });

async function makeAccount(page: Page, invitation: string, name = "First Teacher", email = ACCOUNT.email) {
  await page.goto(invitation);
  await page.getByLabel("Your name").fill(name);
  await signIn(page, { ...ACCOUNT, email });
  await expect(page.getByRole("heading", { name: "My courses" })).toBeVisible();
}

async function signIn(page: Page, { email, password } = ACCOUNT) {
  await page.getByLabel("Email address").fill(email);
  await page.getByLabel("Password").fill(password);
  await page.keyboard.press("Enter");
}

/** Makes the first teacher's account without its form, and gives the token. */
async function signedIn(page: Page, { call, invitation, url }: HomeworkServer): Promise<string> {
  const account = { ...ACCOUNT, name: "First Teacher", invitation: invitation.split("=")[1] };
  const { token } = await call("POST", "/teachers", "", account);
  await page.goto(`${url}course/`);
  await page.evaluate((text) => localStorage.setItem("blossom-lab.course.teacher", text), token);
  return token;
}

/** Counts every click and key in every tab from now on. */
async function countActions(context: BrowserContext): Promise<() => number> {
  let count = 0;
  await context.exposeFunction("countAction", () => count++);
  await context.addInitScript(() => {
    for (const type of ["pointerdown", "keydown"])
      addEventListener(type, () => (window as any).countAction(), true);
  });
  return () => count;
}

const tokenOf = (page: Page) => page.evaluate(() => localStorage.getItem("blossom-lab.course.teacher") ?? "");
const csvFile = (text: string) => ({ name: "class.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
const stranger = async (browser: Browser) => (await browser.newContext()).newPage();
const rowOf = (page: Page, name: string) => page.getByRole("row").filter({ has: button(page, name) });
const names = (page: Page) => page.getByRole("table", { name: "Marks" }).getByRole("rowheader");

/** A course with one assignment, open in the page, on which four of five students have worked. */
async function classAtWork(page: Page, server: HomeworkServer) {
  const teacher = await signedIn(page, server);
  const course = await server.call("POST", "/courses", teacher, { title: "Graphs" });
  const roster = ["Ana", "Bo", "<b>Cy</b>", "Di", "Ed"].map((name, i) => ({ id: `s/${i}`, name }));
  const { students } = await server.call("POST", `/courses/${course.id}/students`, teacher, {
    students: roster,
  });
  const sheet = { title: "Week 1", seed: 7, exercises: [path({ points: 4 }), RUN] };
  const { id } = await server.call("POST", `/courses/${course.id}/assignments`, teacher, {
    sheet,
    attempts: 2,
  });
  const handIn = (student: number, answers: object) =>
    server.call("POST", `/assignments/${id}/submissions`, students[student].token, { answers });
  await handIn(0, { 1: RIGHT, 2: { moves: MOVES } });
  await handIn(1, { 1: CLASHING });
  await handIn(1, { 1: WORSE });
  await handIn(2, { 1: WORSE, 2: { moves: MOVES } });
  await server.call("PUT", `/assignments/${id}/draft`, students[3].token, {
    answers: { 1: WORSE },
    revision: 0,
  });
  await page.goto(`${server.url}course/#assignment=${id}`);
  await expect(rowOf(page, "<b>Cy</b>").getByRole("cell").first()).toHaveText("1");
  return { id, students, teacher };
}

test("a drawing is a published link within five actions, and a hand-in appears in the open table", async ({
  page: playground,
  context,
  browser,
  server,
}) => {
  const errors: string[] = [];
  context.on("weberror", (error) => errors.push(error.error().message));
  context.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await signedIn(playground, server);
  const actions = await countActions(context);
  await playground.goto(new URL(linkTo(graphOf("ab2 bc3 cd2")), server.url).href);

  const makeExercise = async () => {
    const opened = context.waitForEvent("page");
    await button(playground, "Menu").click();
    await button(playground, "Make an exercise").click();
    return opened;
  };

  const page = await makeExercise();
  await button(page, "Publish").click();
  await expect(page.getByRole("heading", { name: "Publish a sheet" })).toBeVisible();
  await button(page, "Publish").click();
  const link = await page.getByRole("textbox", { name: "The students’ link" }).inputValue();
  expect(actions()).toBe(4);

  const student = await stranger(browser);
  await student.goto(link);
  await student.getByLabel("Your name").fill("Zoë");
  await student.getByLabel(/Your .*id/).fill("z1");
  await student.keyboard.press("Enter");
  await student.getByLabel("Chosen edges").fill("a-b, c-d");
  await button(student, "Hand in").click();
  await expect(rowOf(page, "Zoë").getByRole("cell")).toContainText(["1", "Handed in", "1 ✓"]);

  const nextWeek = await makeExercise();
  const exercises = nextWeek.getByRole("group", { name: "Exercises" }).getByRole("button", { name: /^\d/ });
  await expect(nextWeek.getByText("starts a new one")).toBeVisible();
  await expect(exercises).toHaveCount(1);
  await button(nextWeek, "Add it to the last sheet instead").click();
  await expect(exercises).toHaveCount(2);
  expect(errors).toEqual([]);
});

test("the class at a glance: filters, sorting, a replay, a changed mark and an extension", async ({
  page,
  server,
}) => {
  const { id, students } = await classAtWork(page, server);
  await expectAccessible(page);
  await button(page, "1 Stuck").click();
  await expect(names(page)).toHaveText(["Bo"]);
  await button(page, "1 Not started").click();
  await expect(names(page)).toHaveText(["Ed"]);
  await button(page, "3 Handed in").click();
  await expect(names(page)).toHaveCount(3);
  await button(page, "Show everyone").click();
  await button(page, "Allowed, but not optimal 2 of 3").click();
  await expect(names(page)).toHaveText(["<b>Cy</b>", "Bo"]);
  await button(page, "Show everyone").click();
  await button(page, "Points").click();
  await expect(names(page)).toHaveText(["Bo", "<b>Cy</b>", "Ana", "Di", "Ed"]);
  await button(page, "Points").click();
  await expect(names(page)).toHaveText(["Ana", "<b>Cy</b>", "Bo", "Di", "Ed"]);

  await button(page, "Ana").click();
  const run = page.locator("bl-question").last();
  await expect(run).toContainText("✓ Correct");
  await button(page, "Before the first move").click();
  await button(page, "Next move").click();
  await expect(run).toContainText("Your moves (1)");
  await expect(run).not.toContainText("✓ Correct");
  await page.keyboard.press("Escape");
  await expect(button(page, "Ana")).toBeFocused();

  const work = page.getByRole("dialog");
  await button(page, "Di").click();
  await expect(work).toContainText("They have handed nothing in. This is their draft");
  await expect(work.getByLabel("Chosen edges")).toHaveValue("b-c");
  await page.keyboard.press("Escape");

  await button(page, "Bo").click();
  await expect(work.getByLabel("Chosen edges")).toHaveValue("b-c");
  await work.getByRole("combobox", { name: "Attempt" }).selectOption({ index: 0 });
  await expect(work.getByLabel("Chosen edges")).toHaveValue("a-b, b-c");
  await expect(work).toContainText("Not allowed");
  await work.getByLabel("Points").fill("2.5");
  await work.getByLabel("Comment").fill("Half for the idea.");
  await button(work, "Change the mark").click();
  await expect(work.getByRole("list", { name: "Changes" })).toContainText(
    /First Teacher changed 0 to 2.5.*the idea/s,
  );
  await work.getByLabel("Due (Europe/Berlin)").fill("2099-07-01T12:00");
  await work.getByLabel("Attempts").fill("3");
  await button(work, "Grant the extension").click();
  await expect(button(work, "Remove it")).toBeVisible();
  await expectAccessible(page);
  const own = await server.call("GET", `/assignments/${id}`, students[1].token);
  expect([own.attempts, Date.parse(own.due)]).toEqual([3, Date.parse("2099-07-01T10:00Z")]);
  await button(work, "Close").click();
  await expect(rowOf(page, "Bo")).toContainText(/2.5.*extension, mark changed/s);
  expect(String((await saved(page, "Save CSV")).buffer)).toContain(",Bo,2.5,");

  const exported = "Student,ID,SIS User ID,SIS Login ID,Section\n    Points Possible,,,,\nBo,71,s/1,bo,A\n";
  await button(page, "Save for a gradebook").click();
  await page.getByLabel("Open the export").setInputFiles(csvFile(exported));
  expect(String((await saved(page, "Save for Canvas")).buffer)).toContain("Bo,71,s/1,bo,A,2.5");
  await page.keyboard.press("Escape");

  await button(page, "Change the assignment").click();
  await button(page, "Change the questions").click();
  await page.getByLabel("Points", { exact: true }).fill("9");
  await button(page, "Publish").click();
  await button(page, "Show what would change").click();
  await expect(page.getByText("now out of 10: 2.5 for Bo (s/1)")).toBeVisible();
});

test("an edit shows whose marks would change, and changes none until it is applied", async ({
  page,
  server,
}) => {
  const { id, teacher } = await classAtWork(page, server);
  const points = async () =>
    (await server.call("GET", `/assignments/${id}/marks`, teacher)).rows.map((row: any) => row.points);
  const before = await points();
  await button(page, "Change the assignment").click();
  await button(page, "Change the questions").click();
  await page.getByText("Hints and partial credit").click();
  await page.getByLabel("Allowed, but not optimal").fill("50");
  await button(page, "Publish").click();
  await expect(page.getByLabel("Attempts")).toHaveValue("2");
  await button(page, "Show what would change").click();
  const preview = page.getByRole("region", { name: "What would change" });
  await expect(preview).toContainText("2 marks would change");
  await expect(preview.getByRole("row", { name: /^Bo/ }).getByRole("cell")).toHaveText(["0", "2"]);
  expect(await points()).toEqual(before);

  await page.getByLabel("Attempts").fill("");
  await expect(preview).toBeHidden();
  await button(page, "Show what would change").click();
  await button(page, "Apply the change").click();
  await expect(rowOf(page, "Bo").getByRole("cell").first()).toHaveText("2");
  expect((await server.call("GET", `/assignments/${id}`, teacher)).attempts).toBeUndefined();

  await button(page, "Change the assignment").click();
  await button(page, "Delete the assignment").click();
  await expect(page.getByRole("dialog")).toContainText("marks of 3 students");
  await button(page, "Delete for good").click();
  await expect(page.getByText("There are none yet")).toBeVisible();
});

test("terms are read on the chosen zone's clocks, and outlast a sign-in that expires", async ({
  page,
  server,
}) => {
  await signedIn(page, server);
  await page.goto(`${server.url}classroom/#author=${pack({ exercises: [path()] })}`);
  await button(page, "Publish").click();
  await page.getByLabel("Time zone").selectOption("America/New_York");
  await page.getByLabel("Due", { exact: true }).fill("2099-03-08T02:30");
  await button(page, "Publish").click();
  await expect(page.getByText("The clocks in America/New_York skip")).toBeVisible();
  await page.getByLabel("Due", { exact: true }).fill("2099-03-08T17:00");
  await page.getByLabel("Take late work").check();
  await page.getByLabel("Penalty").fill("25");
  await page.reload();
  await button(page, "Change the questions").click();
  await button(page, "Publish").click();
  await expect(page.getByLabel("Penalty")).toHaveValue("25");
  await expectAccessible(page);

  await server.call("DELETE", "/sessions/current", await tokenOf(page));
  await button(page, "Publish").click();
  await expect(page.getByText("Your sign-in has expired")).toBeVisible();
  await signIn(page, { ...ACCOUNT, password: "not the password" });
  await expect(page.locator("bl-sign-in .note.bad")).toContainText("password");
  await signIn(page);
  await button(page, "Publish").click();
  await expect(page.getByText(/Due Sun,? 8 Mar, 17:00 .* Late work at −25%/)).toBeVisible();
  const terms = await server.call("GET", `/assignments/${page.url().split("=")[1]}`, await tokenOf(page));
  expect(Date.parse(terms.due)).toBe(Date.parse("2099-03-08T21:00Z"));

  await page.getByRole("link", { name: "My course" }).click();
  await button(page, "Write a sheet").click();
  await expect(page.getByText("so this is a new one")).toBeVisible();
  await button(page, "Undo").first().click();
  await button(page, "Publish").click();
  await expect(page.getByLabel("Due", { exact: true })).toHaveValue("");
  await button(page, "Repeat the terms of Homework 1").click();
  await button(page, "Publish").click();
  await expect(page.getByText(/Due Sun,? 15 Mar, 17:00 .* Late work at −25%/)).toBeVisible();
});

test("a roster gives links, a lost link is replaced, and a colleague joins and is removed", async ({
  page,
  browser,
  server,
}) => {
  await makeAccount(page, server.invitation);
  await page.getByLabel("Title of the course").fill("Graphs");
  await page.keyboard.press("Enter");
  const openRoster = (text: string) => page.getByLabel("Open a roster").setInputFiles(csvFile(text));
  await openRoster("id,name\ns1,Ana\ns1,Bo\n");
  await expect(page.getByText("Lines 2 and 3 of the roster")).toBeVisible();
  await button(page, "Cancel").click();
  await openRoster("id,name,email\ns1,Ana,ana@example.org\ns2,Bo,\n,Cy,\n");
  await expect(page.getByText("no id for Cy (line 4)")).toBeVisible();
  await button(page, "Add 2 students").click();
  const anas = page.getByRole("textbox", { name: "The link of Ana" });
  const lost = await anas.inputValue();
  await page.reload();
  expect(String((await saved(page, "Save the links")).buffer)).toContain(
    `s1,Ana,"${lost}","ana@example.org"`,
  );
  await expectAccessible(page);

  await button(page, "New link: Ana (s1)").click();
  await button(page, "Make a new link").click();
  await expect(anas).not.toHaveValue(lost);
  const whoIs = (link: string) => server.call("GET", "/me", link.split("=")[1]);
  await expect(whoIs(lost)).rejects.toThrow("401");
  expect((await whoIs(await anas.inputValue())).id).toBe("s1");
  await button(page, "I have passed them on").click();
  await button(page, "Replace unused links").click();
  await button(page, "Make new links").click();
  await expect(page.getByText("2 new links to pass on")).toBeVisible();
  expect(String((await saved(page, "Export: Bo (s2)")).buffer)).toContain('"Bo"');
  await button(page, "Delete: Bo (s2)").click();
  await button(page, "Delete for good").click();
  await expect(page.getByRole("heading", { name: "1 student", exact: true })).toBeVisible();
  await expect(page.getByRole("textbox", { name: "The link of Bo" })).toHaveCount(0);

  await button(page, "Invite a colleague").click();
  const colleague = await stranger(browser);
  const invitation = await page.getByRole("textbox", { name: "The invitation" }).inputValue();
  await makeAccount(colleague, invitation, "Second Teacher", "second@example.org");
  await colleague.getByRole("link", { name: "Graphs" }).click();
  await expect(colleague.getByRole("region", { name: "Teachers" })).toContainText("First Teacher");
  await page.reload();
  await button(page, "Remove: Second Teacher").click();
  await button(page.getByRole("dialog"), "Remove").click();
  await expect(page.getByText("no longer teaches")).toBeVisible();
  await expect(button(page, "Leave the course")).toHaveCount(0);
  await colleague.getByRole("link", { name: "My courses" }).click();
  await expect(colleague.getByRole("heading", { name: "Your first course" })).toBeVisible();
  await button(colleague, "Sign out").click();
  await expect(button(colleague, "Sign in")).toBeVisible();
});

test("a static site offers no Publish, and says what online homework needs", async ({ page }) => {
  const failed: string[] = [];
  page.on("response", (response) => response.status() >= 400 && failed.push(response.url()));
  await page.goto("classroom/#author", { waitUntil: "networkidle" });
  await expect(button(page, "New sheet")).toBeVisible();
  await expect(button(page, "Publish")).toHaveCount(0);
  await page.goto("course/");
  await expect(page.getByText("blossom-lab serve")).toBeVisible();
  expect(failed).toEqual([]);
});
