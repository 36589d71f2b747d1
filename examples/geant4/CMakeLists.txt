cmake_minimum_required(VERSION 3.20)
project(LandauGeant4Example CXX)

find_package(Geant4 11.1 REQUIRED)
find_package(Landau REQUIRED)

add_executable(slab slab.cpp)
target_link_libraries(slab PRIVATE Landau::cxx ${Geant4_LIBRARIES})
