#include "core/model/refusal.h"

namespace blossom_lab {

void refuse(RefusalCode code, Reason reason) { throw Refusal(code, {reason}); }

void notApplicable(Remark remark) { throw Refusal(RefusalCode::kMethodNotApplicable, std::move(remark)); }

void reportBug(const char* what, const char* more) {
  Refusal bug(RefusalCode::kInternal, {"bug"});
  bug.detail.append(what).append(more);
  throw Refusal(std::move(bug));
}

}  // namespace blossom_lab
