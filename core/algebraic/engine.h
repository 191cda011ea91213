// The algebraic engine of Gabow and Sankowski, "Algebraic Algorithms for b-Matching, Shortest Undirected
// Paths, and f-Factors". It finds a heaviest f-factor and its dual from a random matrix, with no augmenting
// path. Numbers in this folder are those of the version of April 2013.
//
//     1. Make the degrees exact                                       reduce                exact_graph.h
//     2. Build the matrix B(G)                  Sections 4.1, 11      TutteMatrix           tutte.h
//     3. Find the weights w(F_v) and w(F^v)     Sections 4.3, 13      findPerturbedWeights
//     perturbed_weights.h
//     4. Find the blossoms, V(B) and I(B)       Sections 8.1, 8.2     growForest            blossom_forest.h
//     5. Read off the dual                      Theorem 13, 8.1       generalDual           duals.h
//     6. Assemble the factor                    Lemma 12, 8.3         assembleFactor        duals.h
//        from unweighted factors                Sections 4.2, 12      findFactor            tutte.h
//
// `tryOptimum` in engine.cpp takes steps 3 to 6 in turn.
//
// Invariant. Bad luck can make a matrix singular or a degree too low, but cannot make the verifier accept a
// wrong answer. So every result is verified here, and one that fails is computed again from new random
// numbers.
//
// Cost. With φ the sum of the degrees and W the range of the weights: O(φ³) without weights, and with them
// the less of O(Wφ³ + W²φ²) and O(Wφ⁴).
//
// Departures from the paper. Each is explained where it is made.
// - Its bounds, O(φ^ω) and Õ(Wφ^ω), need fast matrix products and Storjohann's lifting (Theorem 3). Those pay
//   only at sizes far beyond a browser's memory.
// - The field is one fixed prime, not one of size Θ(φ²), so that a retry is rare and the arithmetic is fast.
// - Ties are not perturbed away, since weights are exponents and must stay small.
// - Ranges of degrees, and a barrier where there is no factor, are additions.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "core/algebraic/field.h"
#include "core/model/context.h"
#include "core/model/engine.h"

namespace blossom_lab::algebraic {

/// What tests vary.
struct Options {
  /// Odd and at most kPrime. The power of two in prime − 1 limits the weights.
  std::uint32_t prime = kPrime;
  /// The cheaper one if absent.
  std::optional<Route> route = {};
  /// After this many unlucky draws a call fails.
  int attempts = 12;
};

/// The engine keeps a reference to `context`, and appends a run to its trace for each call.
std::unique_ptr<Engine> makeEngine(Context& context, const Options& options = {});

}  // namespace blossom_lab::algebraic
