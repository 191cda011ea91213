#pragma once

#include <algorithm>
#include <cstdlib>
#include <functional>
#include <utility>
#include <vector>

#include "core/blossom/candidates.h"
#include "core/blossom/route.h"
#include "core/blossom/schedule.h"

namespace blossom_lab::blossom {

/// After kBarrier the labels stay, and show it.
enum class Ending { kFactor, kBarrier, kAbandoned };

/// The primal-dual search. Each deficient vertex roots a tree of alternating tight moves. The clock runs
/// until a move gets tight, which grows a tree, shrinks a blossom or augments, or until an inner blossom must
/// be expanded.
template <class Num>
class Search {
 public:
  /// Every dual must be even, and no move may have a negative slack.
  Search(Network<Num>& network, const std::vector<Num>& duals, Recorder* recorder)
      : network_(network),
        forest_(network, duals),
        schedule_(network, forest_),
        rebaser_(network, forest_, recorder),
        recorder_(recorder),
        firstMember_(network.size(), kNone) {}

  const Forest<Num>& forest() const { return forest_; }

  /// Most deficiencies are mended close by. A small tree on its own does that without rescanning anything.
  /// It stops once each edge has been scanned `passes` times on average.
  void mendNearby(std::int64_t passes) {
    singleTree_ = true;
    const std::int64_t budget = passes * network_.edgeCount();
    for (const std::int32_t limit : {kSmallTree, 4 * kSmallTree}) {
      // The larger trees are tried only while most of them succeed.
      NodeIndex patience = limit == kSmallTree ? 3 * network_.size() : 24;
      for (NodeIndex v = 0; v < network_.size() && patience > 0; ++v) {
        bool mended = true;
        while (mended && network_.deficiency(v) != 0 && schedule_.work() < budget) {
          mended = mendAlone(v, limit);
          patience += mended ? 1 : -3;
        }
      }
    }
    singleTree_ = false;
  }

  /// Grows all trees together. With `textbook`, a matching's steps come in the order of Edmonds' algorithm.
  /// Now and then `goOn` is told how many trees are left of those planted, and how many arcs have been
  /// scanned.
  Ending run(bool textbook,
             const std::function<bool(NodeIndex left, NodeIndex planted, std::int64_t work)>& goOn) {
    textbook_ = textbook;
    schedule_.reset(false);
    plantAll();
    const NodeIndex planted = trees_;
    if (textbook_ && retireRoots(forest_.now())) return Ending::kFactor;
    for (std::int64_t nextAsk = 0; trees_ > 0 && step();) {
      if (schedule_.work() < nextAsk || trees_ == 0) continue;
      if (!goOn(trees_, planted, schedule_.work())) return Ending::kAbandoned;
      nextAsk = schedule_.work() + network_.edgeCount();
    }
    if (recorder_ && !retired_) recorder_->begin(event::Kind::kStop);
    return trees_ == 0 ? Ending::kFactor : Ending::kBarrier;
  }

 private:
  static constexpr std::int32_t kSmallTree = 30;

  struct Member {
    Part part;
    std::int32_t next;
  };

  struct Released {
    Part part;
    int label;
  };

  Part partAt(Move move) const { return forest_.top(network_.from(move)); }
  Part partAbove(Part part) const {
    const Move up = forest_.links(part).toParent;
    return up == kNoMove ? kNone : partAt(reversed(up));
  }

  /// One augmentation from v, unless its tree would pass `limit` vertices. The duals are kept either way.
  bool mendAlone(NodeIndex v, std::int32_t limit) {
    schedule_.reset(true);
    treeRoom_ = limit;
    plant(v);
    while (trees_ > 0 && treeRoom_ >= 0 && step()) {
    }
    const bool mended = trees_ == 0;
    if (!mended) release(v);
    released_.clear();
    return mended;
  }

  /// Handles the next event. False if there is none.
  bool step() {
    typename Schedule<Num>::Event event;
    if (!schedule_.pop(event)) return false;
    if (forest_.isBlossom(event.owner)) {
      if (advance(event.time, kNoMove, event.owner)) expand(event.owner);
      return true;
    }
    const auto slack = forest_.slack(event.move);
    const bool due = slack.rate > 0 && slack.atZero == (slack.rate == 2 ? 2 * event.time : event.time);
    if (due && advance(event.time, event.move, kNone)) take(event.move, slack.rate);
    return true;
  }

  /// DUAL CHANGE. Nothing is tight, so the duals move by δ = time − now, the most that leaves every slack and
  /// every ζ at least 0. Y falls at outer vertices and rises at inner ones; ζ rises at outer blossoms and
  /// falls at inner ones. Tree moves stay tight. False if it ends the search.
  bool advance(Num time, Move winner, Part expanding) {
    if (time == forest_.now()) return true;
    if (time > kMagnitude<Num>) throw Overflow();
    if (textbook_ && retireRoots(time)) return false;
    if (recorder_) recordDualChange(network_, forest_, time, winner, expanding, *recorder_);
    forest_.advanceTo(time);
    return true;
  }

  /// Acts on a move that has just become tight. Its rate is 2 if both ends are labelled, and 1 if only one
  /// is.
  void take(Move move, int rate) {
    if (forest_.label(partAt(move)) == 0) move = reversed(move);
    const Part far = partAt(reversed(move));
    if (rate == 2 && forest_.links(partAt(move)).root == forest_.links(far).root) {
      shrink(move);
    } else if (rate == 2 || far == network_.ground() || wants(far, move)) {
      augment(move);
    } else {
      grow(move);
    }
  }

  /// Whether an unlabelled part is deficient, waiting for its turn, and mended by the move.
  bool wants(Part part, Move move) const {
    if (forest_.isBlossom(part)) return forest_.blossom(part).eta == kNoMove;
    return signOf(move) * network_.deficiency(part) > 0;
  }

  void attach(Part part, int label, NodeIndex root, Move toParent) {
    forest_.setLabel(part, label);
    forest_.links(part).root = root;
    forest_.links(part).toParent = toParent;
    std::int32_t slot = freeMember_;
    if (slot == kNone) {
      slot = static_cast<std::int32_t>(members_.size());
      members_.emplace_back();
    } else {
      freeMember_ = members_[slot].next;
    }
    members_[slot] = {part, firstMember_[root]};
    firstMember_[root] = slot;
    if (recorder_) recorder_->label(part, label, root, toParent);
  }

  void detach(Part part) {
    if (forest_.isBlossom(part) && forest_.label(part) == kInner) schedule_.cancelExpansion(part);
    forest_.setLabel(part, 0);
    forest_.links(part).root = kNone;
    forest_.links(part).toParent = kNoMove;
  }

  /// Scans a part, unless that makes a single tree too large to go on with.
  void explore(Part part) {
    if (singleTree_) treeRoom_ -= forest_.sizeOf(part);
    if (!singleTree_ || treeRoom_ >= 0) schedule_.scanPart(part);
  }

  void attachRoot(NodeIndex v) {
    attach(forest_.top(v), !forest_.isLone(v) || network_.deficiency(v) > 0 ? kOuter : kInner, v, kNoMove);
    ++trees_;
  }

  void plant(NodeIndex v) {
    if (recorder_) recorder_->begin(event::Kind::kPlant);
    attachRoot(v);
    explore(forest_.top(v));
  }

  void plantAll() {
    for (NodeIndex v = 0; v < network_.size(); ++v) {
      if (network_.deficiency(v) == 0) continue;
      if (recorder_ && trees_ == 0) recorder_->begin(event::Kind::kPlant);
      attachRoot(v);
    }
    for (NodeIndex v = 0; v < network_.size(); ++v) {
      if (network_.deficiency(v) != 0) explore(forest_.top(v));
    }
  }

  /// GROW. A tight move leads from a tree to an unlabelled part, which joins the tree. In a matching that
  /// part is inner, and its matched edge brings in an outer one:
  ///
  ///     root ... outer ------ inner ====== outer        (= is matched)
  ///                     move
  void grow(Move move) {
    while (move != kNoMove) {
      const Part part = partAt(reversed(move));
      const int label = -forest_.sigma(network_.to(move), move);
      if (recorder_) recorder_->begin(event::Kind::kGrow, move);
      attach(part, label, forest_.links(partAt(move)).root, reversed(move));
      explore(part);
      move = textbook_ && label == kInner ? matchedEdge(part) : kNoMove;
    }
  }

  /// The move by which an inner part of a matching grows on, if it does.
  Move matchedEdge(Part part) const {
    const bool lone = !forest_.isBlossom(part);
    if (lone && network_.usedArcs(part).size() != 1) return kNoMove;
    const Move move = lone ? negated(network_.usedArcs(part).front().move) : forest_.blossom(part).eta;
    const auto slack = forest_.slack(move);
    return slack.rate == 1 && slack.atZero == forest_.now() && !network_.isSlack(edgeOf(move)) ? move
                                                                                               : kNoMove;
  }

  Part commonAncestor(Part a, Part b) {
    visited_.resize(forest_.partCount());
    for (++visit_;; std::swap(a, b)) {
      if (a == kNone) continue;
      if (visited_[a] == visit_) return a;
      visited_[a] = visit_;
      a = partAbove(a);
    }
  }

  /// SHRINK. A tight move joins two parts of one tree. With their paths up to the nearest common ancestor,
  /// the base, it closes a cycle, which becomes an outer blossom with ζ = 0. The base's tree move becomes its
  /// η.
  ///
  ///               η         .---- inner ==== outer
  ///     root ... ==== base                     |  move
  ///                         '---- inner ==== outer
  void shrink(Move move) {
    const Part base = commonAncestor(partAt(move), partAt(reversed(move)));
    children_.clear();
    cycle_.clear();
    for (Part part = partAt(move); part != base; part = partAbove(part)) {
      children_.push_back(part);
      cycle_.push_back(reversed(forest_.links(part).toParent));
    }
    children_.push_back(base);
    std::reverse(children_.begin(), children_.end());
    std::reverse(cycle_.begin(), cycle_.end());
    cycle_.push_back(move);
    for (Part part = partAt(reversed(move)); part != base; part = partAbove(part)) {
      children_.push_back(part);
      cycle_.push_back(forest_.links(part).toParent);
    }

    const NodeIndex root = forest_.links(base).root;
    const Move eta = forest_.links(base).toParent;
    NodeIndex spare = kNone;
    newlyOuter_.clear();
    for (const Part child : children_) {
      const bool lone = !forest_.isBlossom(child);
      if (lone || forest_.label(child) == kInner) newlyOuter_.push_back(child);
      if (lone && std::abs(network_.deficiency(child)) > (child == root ? 1 : 0)) spare = child;
      detach(child);
    }
    const Part blossom = forest_.merge(children_, cycle_, eta);
    if (recorder_) {
      recorder_->shrink(move, blossom, children_, cycle_);
      recorder_->setBase(blossom, eta, root);
    }
    attach(blossom, kOuter, root, eta);
    if (spare != kNone) augmentAround(blossom, spare, move);
    if (spare != kNone && singleTree_) return;
    for (const Part child : newlyOuter_) schedule_.scanMembers(child);
  }

  /// A child of a new blossom has deficiency to spare: the cycle itself completes a trail from the root to
  /// it.
  void augmentAround(Part blossom, NodeIndex v, Move closing) {
    const NodeIndex root = forest_.links(blossom).root;
    const int sign = network_.deficiency(root) > 0 ? 1 : -1;
    if (recorder_) recorder_->begin(event::Kind::kAugment, closing);
    rebaser_.supply(blossom, v, network_.deficiency(v) > 0 ? 1 : -1);
    const Move eta = forest_.links(blossom).toParent;
    if (eta != kNoMove) {
      push(eta, 1);
      pushToRoot(reversed(eta), 1);
    }
    if (recorder_) recorder_->finishTrail(root, sign, 1);
    release(root);
    if (recorder_) recorder_->begin(event::Kind::kExpand, kNoMove, blossom);
    forest_.dissolve(blossom, children_);
    std::erase_if(released_, [&](const Released& entry) { return entry.part == blossom; });
    resume({root});
  }

  /// How much can be pushed from the start of `move` to its root. Through a blossom, that is 1.
  Count bottleneck(Move move) const {
    Count amount = network_.room(move);
    for (Part part = partAt(move); part != network_.ground(); part = partAbove(part)) {
      if (forest_.isBlossom(part) || amount == 1) return 1;
      const Move up = forest_.links(part).toParent;
      if (up == kNoMove) return std::min(amount, std::abs(network_.deficiency(part)));
      amount = std::min(amount, network_.room(up));
    }
    return amount;
  }

  void push(Move move, Count amount) {
    network_.apply(move, amount);
    if (recorder_) recorder_->addToTrail(move);
  }

  /// `below` starts in a tree and has been applied.
  void pushToRoot(Move below, Count amount) {
    while (true) {
      const Part part = partAt(below);
      const Move up = forest_.links(part).toParent;
      if (forest_.isBlossom(part)) rebaser_.rebase(part, forest_.label(part) == kInner ? up : below);
      if (up == kNoMove) return;
      push(up, amount);
      below = reversed(up);
    }
  }

  /// AUGMENT. A tight move joins two trees, or a tree and the ground or a waiting deficient vertex. Every
  /// move from root to root is made, so both are less deficient and no other degree changes. Each blossom on
  /// the way gets a new base (route.h). The two trees then lose their labels.
  ///
  ///     before   root ---- o ==== o ------ o ==== o ---- root
  ///     after    root ==== o ---- o ====== o ---- o ==== root
  ///                                  move
  void augment(Move move) {
    const NodeIndex root = forest_.links(partAt(move)).root;
    const NodeIndex otherRoot = forest_.links(partAt(reversed(move))).root;
    const int sign = network_.deficiency(root) > 0 ? 1 : -1;
    const Count amount = std::min(bottleneck(move), bottleneck(reversed(move)));
    if (recorder_) recorder_->begin(event::Kind::kAugment, move);
    push(move, amount);
    pushToRoot(move, amount);
    pushToRoot(reversed(move), amount);
    if (recorder_) recorder_->finishTrail(root, sign, amount);
    release(root);
    if (otherRoot != kNone) release(otherRoot);
    resume({root, otherRoot});
  }

  /// Takes the labels off a tree. Its blossoms stay.
  void release(NodeIndex root) {
    while (firstMember_[root] != kNone) {
      const std::int32_t slot = firstMember_[root];
      const Part part = members_[slot].part;
      firstMember_[root] = std::exchange(members_[slot].next, freeMember_);
      freeMember_ = slot;
      if (forest_.links(part).root != root) continue;
      released_.push_back({part, forest_.label(part)});
      detach(part);
    }
    --trees_;
    if (recorder_) recorder_->release(root);
  }

  /// Lets the other trees reach what has been released, and replants the roots that are still deficient.
  void resume(std::initializer_list<NodeIndex> roots) {
    if (singleTree_) return;
    for (const Released& entry : released_) {
      if (entry.label == kInner) {
        schedule_.scanPart(entry.part);
      } else if (!forest_.isBlossom(entry.part)) {
        schedule_.scanDecreases(entry.part);
      }
    }
    released_.clear();
    for (const NodeIndex root : roots) {
      if (root != kNone && network_.deficiency(root) != 0) plant(root);
    }
  }

  /// EXPAND. An inner blossom's ζ has fallen to 0 and may fall no further, so the blossom dissolves. The
  /// children on the route from where the tree enters it to its base stay in the tree, and the others lose
  /// their labels. If the route is the whole cycle, the blossom stays whole and turns outer instead.
  ///
  ///     ... outer ---- inner ==== outer ---- inner (base) ==== outer ...
  ///                      |                     |
  ///                      '----- o ======= o ---'         these two leave the tree
  void expand(Part blossom) {
    const NodeIndex root = forest_.links(blossom).root;
    const Part base = forest_.blossom(blossom).base;
    Move up = forest_.links(blossom).toParent;
    detach(blossom);
    if (network_.from(up) == base && signOf(up) == signOf(forest_.blossom(blossom).eta)) {
      // The route is the whole cycle, so every child can be left by either sign.
      if (recorder_) {
        recorder_->begin(event::Kind::kTurnOuter, kNoMove, blossom);
        recorder_->setBase(blossom, up);
      }
      forest_.setBase(blossom, base, up);
      attach(blossom, kOuter, root, up);
      explore(blossom);
      return;
    }
    if (recorder_) recorder_->begin(event::Kind::kExpand, kNoMove, blossom);
    forest_.dissolve(blossom, children_);
    const auto etaOf = [&](Part part) {
      return forest_.isBlossom(part) ? forest_.blossom(part).eta : kNoMove;
    };
    for (Route<Num> route(forest_, base, partAt(up), signOf(up), etaOf(partAt(up)));; route.advance()) {
      const Part part = route.at();
      attach(part, !forest_.isBlossom(part) ? -signOf(up) : etaOf(part) == up ? kOuter : kInner, root, up);
      if (route.done()) break;
      up = reversed(route.ahead());
    }
    for (const Part child : children_) schedule_.scanPart(child);
  }

  /// Edmonds' stopping rule: if all free vertices reach y = 0 at `time`, they take their slack edges
  /// together.
  bool retireRoots(Num time) {
    NodeIndex first = kNone;
    for (NodeIndex v = 0; v < network_.size(); ++v) {
      if (network_.deficiency(v) == 0) continue;
      const auto slack = forest_.slack(increase(network_.slackEdge(v)));
      if (network_.deficiency(v) != 1 || slack.rate != 1 || slack.atZero != time) return false;
      if (first == kNone) first = v;
    }
    if (first == kNone) return false;
    if (time > forest_.now()) {
      recordDualChange(network_, forest_, time, increase(network_.slackEdge(first)), kNone, *recorder_);
    }
    forest_.advanceTo(time);
    recorder_->begin(event::Kind::kStop);
    for (NodeIndex v = first; v < network_.size(); ++v) {
      if (network_.deficiency(v) == 0) continue;
      const Move move = increase(network_.slackEdge(v));
      push(move, 1);
      pushToRoot(move, 1);
      release(v);
    }
    retired_ = true;
    return true;
  }

  Network<Num>& network_;
  Forest<Num> forest_;
  Schedule<Num> schedule_;
  Rebaser<Num> rebaser_;
  Recorder* recorder_;
  bool singleTree_ = false;
  bool textbook_ = false;
  bool retired_ = false;
  NodeIndex trees_ = 0;
  std::int32_t treeRoom_ = 0;
  /// For each root, a linked list of the parts that are or were in its tree.
  std::vector<std::int32_t> firstMember_;
  std::vector<Member> members_;
  std::int32_t freeMember_ = kNone;
  std::vector<std::uint32_t> visited_;
  std::uint32_t visit_ = 0;
  std::vector<Part> children_;
  std::vector<Move> cycle_;
  std::vector<Part> newlyOuter_;
  std::vector<Released> released_;
};

}  // namespace blossom_lab::blossom
