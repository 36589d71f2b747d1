// Fluctuations of the energy loss for Geant4, from landau::sampler. After the usual electromagnetic physics, add
//
//     physics->RegisterPhysics(new landau::geant4::Physics);
//
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef LANDAU_GEANT4_HPP
#define LANDAU_GEANT4_HPP

#include <G4DynamicParticle.hh>
#include <G4EmProcessSubType.hh>
#include <G4EmStandUtil.hh>
#include <G4EventManager.hh>
#include <G4Material.hh>
#include <G4MaterialCutsCouple.hh>
#include <G4ProcessManager.hh>
#include <G4RegionStore.hh>
#include <G4TrackingManager.hh>
#include <G4VEmFluctuationModel.hh>
#include <G4VEnergyLossProcess.hh>
#include <G4VPhysicsConstructor.hh>
#include <G4ionIonisation.hh>
#include <Randomize.hh>

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

#include "landau.hpp"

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
    struct Entry {
        landau::sampler sampler;
        /// The length in cm of its medium that has the electrons of one of Geant4's units of length.
        double centimetres;
    };

    const Entry &of(const G4Material &material) {
        const std::size_t index = material.GetIndex();
        return index < entries_.size() && entries_[index] ? *entries_[index] : add(material);
    }

  private:
    const Entry &add(const G4Material &material) {
        entries_.resize(std::max(entries_.size(), material.GetIndex() + 1));
        const medium own = medium_of(material);
        const double electrons = CLHEP::Avogadro * own.z_over_a() * own.density_g_cm3() / CLHEP::cm2;
        entries_[material.GetIndex()].reset(
            new Entry{sampler(own), material.GetElectronDensity() / electrons});
        return *entries_[material.GetIndex()];
    }

    std::vector<std::unique_ptr<Entry>> entries_;
};

/// Each object belongs to one thread, like Geant4's own models. Geant4 deletes it.
class Fluctuation : public G4VEmFluctuationModel {
  public:
    explicit Fluctuation(std::shared_ptr<Samplers> samplers = std::make_shared<Samplers>())
        : G4VEmFluctuationModel("landau"), samplers_(std::move(samplers)) {}

    G4double SampleFluctuations(const G4MaterialCutsCouple *couple, const G4DynamicParticle *moving,
                                G4double cut, G4double, G4double length, G4double mean) override {
        CLHEP::HepRandomEngine *const engine = G4Random::getTheEngine();
        const Samplers::Entry &entry = samplers_->of(*couple->GetMaterial());
        const double charge = moving->GetDefinition()->GetPDGCharge() / CLHEP::eplus;
        const particle own{moving->GetMass() / CLHEP::MeV, charge, moving->GetTotalMomentum() / CLHEP::MeV};
        // The length matters only to Bohr's variance, which goes as the square of an ion's effective charge.
        const double screening = moving->GetDefinition() == ion_ ? ion_charge2_ / (charge * charge) : 1;
        const ::landau_uniform flat = [](void *state) {
            return static_cast<CLHEP::HepRandomEngine *>(state)->flat();
        };
        double loss;
        const std::int32_t status =
            ::landau_sampler_draw(entry.sampler.c(), length * entry.centimetres * screening, own,
                                  cut / CLHEP::MeV, mean / CLHEP::MeV, flat, engine, &loss);
        // That is a particle outside the library's domain, such as a monopole.
        return status == LANDAU_INVALID_ARGUMENT ? mean : loss * CLHEP::MeV;
    }

    /// Bohr's variance of the loss below the cut.
    G4double Dispersion(const G4Material *material, const G4DynamicParticle *moving, G4double cut,
                        G4double most, G4double length) override {
        const double beta2 = std::pow(moving->GetBeta(), 2), hardest = std::min(cut, most);
        const double charge2 =
            moving->GetDefinition() == ion_ ? ion_charge2_ : std::pow(moving->GetCharge() / CLHEP::eplus, 2);
        const double xi = CLHEP::twopi_mc2_rcl2 * material->GetElectronDensity() * length * charge2 / beta2;
        return xi * hardest * (1 - 0.5 * beta2 * hardest / most);
    }

    void SetParticleAndCharge(const G4ParticleDefinition *ion, G4double charge2) override {
        ion_ = ion, ion_charge2_ = charge2;
    }

  private:
    std::shared_ptr<Samplers> samplers_;
    const G4ParticleDefinition *ion_ = nullptr;
    double ion_charge2_ = 1;
};

/// One model in the named regions, and another elsewhere.
class RegionalFluctuation : public G4VEmFluctuationModel {
  public:
    RegionalFluctuation(std::vector<G4String> regions, G4VEmFluctuationModel *inside,
                        G4VEmFluctuationModel *outside)
        : G4VEmFluctuationModel("landau in regions"), names_(std::move(regions)), inside_(inside),
          outside_(outside) {}

    G4double SampleFluctuations(const G4MaterialCutsCouple *couple, const G4DynamicParticle *moving,
                                G4double cut, G4double most, G4double length, G4double mean) override {
        return here()->SampleFluctuations(couple, moving, cut, most, length, mean);
    }
    G4double Dispersion(const G4Material *material, const G4DynamicParticle *moving, G4double cut,
                        G4double most, G4double length) override {
        return outside_->Dispersion(material, moving, cut, most, length);
    }
    void SetParticleAndCharge(const G4ParticleDefinition *ion, G4double charge2) override {
        for (G4VEmFluctuationModel *model : {inside_, outside_}) model->SetParticleAndCharge(ion, charge2);
    }

    void InitialiseMe(const G4ParticleDefinition *definition) override {
        for (G4VEmFluctuationModel *model : {inside_, outside_}) model->InitialiseMe(definition);
        regions_.clear();
        for (const G4String &name : names_) {
            regions_.push_back(G4RegionStore::GetInstance()->GetRegion(name, false));
            if (!regions_.back()) {
                G4Exception("landau::geant4::Physics", "landau001", FatalErrorInArgument,
                            ("There is no region " + name).c_str());
            }
        }
    }

  private:
    // Regions with the same cuts share their couples, so only the track knows its region.
    G4VEmFluctuationModel *here() const {
        const G4Track *track = G4EventManager::GetEventManager()->GetTrackingManager()->GetTrack();
        const G4Region *region = track->GetVolume()->GetLogicalVolume()->GetRegion();
        return std::count(regions_.begin(), regions_.end(), region) ? inside_ : outside_;
    }

    std::vector<G4String> names_;
    std::vector<const G4Region *> regions_;
    G4VEmFluctuationModel *inside_, *outside_;
};

/// Gives the model to the ionisation of every charged particle, everywhere or in the named regions. A model that
/// brings its own fluctuations, as PAI does, keeps them.
class Physics : public G4VPhysicsConstructor {
  public:
    explicit Physics(std::vector<G4String> regions = {})
        : G4VPhysicsConstructor("landau"), regions_(std::move(regions)) {}

    void ConstructParticle() override {}

    /// Geant4 calls this once in each thread.
    void ConstructProcess() override {
        const auto samplers = std::make_shared<Samplers>();
        std::vector<G4VEnergyLossProcess *> done;
        auto &particles = *GetParticleIterator();
        for (particles.reset(); particles();) {
            const G4ProcessManager *manager = particles.value()->GetProcessManager();
            for (G4int i = 0; manager && i < manager->GetProcessListLength(); ++i) {
                auto *process = dynamic_cast<G4VEnergyLossProcess *>((*manager->GetProcessList())[i]);
                // Particles may share a process.
                if (process && process->GetProcessSubType() == fIonisation &&
                    !std::count(done.begin(), done.end(), process)) {
                    install(*process, new Fluctuation(samplers));
                    done.push_back(process);
                }
            }
        }
        if (done.empty()) {
            G4Exception("landau::geant4::Physics", "landau002", FatalException,
                        "Register it after the electromagnetic physics.");
        }
    }

  private:
    void install(G4VEnergyLossProcess &process, G4VEmFluctuationModel *ours) const {
        G4VEmFluctuationModel *usual = process.FluctModel();
        if (!regions_.empty()) {
            const bool is_ion = dynamic_cast<G4ionIonisation *>(&process);
            ours = new RegionalFluctuation(regions_, ours,
                                           usual ? usual : G4EmStandUtil::ModelOfFluctuations(is_ion));
        }
        // The process hands it to the models that it makes later. It has handed the usual one to those that it has.
        process.SetFluctModel(ours);
        for (std::size_t i = 0; i < static_cast<std::size_t>(process.NumberOfModels()); ++i) {
            G4VEmModel *model = process.GetModelByIndex(i);
            if (model->GetModelOfFluctuations() == usual) model->SetParticleChange(nullptr, ours);
        }
    }

    std::vector<G4String> regions_;
};

} // namespace landau::geant4

#endif
