// KONECT's edge lists. The first comment says what the graph is, and each row is two ends, a weight and a time.
import { GraphBuilder } from "../builder.ts";
import { checkSize, invalid, quote, warning } from "../refusals.ts";
import { eachLine } from "../text.ts";
import type { Reader } from "../types.ts";
import { type Arc, addSides } from "./neighbours.ts";

const COLUMNS = ["weight", "time"];
const byNumber = (name?: string) => COLUMNS[Number(name) - 3] ?? name;

export const read: Reader = (text, options) => {
  const [, shape, weights = ""] =
    /^\s*%\s*(sym|asym|bip)\b[ \t]*(\w*)/.exec(text.slice(0, 4096).toLowerCase()) ?? [];
  if (!shape) throw invalid(1, 'expected a first line such as "% sym unweighted" or "% bip posweighted".');
  if (weights === "dynamic")
    throw invalid(
      1,
      "this is a history of edges that come and go, and not one graph. Save the graph of one moment.",
    );
  const [weight, capacity] = [byNumber(options.weight), byNumber(options.capacity)];
  const builder = new GraphBuilder({ ...options, weight, capacity });
  const takesTime = weight === "time" || capacity === "time";
  const twoSided = shape === "bip" || options.twoSided;
  const arcs: Arc[] = [];
  let timed = 0;
  eachLine(text, (content, line) => {
    if (content[0] === "%" || content[0] === "#") return;
    const [source, target, ...numbers] = content.split(/\s/.test(content) ? /,?\s+/ : /[,;]/, 5);
    if (!target || numbers.length > COLUMNS.length)
      throw invalid(line, `expected two nodes, then perhaps a weight and a time, found ${quote(content)}.`);
    if (numbers.length > 1) timed ||= line;
    const attributes = numbers
      .slice(0, takesTime ? 2 : 1)
      .map((value, i): [string, string] => [COLUMNS[i], value]);
    if (twoSided) checkSize(line, 0, arcs.push({ source, target, place: line, attributes }));
    else builder.edge(source, target, line, attributes);
  });

  if (twoSided) addSides(builder, [], [], arcs);
  builder.directed = shape === "asym";
  builder.undirected = shape === "sym";
  if (timed && !takesTime)
    builder.warnings.push(warning("column-skipped", timed, "the fourth column is a time, and was left out."));
  return [builder.finish("konect")];
};
