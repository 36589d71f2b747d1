// The model of fluctuations for Geant4. Include landau_geant4.hpp rather than this file.
#ifndef LANDAU_GEANT4_FLUCTUATION_HPP
#define LANDAU_GEANT4_FLUCTUATION_HPP

#include <G4DynamicParticle.hh>
#include <G4EmStandUtil.hh>
#include <G4Material.hh>
#include <G4MaterialCutsCouple.hh>
#include <G4VEmFluctuationModel.hh>
#include <Randomize.hh>

#include <algorithm>
#include <array>
#include <memory>
#include <utility>
#include <vector>

#include "../../landau.hpp"

namespace landau::geant4 {

/// The medium of a material. Geant4 gives the mean loss, so only the kind of collisions must be right: elements beyond
/// uranium count as that, a vacuum as a thin gas, and an I that the shells cannot give as the default one.
inline medium medium_of(const G4Material &material) {
    medium::elements atoms;
    for (std::size_t i = 0; i < material.GetNumberOfElements(); ++i) {
        const int z = material.GetElement(static_cast<G4int>(i))->GetZasInt();
        atoms.emplace_back(std::clamp(z, 1, 92),
                           material.GetVecNbOfAtomsPerVolume()[i] / material.GetTotNbOfAtomsPerVolume());
    }
    const double density = std::clamp(material.GetDensity() / (CLHEP::g / CLHEP::cm3), 1e-12, 100.0);
    const double excitation = material.GetIonisation()->GetMeanExcitationEnergy() / CLHEP::eV;
    const medium own = medium::from_atoms(atoms, density, excitation);
    return own.valid() ? own : medium::from_atoms(atoms, std::min(density, 1.0));
}

/// The samplers of the materials that one thread has met.
class Samplers {
  public:
    const sampler &of(const G4Material &material) {
        if (material.GetIndex() >= entries_.size()) entries_.resize(material.GetIndex() + 1);
        std::unique_ptr<Entry> &entry = entries_[material.GetIndex()];
        const Marks marks{material.GetDensity(), material.GetElectronDensity(),
                          material.GetIonisation()->GetMeanExcitationEnergy()};
        if (!entry || entry->marks != marks) entry.reset(new Entry{marks, sampler(medium_of(material))});
        return entry->own;
    }

  private:
    /// They show that a material has changed.
    using Marks = std::array<double, 3>;
    struct Entry {
        Marks marks;
        sampler own;
    };

    std::vector<std::unique_ptr<Entry>> entries_;
};

/// Draws the steps that the sampler's model covers, and hands the others to the usual model. Each object belongs to one
/// thread, like Geant4's own models. Geant4 deletes it.
class Fluctuation : public G4VEmFluctuationModel {
  public:
    /// Without a `usual` model, it takes the one that Geant4's ionisation has by default.
    explicit Fluctuation(G4VEmFluctuationModel *usual = nullptr,
                         std::shared_ptr<Samplers> samplers = std::make_shared<Samplers>())
        : G4VEmFluctuationModel("landau"), usual_(usual), samplers_(std::move(samplers)) {}

    G4double SampleFluctuations(const G4MaterialCutsCouple *couple, const G4DynamicParticle *moving,
                                G4double cut, G4double most, G4double length, G4double mean) override {
        if (is_wanted()) {
            const particle own{moving->GetMass() / CLHEP::MeV,
                               moving->GetDefinition()->GetPDGCharge() / CLHEP::eplus,
                               moving->GetTotalMomentum() / CLHEP::MeV};
            const step_result step = samplers_->of(*couple->GetMaterial())
                                         .draw(length / CLHEP::cm, own, cut / CLHEP::MeV, mean / CLHEP::MeV,
                                               [] { return G4UniformRand(); });
            if (step.status == status::ok) return step.loss_mev * CLHEP::MeV;
        }
        return usual(moving->GetDefinition()).SampleFluctuations(couple, moving, cut, most, length, mean);
    }

    G4double Dispersion(const G4Material *material, const G4DynamicParticle *moving, G4double cut,
                        G4double most, G4double length) override {
        return usual(moving->GetDefinition()).Dispersion(material, moving, cut, most, length);
    }

    void SetParticleAndCharge(const G4ParticleDefinition *ion, G4double charge2) override {
        usual(ion).SetParticleAndCharge(ion, charge2);
    }

  protected:
    /// Whether the present step is one for the sampler.
    virtual bool is_wanted() const { return true; }

  private:
    G4VEmFluctuationModel &usual(const G4ParticleDefinition *definition) {
        if (!usual_) {
            const bool is_ion = definition->IsGeneralIon() || definition->GetPDGCharge() > 1.5 * CLHEP::eplus;
            usual_ = G4EmStandUtil::ModelOfFluctuations(is_ion);
            usual_->InitialiseMe(definition);
        }
        return *usual_;
    }

    G4VEmFluctuationModel *usual_;
    std::shared_ptr<Samplers> samplers_;
};

} // namespace landau::geant4

#endif
