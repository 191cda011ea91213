// lemon FILE PROBLEM RUNS: prints LEMON's least CPU time and its value. FILE holds doubles: the number of
// nodes, then source, target and weight of each edge. PROBLEM is "matching", "perfect", "dijkstra", the
// degree of a factor, or "doubles" for a matching whose weights are not whole. Building the graph or the
// gadget is not timed.
// clang-format off
#include "tests/core/support/lemon_oracle.h"
#include <lemon/dijkstra.h>
// clang-format on

#include <algorithm>
#include <cctype>
#include <ctime>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <string>
#include <vector>

namespace {

using blossom_lab::Graph;
using blossom_lab::testing::LemonGraph;

/// `exact` gets the weights before they are cut to integers.
Graph readGraph(const char* path, std::vector<double>& exact) {
  std::ifstream file(path, std::ios::binary);
  const auto next = [&] {
    double number = 0;
    file.read(reinterpret_cast<char*>(&number), sizeof number);
    return number;
  };
  Graph graph;
  graph.nodeCount = static_cast<int>(next());
  while (file.peek() != EOF) {
    const auto source = static_cast<int>(next());
    const auto target = static_cast<int>(next());
    graph.addEdge(source, target, static_cast<std::int64_t>(exact.emplace_back(next())));
  }
  return graph;
}

std::int64_t solve(const LemonGraph& lemonGraph, const std::string& problem) {
  if (problem == "matching") return lemonGraph.heaviestMatching();
  if (problem != "dijkstra")
    return lemonGraph.heaviestPerfectMatching().value_or(0) / (problem == "perfect" ? 1 : 2);
  lemon::Dijkstra<lemon::SmartGraph, LemonGraph::Weights> dijkstra(lemonGraph.graph, lemonGraph.weights);
  dijkstra.run(lemon::SmartGraph::nodeFromId(0));
  return dijkstra.dist(lemon::SmartGraph::nodeFromId(1));
}

template <class Solve>
void printLeastTime(int runs, const Solve& solveOnce) {
  double best = 1e300;
  decltype(solveOnce()) value = 0;
  for (; runs > 0; --runs) {
    const std::clock_t start = std::clock();
    value = solveOnce();
    best = std::min(best, 1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
  }
  std::cout << std::setprecision(17) << "{\"ms\": " << best << ", \"value\": " << value << "}\n";
}

}  // namespace

int main(int count, char** arguments) {  // NOLINT(bugprone-exception-escape): a crash is the right report.
  if (count != 4) return 2;
  std::vector<double> exact;
  const Graph graph = readGraph(arguments[1], exact);
  const std::string problem = arguments[2];
  const int runs = std::stoi(arguments[3]);
  const LemonGraph lemonGraph =
      std::isdigit(problem[0]) ? LemonGraph(graph, std::stoi(problem)) : LemonGraph(graph);
  if (problem != "doubles") {
    printLeastTime(runs, [&] { return solve(lemonGraph, problem); });
    return 0;
  }
  using Doubles = lemon::SmartGraph::EdgeMap<double>;
  Doubles weights(lemonGraph.graph);
  for (int e = 0; e < lemonGraph.graph.edgeNum(); ++e) weights[lemon::SmartGraph::edgeFromId(e)] = exact[e];
  printLeastTime(runs, [&] {
    lemon::MaxWeightedMatching<lemon::SmartGraph, Doubles> matching(lemonGraph.graph, weights);
    matching.run();
    return matching.matchingWeight();
  });
}
