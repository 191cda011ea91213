// The certificate and the trace of the half-edge method. web/library/methods/half-edges/solving.ts has their
// public form.
#pragma once

#include <optional>
#include <vector>

#include "core/model/blossom_run.h"
#include "core/model/dual.h"

namespace blossom_lab {

/// Pieces of the graph that share no node, each of which is replaced in the gadget graph.
struct GadgetList {
  /// A double triangle is a square a, c, b, d with the diagonal cd. A K4 is a whole component: it is left
  /// out, and its optimum is added to the total. Shared as GADGET_KINDS.
  enum Kind { kTriangle, kSquare, kDoubleTriangle, kK4 };

  std::vector<std::int32_t> kinds;
  /// Four for each gadget, in the order of its cycle. A triangle's fourth is kNone.
  std::vector<NodeIndex> nodes;

  BLOSSOM_LAB_FIELDS(kinds, nodes)
};

struct HalfEdgesCertificate {
  static constexpr const char* kType = "half-edges";
  using Proves = SubgraphProblem;
  GadgetList gadgets;
  /// For the gadget graph, whose weights are doubled. docs/methods/half-edges.md says how it is numbered.
  Dual dual;

  BLOSSOM_LAB_FIELDS(gadgets, dual)
};

struct HalfEdgesRun {
  static constexpr const char* kType = "half-edges";

  /// A forbidden cycle that needs no gadget, since `witness` offers a way out of it that loses nothing.
  struct Spared {
    std::vector<EdgeIndex> cycle;
    std::vector<EdgeIndex> witness;

    BLOSSOM_LAB_FIELDS(cycle, witness)
  };

  /// Opens the cycle spared[index].
  struct Exchange {
    std::int32_t index = 0;
    std::vector<EdgeIndex> removed = {};
    std::vector<EdgeIndex> added = {};

    BLOSSOM_LAB_FIELDS(index, removed, added)
  };

  GadgetList gadgets;
  std::vector<Spared> spared;
  std::optional<BlossomRun> engine;
  /// The edges of the gadget graph that the engine chose.
  std::vector<EdgeIndex> gadgetSolution;
  /// The user's edges that are read from them, before the clean-up.
  std::vector<EdgeIndex> recovered;
  std::vector<Exchange> exchanges;

  BLOSSOM_LAB_FIELDS(gadgets, spared, engine, gadgetSolution, recovered, exchanges)
};

}  // namespace blossom_lab
