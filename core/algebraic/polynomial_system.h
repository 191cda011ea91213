// Two ways to the degrees of the solution of a linear system whose entries are Laurent polynomials in z. They
// take the place of Storjohann's algorithm (Theorem 3).
#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <vector>

#include "core/algebraic/matrix.h"
#include "core/algebraic/workspace.h"

namespace blossom_lab::algebraic {

/// The degree of zero, and so the weight of a factor that does not exist.
inline constexpr std::int64_t kAbsent = std::numeric_limits<std::int64_t>::min();

/// Multiples of z^exponent in `length` entries of a row, from `column` on.
struct Term {
  int row = 0;
  int column = 0;
  int exponent = 0;
  int length = 0;
};

/// From this length on, a term is worth a call of a vector kernel.
inline constexpr int kLongTerm = 6;

/// All exponents of the determinant or Pfaffian, and of its product with any wanted unknown, lie in [low,
/// high].
struct Window {
  std::int64_t low = 0;
  std::int64_t high = 0;

  std::int64_t width() const { return high - low + 1; }
};

/// The unknowns are (o, x), and the equations o + C(z)·x = ρ and A(z)·x = r, with A square. Rows and unknowns
/// are numbered in that order; columns are those of x.
struct PolynomialSystem {
  /// The number of unknowns in o.
  int extra = 0;
  /// Whether A is skew-symmetric.
  bool skew = false;
  /// C above A, as their constant part and all other terms.
  Matrix constant;
  std::vector<Term> terms;
  /// Those of each term in turn.
  std::vector<Element> coefficients;
  /// ρ above r.
  std::vector<Element> rightSide;
  std::vector<int> wanted;
  Window window;

  int order() const { return constant.columns(); }
  void add(const Field& field, int row, int column, int exponent, Element coefficient);
};

struct Degrees {
  /// The degree of each wanted unknown: that of its numerator less that of its denominator.
  std::vector<std::int64_t> ofWanted;
  /// How many points, or terms of the series, it took.
  int steps = 0;
};

/// Solves the system at every root of unity of an order beyond the window's width, and transforms back.
/// Nothing if A is singular at one of them.
std::optional<Degrees> interpolate(const PolynomialSystem& system, const Workspace& workspace);

/// Inverts A(1) once, lifts the solution to a power series in z − 1 as Dixon does, and reconstructs the
/// rational functions. Nothing if A(1) is singular.
std::optional<Degrees> lift(const PolynomialSystem& system, Workspace& workspace);

}  // namespace blossom_lab::algebraic
