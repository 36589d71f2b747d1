cmake_minimum_required(VERSION 3.20)
project(LandauCExamples C)

find_package(Landau REQUIRED)

foreach(example paper_tables relink_denlan)
  add_executable(${example} ${example}.c)
  target_link_libraries(${example} PRIVATE Landau::landau)
endforeach()
