// The certificate and the trace of the half-edge method. web/library/methods/half-edges/solving.ts has their public form.
#pragma once

#include <optional>
#include <vector>

#include "core/model/blossom_run.h"
#include "core/model/dual.h"

namespace blossom_lab {

/// Pieces of the graph that share no node, each of which is replaced in the gadget graph.
struct GadgetList {
  static constexpr std::int32_t kTriangle = 0;
  static constexpr std::int32_t kSquare = 1;
  /// A square a, c, b, d with the diagonal cd.
  static constexpr std::int32_t kDoubleTriangle = 2;
  /// A component that is a K4. It is left out, and its optimum is added to the total.
  static constexpr std::int32_t kClique = 3;

  std::vector<std::int32_t> kinds;
  /// Four for each gadget, in the order of its cycle. A triangle's fourth is kNone.
  std::vector<NodeIndex> nodes;

  void fields(auto&& visit) {
    visit("kinds", kinds);
    visit("nodes", nodes);
  }
};

struct HalfEdgesCertificate {
  static constexpr const char* kType = "half-edges";
  GadgetList gadgets;
  /// For the gadget graph, whose weights are doubled. docs/methods/half-edges.md says how it is numbered.
  Dual dual;

  void fields(auto&& visit) {
    visit("gadgets", gadgets);
    visit("dual", dual);
  }
};

struct HalfEdgesRun {
  static constexpr const char* kType = "half-edges";

  /// A forbidden cycle that needs no gadget, since `witness` offers a way out of it that loses nothing.
  struct Spared {
    std::vector<EdgeIndex> cycle;
    std::vector<EdgeIndex> witness;

    void fields(auto&& visit) {
      visit("cycle", cycle);
      visit("witness", witness);
    }
  };

  /// Opens the cycle spared[index].
  struct Exchange {
    std::int32_t index = 0;
    std::vector<EdgeIndex> removed = {};
    std::vector<EdgeIndex> added = {};

    void fields(auto&& visit) {
      visit("index", index);
      visit("removed", removed);
      visit("added", added);
    }
  };

  GadgetList gadgets;
  std::vector<Spared> spared;
  std::optional<BlossomRun> engine;
  /// The edges of the gadget graph that the engine chose.
  std::vector<EdgeIndex> gadgetSolution;
  /// The user's edges that are read from them, before the clean-up.
  std::vector<EdgeIndex> recovered;
  std::vector<Exchange> exchanges;

  void fields(auto&& visit) {
    visit("gadgets", gadgets);
    visit("spared", spared);
    visit("engine", engine);
    visit("gadgetSolution", gadgetSolution);
    visit("recovered", recovered);
    visit("exchanges", exchanges);
  }
};

}  // namespace blossom_lab
