# solver.mjs and solver.wasm. DYNAMIC_EXECUTION=0 lets Embind run under a strict content security policy.
file(GLOB binding_sources CONFIGURE_DEPENDS wasm/bindings/*.cpp)
add_executable(solver ${binding_sources})
target_link_libraries(solver PRIVATE core)
target_compile_options(solver PRIVATE -Os)
# Every weight passes through this file, so the fast solver has it optimised for speed.
if(CMAKE_BUILD_TYPE STREQUAL Release)
  set_source_files_properties(wasm/bindings/convert.cpp PROPERTIES COMPILE_OPTIONS -O2)
endif()
set_target_properties(solver PROPERTIES SUFFIX .mjs)
if(BLOSSOM_LAB_WIDE)
  set_target_properties(solver PROPERTIES OUTPUT_NAME wide)
endif()
target_link_options(solver PRIVATE
  --bind -fwasm-exceptions -msimd128 -sMODULARIZE -sEXPORT_ES6 -sWASM_BIGINT -sALLOW_MEMORY_GROWTH
  -sMAXIMUM_MEMORY=4GB -sTOTAL_STACK=1MB -sFILESYSTEM=0 -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0
  -sUSE_ES6_IMPORT_META=0 -sTEXTDECODER=2 -sINCOMING_MODULE_JS_API=wasmBinary,locateFile)

# The compact solver. Linking at -Oz would bring in the C library's slow memcpy, so that stays at -Os.
foreach(target verifier core solver)
  target_compile_options(${target} PRIVATE
    "$<$<CONFIG:MinSizeRel>:-Oz;-flto;-fvisibility=hidden;-fno-c++-static-destructors;-fno-rtti>")
  target_compile_definitions(${target} PRIVATE $<$<CONFIG:MinSizeRel>:EMSCRIPTEN_HAS_UNBOUND_TYPE_NAMES=0>)
endforeach()
# Functions with one caller compress better when they are left apart. Binaryen can run at -Oz all the same.
target_link_options(solver PRIVATE
  "$<$<CONFIG:MinSizeRel>:-fno-rtti;-sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=19,-Oz>")
