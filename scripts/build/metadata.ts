// What describes the package to editors and other tools: types, the JSON Schema and the element's manifest.
import { cp, mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { type JsonSchema, toJsonSchema } from "@valibot/to-json-schema";
import { documentSchema } from "../../web/library/model/schema.ts";
import { npmProgram, run } from "../shell.ts";

/** Ships only the declarations that the public entries lead to. */
export async function buildTypes(): Promise<void> {
  for (const folder of ["build/types", "dist/types"]) await rm(folder, { recursive: true, force: true });
  await run(npmProgram("tsc"), ["--project", "scripts/build/tsconfig.types.json"]);
  const reached = new Set([
    "web/apps/element/standalone.d.ts",
    ...["formats", "figures", "homework"].map((name) => `web/apps/package/${name}.d.ts`),
  ]);
  for (const file of reached) {
    await cp(join("build/types", file), join("dist/types", file));
    const text = await readFile(join("build/types", file), "utf8");
    for (const [, path] of text.matchAll(/"(\.\.?\/[^"]*)\.ts"/g))
      reached.add(join(dirname(file), `${path}.d.ts`));
  }
}

/** The keys of a matrix are checked only in a graph without a list of edges, as the solver does. */
function problemJsonSchema(): JsonSchema {
  const schema = toJsonSchema(documentSchema, { target: "draft-07" });
  const graph = schema.properties?.graph as JsonSchema;
  const { matrix, rows, columns, ...listed } = graph.properties ?? {};
  graph.properties = listed;
  graph.if = { anyOf: [{ required: ["edges"] }, { required: ["links"] }, { not: { required: ["matrix"] } }] };
  graph.else = { properties: { matrix, rows, columns } };
  return schema;
}

export async function buildMetadata(): Promise<void> {
  const schema = problemJsonSchema();
  await mkdir("dist", { recursive: true });
  await writeFile(
    "dist/problem.schema.json",
    `${JSON.stringify({ title: "A Blossom Lab problem", ...schema }, null, 2)}\n`,
  );
  await run(npmProgram("cem"), ["analyze", "--config", "scripts/build/manifest.config.mjs"], {
    output: "capture",
  });
}
