// The module exports one function, call(operation, request, host). No C++ object outlives a call.
#include <emscripten/bind.h>
#include <emscripten/emscripten.h>

#include <new>

#include "core/layout/planar.h"
#include "core/model/validate.h"
#include "core/solve.h"
#include "wasm/bindings/convert.h"
#include "wasm/bindings/lp.h"

namespace blossom_lab::bindings {
namespace {

constexpr double kMillisecondsBetweenReports = 100;

template <class T>
T read(const val& request, const char* name) {
  T value{};
  fromJs(getField(request, name), value);
  return value;
}

Context makeContext(const val& request, const val& host) {
  Context context;
  if (read<bool>(request, "trace")) context.trace.emplace();
  context.initial = read<std::optional<std::vector<Count>>>(request, "initial");
  context.rowCount = read<std::optional<NodeIndex>>(request, "rowCount");
  context.seed = read<std::uint32_t>(request, "seed");
  context.timeLimit = read<std::optional<double>>(request, "timeLimit");
  context.lpMissing = read<bool>(host, "lpMissing");
  if (const val listener = getField(host, "onProgress"); !listener.isUndefined()) {
    context.report = [listener, last = emscripten_get_now()](const Progress& progress) mutable {
      if (!progress.best && emscripten_get_now() - last < kMillisecondsBetweenReports) return;
      last = emscripten_get_now();
      listener(toJs(progress));
    };
  }
  if (const val factory = getField(host, "makeLp"); !factory.isUndefined()) {
    context.makeLp = [factory] { return wrapLp(factory()); };
  }
  return context;
}

val perform(const std::string& operation, const val& request, const val& host) {
  if (operation == "planarLayout") {
    Graph graph;
    fromJs(request, graph);
    return toJs(layout::drawPlanar(graph));
  }
  if (operation == "perturb") {
    Context context = makeContext(request, host);
    return toJs(perturb(read<FactorProblem>(request, "problem"), read<Method>(request, "method"), context));
  }
  const auto problem = read<Problem>(request, "problem");
  if (operation == "verify" || operation == "checkSolution") {
    validate(problem);
    const verify::Verdict verdict =
        operation == "verify" ? verify::check(problem, read<Answer>(request, "answer"))
                              : verify::checkSolution(problem, read<std::vector<Count>>(request, "counts"));
    verify::requireJudged(verdict);
    return toJs(verdict);
  }
  Context context = makeContext(request, host);
  const auto method = read<Method>(request, "method");
  if (operation == "time") {
    // The benchmark's clock, if it brings one, counts CPU time.
    const val clock = getField(request, "clock");
    const auto now = [&] { return clock.isUndefined() ? emscripten_get_now() : clock().as<double>(); };
    const double start = now();
    solveUnverified(problem, method, context);
    return toJs(now() - start);
  }
  val reply = toJs(solve(problem, method, context));
  setField(reply, "trace", toJs(context.trace));
  return reply;
}

val call(const std::string& operation, const val& request, const val& host) {
  val reply = val::object();
  const auto fail = [&](const char* code, const char* detail) {
    setField(reply, "failure", toJs(code));
    setField(reply, "detail", toJs(detail));
  };
  try {
    reply.set("value", perform(operation, request, host));
  } catch (const Refusal& refusal) {
    val described = val::object();
    setField(described, "code", toJs(refusal.code));
    setField(described, "remark", toJs(refusal.remark));
    setField(described, "detail", toJs(refusal.detail));
    setField(reply, "refusal", described);
  } catch (const std::bad_alloc&) {
    fail("out-of-memory", "");
  } catch (const std::length_error&) {
    fail("out-of-memory", "");
  } catch (const std::exception& error) {
    fail("internal", error.what());
  }
  return reply;
}

}  // namespace
}  // namespace blossom_lab::bindings

EMSCRIPTEN_BINDINGS(solver) { emscripten::function("call", &blossom_lab::bindings::call); }
