// Run by limits.test.ts in a process with little memory. Prints how each input fared, and in how much CPU time.
import { gzipSync } from "node:zlib";
import { LIMITS } from "../../../web/library/base/limits.ts";
import { type FormatName, readGraphs } from "../../../web/library/formats/index.ts";

const HUGE = "1000000000000";
const DEEP = 200_000;
const names = (prefix: string) => Array.from({ length: 4000 }, (_, i) => prefix + i).join(" ");

function entityBomb(): string {
  const entities = Array.from({ length: 12 }, (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`);
  return `<!DOCTYPE graphml [<!ENTITY e0 "ha">${entities.join("")}]><graphml>&e12;</graphml>`;
}

/** A megabyte that says it unpacks to a gigabyte. */
function gzipBomb(): Uint8Array {
  const bytes = Buffer.concat(Array(1000).fill(gzipSync(Buffer.alloc(2 ** 20, "a"))));
  bytes.writeUInt32LE(1000 * 2 ** 20, bytes.length - 4);
  return bytes;
}

const TOO_LARGE: Record<string, () => string | Uint8Array> = {
  "edge list header": () => `${HUGE} 1\n0 1`,
  "edge list rows": () => "a\n".repeat(LIMITS.edges + 1000),
  "edge list weight": () => "a b 1e999999999",
  "edge list digits": () => `a b ${"9".repeat(1e6)}`,
  "DIMACS nodes": () => `p edge ${HUGE} 1\ne 1 2`,
  "DIMACS edges": () => `p edge 2 ${HUGE}\ne 1 2`,
  "Matrix Market size": () => `%%MatrixMarket matrix coordinate real general\n${HUGE} ${HUGE} 1\n1 1 1`,
  "Matrix Market array": () => "%%MatrixMarket matrix array real general\n100000 100000\n1",
  "TSPLIB dimension": () => `DIMENSION: ${HUGE}\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0`,
  "TSPLIB complete graph": () => "DIMENSION: 85900\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0",
  "sparse6 nodes": () => ":~~~~~~~~",
  "sparse6 many graphs": () => ":~~??O???\n".repeat(1000),
  "graph6 edges": () => `~@O?${"~".repeat(Math.ceil((5120 * 5119) / 12))}`,
  "JSON depth": () => "[".repeat(DEEP),
  "JSON depth behind a comment": () => `/* " */${"[".repeat(DEEP)}`,
  "JSON list": () => `[${"0,".repeat(LIMITS.edges)}0]`,
  "Pajek vertices": () => `*Vertices ${HUGE}`,
  "DL nodes": () => `dl n=${HUGE}\ndata:\n0`,
  "Mermaid product": () =>
    `graph LR\n${["a", "b"].map((side) => names(side).replaceAll(" ", " & ")).join(" --- ")}`,
  "DOT depth": () => `graph ${"{".repeat(DEEP)}`,
  "DOT product": () => `graph { {${names("a")}} -- {${names("b")}} }`,
  "GML depth": () => `graph [ ${"a [ ".repeat(DEEP)}`,
  "XML depth": () => `<graphml>${"<a b='/>'>".repeat(DEEP)}`,
  "XML entities": entityBomb,
  "XML entity loop": () => '<!DOCTYPE graphml [<!ENTITY a "&a;">]><graphml>&a;</graphml>',
  gzip: gzipBomb,
  "file size": () => new Uint8Array(LIMITS.fileBytes + 1),
};

/** Within every limit, but long runs of one thing, on which a careless pattern or loop takes quadratic time. */
const RUNS = [
  " ",
  "\n",
  "\t",
  '"',
  '""',
  ",",
  "1",
  "1 ",
  "1,",
  "a ",
  "(",
  "/*",
  "\\",
  "<",
  "<!ENTITY ",
  "&",
  "'",
  "a;",
  "#",
  "1.",
  "-",
  "{'a': ",
];
const STARTS: [FormatName | undefined, string][] = [
  [undefined, "a"],
  [undefined, "source,target,weight\na,b,1"],
  [undefined, ",a,b\nc,1,1"],
  [undefined, "graph "],
  ["json", "[1,"],
  ["dot", "graph { a [weight="],
  ["json", "{'a': "],
  ["mermaid", "graph LR\na --"],
  ["mermaid", "graph LR\na["],
  ["pajek", "*Vertices 1\n1 "],
  ["ucinet", "dl n=1\ndata:"],
  ["adjacency-list", "a: b"],
  ["dimacs", "p edge 1 1\ne 1"],
  ["gml", "graph [ a "],
  ["graphml", "<graphml "],
  ["lgf", "@nodes\nlabel\n"],
  ["tsplib", "DIMENSION: 1\nNODE_COORD_SECTION\n"],
];

async function fare(name: string, input: string | Uint8Array, format?: FormatName) {
  const before = process.cpuUsage();
  const outcome = await readGraphs(input, { format }).then(
    () => "read",
    (error) => error.code ?? String(error),
  );
  const { user, system } = process.cpuUsage(before);
  return { name, outcome, seconds: (user + system) / 1e6 };
}

const [tooLarge, monotonous] = [[] as unknown[], [] as unknown[]];
for (const [name, make] of Object.entries(TOO_LARGE)) tooLarge.push(await fare(name, make()));
for (const [format, start] of STARTS) {
  for (const run of RUNS)
    monotonous.push(
      await fare(JSON.stringify([start, run]), `${start}${run.repeat(60_000 / run.length)}x`, format),
    );
}
console.log(JSON.stringify({ tooLarge, monotonous }));
