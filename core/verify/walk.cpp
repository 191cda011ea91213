#include "core/verify/walk.h"

#include <algorithm>

#include "core/verify/flaw.h"

namespace blossom_lab::verify {
namespace {

/// How many edges can be followed from `start`, and one more if they then lead back to it.
std::size_t reach(const Graph& graph, const std::vector<EdgeIndex>& walk, NodeIndex start) {
  NodeIndex at = start;
  for (std::size_t i = 0; i < walk.size(); ++i) {
    if (graph.source[walk[i]] != at && graph.target[walk[i]] != at) return i;
    at = graph.otherEnd(walk[i], at);
  }
  return walk.size() + (at == start ? 1 : 0);
}

}  // namespace

void checkWalk(const Graph& graph, const Answer& answer) {
  if (!answer.walk) return;
  if (!answer.counts) reject({"malformed-certificate"});
  const std::vector<EdgeIndex>& walk = *answer.walk;
  const std::vector<Count>& counts = *answer.counts;
  std::vector<Count> uses(graph.edgeCount());
  for (const EdgeIndex e : walk) {
    wellFormed(within(e, uses.size()));
    ++uses[e];
  }
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    if (uses[e] != counts[e]) reject({"walk-miscounted", {}, {e}, {uses[e], counts[e]}});
  }
  if (walk.empty()) return;
  const std::size_t followed =
      std::max(reach(graph, walk, graph.source[walk[0]]), reach(graph, walk, graph.target[walk[0]]));
  if (followed <= walk.size())
    reject({"walk-broken", {}, {walk[followed - 1], walk[followed % walk.size()]}});
}

}  // namespace blossom_lab::verify
