import { readFile, rm, writeFile } from "node:fs/promises";

/** Fills in the two pages that the site's build has left in learn/. */
export async function buildLessons(): Promise<void> {
  // This loads the solver, which the same run may only just have built.
  const { learnFiles } = await import("../lessons/site.ts");
  const folder = "dist/site/learn";
  const [index, lesson] = await Promise.all(
    ["index", "lesson"].map((name) => readFile(`${folder}/${name}.html`, "utf8")),
  );
  await rm(`${folder}/lesson.html`);
  for (const [name, make] of learnFiles({ index, lesson }))
    await writeFile(`${folder}/${name}`, await make());
}
