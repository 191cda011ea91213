import { readFile, rm, writeFile } from "node:fs/promises";

/** Fills in the pages that the site's build has left in learn/. */
export async function buildLessons(): Promise<void> {
  // This loads the solver, which the same run may only just have built.
  const { learnFiles } = await import("../lessons/site.ts");
  const folder = "dist/site/learn";
  const [index, lesson, slides] = await Promise.all(
    ["index", "lesson", "slides"].map((name) => readFile(`${folder}/${name}.html`, "utf8")),
  );
  for (const name of ["lesson", "slides"]) await rm(`${folder}/${name}.html`);
  for (const [name, make] of learnFiles({ index, lesson, slides }))
    await writeFile(`${folder}/${name}`, await make());
}
