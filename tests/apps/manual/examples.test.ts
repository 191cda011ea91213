// Runs what the manual shows, against the built package.
import { execFile } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { mkdir, mkdtemp, rm, symlink, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import { promisify } from "node:util";
import type { Tokens } from "marked";
import { describe, expect, onTestFinished, test } from "vitest";
import {
  anchorsOf,
  type Fence,
  fencesOf,
  readPages,
  targetOf,
  tokensOf,
} from "../../../scripts/manual/pages.ts";

/** A project that has the package installed. */
async function emptyProject(): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), "blossom-lab-manual-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  await mkdir(join(folder, "node_modules/.bin"), { recursive: true });
  await symlink(resolve("."), join(folder, "node_modules/blossom-lab"));
  await symlink(resolve("dist/cli.js"), join(folder, "node_modules/.bin/blossom-lab"));
  return folder;
}

async function runFence({ language, text }: Fence, cwd: string): Promise<string> {
  expect(["js", "sh"]).toContain(language);
  await writeFile(join(cwd, "example.mjs"), language === "js" ? text : "");
  const script = `exec 2>&1\n${language === "js" ? "node example.mjs" : text}`;
  const PATH = [join(cwd, "node_modules/.bin"), dirname(process.execPath), process.env.PATH].join(delimiter);
  const env = { PATH, NO_COLOR: "1" };
  const { stdout } = await promisify(execFile)("sh", ["-ec", script], { cwd, env }).catch((error) => {
    throw new Error(`This example failed:\n${text}\n\n${error.stdout}`);
  });
  return stdout;
}

/** The lines that are shown must appear in this order. An ellipsis stands for anything. */
function expectOutput(printed: string, shown: string): void {
  const squeeze = (text: string) => text.replace(/\s+/g, " ").trim();
  let rest = squeeze(printed);
  for (const piece of shown.split(/\n|…|\.\.\./).map(squeeze)) {
    expect(rest).toContain(piece);
    rest = rest.slice(rest.indexOf(piece) + piece.length);
  }
}

const pages = readPages();

describe.each(pages.map((page) => [page.source, page] as const))("%s", (_source, page) => {
  test("has a title, and its links lead somewhere", () => {
    expect(page.tokens[0]).toMatchObject({ type: "heading", depth: 1 });
    const links = [
      ...tokensOf<Tokens.Link>(page.tokens, "link"),
      ...tokensOf<Tokens.Image>(page.tokens, "image"),
    ];
    const broken = links.filter(({ href }) => {
      const target = targetOf(page, href);
      if (!target) return false;
      const linked = pages.find(({ source }) => source === target.file);
      if (linked && target.anchor) return ![...anchorsOf(linked).values()].includes(target.anchor);
      return !existsSync(target.file);
    });
    expect(broken.map(({ href }) => href)).toEqual([]);
  });

  const fences = fencesOf(page);
  for (const { words, text } of fences.filter(({ words }) => words.from)) {
    test(`quotes ${words.from} as it is`, () => expect(`${text}\n`).toBe(readFileSync(words.from, "utf8")));
  }
  if (!fences.some(({ words }) => "run" in words)) return;

  test("its examples run and print what it shows", async () => {
    const folder = await emptyProject();
    let printed = "";
    for (const fence of fences) {
      const { file, run, output } = fence.words;
      if (file) await writeFile(join(folder, file), `${fence.text}\n`);
      if (run !== undefined) printed = await runFence(fence, folder);
      if (output !== undefined) expectOutput(printed, fence.text);
    }
  });
});
