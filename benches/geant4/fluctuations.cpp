// Times a call of the sampler, and of our fluctuation model around it, beside G4UniversalFluctuation, with Geant4's default engine.
#include <G4Alpha.hh>
#include <G4Electron.hh>
#include <G4NistManager.hh>
#include <G4PhysicalConstants.hh>
#include <G4PionPlus.hh>
#include <G4Positron.hh>
#include <G4Proton.hh>
#include <G4SystemOfUnits.hh>
#include <G4UniversalFluctuation.hh>
#include <landau_geant4.hpp>

#include <algorithm>
#include <array>
#include <chrono>
#include <random>

namespace {

/// The time of one of many calls, in ns, and their mean result.
template <class Call>
std::array<double, 2> timed(int calls, Call call) {
    double sum = 0;
    const auto start = std::chrono::steady_clock::now();
    for (int i = 0; i < calls; ++i) sum += call();
    const std::chrono::duration<double, std::nano> time = std::chrono::steady_clock::now() - start;
    return {time.count() / calls, sum / calls};
}

const auto flat = [] { return G4UniformRand(); };

/// A particle in a material.
class Passage {
  public:
    Passage(const char *material, const G4ParticleDefinition *particle, double kinetic, double cut)
        : couple_(G4NistManager::Instance()->FindOrBuildMaterial(material)),
          moving_(particle, {0, 0, 1}, kinetic),
          own_{moving_.GetMass(), moving_.GetCharge(), moving_.GetTotalMomentum()},
          sampler_(landau::geant4::medium_of(*couple_.GetMaterial())) {
        const double gamma = 1 + kinetic / own_.mass_mev, ratio = electron_mass_c2 / own_.mass_mev;
        most_ = particle == G4Electron::Definition()
                    ? kinetic / 2
                    : 2 * electron_mass_c2 * (gamma * gamma - 1) / (1 + ratio * (2 * gamma + ratio));
        cut_ = std::min(cut, most_);
    }

    double mean_loss(double length) const {
        return timed(100000, [&] { return sampler_.draw(length / cm, own_, cut_, flat).loss_mev; })[1];
    }

    /// Where the mean is ten times xi. With a given mean, the length matters only to a Gaussian's width.
    double length_for(double mean) const {
        const double electrons = couple_.GetMaterial()->GetElectronDensity();
        return mean / (10 * twopi_mc2_rcl2 * electrons) * std::pow(moving_.GetBeta() / own_.charge, 2);
    }

    /// The least times of Geant4's model, of the sampler and of our model, which take turns.
    std::array<double, 3> times(double length, double mean, int calls) const {
        static G4VEmFluctuationModel *const models[] = {new G4UniversalFluctuation,
                                                        new landau::geant4::Fluctuation};
        const auto of_model = [&](G4VEmFluctuationModel *model) {
            model->InitialiseMe(moving_.GetDefinition());
            return timed(calls, [&] {
                return model->SampleFluctuations(&couple_, &moving_, cut_, most_, length, mean);
            });
        };
        const auto draw = [&] { return sampler_.draw(length / cm, own_, cut_, mean, flat).loss_mev; };
        std::array<double, 3> least{1e9, 1e9, 1e9};
        std::array<int, 3> misses{};
        for (int round = 0; round < 30; ++round) {
            const std::array<double, 2> results[] = {of_model(models[0]), timed(calls, draw),
                                                     of_model(models[1])};
            for (std::size_t who = 0; who < 3; ++who) {
                least[who] = std::min(least[who], results[who][0]);
                misses[who] += !(std::abs(results[who][1] / mean - 1) < 0.5);
            }
        }
        if (std::max(misses[1], misses[2]) > 15) std::puts("A step lost its mean."), std::exit(1);
        return least;
    }

  private:
    G4MaterialCutsCouple couple_;
    G4DynamicParticle moving_;
    landau::particle own_;
    landau::sampler sampler_;
    double most_, cut_;
};

void named_steps() {
    const G4ParticleDefinition *pion = G4PionPlus::Definition();
    const struct {
        const char *name, *material;
        double length, cut;
        const G4ParticleDefinition *particle;
        double kinetic;
    } steps[] = {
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
        {"1 mm of water, slow α", "G4_WATER", mm, MeV, G4Alpha::Definition(), 400 * MeV},
        {"10 µm of silicon, α", "G4_Si", 0.01 * mm, 50 * keV, G4Alpha::Definition(), 4 * GeV},
        {"0.03 mm of argon", "G4_Ar", 0.03 * mm, keV, pion, 400 * MeV},
    };
    std::puts("| step | Geant4, ns | the sampler | the model |\n|---|---|---|---|");
    for (const auto &step : steps) {
        const Passage passage(step.material, step.particle, step.kinetic, step.cut);
        const auto [usual, sampler, model] =
            passage.times(step.length, passage.mean_loss(step.length), 20000);
        std::printf("| %s | %.0f | %.2f× | %.2f× |\n", step.name, usual, usual / sampler, usual / model);
    }
}

/// The sampler in seeded steps. Energies, cuts and means are uniform in their logarithms.
void any_steps() {
    const char *const materials[] = {"G4_Si", "G4_Ar", "G4_WATER", "G4_Pb"};
    const G4ParticleDefinition *const particles[] = {
        G4Electron::Definition(),
        G4Positron::Definition(),
        G4PionPlus::Definition(),
        G4Proton::Definition(),
        G4Alpha::Definition(),
        new G4ParticleDefinition("iron", 52090 * MeV, 0, 26 * eplus, 0, 1, 0, 0, 0, 0, "bare ion", 0, 56, 0,
                                 true, -1, nullptr)};
    std::mt19937 engine(1);
    const auto between = [&](double lo, double hi) { return lo * std::pow(hi / lo, engine() * 0x1p-32); };
    std::puts("\n| particle | least | median | steps below 1× |\n|---|---|---|---|");
    for (const G4ParticleDefinition *particle : particles) {
        std::array<double, 200> ratios;
        for (std::size_t i = 0; i < ratios.size(); ++i) {
            const double mass = particle->GetPDGMass();
            const double kinetic = mass < MeV ? between(keV, 10 * GeV) : mass * between(1e-4, 100);
            const Passage passage(materials[i % 4], particle, kinetic, between(keV, MeV));
            const double mean = between(10 * eV, std::min(0.05 * kinetic, 100 * MeV));
            const auto times = passage.times(passage.length_for(mean), mean, 2000);
            ratios[i] = times[0] / times[1];
        }
        std::sort(ratios.begin(), ratios.end());
        const auto slower = std::lower_bound(ratios.begin(), ratios.end(), 1.0) - ratios.begin();
        std::printf("| %s | %.2f× | %.2f× | %td of %zu |\n", particle->GetParticleName().c_str(), ratios[0],
                    ratios[ratios.size() / 2], slower, ratios.size());
    }
}

} // namespace

int main() {
    named_steps();
    any_steps();
    double least = 1e9;
    for (int round = 0; round < 30; ++round) least = std::min(least, timed(20000, flat)[0]);
    std::printf("\nOne random number takes %.0f ns.\n", least);
}
