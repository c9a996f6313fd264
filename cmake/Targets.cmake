# Compiler settings for the product's own source.
function(tailwise_strict target)
  target_compile_definitions(${target} PRIVATE QT_NO_CAST_FROM_BYTEARRAY TAILWISE_VERSION="${PROJECT_VERSION}")
  if(MSVC)
    target_compile_options(${target} PRIVATE /W4 /utf-8)
  else()
    # Aggregates are initialised by their leading members on purpose. Without fused multiply-adds, a seed gives
    # the same list on every processor.
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion -Wno-sign-conversion
                           -Wno-missing-field-initializers -ffp-contract=off)
  endif()
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 reports overlapping copies inside ordinary std::string concatenation.
    target_compile_options(${target} PRIVATE -Wno-restrict)
  endif()
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    # It takes a source file within a batch for a header.
    target_compile_options(${target} PRIVATE -Wno-subobject-linkage)
  endif()
  set_target_properties(${target} PROPERTIES COMPILE_WARNING_AS_ERROR ${TAILWISE_WERROR})
endfunction()

# Makes the files of a folder into the library tailwise_<folder>. USES names the project's libraries that it may
# call, and LIBRARIES the outside ones, which stay private.
function(tailwise_library folder)
  cmake_parse_arguments(ARG "" "" "USES;LIBRARIES" ${ARGN})
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
  add_library(tailwise_${folder} STATIC ${sources})
  list(TRANSFORM ARG_USES PREPEND tailwise_)
  target_link_libraries(tailwise_${folder} PUBLIC ${ARG_USES} PRIVATE ${ARG_LIBRARIES})
  target_include_directories(tailwise_${folder} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
                             $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/tailwise>)
  target_compile_features(tailwise_${folder} PUBLIC cxx_std_20)
  set_target_properties(tailwise_${folder} PROPERTIES EXPORT_NAME ${folder})
  tailwise_strict(tailwise_${folder})
endfunction()
