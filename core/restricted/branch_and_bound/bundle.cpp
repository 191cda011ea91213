#include "core/restricted/branch_and_bound/bundle.h"

#include <algorithm>
#include <cmath>

#include "core/restricted/branch_and_bound/incumbent.h"

namespace blossom_lab::branch_and_bound {
namespace {

constexpr int kMostSweeps = 300;
/// A proposal is good enough once it is within this share of the gain that the planes allow.
constexpr double kAccuracy = 0.02;

}  // namespace

Bundle::Bundle(const Graph& graph, const Relaxation& relaxation, std::vector<Count> first)
    : graph_(graph), relaxation_(relaxation), first_(std::move(first)), changed_(first_.size()) {}

void Bundle::add(const std::vector<Count>& counts) {
  std::vector<Change>& changes = others_.emplace_back();
  for (EdgeIndex e = 0; e < graph_.edgeCount(); ++e) {
    if (counts[e] == first_[e]) continue;
    changes.push_back({e, counts[e] - first_[e]});
    changed_[e] = true;
  }
}

double Bundle::Plane::at(const Prices& prices) const {
  double value = height;
  for (const auto& [limit, rate] : slope) value += rate * prices[limit];
  return value;
}

void Bundle::makePlanes() {
  const std::vector<NodeIndex> leader = componentsOf(graph_, changed_);
  std::vector<std::int32_t> placeOf(graph_.nodeCount, kNone);
  places_.clear();
  for (std::size_t solution = 1; solution <= others_.size(); ++solution) {
    for (const Change& change : others_[solution - 1]) {
      std::int32_t& place = placeOf[leader[graph_.source[change.edge]]];
      if (place == kNone) {
        place = static_cast<std::int32_t>(places_.size());
        places_.push_back({Plane{.share = 1}});
      }
      if (places_[place].back().solution != solution) places_[place].push_back({solution});
      places_[place].back().changes.push_back(change);
    }
  }
  for (Place& place : places_) {
    for (Plane& plane : place) {
      Weight gain = 0;
      for (const Change& change : plane.changes) {
        gain += graph_.weight[change.edge] * change.by;
        for (const std::size_t limit : relaxation_.limitsAt(change.edge))
          scratch_[limit] -= static_cast<double>(change.by);
      }
      plane.height = toDouble(gain);
      for (const Change& change : plane.changes) {
        for (const std::size_t limit : relaxation_.limitsAt(change.edge)) {
          if (scratch_[limit] != 0) plane.slope.emplace_back(limit, std::exchange(scratch_[limit], 0));
        }
      }
    }
  }
}

double Bundle::balance(Place& place, const Prices& centre, double stride, Prices& prices) {
  Plane* highest = nullptr;
  Plane* lowest = nullptr;
  double most = -HUGE_VAL;
  double least = HUGE_VAL;
  double mean = 0;
  for (Plane& plane : place) {
    const double value = plane.at(prices);
    mean += plane.share * value;
    if (value > most) std::tie(highest, most) = std::pair(&plane, value);
    if (value < least && plane.share > 0) std::tie(lowest, least) = std::pair(&plane, value);
  }
  if (!(most > least)) return 0;
  for (const auto& [limit, rate] : highest->slope) scratch_[limit] += rate;
  for (const auto& [limit, rate] : lowest->slope) scratch_[limit] -= rate;
  double curvature = 0;
  for (const auto& [limit, rate] : highest->slope) curvature += scratch_[limit] * rate;
  for (const auto& [limit, rate] : lowest->slope) curvature -= scratch_[limit] * rate;
  const double moved =
      curvature > 0 ? std::min(lowest->share, (most - least) / (stride * curvature)) : lowest->share;
  highest->share += moved;
  lowest->share -= moved;
  for (const Plane* plane : {highest, lowest}) {
    for (const auto& entry : plane->slope) {
      const std::size_t limit = entry.first;
      room_[limit] += moved * std::exchange(scratch_[limit], 0);
      prices[limit] = std::max(0.0, centre[limit] - stride * room_[limit]);
    }
  }
  return most - mean;
}

double Bundle::boundAt(const Prices& prices) const {
  double bound = 0;
  for (std::size_t limit = 0; limit < prices.size(); ++limit) bound += prices[limit] * firstRoom_[limit];
  for (const Place& place : places_) {
    double most = 0;
    for (const Plane& plane : place) most = std::max(most, plane.at(prices));
    bound += most;
  }
  return bound;
}

Bundle::Proposal Bundle::propose(const Prices& given, double stride) {
  const std::vector<Limit>& limits = relaxation_.limits();
  Prices centre = given;
  centre.resize(limits.size());
  scratch_.resize(limits.size());
  while (firstRoom_.size() < limits.size()) {
    const Limit& limit = limits[firstRoom_.size()];
    Count room = limit.most;
    for (const EdgeIndex e : limit.edges) room -= first_[e];
    firstRoom_.push_back(static_cast<double>(room));
  }
  makePlanes();
  room_ = firstRoom_;
  Proposal proposal = {centre};
  for (std::size_t i = 0; i < limits.size(); ++i)
    proposal.prices[i] = std::max(0.0, centre[i] - stride * room_[i]);
  const double atCentre = boundAt(centre);
  for (int sweep = 1; sweep <= kMostSweeps; ++sweep) {
    double error = 0;
    for (Place& place : places_) error += balance(place, centre, stride, proposal.prices);
    if (sweep % 4 != 0) continue;
    proposal.gain = atCentre - boundAt(proposal.prices);
    if (error <= kAccuracy * proposal.gain || error < 1e-3) break;
  }
  return proposal;
}

std::vector<double> Bundle::mixture() const {
  std::vector<double> x(first_.begin(), first_.end());
  for (const Place& place : places_) {
    for (const Plane& plane : place) {
      for (const Change& change : plane.changes)
        x[change.edge] += plane.share * static_cast<double>(change.by);
    }
  }
  return x;
}

}  // namespace blossom_lab::branch_and_bound
