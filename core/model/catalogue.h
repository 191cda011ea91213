// Everything that the core can be asked or can say, listed once. A new kind of problem or a new method is
// added here and in core/solve.cpp.
//
// A declaration in core/model whose comment says "Shared as NAME" reaches TypeScript under that name: the
// build writes it to wasm/runtime/names.ts, and the tables there are typed by it. So a case that is missing
// on either side fails the build.
#pragma once

#include <variant>

#include "core/model/algebraic.h"
#include "core/model/bicliques.h"
#include "core/model/blossom_run.h"
#include "core/model/branch_and_bound.h"
#include "core/model/classical.h"
#include "core/model/cutting_planes.h"
#include "core/model/dual.h"
#include "core/model/half_edges.h"
#include "core/model/joins.h"
#include "core/model/name.h"
#include "core/model/problem.h"
#include "core/model/routes.h"
#include "core/model/tour.h"

namespace blossom_lab {

#ifndef BLOSSOM_LAB_COMPACT
/// Shared as PROBLEM_TYPES.
using Problem = std::variant<SubgraphProblem, PathsProblem, FlowProblem, JoinProblem, TourProblem>;
#else
using Problem = std::variant<SubgraphProblem, PathsProblem, FlowProblem>;
#endif

/// Shared as CORE_METHODS.
enum class Method {
  kAuto,
  kBlossom,
  kAlgebraic,
  kBicliqueShrinking,
  kHalfEdges,
  kCuttingPlanes,
  kBranchAndBound,
  kNetworkSimplex,
  kPushRelabel,
  kHopcroftKarp,
  kHungarian,
  kAugmentingPaths,
  kBranchAndCut
};

/// What solved the problem without blossoms, for a search that went on from there. Shared as RELAXED_STARTS.
enum class RelaxedStart { kNetworkSimplex, kCostScaling };

#ifndef BLOSSOM_LAB_COMPACT
/// Each says what it `Proves`, and has a `checkProof` in core/verify. Shared as CERTIFICATE_TYPES.
using Certificate =
    std::variant<DualCertificate, OddSetCover, Barrier, PathTree, NegativeCycle, FlowCertificate, FlowRay,
                 BicliqueCertificate, HalfEdgesCertificate, CuttingPlanesCertificate, BranchingCertificate,
                 Potentials, ViolatedCut, Moats, Island, TourCertificate>;
#else
using Certificate = std::variant<DualCertificate, OddSetCover, Barrier, PathTree, NegativeCycle,
                                 FlowCertificate, FlowRay, BicliqueCertificate, HalfEdgesCertificate,
                                 CuttingPlanesCertificate, BranchingCertificate, Potentials, ViolatedCut>;
#endif

#ifndef BLOSSOM_LAB_COMPACT
/// The trace of one run of an algorithm. Shared as RUN_TYPES.
using Run = std::variant<BlossomRun, AlgebraicRun, BicliqueRun, HalfEdgesRun, CuttingPlanesRun, BranchingRun,
                         HopcroftKarpRun, HungarianRun, AugmentingPathsRun, TourRun>;
#else
using Run = std::variant<BlossomRun, AlgebraicRun, BicliqueRun, HalfEdgesRun, CuttingPlanesRun, BranchingRun>;
#endif

// clang-format off
/// What the verifier can find wrong. Each has a test in tests/core/verify. Shared as FLAWS.
inline constexpr const char* kFlaws[] = {
    // Any certificate
    "malformed-certificate", "wrong-certificate",
    // Matchings and factors
    "over-capacity", "degree-too-high", "degree-too-low", "blossom-cycle", "blossom-dual-negative",
    "blossom-node-twice", "blossom-edge-twice", "blossom-edge-not-leaving", "blossom-low-node-outside",
    "blossom-unbounded", "blossom-not-full", "edge-uncovered", "edge-not-tight", "node-not-full",
    "node-dual-sign", "size-unproved", "cover-misses-edge", "cover-too-large", "barrier-node-twice",
    "barrier-unbounded", "barrier-too-weak",
    // Shortest paths
    "distance-missing", "distance-unreachable", "distance-unproved", "path-dual-positive",
    "path-tree-broken", "path-edge-too-short", "path-edge-not-tight", "path-broken", "path-repeats-node",
    "path-length", "path-missing", "cycle-repeats-edge", "cycle-unreachable", "cycle-open",
    "cycle-out-of-order", "cycle-repeats-node", "cycle-not-negative", "edge-violated", "bound-not-tight",
    // Flows
    "under-lower-bound", "flow-not-conserved", "node-over-capacity", "cut-node-twice", "cut-not-separating",
    "cut-unbounded", "cut-too-large", "amount-unproved", "cost-unproved", "no-flow-unproved", "ray-bounded",
    "ray-no-gain", "cut-separating", "cut-not-violated",
    // Forbidden subgraphs, and branch and bound
    "forbidden-triangle", "forbidden-square", "forbidden-biclique", "not-forbidden", "case-missing",
    "edge-between-parts", "penalty-negative", "search-bonus-too-small", "search-allows-solution",
    "search-allows-better", "forbidden-cycle",
    // Joins, the postman and walks
    "join-uses-barred-edge", "join-repeats-edge", "join-terminal-even", "join-node-odd", "postman-misses-edge",
    "postman-stuck", "postman-cut-off", "moat-negative", "moat-node-twice", "moat-holds-boundary",
    "moat-not-odd", "moats-overfill-edge", "moats-too-narrow", "island-has-exit", "island-needs-no-exit",
    "walk-broken", "walk-miscounted",
    // Tours
    "tour-too-few-nodes", "tour-edge-repeated", "tour-degree", "tour-subtour", "tour-set-improper",
    "tour-teeth-overlap", "tour-tooth-one-sided", "tour-teeth-count", "tour-case-missing",
    "tour-dual-negative", "tour-not-ruled-out", "tour-bound-too-weak",
    // Biclique shrinking
    "not-a-biclique", "biclique-negative-dual", "biclique-set-missing", "biclique-dual-missing",
    "biclique-set-not-tight", "biclique-set-leaves-room", "biclique-dual-not-tight",
    // Half-edges
    "gadgets-do-not-apply", "gadgets-overlap", "gadget-not-forbidden", "gadget-misshapen",
    "gadget-not-vertex-induced", "gadget-dual-invalid", "gadget-dual-not-tight",
    // Cutting planes
    "blocks-overlap", "cut-edge-not-leaving", "cut-not-odd", "cut-dual-negative", "cuts-allow-solution",
    "cuts-allow-better",
};

/// Why a problem can get no answer. Shared as REFUSALS.
inline constexpr const char* kRefusals[] = {
    // Any method
    "bug", "malformed-problem", "needs-directed-flow", "engine-cannot-forbid", "needs-factor",
    "needs-exact-degrees", "initial-over-capacity", "initial-over-degree", "weights-overflow",
    "counts-overflow", "paths-too-long", "trace-too-long", "trace-too-wide", "needs-branching",
    // The algebraic engine
    "algebraic-order", "algebraic-weights", "algebraic-cost", "algebraic-unlucky",
    // Biclique shrinking
    "not-simple", "not-vertex-induced", "not-bipartite", "bicliques-forbid", "bicliques-degree",
    "bicliques-mixed-degrees",
    // Half-edges
    "not-subcubic", "half-edges-forbid", "half-edges-size-first", "half-edges-degree",
    // Cutting planes
    "needs-lp", "lp-triangles-only", "lp-size-first", "lp-capacity", "lp-degree-range", "triangles-overlap",
    "lp-weights-too-large", "lp-failed",
    // The textbook methods
    "method-left-out", "needs-matching", "needs-flow", "needs-unit-weights", "edge-bidirected",
    // Tours
    "needs-tour", "tour-needs-search", "tour-too-large", "tour-lp-failed",
};

/// Why a method was the one to run. Shared as CHOICES.
inline constexpr const char* kMethodChoices[] = {
    // With nothing forbidden
    "named", "auto-blossom", "auto-directed", "auto-bidirected", "auto-long-network", "auto-traced",
    "auto-large-network",
    "auto-join", "auto-tour", "auto-assignment",
    // With forbidden subgraphs
    "auto-biclique-shrinking", "auto-half-edges", "auto-cutting-planes", "auto-not-vertex-induced",
    "auto-lp-weights-too-large", "auto-lp-failed", "auto-needs-lp", "auto-lp-slow", "auto-no-triangle",
    "auto-triangles-overlap", "auto-lp-degree-range", "auto-lp-size-first", "auto-bicliques-degree",
    "auto-bicliques-mixed-degrees", "auto-not-simple", "auto-not-bipartite", "auto-no-paper",
};
// clang-format on

using Reason = Name<kFlaws, kRefusals, kMethodChoices>;

}  // namespace blossom_lab
