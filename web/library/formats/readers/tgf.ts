// The Trivial Graph Format: a node and its label on each line, then "#", then an edge and its label on each line.
import { GraphBuilder } from "../builder.ts";
import { invalid, quote } from "../refusals.ts";
import { eachLine } from "../text.ts";
import type { Reader } from "../types.ts";
import { knownByLabels } from "./numeric-labels.ts";

const labelled = (label: string) => [["label", label.replace(/^"(.*)"$/, "$1")] as const];

export const read: Reader = (text, options) => {
  const builder = new GraphBuilder(options);
  let [inEdges, listsNodes] = [false, false];
  // Some write words after the "#". Beside a bare one, such a line is a comment.
  const hasBare = /^[ \t]{0,200}#[ \t]*$/m.test(text);
  eachLine(text, (content, line) => {
    if (content[0] === "#") {
      inEdges ||= content === "#" || (listsNodes && !hasBare);
    } else if (inEdges) {
      const [, source, target, label] = /^(\S+)\s+(\S+)\s*(.*)$/s.exec(content) ?? [];
      if (!target) throw invalid(line, `an edge needs two nodes, but this is ${quote(content)}.`);
      const stranger = [source, target].find((id) => listsNodes && !builder.hasNode(id));
      if (stranger) throw invalid(line, `no node above the "#" has the id ${quote(stranger)}.`);
      builder.edge(source, target, line, labelled(label));
    } else {
      const [id] = content.split(/\s/, 1);
      if (builder.hasNode(id))
        throw invalid(
          line,
          `the node ${quote(id)} is listed twice. A line with "#" must come before the edges.`,
        );
      builder.node(id, line, labelled(content.slice(id.length).trim()));
      listsNodes = true;
    }
  });
  builder.unoriented = true;
  return [knownByLabels(builder.finish("tgf", "label"))];
};
