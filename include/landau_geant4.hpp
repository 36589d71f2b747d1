// Fluctuations of the energy loss for Geant4, from landau::sampler. In a modular physics list, add
//
//     physics->RegisterPhysics(new landau::geant4::Physics);
//
// In a list with a ConstructProcess of its own, call landau::geant4::install() there instead.
//
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef LANDAU_GEANT4_HPP
#define LANDAU_GEANT4_HPP

#include <G4Version.hh>

#if G4VERSION_NUMBER < 1110
#error "landau_geant4.hpp needs Geant4 11.1 or newer."
#else

#include <G4VPhysicsConstructor.hh>

#include "landau/geant4/installer.hpp"

namespace landau::geant4 {

/// Gives the model to the ionisation of every charged particle, everywhere or in the named regions. A model that
/// brings its own fluctuations, as PAI does, keeps them. Call it in ConstructProcess, which runs once in each thread.
inline void install(std::vector<G4String> regions = {}) { new Installer(std::move(regions)); }

/// The same as a part of a modular physics list.
class Physics : public G4VPhysicsConstructor {
  public:
    explicit Physics(std::vector<G4String> regions = {})
        : G4VPhysicsConstructor("landau"), regions_(std::move(regions)) {}

    void ConstructParticle() override {}
    void ConstructProcess() override { install(regions_); }

  private:
    std::vector<G4String> regions_;
};

} // namespace landau::geant4

#endif
#endif
