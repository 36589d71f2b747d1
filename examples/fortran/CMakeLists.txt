cmake_minimum_required(VERSION 3.20)
project(LandauFortranExamples Fortran)

find_package(Landau REQUIRED)

add_executable(relink_denlan relink_denlan.f)
target_link_libraries(relink_denlan PRIVATE Landau::landau)

add_executable(modern modern.f90)
target_link_libraries(modern PRIVATE Landau::fortran)
