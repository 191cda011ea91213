import { readFile, rm, writeFile } from "node:fs/promises";

/** Fills in the pages that the site's build has left in learn/. */
export async function buildLessons(): Promise<void> {
  // This loads the solver, which the same run may only just have built.
  const { learnFiles } = await import("../lessons/site.ts");
  const folder = "dist/site/learn";
  // A template is no page of the site, although a page may take its name.
  const takeTemplate = async (name: string) => {
    const text = await readFile(`${folder}/${name}.html`, "utf8");
    await rm(`${folder}/${name}.html`);
    return text;
  };
  for (const [name, make] of await learnFiles(takeTemplate))
    await writeFile(`${folder}/${name}`, await make());
}
