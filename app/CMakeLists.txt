find_package(CLI11 REQUIRED)
file(GLOB sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(tailwise ${sources})
target_link_libraries(tailwise PRIVATE tailwise_workflow Qt6::Core CLI11::CLI11)
tailwise_strict(tailwise)

if(NOT TAILWISE_GUI)
  return()
endif()

add_library(figures MODULE figures/module.cpp)
target_link_libraries(figures PRIVATE tailwise_reports)
set_target_properties(figures PROPERTIES PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/tailwise)
tailwise_strict(figures)
add_dependencies(tailwise figures)

add_executable(tailwise-gui WIN32 gui/main.cpp)
target_link_libraries(tailwise-gui PRIVATE tailwise_window)
tailwise_strict(tailwise-gui)
