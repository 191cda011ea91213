// The tree. cases.cpp has the work that is done on one case of it.
#include "core/restricted/branch_and_bound/search.h"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace blossom_lab::branch_and_bound {
namespace {

/// A search starts without prices if the root's optimum holds no more forbidden subgraphs than this, since a
/// small tree of plain duals is easier to follow. It starts again with prices if it grows past kPlainCases.
constexpr std::size_t kPlainForbidden = 3;
constexpr std::size_t kPlainCases = 24;
/// How many new candidates a branching tries out.
constexpr std::size_t kMostTrials = 3;
/// The numbers in a certificate, and in a trace.
constexpr std::size_t kMostStored = 5'000'000;
constexpr std::size_t kMostTraced = 10 * kMaxTraceEvents;

std::size_t sizeOf(const SearchNode& proof) {
  std::size_t size = 8;
  if (proof.barrier) size += proof.barrier->s.size() + proof.barrier->t.size();
  if (proof.dual) size += proof.dual->y.size() + proof.dual->z.size() + proof.dual->edges.size();
  return size + 2 * proof.penalties.size();
}

}  // namespace

bool Session::exhausted() const { return stored > kMostStored || stopwatch.hasReached(context.timeLimit); }

Search::Search(const SubgraphProblem& problem, Session& session)
    : problem_(problem), session_(session), relaxation_(problem, session.engine), incumbent_(problem) {}

const std::vector<Edges>& Search::start() {
  Trial root = evaluate({});
  root_ = root.relaxed;
  settle(std::move(root));
  return root_.forbidden;
}

void Search::startPriced(const std::vector<PricedLimit>& prices, double stride) {
  priced_ = true;
  Node root{.stride = stride};
  for (const auto& [limit, price] : prices) root.prices.emplace_back(relaxation_.indexOf(limit), price);
  settle(evaluate(std::move(root)));
}

std::optional<PricedRoot> Search::pricedRoot() const {
  if (!priced_ || nodes_.size() > 1 || finished() || !incumbent_.counts()) return std::nullopt;
  PricedRoot root{*nodes_[0].proof.dual, {}, nodes_[0].stride};
  for (const auto& [limit, price] : nodes_[0].prices)
    root.prices.push_back({relaxation_.limits()[limit], price});
  return root;
}

Integer Search::cutoff() const {
  return incumbent_.counts() ? incumbent_.weight() : relaxation_.leastWeight() - 1;
}

// Among equal bounds the deeper case goes first, since it is nearer to a solution.
bool Search::goesAfter(std::int32_t a, std::int32_t b) const {
  const Node& x = nodes_[a];
  const Node& y = nodes_[b];
  return std::tie(*x.bound, x.depth, x.fraction, b) < std::tie(*y.bound, y.depth, y.fraction, a);
}

bool Search::finished() const { return open_.empty() || !isOpen(nodes_[open_[0]]); }

Integer Search::bound() const { return finished() ? cutoff() : *nodes_[open_[0]].bound; }

void Search::step() {
  if (!priced_ && (root_.forbidden.size() > kPlainForbidden || nodes_.size() > kPlainCases))
    return restartWithPrices();
  std::pop_heap(open_.begin(), open_.end(), [&](auto a, auto b) { return goesAfter(a, b); });
  const std::int32_t id = open_.back();
  open_.pop_back();
  branch(id);
}

void Search::salvage() {
  if (!finished()) noteImprovement(incumbent_.repair(root_.counts), kNone);
}

void Search::restartWithPrices() {
  priced_ = true;
  record({.kind = SearchEvent::Kind::kRestart});
  for (const Node& node : nodes_) session_.stored -= sizeOf(node.proof);
  nodes_.clear();
  open_.clear();
  relaxation_.reset();
  noteImprovement(incumbent_.repair(root_.counts), kNone);
  dive({}, root_);
  // A first guess at a price: an equal share of the gap, or else the spread of a forbidden subgraph's
  // weights.
  double gap = 0;
  for (const Edges& edges : root_.forbidden) {
    const auto lighter = [&](EdgeIndex a, EdgeIndex b) {
      return problem_.factor.graph.weight[a] < problem_.factor.graph.weight[b];
    };
    const auto [least, most] = std::minmax_element(edges.begin(), edges.end(), lighter);
    gap += 1 + toDouble(problem_.factor.graph.weight[*most] - problem_.factor.graph.weight[*least]);
  }
  if (incumbent_.counts()) gap = std::max(1.0, root_.above(cutoff()));
  settle(evaluate({.stride = gap / static_cast<double>(root_.forbidden.size())}));
}

void Search::enter(std::int32_t id) {
  relaxation_.reset();
  for (; nodes_[id].parent != kNone; id = nodes_[id].parent) {
    relaxation_.avoid(nodes_[id].without);
    for (const EdgeIndex e : nodes_[nodes_[id].parent].branch) {
      if (e == nodes_[id].without) break;
      if (relaxation_.isFree(e)) relaxation_.use(e);
    }
  }
}

std::vector<Search::Trial> Search::split(std::int32_t id, const Edges& forbidden) {
  const Node& node = nodes_[id];
  std::vector<Trial> children;
  enter(id);
  for (const EdgeIndex e : forbidden) {
    if (!relaxation_.isFree(e)) continue;
    relaxation_.avoid(e);
    children.push_back(evaluate(
        {.parent = id, .without = e, .depth = node.depth + 1, .prices = node.prices, .stride = node.stride}));
    relaxation_.use(e);
  }
  return children;
}

// A mean of how far the children's bounds fall, which the least of them dominates.
double Search::meritOf(const Node& node, const std::vector<Trial>& children) const {
  const double plenty = 2 * std::max(0.02, toDouble(*node.bound - cutoff() - 1) + node.fraction);
  double slowness = 0;
  for (const Trial& child : children) {
    const double fall = child.relaxed.feasible ? node.fraction - child.relaxed.above(*node.bound) : plenty;
    slowness += 1 / std::sqrt(std::clamp(fall, 0.0, plenty) + 0.01);
  }
  return children.empty() ? plenty : 1 / slowness;
}

// A branching that gains nothing multiplies all the work below it, so candidates are tried out. What one
// gained once is a good guess at what it gains in other cases, and saves trying it again.
void Search::branch(std::int32_t id) {
  const std::vector<Edges> candidates = std::exchange(nodes_[id].candidates, {});
  std::vector<std::optional<std::vector<Trial>>> tried(candidates.size());
  const auto known = [&](std::size_t i) { return merits_.find(relaxation_.limitOf(candidates[i])); };
  const auto tryOut = [&](std::size_t i) {
    tried[i] = split(id, candidates[i]);
    merits_[relaxation_.limitOf(candidates[i])] = meritOf(nodes_[id], *tried[i]);
    return std::none_of(tried[i]->begin(), tried[i]->end(), [&](const Trial& child) {
      return child.relaxed.feasible && child.relaxed.floor() > cutoff();
    });
  };
  std::size_t chosen = 0;
  for (std::size_t i = 0, trials = 0; i < candidates.size(); ++i) {
    if (known(i) == merits_.end()) {
      if (i > 0 && (trials == kMostTrials || session_.exhausted())) continue;
      ++trials;
      if (tryOut(i)) {
        chosen = i;
        break;
      }
    }
    if (known(i)->second > known(chosen)->second) chosen = i;
  }
  if (!tried[chosen]) tryOut(chosen);
  nodes_[id].branch = candidates[chosen];
  nodes_[id].prices = {};
  record({.kind = SearchEvent::Kind::kBranch, .node = id, .forbidden = candidates[chosen]});
  for (Trial& child : *tried[chosen]) settle(std::move(child));
}

void Search::settle(Trial trial) {
  ++session_.cases;
  const auto id = static_cast<std::int32_t>(nodes_.size());
  Node& node = nodes_.emplace_back(std::move(trial.node));
  Relaxed& relaxed = trial.relaxed;
  if (node.parent != kNone) nodes_[node.parent].children.push_back(id);
  SearchEvent event = {SearchEvent::Kind::kEmpty, id, node.parent, node.without};
  if (relaxed.feasible && session_.context.trace) {
    event.kind = SearchEvent::Kind::kRelax;
    event.edges = usedEdges(relaxed.counts);
    if (!relaxed.forbidden.empty()) event.forbidden = relaxed.forbidden[0];
    event.scale = relaxed.proof.dual->scale;
    event.value = relaxed.bound * event.scale / relaxed.scale;
    event.penalties = relaxed.proof.penalties;
  }
  record(std::move(event));
  session_.stored += sizeOf(relaxed.proof);
  node.proof = std::move(relaxed.proof);
  if (!relaxed.feasible) return;
  node.bound = relaxed.floor();
  node.fraction = relaxed.above(*node.bound);
  if (relaxed.forbidden.empty() && !priced_) noteImprovement(incumbent_.offer(relaxed.counts), id);
  if (!isOpen(node)) return;
  open_.push_back(id);
  std::push_heap(open_.begin(), open_.end(), [&](auto a, auto b) { return goesAfter(a, b); });
}

void Search::noteImprovement(bool improved, std::int32_t id) {
  if (!improved) return;
  record({.kind = SearchEvent::Kind::kImprove,
          .node = id,
          .edges = usedEdges(*incumbent_.counts()),
          .value = incumbent_.weight()});
  session_.report(true);
}

void Search::record(SearchEvent event) {
  if (!session_.context.trace) return;
  session_.traced += 10 + event.edges.size() + 4 * event.penalties.size();
  require(session_.traced <= kMostTraced, RefusalCode::kTooLarge, "trace-too-long");
  events_.push_back(std::move(event));
}

// A case that was branched before the best solution was known may no longer need to be.
std::vector<SearchNode> Search::takeTree() {
  std::vector<SearchNode> tree;
  std::vector<std::pair<std::int32_t, std::int32_t>> stack = {{0, kNone}};
  while (!stack.empty()) {
    const auto [id, parent] = stack.back();
    stack.pop_back();
    Node& node = nodes_[id];
    const bool inner = !node.branch.empty() && isOpen(node);
    tree.push_back(inner ? SearchNode{.branch = node.branch} : std::move(node.proof));
    tree.back().parent = parent;
    tree.back().without = node.without;
    if (!inner) continue;
    for (auto child = node.children.rbegin(); child != node.children.rend(); ++child) {
      stack.emplace_back(*child, static_cast<std::int32_t>(tree.size()) - 1);
    }
  }
  return tree;
}

}  // namespace blossom_lab::branch_and_bound
