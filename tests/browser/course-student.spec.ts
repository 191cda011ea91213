// The student's pages, against a real homework server.
import { type Browser, expect, type Page } from "@playwright/test";
import { button, expectAccessible, path, pick } from "./classroom-support.ts";
import { everyQuestion, rightAnswers } from "./support/every-question.ts";
import { type HomeworkServer, test } from "./support/homework-server.ts";

const SHEET = { title: "Week 1", exercises: [path({ points: 4 }), path({ ask: "value" })] };
const inHours = (hours: number) => new Date(Date.now() + hours * 3_600_000).toISOString();

/** A course with one student and one assignment. */
async function publish({ call, invitation }: HomeworkServer, terms: object = {}) {
  const account = { name: "Teacher", email: "teacher@example.org", password: "an odd cycle of five" };
  const { token } = await call("POST", "/teachers", "", { ...account, invitation: invitation.split("=")[1] });
  const teacher = (method: string, route: string, body?: unknown) => call(method, route, token, body);
  const course = `/courses/${(await teacher("POST", "/courses", { title: "Graphs" })).id}`;
  const { students } = await teacher("POST", `${course}/students`, { students: [{ id: "s1", name: "Ana" }] });
  const { id } = await teacher("POST", `${course}/assignments`, { sheet: SHEET, due: inHours(30), ...terms });
  const assignment = `/assignments/${id}`;
  const receipts = async () => (await teacher("GET", `${assignment}/submissions`)).submissions;
  return { teacher, course, id, assignment, receipts, link: students[0].link as string };
}

const card = (page: Page, number: number) => page.locator("bl-question").nth(number - 1);
const field = (page: Page, number: number) => card(page, number).getByRole("textbox").first();
const bar = (page: Page) => page.getByRole("region", { name: "Handing in" });
const comeBack = (page: Page) => page.evaluate(() => dispatchEvent(new Event("focus")));
const otherDevice = async (browser: Browser) => (await browser.newContext()).newPage();

async function answer(page: Page, edges = "a-b, c-d", value = "4") {
  await field(page, 1).fill(edges);
  await field(page, 2).fill(value);
}

test("a student joins and hands in by keyboard, and has feedback only after the due time", async ({
  page,
  server,
}) => {
  const { teacher, course, id, assignment, receipts } = await publish(server);
  const link = `${(await teacher("POST", `${course}/join-link`)).link}&assignment=${id}`;
  await page.goto(link);
  await page.getByLabel("Your name").fill("Bo");
  await page.getByLabel("Your student id").fill("s1");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("already in this course");
  await page.getByLabel("Your student id").fill("s2");
  await page.keyboard.press("Enter");
  await expect(page.getByLabel("Your own link")).toHaveValue(/#student=/);
  await expect(button(page, "Check")).toHaveCount(0);

  await field(page, 1).fill("b-c, x");
  await button(page, "Hand in").press("Enter");
  await expect(page.getByRole("dialog")).toContainText(/Question 1 cannot be read.*Question 2 has no answer/);
  await button(page, "Go to question 1").press("Enter");
  await expect(field(page, 1)).toBeFocused();
  await answer(page, "b-c");
  await page.keyboard.press("Tab");
  await expect(button(page, "Hand in")).toBeFocused();
  await page.keyboard.press("Enter");
  const handIns = page.getByRole("region", { name: "Your hand-ins" });
  await expect(handIns).toBeFocused();
  await expect(handIns).toContainText((await receipts())[0].receipt);
  await expectAccessible(page);

  await page.goto(link);
  await expect(bar(page)).toContainText("Attempt 1 is in");
  await expect(page.getByText("Not optimal")).toHaveCount(0);
  await answer(page);
  await expect(bar(page)).toContainText("Changed since attempt 1");
  await teacher("PATCH", assignment, { due: new Date().toISOString() });
  await button(page, "Hand in").click();
  await expect(bar(page)).toContainText("This was not handed in");
  await expect(page.getByRole("region", { name: "Your mark" })).toContainText("1 of 5 points");
  await expect(card(page, 1)).toContainText("Not optimal");
  await expect(field(page, 1)).toBeDisabled();
  await expectAccessible(page);
  await button(page, "Show my unsent draft").click();
  await expect(field(page, 1)).toHaveValue("a-b, c-d");
  await expect(card(page, 1)).not.toContainText("Not optimal");
  expect(await receipts()).toHaveLength(1);
});

test("every question of every kind is shown on the student's variant, handed in and marked", async ({
  page,
  server,
}) => {
  const sheet = everyQuestion({ variants: { generator: 1, weights: [1, 9], names: true } });
  const { link, teacher, assignment } = await publish(server, { sheet });
  const student = (method: string, route: string, body?: unknown) =>
    server.call(method, assignment + route, link.split("=")[1], body);
  // With no draft on the server, the page goes on from the last hand-in.
  await student("POST", "/submissions", { answers: await rightAnswers((await student("GET", "")).sheet) });
  await page.goto(link);
  await card(page, 6).getByRole("button", { name: "Undo" }).click();
  await field(page, 6).fill("a-b");
  await button(page, "Hand in").click();
  await expect(page.getByRole("listitem").filter({ hasText: /^Question/ })).toHaveText([
    /6 has a move that you typed/,
  ]);
  await button(page, "Go to question 6").click();
  await button(card(page, 6), "Stop: the run is over").click();
  await button(page, "Hand in").click();
  await button(page, "Yes, hand in").click();
  await expect(bar(page)).toContainText("Attempt 2 is in");
  await expect(page.getByText("✓ Correct")).toHaveCount(0);
  await teacher("PATCH", assignment, { feedback: "at-once" });
  await comeBack(page);
  await expect(page.getByText("✓ Correct")).toHaveCount(sheet.exercises.length);
});

test("a draft follows its student, and two versions of an answer are both kept", async ({
  page,
  context,
  browser,
  server,
}) => {
  const { link } = await publish(server);
  await page.goto(link);
  await field(page, 1).fill("a-b, c-");
  await expect(bar(page)).toContainText("Draft saved");
  const other = await otherDevice(browser);
  await other.goto(link);
  await expect(field(other, 1)).toHaveValue("a-b, c-");

  await context.setOffline(true);
  await field(page, 1).fill("b-c");
  await expect(bar(page)).toContainText("no connection");
  await answer(other);
  await expect(bar(other)).toContainText("Draft saved");
  await context.setOffline(false);
  await expect(field(page, 2)).toHaveValue("4");
  await page.reload();
  await expect(field(page, 1)).toHaveValue("b-c");
  await button(page, "Show the other").click();
  await expect(field(page, 1)).toHaveValue("a-b, c-d");
  await button(page, "Keep this one").click();
  await expect(button(page, "Show the other")).toHaveCount(0);
});

test("a hand-in counts once, whether its request or its reply is lost", async ({ page, context, server }) => {
  const { link, receipts } = await publish(server, { feedback: "at-once", attempts: 3 });
  await page.goto(link);
  await answer(page, "b-c");
  await context.setOffline(true);
  await button(page, "Hand in").click();
  await expect(bar(page)).toContainText("No receipt yet");
  await context.setOffline(false);
  await expect(card(page, 1)).toContainText("Not optimal");

  await answer(page);
  await expect(card(page, 1)).not.toContainText("Not optimal");
  await expect(card(page, 2)).toContainText("Correct");
  await page.route("**/submissions", async (route) => {
    if (route.request().method() !== "POST") return route.continue();
    await route.fetch();
    await route.abort();
  });
  await button(page, "Hand in").click();
  await expect(bar(page)).toContainText("No receipt yet");
  page.on("dialog", (dialog) => dialog.accept());
  await page.reload();
  await expect(bar(page)).toContainText("Attempt 2 is in");
  expect(await receipts()).toHaveLength(2);
  await button(page, "View attempt 1").click();
  await expect(field(page, 1)).toHaveValue("b-c");
  await expect(card(page, 1)).toContainText("Not optimal");
});

test("work outlasts a revoked link, and a hand-in that has become late is asked about again", async ({
  page,
  context,
  server,
}) => {
  const { link, teacher, course, assignment, receipts } = await publish(server, { late: { penalty: 0.2 } });
  await page.goto(link);
  await expect(field(page, 1)).toBeVisible();
  const fresh = await teacher("POST", `${course}/students/s1/link`);
  await answer(page);
  await button(page, "Hand in").click();
  await expect(bar(page)).toContainText("Your link no longer works");
  await expect(bar(page)).toContainText("No receipt yet");
  await teacher("PATCH", assignment, { due: inHours(-1) });

  const tab = await context.newPage();
  await tab.goto(fresh.link);
  await expect(field(tab, 1)).toHaveValue("a-b, c-d");
  await expect(bar(tab)).toContainText("This was not handed in");
  await comeBack(page);
  await expect(bar(page)).toContainText("Draft saved");
  expect(await receipts()).toHaveLength(0);
  await button(page, "Hand in").click();
  await expect(page.getByRole("dialog")).toContainText("loses 20% of its points");
  await button(page, "Yes, hand in").click();
  await expect(page.getByRole("region", { name: "Your mark" })).toContainText("4 of 5 points");

  await page.goto(link);
  await expect(page.getByRole("heading", { name: "This link does not work" })).toBeVisible();
});

test("on a phone, a student of two courses waits for the opening, is told of an edit, and signs out", async ({
  browser,
  server,
}) => {
  const { link, teacher, id, assignment, receipts } = await publish(server, {
    opens: inHours(1),
    attempts: 1,
  });
  const context = await browser.newContext({
    viewport: { width: 390, height: 844 },
    hasTouch: true,
    isMobile: true,
  });
  const page = await context.newPage();
  await page.goto(link);
  await expect(page.getByText("“Week 1” opens")).toBeVisible();
  const flows = await teacher("POST", "/courses", { title: "Flows" });
  const { students } = await teacher("POST", `/courses/${flows.id}/students`, {
    students: [{ id: "s1", name: "Ana" }],
  });
  await page.goto(students[0].link);
  await expect(page.getByText("There is no homework yet")).toBeVisible();

  await teacher("PATCH", assignment, { opens: null });
  await page.goto(`${server.url}course/#assignment=${id}`);
  await pick(card(page, 1), "bc", "tap");
  await expect(field(page, 1)).toHaveValue("b-c");
  await expect(button(page, "Hand in")).toBeInViewport();
  const varied = path({ points: 4, variants: { generator: 1, weights: [5, 9] } });
  await teacher("PATCH", assignment, { sheet: { title: "Week 1", seed: 3, exercises: [varied] } });
  await button(page, "Hand in").tap();
  await expect(page.getByRole("dialog")).toContainText(/changed the questions.*only attempt/);
  await button(page, "Yes, hand in").tap();
  await expect(page.getByText("You have used all your attempts.")).toBeVisible();
  expect(await receipts()).toHaveLength(1);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

  await button(page, "Ana: your link and sign-in").tap();
  await button(page, "Sign out").tap();
  await expect(page.getByRole("heading", { name: "Open your own link" })).toBeVisible();
  await page.reload();
  await expect(page.getByRole("heading", { name: "Open your own link" })).toBeVisible();
});
