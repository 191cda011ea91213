// Not in the paper: a start for Step 3 that saves most of the search. Any start leads to an optimum.
//
// Once the duals y at a cycle's corners are fixed, its gadget has an optimum in closed form, which depends
// only on the gain r − y that a half brings at each corner. So only the nodes outside need to be priced.
#include "core/restricted/half_edges/guess.h"

#include <algorithm>
#include <array>

namespace blossom_lab::half_edges {
namespace {

constexpr int kRounds = 8;

/// The guess is worked out in 64 bits. No price passes a small multiple of the largest weight.
using Price = std::int64_t;
constexpr std::int64_t kLargestWeight = std::int64_t{1} << 52;

using Corners = std::array<Price, 4>;

/// The three best of the prices that a node is offered. Leaving a degree unused offers 0.
struct TopOffers {
  std::array<Price, 3> best = {};

  void add(Price offer) {
    for (Price& held : best) {
      const Price lower = std::min(offer, held);
      held = std::max(offer, held);
      offer = lower;
    }
  }
};

/// What a corner's first and second half are worth: its potential, less what the other corners then lose.
void offerHalves(const Corners& gain, int length, int corner, Price potential, TopOffers& offers) {
  const auto [low, high] = std::minmax(gain[(corner + 1) % length], gain[(corner + length - 1) % length]);
  if (length == 3) {
    const Price second = -std::max<Price>(high, 0);
    offers.add(potential + std::max(low, second));
    offers.add(potential + second);
    return;
  }
  const Price opposite = gain[(corner + 2) % 4];
  const Price second = std::min(high, -opposite);
  offers.add(potential + second + std::max<Price>(opposite + low, 0));
  offers.add(potential + second);
}

/// A gadget's optimum. It takes both halves at the top corners and one at the others, or only those at the
/// top, or none.
struct Inside {
  enum Halves { kMost, kTopOnly, kNoHalves };

  Halves halves;
  std::array<bool, 4> isTop = {};
  /// The dual of the two nodes beside each corner. Their global vertex has its negation.
  Corners price = {};
};

Inside solveTriangle(const Corners& gain) {
  const auto top = static_cast<int>(std::max_element(gain.begin(), gain.begin() + 3) - gain.begin());
  const int next = (top + 1) % 3;
  const int last = (top + 2) % 3;
  Inside inside = {gain[next] + gain[last] >= 0 ? Inside::kMost
                   : gain[top] > 0              ? Inside::kTopOnly
                                                : Inside::kNoHalves};
  inside.isTop[top] = true;
  if (inside.halves == Inside::kMost) inside.price = gain;
  if (inside.halves == Inside::kTopOnly) {
    inside.price[top] = gain[top];
    inside.price[next] = std::clamp((gain[next] - gain[last]) / 2, -gain[top], gain[top]);
    inside.price[last] = -inside.price[next];
  }
  return inside;
}

Inside solveSquare(const Corners& gain) {
  const int a = gain[0] >= gain[2] ? 0 : 2;
  const int b = gain[1] >= gain[3] ? 1 : 3;
  const int c = a ^ 2;
  const int d = b ^ 2;
  Inside inside = {gain[c] + gain[d] >= 0  ? Inside::kMost
                   : gain[a] + gain[b] > 0 ? Inside::kTopOnly
                                           : Inside::kNoHalves};
  inside.isTop[a] = inside.isTop[b] = true;
  Price even = gain[c];
  if (inside.halves == Inside::kTopOnly)
    even = (std::max(gain[c], -gain[b]) + std::min(gain[a], -gain[d])) / 2;
  if (inside.halves == Inside::kNoHalves) even = (gain[a] - gain[b]) / 2;
  const Price odd = inside.halves == Inside::kMost ? gain[d] : -even;
  inside.price = {even, odd, even, odd};
  return inside;
}

class Guesser {
 public:
  Guesser(const Subcubic& subcubic, const std::vector<Gadget>& gadgets, const GadgetGraph& built)
      : problem_(built.problem), graph_(built.problem.graph), spots_(subcubic.graph.nodeCount) {
    guess_.duals.resize(graph_.nodeCount);
    guess_.edges.reserve(8 * gadgets.size());
    const EdgeIndex outside = gadgets.empty() ? graph_.edgeCount() : built.firstEdge.front();
    for (EdgeIndex e = 0; e < outside; ++e) {
      spots_[graph_.source[e]].link(graph_.target[e], weight(e));
      spots_[graph_.target[e]].link(graph_.source[e], weight(e));
    }
    for (std::size_t k = 0; k < gadgets.size(); ++k) {
      const EdgeIndex first = built.firstEdge[k];
      if (gadgets[k].kind == GadgetList::kK4) continue;
      if (gadgets[k].kind == GadgetList::kDoubleTriangle) {
        for (const EdgeIndex e : {first, first + 1})
          spots_[graph_.target[e]].link(graph_.source[e], weight(e));
        continue;
      }
      Ring ring = {{gadgets[k].cycle.length(), built.firstNode[k], first}, gadgets[k].cycle.nodes};
      for (int i = 0; i < ring.length; ++i) {
        ring.potential[i] = weight(ring.half(i, 0));
        spots_[ring.nodes[i]].isCorner = true;
      }
      rings_.push_back(ring);
    }
  }

  blossom::Guess run() {
    std::vector<Price>& y = guess_.duals;
    for (NodeIndex v = 0; v < spots_.size(); ++v) y[v] = offersAt(v).best[0] / 4;
    for (int round = 0; round < kRounds; ++round) {
      for (NodeIndex v = 0; v < spots_.size(); ++v) {
        if (!spots_[v].isCorner) price(v, offersAt(v));
      }
      for (const Ring& ring : rings_) {
        Corners gain = gainsOf(ring);
        for (int i = 0; i < ring.length; ++i) {
          TopOffers offers = offersAt(ring.nodes[i]);
          offerHalves(gain, ring.length, i, ring.potential[i], offers);
          price(ring.nodes[i], offers);
          gain[i] = ring.potential[i] - y[ring.nodes[i]];
        }
      }
    }
    for (const Ring& ring : rings_)
      fill(ring, ring.length == 3 ? solveTriangle(gainsOf(ring)) : solveSquare(gainsOf(ring)));
    return std::move(guess_);
  }

 private:
  /// A user's node, with its edges other than halves.
  struct Spot {
    std::array<Price, 3> weight;
    std::array<NodeIndex, 3> to;
    std::int16_t degree = 0;
    bool isCorner = false;

    void link(NodeIndex other, Price w) {
      to[degree] = other;
      weight[degree++] = w;
    }
  };

  /// A triangle or square gadget.
  struct Ring : CycleLayout {
    std::array<NodeIndex, 4> nodes;
    Corners potential = {};
  };

  Price weight(EdgeIndex e) const { return static_cast<Price>(graph_.weight[e]); }

  Corners gainsOf(const Ring& ring) const {
    Corners gain = {};
    for (int i = 0; i < ring.length; ++i) gain[i] = ring.potential[i] - guess_.duals[ring.nodes[i]];
    return gain;
  }

  TopOffers offersAt(NodeIndex v) const {
    TopOffers offers;
    for (int i = 0; i < spots_[v].degree; ++i)
      offers.add(spots_[v].weight[i] - guess_.duals[spots_[v].to[i]]);
    return offers;
  }

  /// Halfway between the last offer that the node takes and the first that it refuses.
  void price(NodeIndex v, const TopOffers& offers) {
    const Count degree = problem_.high[v];
    guess_.duals[v] = (offers.best[degree - 1] + offers.best[degree]) >> 1;
  }

  void fill(const Ring& ring, const Inside& inside) {
    const int length = ring.length;
    for (int i = 0; i < length; ++i) {
      guess_.duals[ring.global(i)] = -inside.price[i];
      if (length == 3 && inside.isTop[i]) {
        guess_.duals[ring.hub()] = inside.price[i];
        guess_.edges.push_back(ring.toHub(i));
      }
      for (int back = 0; back < 2; ++back) {
        const bool facesTop = inside.isTop[(i + (back == 0 ? 1 : length - 1)) % length];
        const EdgeIndex half = ring.half(i, back);
        const EdgeIndex eliminator = ring.eliminator(i, back);
        const EdgeIndex global = ring.toGlobal(i, back);
        const std::array<EdgeIndex, 3> taken = inside.isTop[i] ? std::array{half, half, eliminator}
                                               : facesTop      ? std::array{half, global, eliminator}
                                                               : std::array{global, eliminator, global};
        // Both ends of a side name its eliminator, if either does.
        if (back == 0 || taken[inside.halves] != eliminator) guess_.edges.push_back(taken[inside.halves]);
        guess_.duals[ring.subdivision(i, back)] = inside.price[i];
      }
    }
  }

  const FactorProblem& problem_;
  const Graph& graph_;
  std::vector<Spot> spots_;
  std::vector<Ring> rings_;
  blossom::Guess guess_;
};

}  // namespace

std::optional<blossom::Guess> guessOptimum(const Subcubic& subcubic, const std::vector<Gadget>& gadgets,
                                           const GadgetGraph& built) {
  const auto fits = [](const Weight& weight) { return weight <= kLargestWeight; };
  if (!std::all_of(subcubic.graph.weight.begin(), subcubic.graph.weight.end(), fits)) return std::nullopt;
  return Guesser(subcubic, gadgets, built).run();
}

}  // namespace blossom_lab::half_edges
