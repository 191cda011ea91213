// A heaviest matching in a bipartite graph, by Kuhn, "The Hungarian Method for the Assignment Problem". The
// sides are the rows and columns of a table, and each has a potential y. The slack of a cell is
// y(row) + y(column) − weight, which for costs is the reduced cost, and a cell without slack is a zero.
//
//   Reduce.   Each row gets a zero. So does each column, for a perfect matching of costs.
//   Match.    Each row takes its first zero whose column is free.
//   Augment.  A forest of zeros grows from the free rows. A path in it to a free column is flipped.
//   Cover.    If there is none, the rows outside the forest and the columns inside it cover all zeros.
//   Shift.    The forest's rows fall and its columns rise by the smallest uncovered slack.
//
// If no cell is uncovered, the forest's rows are a Hall set.
//
// Invariants. No slack is negative, and every matched cell is a zero. Potentials are sums and differences of
// weights, so they are whole.
//
// Cost. Each row is settled by one forest, which scans each cell once and shifts at most n times: O(n³).
//
// Departure. Kuhn's table is square and full. Here a row may stay unmatched once its potential has fallen to
// a floor, which stands in for a dummy column of its own. The floor is 0 if any matching will do. If the most
// edges come first, there is none until the matching is a largest one. Free columns stay at 0 throughout.
#include <algorithm>
#include <optional>
#include <utility>

#include "core/classical/bipartite.h"
#include "core/classical/solve.h"
#include "core/classical/trace_budget.h"

namespace blossom_lab::classical {
namespace {

class Hungarian {
  using Kind = HungarianEvent::Kind;
  using Goal = HungarianRun::Goal;

 public:
  Hungarian(const SubgraphProblem& problem, Context& context)
      : graph_(problem.factor.graph),
        context_(context),
        matching_(problem, context),
        y_(graph_.nodeCount),
        rests_(graph_.nodeCount),
        inForest_(graph_.nodeCount),
        nearest_(graph_.nodeCount),
        gap_(graph_.nodeCount) {
    // A potential is at most the weight of a few alternating paths.
    requireHeadroom(largestMagnitude(graph_.weight), (Int128{1} << 120) / (graph_.nodeCount + 1));
    run_.goal = problem.sizeFirst ? Goal::kSizeThenWeight : Goal::kWeight;
    if (matching_.mustBePerfect()) run_.goal = Goal::kPerfect;
    if (run_.goal == Goal::kWeight) floor_ = 0;
    // The smaller side can usually be matched in full, and then no floor is needed.
    run_.transposed = run_.goal == Goal::kSizeThenWeight && rows().size() > columns().size();
    if (run_.transposed) std::swap(matching_.left, matching_.right);
    run_.rows = rows();
    run_.columns = columns();
  }

  Answer solve() {
    Answer answer = search();
    if (context_.trace) context_.trace->emplace_back(std::move(run_));
    return answer;
  }

 private:
  const std::vector<NodeIndex>& rows() const { return matching_.left; }
  const std::vector<NodeIndex>& columns() const { return matching_.right; }
  Weight slack(EdgeIndex e) const { return y_[graph_.source[e]] + y_[graph_.target[e]] - graph_.weight[e]; }

  Answer search() {
    const bool perfect = run_.goal == Goal::kPerfect;
    if (perfect && rows().size() != columns().size())
      return refute(rows().size() > columns().size() ? rows() : columns());
    reduce(rows(), Kind::kReduceRows);
    // Where edges gain, this would only make the columns' potentials negative.
    if (perfect && std::all_of(graph_.weight.begin(), graph_.weight.end(),
                               [](const Weight& weight) { return weight <= 0; }))
      reduce(columns(), Kind::kReduceColumns);
    matchZeros();
    while (plantForest()) {
      if (!settleRow()) return refute(rows());
    }
    return {Status::kOptimal, matching_.counts(), certificate()};
  }

  void reduce(const std::vector<NodeIndex>& side, Kind kind) {
    for (const NodeIndex v : side) {
      std::optional<Weight> needed = floor_;
      for (const EdgeIndex e : matching_.edgesAt(v)) {
        if (!needed || -slack(e) > *needed) needed = -slack(e);
      }
      y_[v] = needed.value_or(0);
    }
    recordWithPotentials({kind});
  }

  void matchZeros() {
    HungarianEvent event{Kind::kMatch};
    for (const NodeIndex row : rows()) {
      for (const EdgeIndex e : matching_.edgesAt(row)) {
        if (slack(e) != 0 || !matching_.isFree(matching_.across(e, row))) continue;
        matching_.match(e);
        event.edges.push_back(e);
        break;
      }
    }
    record(std::move(event));
  }

  /// Whether any free row is still above the floor.
  bool plantForest() {
    std::fill(inForest_.begin(), inForest_.end(), false);
    std::fill(nearest_.begin(), nearest_.end(), kNone);
    forestRows_.clear();
    touched_.clear();
    scanned_ = 0;
    HungarianEvent resting{Kind::kRest};
    for (const NodeIndex row : rows()) {
      if (!matching_.isFree(row) || rests_[row]) continue;
      rests_[row] = y_[row] == floor_;
      if (rests_[row]) {
        resting.nodes.push_back(row);
      } else {
        addRow(row);
      }
    }
    if (!resting.nodes.empty()) record(std::move(resting));
    const auto all = static_cast<double>(rows().size());
    context_.report({"rows", all - static_cast<double>(forestRows_.size()), all});
    return !forestRows_.empty();
  }

  /// Shifts until a free row is matched or some row may rest. False if a perfect matching is out of reach.
  bool settleRow() {
    for (;;) {
      if (const NodeIndex column = growForest(); column != kNone) {
        flip(pathTo(column), Kind::kAugment);
        return true;
      }
      const NodeIndex lowest = *std::min_element(forestRows_.begin(), forestRows_.end(),
                                                 [&](NodeIndex a, NodeIndex b) { return y_[a] < y_[b]; });
      if (y_[lowest] == floor_) {
        if (!matching_.isFree(lowest)) flip(pathTo(lowest), Kind::kSwap);
        return true;
      }
      recordCover();
      const NodeIndex column = nearestUncovered();
      if (column != kNone && (!floor_ || gap_[column] <= y_[lowest] - *floor_)) {
        shift(gap_[column], {.kind = Kind::kShift, .edges = {nearest_[column]}});
      } else if (floor_) {
        shift(y_[lowest] - *floor_, {Kind::kShift, {lowest}});
      } else if (run_.goal == Goal::kSizeThenWeight) {
        floor_ = lowestPotential();
        record({.kind = Kind::kFloor, .amount = *floor_});
      } else {
        return false;
      }
    }
  }

  void addRow(NodeIndex row) {
    inForest_[row] = true;
    forestRows_.push_back(row);
  }

  /// Takes in a column that a zero leads to, with its mate. Whether it is free instead.
  bool reach(NodeIndex column) {
    if (inForest_[column] || gap_[column] != 0) return false;
    inForest_[column] = true;
    if (!matching_.isFree(column)) addRow(matching_.mate(column));
    return matching_.isFree(column);
  }

  /// Follows zeros as far as they go, or to a free column, which it returns.
  NodeIndex growForest() {
    for (const NodeIndex column : touched_) {
      if (reach(column)) return column;
    }
    while (scanned_ < forestRows_.size()) {
      const NodeIndex row = forestRows_[scanned_++];
      for (const EdgeIndex e : matching_.edgesAt(row)) {
        const NodeIndex column = matching_.across(e, row);
        if (inForest_[column] || (nearest_[column] != kNone && gap_[column] <= slack(e))) continue;
        if (std::exchange(nearest_[column], e) == kNone) touched_.push_back(column);
        gap_[column] = slack(e);
        if (reach(column)) return column;
      }
    }
    return kNone;
  }

  /// The column of the smallest uncovered cell.
  NodeIndex nearestUncovered() const {
    NodeIndex best = kNone;
    for (const NodeIndex column : touched_) {
      if (!inForest_[column] && (best == kNone || gap_[column] < gap_[best])) best = column;
    }
    return best;
  }

  void shift(Weight delta, HungarianEvent event) {
    for (const NodeIndex row : forestRows_) y_[row] -= delta;
    for (const NodeIndex column : touched_) {
      if (inForest_[column]) {
        y_[column] += delta;
      } else {
        gap_[column] -= delta;
      }
    }
    event.amount = delta;
    recordWithPotentials(std::move(event));
  }

  /// The forest's edge from a node towards its root: a column's zero, or a row's matched edge.
  EdgeIndex edgeToParent(NodeIndex v) const {
    return nearest_[v] != kNone ? nearest_[v] : matching_.matchedEdge(v);
  }

  AlternatingPath pathTo(NodeIndex end) const {
    AlternatingPath path{{end}, {}};
    for (EdgeIndex e = edgeToParent(end); e != kNone; e = edgeToParent(path.nodes.back())) {
      path.edges.push_back(e);
      path.nodes.push_back(matching_.across(e, path.nodes.back()));
    }
    std::reverse(path.nodes.begin(), path.nodes.end());
    std::reverse(path.edges.begin(), path.edges.end());
    return path;
  }

  void flip(AlternatingPath path, Kind kind) {
    matching_.flip(path);
    record({kind, std::move(path.nodes), std::move(path.edges)});
  }

  /// Of any row, and at most 0.
  Weight lowestPotential() const {
    Weight lowest = 0;
    for (const NodeIndex row : rows()) lowest = std::min(lowest, y_[row]);
    return lowest;
  }

  Answer refute(const std::vector<NodeIndex>& side) {
    const HallSet set = matching_.hallSet(side);
    record({Kind::kHall, set.nodes, {}, set.neighbours});
    return matching_.refutedBy(set);
  }

  /// If the most edges come first, a bonus on every edge lifts the floor to 0.
  DualCertificate certificate() const {
    const bool sizeFirst = run_.goal == Goal::kSizeThenWeight;
    const Integer bonus = sizeFirst ? Integer(-lowestPotential()) : Integer();
    std::vector<Integer> potentials(y_.begin(), y_.end());
    std::vector<Integer> weights(graph_.weight.begin(), graph_.weight.end());
    for (const NodeIndex row : rows()) potentials[row] += bonus;
    for (Integer& weight : weights) weight += bonus;
    return {matching_.dualOf(std::move(potentials), weights),
            sizeFirst ? std::optional(matching_.coverAsDual()) : std::nullopt, bonus};
  }

  void recordCover() {
    if (!context_.trace) return;
    HungarianEvent event{Kind::kCover};
    for (const auto* side : {&rows(), &columns()}) {
      for (const NodeIndex v : *side) {
        if (inForest_[v] == (side == &columns())) event.lines.push_back(v);
        if (inForest_[v]) event.nodes.push_back(v);
        if (inForest_[v] && edgeToParent(v) != kNone) event.edges.push_back(edgeToParent(v));
      }
    }
    record(std::move(event));
  }

  void recordWithPotentials(HungarianEvent event) {
    if (context_.trace) event.potentials.assign(y_.begin(), y_.end());
    record(std::move(event));
  }

  void record(HungarianEvent event) {
    if (!context_.trace) return;
    budget_.addEvent(event.nodes.size() + event.edges.size() + event.lines.size() + event.potentials.size());
    run_.events.push_back(std::move(event));
  }

  const Graph& graph_;
  Context& context_;
  BipartiteMatching matching_;
  std::vector<Weight> y_;
  std::optional<Weight> floor_;
  std::vector<bool> rests_;

  std::vector<bool> inForest_;
  /// The roots first. The cells of the first `scanned_` have been looked at.
  std::vector<NodeIndex> forestRows_;
  std::size_t scanned_ = 0;
  /// The columns that have a cell in a scanned row, and for each the cell of least slack, and that slack.
  std::vector<NodeIndex> touched_;
  std::vector<EdgeIndex> nearest_;
  std::vector<Weight> gap_;

  HungarianRun run_;
  TraceBudget budget_;
};

}  // namespace

Answer hungarian(const SubgraphProblem& problem, Context& context) {
  return Hungarian(problem, context).solve();
}

}  // namespace blossom_lab::classical
