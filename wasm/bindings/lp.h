#pragma once

#include <emscripten/val.h>

#include <memory>

#include "core/model/context.h"

namespace blossom_lab::bindings {

/// An LpSolver that drives `program`, an object made by wasm/runtime/highs.ts.
std::shared_ptr<LpSolver> wrapLp(const emscripten::val& program);

}  // namespace blossom_lab::bindings
