#pragma once

#include <cstdint>

namespace blossom_lab {

/// The compact solver leaves the shortcuts for large inputs out, and finds the same values without them.
#ifdef BLOSSOM_LAB_COMPACT
inline constexpr bool kHasShortcuts = false;
#else
inline constexpr bool kHasShortcuts = true;
#endif

/// Where the shortcuts begin. None of these changes an optimum. Tests lower them, so as to
/// hold each shortcut against exhaustive search.
struct Thresholds {
  /// The blossom search often settles even huge degrees at once, and is quick on long chains, where the other
  /// starts are slow. It may scan each edge this often before they are tried.
  std::int32_t patience = 12;
  /// The relaxation leaves so many units missing at a node, and is of no use until more are.
  std::int32_t lackPerNode = 2;
  /// The nodes from which cost scaling is faster than network simplex on a double cover, which it contracts.
  std::int32_t scaledNodes = 4'000;
  /// Fewer trees than this are finished sooner than an auction, even if each spans the graph.
  std::int32_t auctionTrees = 40;
  /// The edges of a table. With fewer, the blossom engine takes about a millisecond.
  std::int32_t tableEdges = 10'000;
  /// How many cells a row of a table lists at first.
  std::int32_t shortlist = 16;
  /// How often shortlists may be too short, beyond once in two rows, before a table gets its auction.
  std::int32_t misses = 16;
  /// Without a trace, branch and bound cuts a graph of five times so many nodes into tiles of about this
  /// size.
  std::int32_t tileNodes = 128;
};

}  // namespace blossom_lab
