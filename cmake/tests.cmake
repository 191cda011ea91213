# One test program for each folder of tests/core, so that a change relinks little and ctest runs them side by side.
blossom_lab_use_headers(catch2 catch.hpp catch2)
enable_testing()

file(GLOB support_sources CONFIGURE_DEPENDS tests/core/support/*.cpp)
add_library(test_support STATIC ${support_sources})
target_link_libraries(test_support PUBLIC core)
target_compile_definitions(test_support PUBLIC CATCH_CONFIG_FAST_COMPILE)
set_source_files_properties(tests/core/support/main.cpp PROPERTIES COMPILE_OPTIONS -O0)

file(GLOB test_folders CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/tests/core tests/core/*)
list(REMOVE_ITEM test_folders support)
foreach(folder ${test_folders})
  file(GLOB sources CONFIGURE_DEPENDS tests/core/${folder}/*.cpp)
  if(sources)
    add_executable(test_${folder} ${sources})
    target_link_libraries(test_${folder} PRIVATE test_support)
    # Optimising Catch2's macros costs more than it saves; what must be quick lives in the core or in support/.
    target_compile_options(test_${folder} PRIVATE -O0)
    add_test(NAME ${folder} COMMAND test_${folder})
  endif()
endforeach()

# A program that links a sanitized core needs the sanitizers' libraries.
get_directory_property(link_options LINK_OPTIONS)
add_test(NAME find_package COMMAND ${CMAKE_COMMAND}
  -DSOURCE=${PROJECT_SOURCE_DIR} -DBUILD=${PROJECT_BINARY_DIR} "-DGENERATOR=${CMAKE_GENERATOR}"
  -DCOMPILER=${CMAKE_CXX_COMPILER} "-DLINKER_FLAGS=${CMAKE_EXE_LINKER_FLAGS} ${link_options}"
  -P ${PROJECT_SOURCE_DIR}/cmake/install_test.cmake)
