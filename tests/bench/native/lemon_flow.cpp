// lemon_flow FILE GOAL RUNS: prints LEMON's least CPU time and its value. FILE holds 32-bit integers: the
// number of nodes, the source and the sink, then tail, head, capacity and cost of each arc. GOAL is "amount",
// or "cost" for the cheapest flow of the greatest amount. Building the graph is not timed.
// clang-format off
#include "core/lemon_compat.h"
#include <lemon/network_simplex.h>
#include <lemon/preflow.h>
#include <lemon/smart_graph.h>
// clang-format on

#include <algorithm>
#include <cstdint>
#include <ctime>
#include <fstream>
#include <iostream>
#include <string>

int main(int count, char** arguments) {  // NOLINT(bugprone-exception-escape): a crash is the right report.
  using Digraph = lemon::SmartDigraph;
  using Numbers = Digraph::ArcMap<std::int64_t>;
  if (count != 4) return 2;
  std::ifstream file(arguments[1], std::ios::binary);
  const auto next = [&] {
    std::int32_t number = 0;
    file.read(reinterpret_cast<char*>(&number), sizeof number);
    return number;
  };
  Digraph graph;
  Numbers capacity(graph);
  Numbers cost(graph);
  for (int nodes = next(); nodes > 0; --nodes) graph.addNode();
  const auto source = Digraph::nodeFromId(next());
  const auto sink = Digraph::nodeFromId(next());
  while (file.peek() != EOF) {
    const auto tail = Digraph::nodeFromId(next());
    const auto arc = graph.addArc(tail, Digraph::nodeFromId(next()));
    capacity[arc] = next();
    cost[arc] = next();
  }

  double best = 1e300;
  std::int64_t value = 0;
  for (int runs = std::stoi(arguments[3]); runs > 0; --runs) {
    const std::clock_t start = std::clock();
    lemon::Preflow<Digraph, Numbers> preflow(graph, capacity, source, sink);
    preflow.run();
    value = preflow.flowValue();
    if (std::string(arguments[2]) == "cost") {
      lemon::NetworkSimplex<Digraph, std::int64_t> simplex(graph);
      simplex.upperMap(capacity).costMap(cost).stSupply(source, sink, value).run();
      value = simplex.totalCost();
    }
    best = std::min(best, 1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
  }
  std::cout << "{\"ms\": " << best << ", \"value\": " << value << "}\n";
}
