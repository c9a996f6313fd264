cmake_minimum_required(VERSION 3.25)
project(TailwiseExample LANGUAGES C CXX)

find_package(Tailwise 1.0 REQUIRED)
add_executable(extremes main.cpp)
target_link_libraries(extremes PRIVATE Tailwise::workflow)
