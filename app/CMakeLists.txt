add_executable(tailwise cli/main.cpp cli/program.cpp cli/command.cpp cli/terminal.cpp cli/selection_commands.cpp
               cli/power_commands.cpp cli/analysis_commands.cpp cli/result_commands.cpp)
find_package(CLI11 REQUIRED)
target_link_libraries(tailwise PRIVATE tailwise_workflow CLI11::CLI11)
tailwise_strict(tailwise)

if(NOT TAILWISE_GUI)
  target_sources(tailwise PRIVATE cli/no_figures.cpp)
  return()
endif()

target_sources(tailwise PRIVATE cli/figures.cpp)
target_link_libraries(tailwise PRIVATE tailwise_charts)

add_executable(tailwise-gui WIN32 gui/main.cpp)
target_link_libraries(tailwise-gui PRIVATE tailwise_window)
tailwise_strict(tailwise-gui)
