// Times a call of the sampler, and of our fluctuation model around it, beside G4UniversalFluctuation, with Geant4's default engine.
#include <G4Electron.hh>
#include <G4NistManager.hh>
#include <G4PhysicalConstants.hh>
#include <G4PionPlus.hh>
#include <G4Proton.hh>
#include <G4SystemOfUnits.hh>
#include <G4UniversalFluctuation.hh>
#include <landau_geant4.hpp>

#include <chrono>

struct Case {
    const char *name, *material;
    double length, cut;
    const G4ParticleDefinition *particle;
    double kinetic;
};

int main() {
    const G4ParticleDefinition *pion = G4PionPlus::Definition();
    const Case cases[] = {
        {"300 µm of silicon", "G4_Si", 0.3 * mm, 50 * keV, pion, 10 * GeV},
        {"10 µm of silicon", "G4_Si", 0.01 * mm, 50 * keV, pion, 10 * GeV},
        {"2.5 µm of silicon", "G4_Si", 0.0025 * mm, 50 * keV, pion, 10 * GeV},
        {"1 µm of silicon", "G4_Si", 0.001 * mm, 50 * keV, pion, 10 * GeV},
        {"1.2 cm of argon", "G4_Ar", 12 * mm, keV, pion, 400 * MeV},
        {"0.3 mm of argon", "G4_Ar", 0.3 * mm, keV, pion, 400 * MeV},
        {"0.1 mm of argon", "G4_Ar", 0.1 * mm, keV, pion, 400 * MeV},
        {"1 cm of lead", "G4_Pb", 10 * mm, MeV, pion, 10 * GeV},
        {"1 mm of water, electrons", "G4_WATER", mm, 0.3 * MeV, G4Electron::Definition(), 10 * MeV},
        {"5 mm of water, slow protons", "G4_WATER", 5 * mm, 0.3 * MeV, G4Proton::Definition(), 100 * MeV},
        {"10 µm of lead, slow protons", "G4_Pb", 0.01 * mm, MeV, G4Proton::Definition(), 10 * MeV},
        {"1 µm of silicon, protons of 0.5 MeV", "G4_Si", 0.001 * mm, MeV, G4Proton::Definition(), 0.5 * MeV},
        {"0.1 µm of silicon, electrons of 5 keV", "G4_Si", 0.0001 * mm, MeV, G4Electron::Definition(),
         5 * keV},
        {"0.07 µm of silicon, the same", "G4_Si", 0.00007 * mm, MeV, G4Electron::Definition(), 5 * keV},
        {"0.03 mm of argon", "G4_Ar", 0.03 * mm, keV, pion, 400 * MeV},
    };
    G4VEmFluctuationModel *models[] = {new G4UniversalFluctuation, new landau::geant4::Fluctuation};
    std::puts("| step | Geant4, ns | the sampler | the model |\n|---|---|---|---|");
    for (const Case &c : cases) {
        const G4MaterialCutsCouple couple(G4NistManager::Instance()->FindOrBuildMaterial(c.material));
        const G4DynamicParticle moving(c.particle, {0, 0, 1}, c.kinetic);
        const double gamma = 1 + c.kinetic / moving.GetMass(), ratio = electron_mass_c2 / moving.GetMass();
        const double most =
            ratio > 0.5 ? c.kinetic / 2
                        : 2 * electron_mass_c2 * (gamma * gamma - 1) / (1 + ratio * (2 * gamma + ratio));
        const landau::particle own{moving.GetMass(), moving.GetCharge(), moving.GetTotalMomentum()};
        const double cut = std::min(c.cut, most);
        const landau::sampler sampler(landau::geant4::medium_of(*couple.GetMaterial()));
        double mean = 0;
        const auto flat = [] { return G4UniformRand(); };
        for (int i = 0; i < 100000; ++i)
            mean += sampler.draw(c.length / cm, own, cut, flat).loss_mev / 100000;
        const auto call = [&](int who) {
            return who < 2 ? models[who]->SampleFluctuations(&couple, &moving, cut, most, c.length, mean)
                           : sampler.draw(c.length / cm, own, cut, mean, flat).loss_mev;
        };
        for (G4VEmFluctuationModel *model : models) model->InitialiseMe(c.particle);
        double least[] = {1e9, 1e9, 1e9};
        for (int round = 0; round < 90; ++round) {
            double sum = 0;
            const auto start = std::chrono::steady_clock::now();
            for (int i = 0; i < 20000; ++i) sum += call(round % 3);
            const std::chrono::duration<double, std::nano> time = std::chrono::steady_clock::now() - start;
            least[round % 3] = std::min(least[round % 3], time.count() / 20000);
            if (!(std::abs(sum / 20000 / mean - 1) < 0.5))
                return std::printf("%s lost the mean\n", c.name), 1;
        }
        std::printf("| %s | %.0f | %.2f× | %.2f× |\n", c.name, least[0], least[0] / least[2],
                    least[0] / least[1]);
    }
}
