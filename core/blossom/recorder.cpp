#include "core/blossom/recorder.h"

#include <algorithm>
#include <map>
#include <utility>

#include "core/model/context.h"

namespace blossom_lab::blossom {

void Recorder::charge(std::size_t items) {
  size_ += items;
  require(run_.events.size() <= kMaxTraceEvents && size_ <= 10 * kMaxTraceEvents, RefusalCode::kTooLarge,
          "trace-too-long");
}

std::int32_t Recorder::describePart(Part part) const {
  return part < run_.problem.graph.nodeCount ? part : ~ids_[part];
}

std::optional<event::Move> Recorder::describe(Move move) const {
  if (move == kNoMove) return std::nullopt;
  const Graph& graph = run_.problem.graph;
  const EdgeIndex e = edgeOf(move);
  event::Move described = e < graph.edgeCount()
                              ? event::Move{e, graph.source[e], graph.target[e], signOf(move)}
                              : event::Move{kNone, e - graph.edgeCount(), kNone, signOf(move)};
  if (move == undirected(move)) std::swap(described.from, described.to);
  return described;
}

void Recorder::restartRelaxed() {
  run_ = {.origin = run_.origin, .problem = run_.problem, .relaxed = true};
  ids_.clear();
  nextId_ = 0;
  size_ = 0;
}

void Recorder::begin(event::Kind kind, Move move, Part blossom) {
  run_.events.push_back({.kind = kind, .move = describe(move), .blossom = idOf(blossom)});
  charge(1);
}

void Recorder::label(Part part, int label, NodeIndex root, Move toParent) {
  current().labels.push_back({describePart(part), label, root, describe(toParent)});
  charge(1);
}

void Recorder::shrink(Move closing, Part blossom, std::span<const Part> children,
                      std::span<const Move> cycle) {
  ids_.resize(std::max<std::size_t>(ids_.size(), blossom + 1));
  ids_[blossom] = nextId_++;
  begin(event::Kind::kShrink, closing, blossom);
  for (const Part child : children) current().children.push_back(describePart(child));
  for (const Move move : cycle) current().moves.push_back(*describe(move));
  charge(cycle.size());
}

void Recorder::setBase(Part blossom, Move eta, NodeIndex deficient) {
  const auto move = describe(eta);
  current().bases.push_back({idOf(blossom), move ? move->from : deficient, move});
  charge(1);
}

void Recorder::addToTrail(Move move) {
  current().moves.push_back(*describe(move));
  charge(1);
}

// Hierholzer's algorithm, with the sign of the next move as part of the position.
void Recorder::finishTrail(NodeIndex root, int sign, Count amount) {
  const std::vector<event::Move> moves = std::exchange(current().moves, {});
  std::multimap<std::pair<NodeIndex, int>, std::size_t> waiting;
  for (std::size_t i = 0; i < moves.size(); ++i) {
    for (const NodeIndex end : {moves[i].from, moves[i].to}) waiting.insert({{end, moves[i].change}, i});
  }
  std::vector<bool> taken(moves.size());
  std::vector<event::Move> walk{{kNone, kNone, root, -sign}};
  while (!walk.empty()) {
    const event::Move last = walk.back();
    const auto next = waiting.find({last.to, -last.change});
    if (next == waiting.end()) {
      if (walk.size() > 1) current().moves.push_back(last);
      walk.pop_back();
      continue;
    }
    if (!taken[next->second]) {
      taken[next->second] = true;
      walk.push_back(moves[next->second]);
      if (walk.back().from != last.to) std::swap(walk.back().from, walk.back().to);
    }
    waiting.erase(next);
  }
  ensure(current().moves.size() == moves.size(), "an augmentation is not one alternating trail");
  std::reverse(current().moves.begin(), current().moves.end());
  current().amount = amount;
}

void Recorder::release(NodeIndex root) { current().released.push_back(root); }

void Recorder::raiseDemand(NodeIndex v) {
  begin(event::Kind::kDemand);
  current().node = v;
}

void Recorder::addCandidate(event::Limit kind, const Integer& delta, Move move, Part blossom, bool wins) {
  if (wins) current().winner = static_cast<std::int32_t>(current().candidates.size());
  current().candidates.push_back({kind, delta, describe(move), idOf(blossom)});
}

}  // namespace blossom_lab::blossom
