cmake_minimum_required(VERSION 3.25)
project(Tailwise VERSION 1.0.0 LANGUAGES C CXX
        DESCRIPTION "Design and analysis of extreme-phenotype genetic studies")

option(TAILWISE_GUI "Build the window, the plots and the PDF report" ON)
option(TAILWISE_TESTS "Build the tests and benchmarks" OFF)
option(TAILWISE_WERROR "Treat warnings in the product's source as errors" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()

include(GNUInstallDirs)
include(cmake/Dependencies.cmake)
include(cmake/Targets.cmake)

add_subdirectory(core)
add_subdirectory(app)
