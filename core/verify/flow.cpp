#include <algorithm>
#include <utility>

#include "core/verify/claim.h"
#include "core/verify/factor.h"

namespace blossom_lab::verify {
namespace {

/// What one unit on an edge adds to the net outflow at the source.
int outflow(const FlowProblem& problem, EdgeIndex e) {
  int total = 0;
  for (int side = 0; side < 2; ++side) {
    if (problem.end(e, side) == problem.source) total += problem.enters(e, side) ? -1 : 1;
  }
  return total;
}

Integer costOf(const FlowProblem& problem, EdgeIndex e, Count units) {
  if (!problem.hasCosts(e)) return Integer(problem.graph.weight[e]) * units;
  Integer total;
  for (Count k = 0; k < units; ++k) total += problem.costs[problem.firstCost[e] + k];
  return total;
}

/// Checks conservation, and that no more enters a node than its capacity, or nothing for a `direction`.
Totals checkNodes(const FlowProblem& problem, const std::vector<Count>& counts, bool direction) {
  const Graph& graph = problem.graph;
  std::vector<Integer> in(graph.nodeCount);
  std::vector<Integer> out(graph.nodeCount);
  Totals totals;
  for (EdgeIndex e = nextUsed(counts, 0); e < graph.edgeCount(); e = nextUsed(counts, e + 1)) {
    for (int side = 0; side < 2; ++side)
      (problem.enters(e, side) ? in : out)[problem.end(e, side)] += counts[e];
    totals.weight += costOf(problem, e, counts[e]);
    totals.size += counts[e];
  }
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
    if (v == problem.source || v == problem.sink) continue;
    if (in[v] != out[v]) reject({"flow-not-conserved", {v}, {}, {in[v], out[v]}});
    if (problem.nodeCapacity[v] != kUnbounded && in[v] > (direction ? 0 : problem.nodeCapacity[v])) {
      reject({direction ? Reason("ray-bounded") : Reason("node-over-capacity"),
              {v},
              {},
              {in[v], problem.nodeCapacity[v]}});
    }
  }
  totals.amount = out[problem.source] - in[problem.source];
  return totals;
}

enum class Goal { kLowerBounds, kAmount, kCost };

/// The split network of docs/certificates.md, rebuilt here so that a proof does not rest on the solver's
/// reduction.
class SplitNetwork {
 public:
  /// `amount` matters for kCost only, where the source must send exactly that.
  SplitNetwork(const FlowProblem& problem, Goal goal, Count amount) : problem_(problem), goal_(goal) {
    const NodeIndex n = problem.graph.nodeCount;
    for (NodeIndex v = 0; v <= 2 * n; ++v) split_.addNode(0, 0);
    for (NodeIndex v = 0; v < n; ++v) split_.graph.addEdge(2 * v, 2 * v + 1, 0, 0);
    std::vector<Integer> demand(2 * n + 1);
    std::vector<Integer> room(2 * n + 1);
    std::vector<bool> unbounded(2 * n + 1);
    if (goal == Goal::kCost) demand[2 * problem.source + 1] = amount;
    for (EdgeIndex e = 0; e < problem.graph.edgeCount(); ++e) {
      for (int side = 0; side < 2; ++side) {
        const NodeIndex at = attachment(e, side);
        if (goal != Goal::kLowerBounds) demand[at] -= problem.lower[e];
        if (problem.graph.capacity[e] == kUnbounded) unbounded[at] = true;
        room[at] += problem.graph.capacity[e] - (goal == Goal::kLowerBounds ? 0 : problem.lower[e]);
      }
      addPieces(e);
    }
    for (NodeIndex at = 0; at < 2 * n; ++at) {
      wellFormed(demand[at].fitsInt64());
      split_.low[at] = split_.high[at] = demand[at].toInt64();
    }
    for (NodeIndex v = 0; v < n; ++v) {
      Integer most = problem.nodeCapacity[v];
      for (const NodeIndex at : {2 * v, 2 * v + 1}) {
        if (!unbounded[at]) most = std::min(most, room[at] - demand[at]);
      }
      split_.graph.capacity[v] = std::max(most, Integer()).toInt64();
    }
  }

  /// Whether the dual bounds the goal by `value`, or by less than it if `strictly`.
  bool bounds(Dual dual, const Integer& value, bool strictly) const {
    const NodeIndex free = split_.graph.nodeCount - 1;
    wellFormed(std::count(dual.nodes.item.begin(), dual.nodes.item.end(), free) == 0);
    dual.y.emplace_back(0);
    Integer bound;
    try {
      bound = scaledBound(split_, dual, problem_.graph.nodeCount) + constant_ * dual.scale;
    } catch (const Flaw&) {
      // Its nodes and edges would be those of the split network.
      return false;
    }
    return strictly ? bound < value * dual.scale : bound == value * dual.scale;
  }

 private:
  /// Ends at which nothing is conserved go to one last node, whose dual is 0 and which lies in no blossom.
  NodeIndex attachment(EdgeIndex e, int side) const {
    const NodeIndex v = problem_.end(e, side);
    if (v == problem_.sink || (v == problem_.source && goal_ != Goal::kCost))
      return 2 * problem_.graph.nodeCount;
    return 2 * v + (problem_.enters(e, side) ? 0 : 1);
  }

  void addPieces(EdgeIndex e) {
    const auto add = [&](Weight gain, Count units) {
      split_.graph.addEdge(attachment(e, 0), attachment(e, 1), gain, units);
    };
    const Count lower = problem_.lower[e];
    const Count capacity = problem_.graph.capacity[e];
    const Count rest = capacity == kUnbounded ? kUnbounded : capacity - lower;
    if (goal_ == Goal::kLowerBounds) {
      if (lower > 0) add(1, lower);
      add(0, rest);
    } else if (goal_ == Goal::kAmount) {
      constant_ += outflow(problem_, e) * lower;
      add(outflow(problem_, e), rest);
    } else {
      constant_ -= costOf(problem_, e, lower);
      if (!problem_.hasCosts(e)) add(-problem_.graph.weight[e], rest);
      for (Count k = problem_.firstCost[e] + lower; k < problem_.firstCost[e + 1]; ++k)
        add(-problem_.costs[k], 1);
    }
  }

  const FlowProblem& problem_;
  Goal goal_;
  FactorProblem split_;
  /// What the lower bounds contribute to the goal.
  Integer constant_;
};

void checkCut(const FlowProblem& problem, const Integer& amount, const FlowCut& cut) {
  enum Side : char { kFar, kNear, kCut };
  const Graph& graph = problem.graph;
  std::vector<Side> side(graph.nodeCount, kFar);
  Integer capacity;
  for (const Side which : {kNear, kCut}) {
    for (const NodeIndex v : which == kNear ? cut.sourceSide : cut.cutNodes) {
      wellFormed(within(v, side.size()));
      if (std::exchange(side[v], which) != kFar) reject({"cut-node-twice", {v}});
      if (which == kCut && problem.nodeCapacity[v] == kUnbounded) reject({"cut-unbounded", {v}});
      if (which == kCut) capacity += problem.nodeCapacity[v];
    }
  }
  if (side[problem.source] != kNear || side[problem.sink] != kFar) reject({"cut-not-separating"});
  std::vector<EdgeIndex> crossing;
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    if (!problem.isDirected(e)) reject({"wrong-certificate"});
    const int head = problem.enters(e, 1) ? 1 : 0;
    const bool fromNear = side[problem.end(e, 1 - head)] == kNear;
    if (fromNear == (side[problem.end(e, head)] != kFar)) continue;
    if (fromNear && graph.capacity[e] == kUnbounded) reject({"cut-unbounded", {}, {e}});
    if (fromNear) crossing.push_back(e);
    capacity += fromNear ? graph.capacity[e] : -problem.lower[e];
  }
  if (capacity != amount) reject({"cut-too-large", cut.cutNodes, crossing, {capacity, amount}});
}

void checkNoFlow(const FlowProblem& problem, const FlowCertificate& certificate) {
  Integer required;
  for (const Count lower : problem.lower) required += lower;
  const SplitNetwork network(problem, Goal::kLowerBounds, 0);
  if (!certificate.lowerBounds || !network.bounds(*certificate.lowerBounds, required, true))
    reject({"no-flow-unproved"});
}

}  // namespace

/// Checks bounds, conservation and node capacities.
Totals measure(const FlowProblem& problem, const std::vector<Count>& counts) {
  const Graph& graph = problem.graph;
  wellFormed(counts.size() == graph.source.size());
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    if (counts[e] > graph.capacity[e]) reject({"over-capacity", {}, {e}, {counts[e], graph.capacity[e]}});
    if (counts[e] < problem.lower[e]) reject({"under-lower-bound", {}, {e}, {counts[e], problem.lower[e]}});
  }
  return checkNodes(problem, counts, false);
}

void checkProof(const FlowProblem& problem, const Claim& claim, const FlowCertificate& certificate) {
  if (claim.is(Status::kInfeasible)) return checkNoFlow(problem, certificate);
  claim.expect(Status::kOptimal);
  const Totals& totals = claim.totals;
  if (certificate.cut) {
    checkCut(problem, totals.amount, *certificate.cut);
  } else if (!certificate.amount ||
             !SplitNetwork(problem, Goal::kAmount, 0).bounds(*certificate.amount, totals.amount, false)) {
    reject({"amount-unproved"});
  }
  if (!problem.minCost) return;
  wellFormed(totals.amount.fitsInt64());
  const SplitNetwork network(problem, Goal::kCost, totals.amount.toInt64());
  if (!certificate.cost || !network.bounds(*certificate.cost, -totals.weight, false))
    reject({"cost-unproved"});
}

// Adds up conservation over the set. Each edge then counts by its ends that push flow in, less those that
// take it out: at its lower bound if that is positive, and at its capacity if it is negative.
void checkProof(const FlowProblem& problem, const Claim& claim, const ViolatedCut& cut) {
  claim.expect(Status::kInfeasible);
  const Graph& graph = problem.graph;
  const std::vector<bool> listed = membersOf(cut.nodes, graph.nodeCount);
  const std::vector<bool> border = membersOf(cut.cutNodes, graph.nodeCount);
  Integer throughNodes;
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
    if (!border[v]) continue;
    if (listed[v]) reject({"cut-node-twice", {v}});
    if (problem.nodeCapacity[v] == kUnbounded) reject({"cut-unbounded", {v}});
    throughNodes += problem.nodeCapacity[v];
  }
  // Either side may be listed. The one that counts has neither source nor sink, where nothing is conserved.
  const bool turned = listed[problem.source];
  if (listed[problem.sink] != turned) reject({"cut-separating", {problem.source, problem.sink}});
  Remark nearest;
  for (const bool inward : {true, false}) {
    std::vector<EdgeIndex> crossing;
    Integer required;
    Integer room = throughNodes;
    bool unbounded = false;
    for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
      int surplus = 0;
      for (int side = 0; side < 2; ++side) {
        const NodeIndex v = problem.end(e, side);
        const bool inside = listed[v] != turned && !border[v];
        surplus += problem.enters(e, side) == inward ? int{inside || border[v]} : -int{inside};
      }
      if (surplus < 0 || surplus * problem.lower[e] > 0) crossing.push_back(e);
      if (surplus > 0) required += surplus * problem.lower[e];
      if (surplus < 0) room -= Integer(graph.capacity[e]) * surplus;
      unbounded = unbounded || (surplus < 0 && graph.capacity[e] == kUnbounded);
    }
    if (!unbounded && required > room) return;
    if (inward || required > nearest.numbers[0])
      nearest = {"cut-not-violated", {}, crossing, {required, unbounded ? -1 : room, int{inward != turned}}};
  }
  reject(std::move(nearest));
}

void checkProof(const FlowProblem& problem, const Claim& claim, const FlowRay& ray) {
  claim.expect(Status::kUnbounded);
  measure(problem, ray.start);
  wellFormed(ray.direction.size() == ray.start.size());
  for (EdgeIndex e = 0; e < problem.graph.edgeCount(); ++e) {
    wellFormed(ray.direction[e] >= 0);
    if (ray.direction[e] > 0 && problem.graph.capacity[e] != kUnbounded) reject({"ray-bounded", {}, {e}});
  }
  const Totals step = checkNodes(problem, ray.direction, true);
  if (step.amount <= 0 && !(problem.minCost && step.amount == 0 && step.weight < 0)) reject({"ray-no-gain"});
}

}  // namespace blossom_lab::verify
