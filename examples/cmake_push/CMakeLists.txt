# A push parser that is fed from an event loop, built by CMake.
#
#     cmake -B build && cmake --build build && build/turtle < sample.txt
cmake_minimum_required(VERSION 3.18)
project(turtle C)

find_program(LRC lrc REQUIRED)
add_custom_command(
  OUTPUT commands.c commands.h
  COMMAND ${LRC} gen ${CMAKE_CURRENT_SOURCE_DIR}/commands.y -o commands.c --header
  DEPENDS commands.y
  VERBATIM)

add_executable(turtle main.c commands.c)
target_include_directories(turtle PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
