// The three methods that a first course teaches. Each runs only when it is asked for by name.
#pragma once

#include "core/model/context.h"

namespace blossom_lab::classical {

/// A largest matching of a bipartite graph, with König's vertex cover, or a Hall set if none is perfect.
Answer hopcroftKarp(const SubgraphProblem& problem, Context& context);

/// A heaviest matching of a bipartite graph, with whole potentials, or a Hall set if none is perfect.
Answer hungarian(const SubgraphProblem& problem, Context& context);

/// A greatest flow in a directed network, with a minimum cut, and with potentials if it is to be cheapest.
Answer augmentingPaths(const FlowProblem& problem, Context& context);

}  // namespace blossom_lab::classical
