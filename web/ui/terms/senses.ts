// How the terms of docs/glossary.md are told from everyday words. A term that is not listed is found by its name, in the
// singular or the plural, wherever it stands.

export interface Sense {
  /** A pattern for the ways in which it is written, if its name and plural are not all. */
  forms?: string;
  /** Something that the text around it must speak of. */
  topic?: RegExp;
  /** Subjects in which it has another meaning. */
  otherTopic?: RegExp;
  /** It is a noun here only after a word such as "a" or "the". */
  afterArticle?: true;
  /** Phrases in which it means something else, with `_` for the word. */
  unless?: RegExp;
  /** It is in nearly every sentence, so it is marked once on a page, and not in the panels. */
  everyday?: true;
}

const GRAPHS = /\b(edges?|nodes?|matchings?|blossoms?|cycles?|tours?|2-factors?)\b/i;
const FLOWS = /\b(flows?|sink|residual|pipes?)\b/i;
const PROGRAMS = /\b(tours?|subtours?|linear programs?|fractional|cutting.planes?)\b/i;

/** Where two terms are written alike, the first in the glossary whose conditions hold is meant. */
export const SENSES: Record<string, Sense> = {
  Arc: { topic: /\b(flows?|residual|networks?|directed|paths?)\b/i },
  Assignment: {
    topic: /\b(hungarian|matchings?|potentials?|workers?|jobs?|SciPy)\b/i,
    unless: /(homework|publish\w*|an? \w+'s) _|_'s (page|link)/,
  },
  Base: { topic: /\bblossoms?\b/i, unless: /_ (address|URL|edge|case|\d)/ },
  "Bipartite graph": { forms: "bipartite(?: graphs?)?" },
  Blossom: { unless: /_ (Lab|V|IV|cuts?)\b/ },
  Bottleneck: { topic: FLOWS, unless: /_ (matching|assignment|objective)/ },
  "Branch and bound": { forms: "branch[ -]and[ -]bound" },
  "Branch and cut": { forms: "branch[ -]and[ -]cut" },
  Branching: { forms: "branching|branches(?= on)", topic: /\b(cases?|search|bound)\b/i },
  Capacity: { forms: "capacity|capacities" },
  Certificate: {
    unless: /(TLS|HTTPS|SSL|signed|server's|own|its) _ (for|from|authority)|(TLS|HTTPS|SSL) _/,
    topic: /\b(pro(of|ofs|ve|ves|ved)|verif\w+|solutions?|answers?|results?|matchings?|duals?|covers?)\b/i,
  },
  Component: { topic: GRAPHS, unless: /(web|React|Vue|Svelte|UI) _/ },
  Cut: {
    topic: FLOWS,
    afterArticle: true,
    unless: /_s? (off|short|out|down)\b|(subtour|blossom) _/,
  },
  "Cutting plane": {
    forms: "cutting planes?|(?<=\\b(?:a|the|each|every|its|no|with|of) )cuts?",
    topic: PROGRAMS,
    unless: /_ (off|short|out|down|of a network)\b|flow with a _/,
  },
  Cycle: { everyday: true },
  Degree: { unless: /\d _|_ of (freedom|the polynomial)/, topic: /\b(edges?|nodes?|factors?|matchings?)\b/i },
  Edge: {
    everyday: true,
    topic: /\b(nodes?|graphs?|matchings?|weights?)\b/i,
    unless: /(Chrome|Firefox)(,| or| and) _|_ of the (page|screen|drawing)/,
  },
  Exit: { topic: /\b(shortest.paths?|blossoms?)\b/i, afterArticle: true, unless: /_ (code|status)/ },
  Factor: {
    forms: "(?:f-)?factors?",
    topic: /\b(degrees?|matchings?|edges?|nodes?|blossoms?)\b/i,
    unless: /_ of (about )?(\d|two|three|ten)|(logarithmic|constant|common|scale|by a|log) _/,
  },
  Feasible: { forms: "(?:in)?feasible" },
  Flip: { forms: "flips?|flipped|flipping", topic: /\b(paths?|alternating)\b/i },
  Flow: {
    topic: /\b(edges?|nodes?|sink|source|capacit\w+|networks?|matchings?|cuts?|paths?)\b/i,
    unless: /(login|launch|sign-in|that|which|water) _/,
  },
  Full: {
    forms: "(?<=\\b(?:is|are|not) )full",
    topic: /\b(edges?|blossoms?)\b/i,
    otherTopic: /\b(moats?|T-joins?|postman)\b/i,
    unless: /(storage|disk|table) is _|_ of/,
  },
  Graph: { everyday: true },
  Greedy: { forms: "greedy|greedily" },
  "Hall set": { forms: "Hall sets?" },
  "Inner node": { topic: /\b(trees?|outer|blossoms?|search)\b/i },
  Island: { topic: /\b(T-joins?|moats?|postman|terminals?)\b/i },
  Kind: { forms: "kinds?(?= of problem)" },
  "Largest matching": { forms: "(?:largest|maximum) matchings?" },
  Lifting: {
    forms: "lifting|lifted|lifts?",
    topic: /\b(shr[iu]nk\w*|augmenting)\b/i,
    unless: /(high-order|plain|by) _/,
  },
  Loop: { topic: /\b(parallel|itself|simple|multigraphs?)\b/i, unless: /(event|main|inner|the) _/ },
  Matching: {
    topic: /\b(edges?|nodes?|graphs?|pairs?|partners?|weigh\w*|blossoms?|factors?|flows?|problems?)\b/i,
    unless: /_ (the|a|an|its|their)\b/,
  },
  "Maximal matching": { forms: "maximal(?: matchings?)?", topic: /\bmatchings?\b/i },
  Method: {
    everyday: true,
    topic: /\b(solv\w+|algorithms?)\b/i,
    afterArticle: true,
    unless: /(HTTP|Hungarian) _/,
  },
  Neighbour: { topic: /\b(edges?|nodes?|Hall|matchings?)\b/i, unless: /nearest _/ },
  Network: { topic: FLOWS },
  Node: {
    everyday: true,
    forms: "nodes?|vertex|vertices",
    topic: /\b(edges?|graphs?|matchings?)\b/i,
    unless: /_(\.js| \d)/,
  },
  "Odd set": { otherTopic: /\b(T-joins?|postman)\b/i },
  Optimum: { forms: "optimum|optima", everyday: true },
  Path: { everyday: true, topic: GRAPHS, unless: /(file|error's|JSON) _/ },
  Potential: {
    topic: /\b(edges?|nodes?|costs?|rows?|Hungarian|slack|tight|flows?)\b/i,
    unless: /_ (partner|problem)/,
  },
  Price: { topic: /\b(sink|potentials?)\b/i },
  Ray: { topic: FLOWS, afterArticle: true },
  Root: {
    topic: /\b(trees?|free nodes?|outer)\b/i,
    unless: /(square|site's|project's|page's|shadow) _|_ (font|of the (site|project)|case)/,
  },
  Shrinking: { forms: "shrinking|shrinks?|shrunk", topic: /\b(blossoms?|odd cycles?)\b/i },
  Sink: { topic: /\b(flows?|source|networks?)\b/i },
  Source: {
    topic: /\b(sink|flows?|shortest.paths?|distances?)\b/i,
    afterArticle: true,
    unless: /_ (code|files?)|open _/,
  },
  Square: {
    topic: /\b(triangles?|cycles?|forbid\w*|2-matchings?|2-factors?)\b/i,
    unless: /_ (root|table|matri|bracket)|(is|as|solid) _/,
  },
  "Subcubic graph": { forms: "subcubic(?: graphs?)?" },
  Terminal: { topic: /\b(T-joins?|moats?)\b/i },
  "Tight edge": {
    forms: "tight(?: edges?)?",
    topic: /\b(edges?|slack|potentials?|duals?)\b/i,
    unless: /(bound|limit) is _|_ (bound|limit)/,
  },
  Tour: { unless: /Euler _/ },
  Trace: { topic: /\b(events?|steps?|player|runs?)\b/i, afterArticle: true, unless: /stack _/ },
  Triangle: {
    topic: /\b(squares?|forbid\w*|2-matchings?|2-factors?)\b/i,
    unless: /_ inequalit|(upper|lower) _/,
  },
  Weight: { everyday: true, topic: GRAPHS },
};
