import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { Autosave, newSlot } from "../../../web/apps/playground/work/autosave.ts";
import { shelfOf, tabOn } from "./places.ts";

const fixture = JSON.parse(readFileSync(new URL("../../fixtures/autosave/v1.json", import.meta.url), "utf8"));
const titled = (title: string) => ({
  document: { title, graph: {}, problem: { kind: "matching" as const } },
});
const titles = (autosave: Autosave) => autosave.list().map(({ document }) => document.title);

describe("autosave", () => {
  test("a version 1 draft opens from the shelf and from the tab", () => {
    const shelf = shelfOf();
    shelf.write(fixture.key.replace("blossom-lab.", ""), JSON.parse(fixture.value));
    expect(new Autosave(tabOn(shelf)).list()[0].document).toEqual(fixture.document);
    expect(new Autosave(tabOn(undefined, fixture.value)).ownDraft()?.document).toEqual(fixture.document);
  });

  test("a full shelf loses no draft, and the tab keeps the new one", () => {
    const tab = tabOn(shelfOf(1));
    const autosave = new Autosave(tab);
    autosave.save(newSlot(), titled("old"));
    expect(autosave.save(newSlot(), titled("new"))).toBe("tab-only");
    expect(titles(autosave)).toEqual(["old"]);
    expect(new Autosave(tab).ownDraft()?.document.title).toBe("new");
  });

  test("with storage blocked, a reload still finds the work", () => {
    const tab = tabOn(undefined);
    expect(new Autosave(tab).save(newSlot(), titled("kept"))).toBe("tab-only");
    expect(new Autosave(tab).ownDraft()?.document.title).toBe("kept");
  });

  test("damaged and newer entries are skipped and left alone", () => {
    const shelf = shelfOf();
    for (const [i, value] of ["{", null, { version: 2 }].entries()) shelf.write(`draft.${i}`, value);
    const autosave = new Autosave(tabOn(shelf));
    autosave.save(newSlot(), titled("mine"));
    expect([titles(autosave), shelf.keys().length]).toEqual([["mine"], 4]);
  });
});
