// The homework server inside a course platform's frame. The two are different sites: localhost and 127.0.0.1.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromium, expect, type Page } from "@playwright/test";
import { launchOptions } from "../../scripts/chromium.ts";
import { pack } from "../../web/library/formats/link.ts";
import { instructor, learner, Platform } from "../apps/server/lti/platform.ts";
import { path } from "./classroom-support.ts";
import { test } from "./support/homework-server.ts";

process.env.BLOSSOM_LAB_LTI_PRIVATE_HOSTS = "127.0.0.1";

const NO_THIRD_PARTY_COOKIES = { cookie_controls_mode: 1 };
/** Not even partitioned ones. */
const NO_COOKIES_IN_THE_FRAME = {
  content_settings: { exceptions: { cookies: { "localhost,127.0.0.1": { setting: 2 } } } },
};

/** Only a profile on disk can have such settings. */
async function browserWith(folder: string, profile: object): Promise<Page> {
  mkdirSync(join(folder, "Default"), { recursive: true });
  writeFileSync(join(folder, "Default/Preferences"), JSON.stringify({ profile }));
  return (await chromium.launchPersistentContext(folder, launchOptions())).pages()[0];
}

const tool = (page: Page) => page.frameLocator("[title=Tool]");
const press = (within: Pick<Page, "getByRole">, name: string) =>
  within.getByRole("button", { name, exact: true }).click();

/** Which of a plain and a partitioned cookie the frame can keep. */
const cookiesKept = (page: Page) =>
  tool(page)
    .locator("body")
    .evaluate(() => {
      for (const cookie of ["plain=1", "partitioned=1; Partitioned"])
        Reflect.set(document, "cookie", `${cookie}; Secure; SameSite=None`);
      return document.cookie;
    });

test("a teacher links a sheet, a student hands in, and the mark reaches the gradebook", async ({
  server,
}, info) => {
  const platform = await Platform.start();
  const teacher = await browserWith(info.outputPath("teacher"), NO_THIRD_PARTY_COOKIES);
  const student = await browserWith(info.outputPath("student"), NO_COOKIES_IN_THE_FRAME);
  const [course, ana] = ["graphs", learner("Ana")];
  try {
    await test.step("the platform is connected with one address", async () => {
      await teacher.goto(server.invitation.replace("127.0.0.1", "localhost"));
      await teacher.getByLabel("Your name").fill("Administrator");
      await teacher.getByLabel("Email address").fill("admin@example.org");
      await teacher.getByLabel("Password").fill("an odd cycle of five");
      await teacher.keyboard.press("Enter");
      await teacher.getByRole("link", { name: "connect it" }).click();
      await press(teacher, "Make a registration address");
      const address = await teacher.getByRole("textbox", { name: "Registration address" }).inputValue();
      await teacher.goto(platform.framing(`${address}?${platform.registrationQuery}`));
      await press(tool(teacher), "Connect");
      await expect(teacher.getByText("Registration closed")).toBeAttached();
    });

    await test.step("the teacher publishes a sheet in a new tab, and chooses it", async () => {
      await teacher.goto(platform.pageUrl({ user: instructor("Tutte"), course }));
      const opened = teacher.context().waitForEvent("page");
      await press(tool(teacher), "Open the course in a new tab");
      const tab = await opened;
      await expect(tab.getByRole("heading", { name: "Graph Theory" })).toBeVisible();
      const site = tab.url().split("course/")[0];
      await tab.goto(`${site}course/#publish=${pack({ title: "Week 1", exercises: [path({ points: 4 })] })}`);
      await tab.getByLabel("Students see marks and feedback").selectOption("at-once");
      await press(tab, "Publish");
      await expect(tab.getByText("No marks go there yet")).toBeVisible();
      await expect(tab.getByText("The students’ link")).toBeHidden();
      await tab.close();
      expect(await cookiesKept(teacher)).toBe("partitioned=1");
      await press(tool(teacher), "Refresh the list");
      await press(tool(teacher), "Choose Week 1");
      await expect(tool(teacher).getByText("Back in the platform")).toBeVisible();
    });
    const [link] = platform.links;

    await test.step("without cookies, a launch needs the platform's storage or a new tab", async () => {
      await student.goto(platform.pageUrl({ user: ana, course, link }));
      const opened = student.context().waitForEvent("page");
      await tool(student).getByRole("link", { name: "Open in a new tab" }).click();
      const tab = await opened;
      await expect(tab.getByRole("heading", { name: "Week 1" })).toBeVisible();
      await tab.close();
      await student.goto(platform.pageUrl({ user: ana, course, link, storage: "store" }));
      await expect(tool(student).getByRole("heading", { name: "Week 1" })).toBeVisible();
      expect(await cookiesKept(student)).toBe("");
    });

    await test.step("the student hands in, and the teacher sees the gradebook fail and recover", async () => {
      platform.interfere = (c) => (c.req.path.endsWith("/scores") ? c.text("Locked", 423) : undefined);
      await tool(student).locator("bl-question").getByRole("textbox").first().fill("a-b, c-d");
      await press(tool(student), "Hand in");
      await expect(tool(student).getByRole("region", { name: "Your mark" })).toContainText("4 of 4 points");
      await expect.poll(() => platform.scoresPosted).toBe(1);
      await tool(student)
        .locator("body")
        .evaluate(() => location.reload());
      await expect(tool(student).getByText("again from your course platform")).toBeVisible();
      await teacher.goto(platform.pageUrl({ user: instructor("Tutte"), course, link }));
      await expect(tool(teacher).getByText("status 423: Locked")).toBeVisible();
      platform.interfere = undefined;
      await press(tool(teacher), "Send the failed marks again");
      await expect
        .poll(() => platform.scores)
        .toMatchObject([{ item: link.lineItem, userId: "Ana", scoreGiven: 4 }]);
    });
  } finally {
    for (const page of [teacher, student]) await page.context().close();
    platform.stop();
  }
});
