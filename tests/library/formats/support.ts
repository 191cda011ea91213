import { BlossomLabError } from "../../../web/library/base/error.ts";
import { type GraphFile, type ReadOptions, readGraphs } from "../../../web/library/formats/index.ts";

/** How many cases a property or fuzz test tries. FUZZ_RUNS makes a long run of them, FUZZ_SEED another one. */
export const runs = (quick: number) => Number(process.env.FUZZ_RUNS ?? quick);
export const SEED = Number(process.env.FUZZ_SEED ?? 1);
export const TIMEOUT = process.env.FUZZ_RUNS ? 0 : undefined;

export async function read(input: string | Uint8Array, options?: ReadOptions): Promise<GraphFile> {
  const files = await readGraphs(input, options);
  if (files.length !== 1) throw new Error(`Read ${files.length} graphs`);
  return files[0];
}

export const edgesOf = async (input: string | Uint8Array, options?: ReadOptions) =>
  (await read(input, options)).graph.edges;
export const codesOf = (file: Pick<GraphFile, "warnings">) => file.warnings.map(({ code }) => code);

export async function refusalOf(input: string | Uint8Array, options?: ReadOptions): Promise<BlossomLabError> {
  const outcome = await readGraphs(input, options).catch((error) => error);
  if (outcome instanceof BlossomLabError) return outcome;
  throw outcome instanceof Error ? outcome : new Error(`Accepted as ${JSON.stringify(outcome)}`);
}

/** The path 1 – 2 – 3 with weights 2.5 and −4, beside an isolated node 4, in every format that can say so. */
export const SAMPLES: Record<string, string> = {
  json: '{"nodes": [{"id": 1}, {"id": 2}, {"id": 3}, {"id": 4}],\n"links": [{"source": 1, "target": 2, "weight": 2.5},\n{"source": 2, "target": 3, "weight": -4}]}\n',
  "edge-list": "# a path\n1\n2\n3\n4\n1 2 2.5\n2 3 -4\n",
  csv: 'source,target,weight\n1,,\n2,,\n3,,\n4,,\n1,"2",2.5\n2,3,-4\n',
  tsv: "from\tto\tweight\n1\n2\n3\n4\n1\t2\t2.5\n2\t3\t-4\n",
  "adjacency-matrix": "0 2.5 0 0\n2.5 0 -4 0\n0 -4 0 0\n0 0 0 0\n",
  dimacs: "c a path\np edge 4 2\ne 1 2 2.5\ne 2 3 -4\n",
  dot: '/* a path */\ngraph {\n  1; 2; 3; 4\n  1 -- 2 [weight=2.5];\n  subgraph s { edge [weight="-4"] 2 -- { 3 } }\n}\n',
  graphml: `<?xml version="1.0"?>
<graphml><key id="d0" for="edge" attr.name="weight"><default>-4</default></key>
<graph edgedefault="undirected"><node id="1"/><node id="2"/><node id="3"/><node id="4"/>
<edge source="1" target="2"><data key="d0">2.5</data></edge><edge source="2" target="3"/>
</graph></graphml>
`,
  gml: 'Creator "a test"\ngraph [\n node [ id 1 ] node [ id 2 ] node [ id 3 ] node [ id 4 ]\n edge [ source 1 target 2 weight 2.5 ]\n edge [ source 2 target 3 weight -4 ]\n]\n',
  lgf: '@nodes\nlabel\n1\n2\n3\n4\n@edges\n\t\tlabel\tweight\n1\t2\t0\t2.5\n2\t3\t1\t"-4"\n',
  "matrix-market":
    "%%MatrixMarket matrix coordinate real general\n% a path\n4 4 4\n1 2 2.5\n2 1 2.5\n2 3 -4\n3 2 -4\n",
  gexf: `<?xml version="1.0"?>
<gexf><graph><nodes><node id="1"/><node id="2"/><node id="3"/><node id="4"/></nodes>
<edges><edge source="1" target="2" weight="2.5"/><edge source="2" target="3" weight="-4"/></edges></graph></gexf>
`,
  pajek: "% a path\n*Vertices 4\n*Edges\n1 2 2.5\n2 3 -4\n",
  ucinet: "dl n=4\nformat=edgelist1\ndata:\n1 2 2.5\n2 3 -4\n",
  tgf: "1\n2\n3\n4\n#\n1 2 2.5\n2 3 -4\n",
  mermaid: "graph LR\n  %% a path\n  1 ---|2.5| 2 ---|-4| 3\n  4\n",
  "adjacency-list": "1: 2(2.5)\n2: 1(2.5), 3(-4)\n3: 2(-4)\n4:\n",
  tsplib:
    "DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_DATA_SECTION\n1 2\n2 3\n-1\nEDGE_WEIGHT_SECTION\n2.5 9 9\n-4 9\n9\nEOF\n",
};
