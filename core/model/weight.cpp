#include "core/model/weight.h"

#include "core/model/refusal.h"

namespace blossom_lab {

void requireHeadroom(const Weight& weight, Int128 limit) {
  require(hasHeadroom(weight, limit), RefusalCode::kTooLarge, "weights-overflow");
}

}  // namespace blossom_lab
