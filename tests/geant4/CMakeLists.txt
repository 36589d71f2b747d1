cmake_minimum_required(VERSION 3.20)
project(LandauGeant4Tests CXX)

find_package(Geant4 11.1 REQUIRED)
find_package(Landau REQUIRED)

add_executable(lists lists.cpp)
target_link_libraries(lists PRIVATE Landau::cxx ${Geant4_LIBRARIES})
target_link_options(lists PRIVATE LINKER:--wrap=landau_sampler_draw,--wrap=landau_sampler_prepare)
