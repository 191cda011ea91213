import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { filesIn } from "../../../scripts/shell.ts";

test("the third-party notices name exactly the npm packages that the product can bundle", () => {
  const { packages } = JSON.parse(readFileSync("package-lock.json", "utf8"));
  const sources = ["wasm", "web"].flatMap((folder) => filesIn(folder, /\.ts$/));
  const imports = /(?:\bfrom |\bimport[ (])"((?:@[\w-]+\/)?[a-z][\w-]*)(?:\/[^"]*)?"[;)]/g;
  const used = new Set(
    sources.flatMap((file) => [...readFileSync(file, "utf8").matchAll(imports)].map((m) => m[1])),
  );
  for (const name of used) {
    for (const needed of Object.keys(packages[`node_modules/${name}`].dependencies ?? {})) used.add(needed);
  }
  const named = [...readFileSync("THIRD-PARTY-NOTICES.md", "utf8").matchAll(/^\| `(.*?)` \| (.*?) \|/gm)];
  const licensed = (name: string) => [name, packages[`node_modules/${name}`].license];
  // Types are not shipped, and Lit's stand-in for the DOM is only for its own Node build.
  const shipped = [...used].filter((name) => !/^@types\/|^@lit-labs\/ssr-dom-shim$/.test(name));
  expect(named.map(([, name, licence]) => [name, licence]).sort()).toEqual(shipped.map(licensed).sort());
});
