import { expect, type Page, test } from "@playwright/test";
import { readSheet } from "read-excel-file/node";
import { seeded } from "../../web/library/base/random.ts";
import { type Cell, workbook } from "../library/formats/workbooks.ts";
import { Lab, PHONE } from "./playground-support.ts";

async function open(lab: Lab, name: string, content: Uint8Array | string): Promise<void> {
  const chooser = lab.page.waitForEvent("filechooser");
  await lab.button("Open").click();
  await (await chooser).setFiles({
    name,
    mimeType: "application/octet-stream",
    buffer: Buffer.from(content),
  });
}

const countsOn = (page: Page) => page.locator("bl-table-import").getByRole("status");

/** A form's answers: 180 students, who each rank five of 30 projects. */
function rankings(): Uint8Array {
  const random = seeded(1);
  const rows = Array.from({ length: 180 }, (_, s): Cell[] => {
    const projects = new Set<string>();
    while (projects.size < 5) projects.add(`Project ${1 + Math.floor(30 * random())}`);
    return [{ raw: ['s="1"', String(45720 + s / 1000)] }, `s${s}@example.org`, `Zoë ${s + 1}`, ...projects];
  });
  const choices = ["1st", "2nd", "3rd", "4th", "5th"].map((rank) => `${rank} choice of project`);
  return workbook({
    Notes: [["Exported from the form"]],
    Answers: [["Timestamp", "Email address", "Student name", ...choices], ...rows],
  });
}

test("180 students' rankings go from a workbook to a list of who does what", async ({ page }) => {
  const lab = await Lab.open(page);
  await open(lab, "rankings.xlsx", rankings());
  await expect(countsOn(page)).toContainText("180 students, 30 projects and 900 possible pairs");
  await expect(countsOn(page)).toContainText("At least 150 will go without");
  await lab.button("Give each project 6 places").click();
  await expect(lab.field("Places for each project")).toHaveValue("6");
  await lab.button("Import").click();
  await expect(lab.summary).toContainText("proof checked");

  await expect(page.getByRole("grid")).toBeFocused();
  await expect(lab.panel).toContainText(/\d+ got their first choice.*Nobody is left out/);
  await expect(page.getByRole("table", { name: "The list" }).getByRole("row")).toHaveCount(181);

  // This is the fifth action, after Open, the choice of the file, the places and Import.
  const started = page.waitForEvent("download");
  await lab.button("Download the list for Excel").click();
  const [header, ...list] = await readSheet(await (await started).path());
  expect(header).toEqual(["Student", "Project", "Choice"]);
  expect(list.map(([student]) => student)).toEqual(Array.from({ length: 180 }, (_, s) => `Zoë ${s + 1}`));
  for (let project = 1; project <= 30; project++)
    expect(list.filter(([, taken]) => taken === `Project ${project}`)).toHaveLength(6);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a pasted table is mended in its preview, and cancelling loses nothing", async ({ page }) => {
    const lab = await Lab.open(page);
    const before = await lab.edges();
    await lab.paste("Worker\tFloor\tCut\tSew\nIda\t31\t6\t3\nMax\t45\t4\t9\nEva\t28\tsoon\t1");
    await expect(countsOn(page)).toContainText(/Line 4.*"soon"/);
    await page.getByLabel("Row 4").selectOption("Skip");
    await expect(countsOn(page)).toContainText("2 workers, 3 columns and 6 possible pairs");
    await page.getByLabel("Column 2, Floor").focus();
    await lab.keys("End");
    await expect(countsOn(page)).toContainText("2 columns and 4 possible pairs");
    await expect(page.getByLabel("Column 2, Floor")).toBeFocused();
    await expect(lab.button("Import")).toBeInViewport();

    await lab.keys("Escape");
    expect(await lab.edges()).toBe(before);
    await lab.button("Look at it again").tap();
    await expect(countsOn(page)).toContainText("4 possible pairs");
    await page.getByLabel("The numbers are").selectOption("scores");
    await lab.field("Places for each worker").fill("two");
    await expect(lab.button("Import")).toBeDisabled();
    await lab.field("Places for each worker").fill("1");
    await lab.keys("Enter");
    await lab.optimum(15);
  });
});

test("a thousand points are matched over all pairs, and only the answer's edges are drawn", async ({
  page,
}) => {
  const lab = await Lab.open(page);
  // Each point has a twin 5 away, and every other is at least 15 away.
  const twins = Array.from({ length: 500 }, (_, i) => [20 * (i % 25), 20 * Math.floor(i / 25)]);
  const rows = twins.map(([x, y], i) => `a${i},${x},${y}\nb${i},${x + 3},${y + 4}`);
  await open(lab, "sites.csv", `site,x,y\n${rows.join("\n")}`);
  await expect(countsOn(page)).toContainText("1,000 points and 499,500 possible pairs");
  await lab.button("Import").click();
  await lab.optimum(2500);
  await expect(lab.panel).toContainText("verified over all 499,500 pairs");
  expect((await lab.document()).graph.edges).toHaveLength(500);
  await page.reload();
  await lab.optimum(2500);
  expect((await lab.document()).graph.edges).toHaveLength(500);
});

test("pairs within one group are listed, and become two-way edges of a flow on request", async ({ page }) => {
  const lab = await Lab.open(page);
  await lab.paste("Person,Partner,Cost\ns,Bo,1\nCy,Bo,2\nCy,t,4");
  await lab.button("Import").click();
  await lab.optimum(5);
  await expect(page.getByRole("table", { name: "The list" }).getByRole("row")).toHaveCount(3);
  await lab.button(/^Problem:/).click();
  await page.getByLabel("Problem", { exact: true }).selectOption("flow");
  await lab.optimum(0);
  await lab.button("Make them two-way").click();
  await lab.optimum(1);
  await expect(lab.button("Keep them one-way")).toBeHidden();
  await lab.button("Undo").click();
  await lab.button("Keep them one-way").click();
  await expect(lab.button("Make them two-way")).toBeHidden();
  await lab.optimum(0);
});
