import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, it, vi } from "vitest";
import { run } from "../../../web/apps/cli/commands/render.ts";

const folder = mkdtempSync(join(tmpdir(), "render-"));
const input = join(folder, "graph.txt");
writeFileSync(input, "a b 9\nb c 10\na c 9\nc d 1\n");
afterAll(() => rmSync(folder, { recursive: true }));

async function render(...args: string[]): Promise<string> {
  const write = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  try {
    await run([input, ...args]);
    return write.mock.calls.map(([text]) => text).join("");
  } finally {
    write.mockRestore();
  }
}

describe("blossom-lab render", () => {
  it("draws the answer, the bare problem, and a folded blossom", async () => {
    expect(await render()).toMatch(/<desc>A heaviest matching .* weighs 10\.<\/desc>.*>B1: z=/s);
    expect(await render("--no-duals")).not.toContain("z=");
    expect(await render("--unsolved")).not.toContain("B1");
    expect(await render("--fold", "b1")).not.toContain(">a</text>");
  });

  it("numbers steps alike in --list, --step and --step all", async () => {
    const lines = (await render("--list")).trimEnd().split("\n");
    const shrink = lines.findIndex((line) => line.includes("Shrink.")) + 1;
    const picture = await render("--step", String(shrink));
    expect(picture).toContain("closes an odd cycle");
    await render("--step", "all", "-o", join(folder, "slide.svg"));
    const slides = readdirSync(folder)
      .filter((name) => name.startsWith("slide-"))
      .sort();
    expect(slides).toHaveLength(lines.length);
    expect(readFileSync(join(folder, slides[shrink - 1]), "utf8")).toBe(picture);
  });

  it("takes the format from the output's name", async () => {
    await render("-o", join(folder, "figure.tex"));
    expect(readFileSync(join(folder, "figure.tex"), "utf8")).toContain("\\begin{tikzpicture}");
  });

  it.each([
    [["--step", "0"], /counted from 1/],
    [["--step", "99"], /no step 99/],
    [["--step", "all"], /--output/],
    [["--fold", "B7"], /no blossom B7. It has B1/],
    [["-o", "figure.png"], /neither .svg nor .tex/],
    [["--unsolved", "--list"], /only one of/],
  ])("refuses %j", (args, message) => expect(render(...args)).rejects.toThrow(message));
});
