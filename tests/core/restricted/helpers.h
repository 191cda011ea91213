#pragma once

#include <algorithm>
#include <optional>
#include <random>
#include <string>
#include <utility>
#include <vector>

#include "core/model/context.h"
#include "core/verify/verify.h"

namespace blossom_lab::restricted_tests {

/// The same numbers with every standard library.
class Dice {
 public:
  explicit Dice(unsigned seed) : engine_(seed) {}
  int below(int limit) { return static_cast<int>(engine_() % limit); }

  void shuffle(auto& items) {
    for (int i = static_cast<int>(items.size()); i > 1; --i) std::swap(items[i - 1], items[below(i)]);
  }

 private:
  std::mt19937 engine_;
};

/// The verifier's reason, or "" if it accepts.
inline std::string flawOf(const SubgraphProblem& problem, const Answer& answer) {
  const verify::Verdict verdict = verify::check(problem, answer);
  return verdict.flaw ? verdict.flaw->reason.c_str() : "";
}

inline Remark refusalOf(auto solve, const SubgraphProblem& problem) {
  try {
    Context context;
    solve(problem, context);
  } catch (const Refusal& refusal) {
    if (refusal.code != RefusalCode::kMethodNotApplicable) throw;
    return refusal.remark;
  }
  return {};
}

/// The size if that comes first, or else 0, and the weight.
using Score = std::pair<std::int64_t, std::int64_t>;

inline Score scoreOf(const SubgraphProblem& problem, const std::vector<Count>& counts) {
  Score score;
  for (std::size_t e = 0; e < counts.size(); ++e) {
    score.first += problem.sizeFirst ? counts[e] : 0;
    score.second += static_cast<std::int64_t>(problem.factor.graph.weight[e]) * counts[e];
  }
  return score;
}

inline std::optional<Score> scoreOf(const SubgraphProblem& problem, const Answer& answer) {
  return answer.counts ? std::optional(scoreOf(problem, *answer.counts)) : std::nullopt;
}

/// Tries every edge set that keeps to the upper degree bounds.
class Exhaustive {
 public:
  explicit Exhaustive(const SubgraphProblem& problem)
      : problem_(problem),
        whole_(problem),
        counts_(problem.factor.graph.edgeCount()),
        room_(problem.factor.high) {
    decide(0);
  }

  std::optional<Score> best;

 private:
  void decide(EdgeIndex e) {
    const FactorProblem& factor = problem_.factor;
    if (e == factor.graph.edgeCount()) {
      for (NodeIndex v = 0; v < factor.graph.nodeCount; ++v) {
        if (factor.high[v] - room_[v] < factor.low[v]) return;
      }
      const Score score = scoreOf(problem_, counts_);
      if ((!best || score > *best) && !verify::checkSolution(whole_, counts_).flaw) best = score;
      return;
    }
    Count& atSource = room_[factor.graph.source[e]];
    Count& atTarget = room_[factor.graph.target[e]];
    if (atSource > 0 && atTarget > 0) {
      --atSource, --atTarget, counts_[e] = 1;
      decide(e + 1);
      ++atSource, ++atTarget, counts_[e] = 0;
    }
    decide(e + 1);
  }

  const SubgraphProblem& problem_;
  Problem whole_;
  std::vector<Count> counts_;
  std::vector<Count> room_;
};

/// The same problem with its nodes and edges in another order.
inline SubgraphProblem relabelled(const SubgraphProblem& problem, Dice& dice) {
  const Graph& graph = problem.factor.graph;
  std::vector<NodeIndex> name(graph.nodeCount);
  std::vector<EdgeIndex> order(graph.edgeCount());
  for (auto* list : {&name, &order}) {
    for (std::size_t i = 0; i < list->size(); ++i) (*list)[i] = static_cast<std::int32_t>(i);
    dice.shuffle(*list);
  }
  SubgraphProblem result = problem;
  result.factor.graph = {graph.nodeCount};
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
    result.factor.low[name[v]] = problem.factor.low[v];
    result.factor.high[name[v]] = problem.factor.high[v];
  }
  for (const EdgeIndex e : order)
    result.factor.graph.addEdge(name[graph.source[e]], name[graph.target[e]], graph.weight[e]);
  return result;
}

}  // namespace blossom_lab::restricted_tests
