// The course pack, from the Teach page to paper and to a homework server.
import { expect } from "@playwright/test";
import { pack } from "../../web/library/formats/link.ts";
import { button, expectAccessible, path } from "./classroom-support.ts";
import { test } from "./support/homework-server.ts";

test("a ready sheet is edited, printed and restored, and the teacher's own draft stays", async ({ page }) => {
  await page.addInitScript(() => Object.assign(window, { print: () => {} }));
  const title = page.getByLabel("Title of the sheet");
  await page.goto(`classroom/#author=${pack(path())}`);
  await title.fill("My own");

  await page.goto("classroom/?pack=hal");
  await expect(page.getByRole("alert")).toContainText("no sheet called “hal”");
  await expectAccessible(page);
  await page.getByRole("link", { name: "Open the sheet: Hall’s theorem" }).click();
  await expect(page.locator("bl-question")).toHaveCount(3);
  await button(page, "Edit").click();
  await title.fill("Week 4");
  await button(page, "Print or hand out").click();
  const link = page.getByLabel("The students’ link");
  const handedOut = await link.inputValue();
  await button(page, "Print the sheet").click();
  const printout = page.locator("bl-printout");
  await expect(printout.locator("footer").last()).toHaveText("Week 4 · Version BPage 2 of 2");
  await expect(printout).not.toContainText("Hall set: {");

  await page.reload();
  await expect(link).toHaveValue(handedOut);
  await button(page, "Print the key").click();
  await expect(printout).toContainText("Hall set: {");
  await button(page, "Restore the original").click();
  await button(page, "Discard my changes").click();
  await button(page, "Edit").click();
  await expect(title).toHaveValue("Hall’s theorem");

  await page.getByRole("link", { name: "Grade", exact: true }).click();
  await button(page, "Use “Week 4”").click();
  await expect(page.getByText("Week 4, 3 exercises")).toBeVisible();
  await page.getByRole("link", { name: "Write", exact: true }).click();
  await expect(title).toHaveValue("My own");
});

test("a course's page leads to a ready sheet, which is changed and published there", async ({
  page,
  server,
}) => {
  const account = { email: "teacher@example.org", password: "an odd cycle of five", name: "First Teacher" };
  const invitation = server.invitation.split("=")[1];
  const { token } = await server.call("POST", "/teachers", "", { ...account, invitation });
  const course = await server.call("POST", "/courses", token, { title: "Graphs" });
  await page.goto(`${server.url}course/#session=${token}&course=${course.id}`);
  await button(page, "Use a ready sheet").click();
  await page.getByRole("link", { name: "Open the sheet: Matchings" }).click();
  await button(page, "Publish").click();
  await button(page, "Change the questions").click();
  await page.getByLabel("Title of the sheet").fill("Week 1");
  await button(page, "Publish").click();
  await expect(page.getByRole("heading", { name: "4 questions, 10 points" })).toBeVisible();
  await button(page, "Publish").click();
  await expect(page).toHaveURL(/#assignment=/);
  const { assignments } = await server.call("GET", `/courses/${course.id}`, token);
  expect(assignments).toMatchObject([{ title: "Week 1" }]);
});
