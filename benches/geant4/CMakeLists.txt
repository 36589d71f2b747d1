cmake_minimum_required(VERSION 3.20)
project(LandauGeant4Benchmark CXX)

find_package(Geant4 11.4 REQUIRED)
find_package(Landau REQUIRED)

add_executable(fluctuations fluctuations.cpp)
target_link_libraries(fluctuations PRIVATE Landau::cxx ${Geant4_LIBRARIES})
