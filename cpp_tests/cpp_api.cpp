// landau.hpp passes its arguments to the right C functions.
#include <landau.hpp>
#include <list>
#include <list>
#include <sstream>
#include <vector>

#include "check.h"

using landau::status;
using Vector = std::vector<double>;

template <class In, class Out, class = void>
constexpr bool accepts = false;
template <class In, class Out>
constexpr bool accepts<In, Out, std::void_t<decltype(landau::cdf(std::declval<In>(), std::declval<Out>()))>> =
    true;
static_assert(accepts<const Vector &, Vector &> && accepts<std::array<double, 2>, double (&)[2]>);
static_assert(!accepts<Vector, const Vector &> && !accepts<std::vector<float>, Vector &>);
static_assert(!accepts<std::list<double>, Vector &>);

static const Vector input{0.2, 0.7};
static Vector out(2);

// Checks both forms of a C++ function against a C call at x.
#define BOTH(function, call) \
    { \
        const double x = input[1]; \
        CHECK(function(x) == call && function(input, out) == status::ok && out[1] == call); \
    }

template <class Model>
static void has_bins(const Model &model, double from_1_to_2) {
    CHECK(model.probability(1, 2) == from_1_to_2);
    CHECK(model.bin_probabilities(Vector{0, 1, 2}, out) == status::ok && out[1] == from_1_to_2);
    CHECK(model.bin_probabilities(input, out) == status::invalid_argument && std::isnan(out[1]));
}

static void functions() {
#define PLAIN(name) BOTH(landau::name, landau_##name(x))
    LANDAU_FUNCTIONS_OF_LAMBDA(PLAIN)
    Vector longer(3);
    CHECK(landau::density(input, longer) == status::invalid_argument && std::isnan(longer[2]));
    const auto sum = landau::series(landau::series_function::moment1, -3, 1e-4);
    CHECK(sum.status == status::ok && std::abs(sum.value + 3.1148731000779613) <= sum.error);
    CHECK(landau::select_instruction_set(landau::instruction_set()) == status::ok);
    CHECK(strcmp(landau::version(), LANDAU_VERSION) == 0);
}

static void distribution() {
    using D = landau::distribution;
    const D d = D::from_root(0.5, 0.1);
#define SCALED(name) BOTH(d.name, landau_distribution_##name({0.5, 0.1}, x))
    LANDAU_FUNCTIONS_OF_LAMBDA(SCALED)
    has_bins(d, landau_distribution_probability(d, 1, 2));
    CHECK(d.valid() && d.location() == 0.5 && d.xi() == 0.1 && D().cdf(1) == landau_cdf(1));
    CHECK_CLOSE(d.median(), 0.635578042099080132503, 4e-16);
    CHECK_CLOSE(D::from_peak(3, 2).mode(), 3, 4e-16);
    CHECK_CLOSE(D::from_peak_fwhm(3, 2).fwhm(), 2, 4e-16);
    CHECK(D::from_scipy(3, 2).location() == landau_distribution_from_scipy(3, 2).location);
    CHECK(D::from_boost(3, 2).location() == landau_distribution_from_boost(3, 2).location);
    const D refused = D::from_peak(0, -1);
    CHECK(!refused.valid() && refused.cdf(input, out) == status::invalid_argument && std::isnan(out[0]));
}

static void truncated() {
    const landau_truncated c{0.5, 0.1, 0, 4};
    const landau::truncated t(0.5, 0.1, 0, 4);
#define CUT(name) BOTH(t.name, landau_truncated_##name(c, x))
    LANDAU_FUNCTIONS_OF_MODELS(CUT)
    has_bins(t, landau_truncated_probability(c, 1, 2));
    CHECK(t.mean() == landau_truncated_mean(c) && t.variance() == landau_truncated_variance(c));
    double nll, gradient[2];
    landau_truncated_nll(c, input.data(), 2, &nll, gradient);
    CHECK(t.nll(input).status == status::ok && t.nll(input).nll == nll &&
          t.nll(input).gradient[1] == gradient[1]);
    CHECK(t.nll(Vector{5}).status == status::outside_range);
    CHECK(landau::truncated::from_distribution({}, 1, 2).lo() == 1);
    CHECK_CLOSE(landau::truncated::from_mean({}, 4).hi(), 88.299487519819404596, 1e-15);
    CHECK(landau::truncated(0, 1, 2, 2).check() == status::empty_range);
}

static void gauss() {
    const landau::gauss g(0.5, 0.1, 0.3);
#define GAUSS(name) BOTH(g.name, landau_gauss_##name(x, 0.5, 0.1, 0.3))
    LANDAU_FUNCTIONS_OF_MODELS(GAUSS)
    has_bins(g, landau_gauss_probability(1, 2, 0.5, 0.1, 0.3));
    std::vector<std::array<double, 3>> gradients(2), too_few(1);
#define GRADIENTS(name) \
    CHECK(g.name##_gradient(input, out, gradients) == status::ok && out[1] == g.name(input[1])); \
    CHECK(gradients[1] == g.name##_gradient(input[1])); \
    CHECK(g.name##_gradient(input, out, too_few) == status::invalid_argument && \
          std::isnan(out[1] * too_few[0][2]));
    GRADIENTS(density) GRADIENTS(cdf) GRADIENTS(log_density) const auto likelihood = g.nll(input, 0, 3);
    CHECK(likelihood.status == status::ok && g.nll(input, 0.5, 3).status == status::outside_range);
    CHECK_CLOSE(likelihood.nll, -std::log(g.density(0.2) * g.density(0.7) / std::pow(g.cdf(3) - g.cdf(0), 2)),
                1e-13);
    CHECK(g.peak() == landau_gauss_peak(0.5, 0.1, 0.3) && g.fwhm() == landau_gauss_fwhm(0.5, 0.1, 0.3));
    CHECK_CLOSE(g.cdf_gradient(1)[0], -g.density(1), 1e-15);
    CHECK_CLOSE(g.density_gradient(1)[2], g.density(1) * g.log_density_gradient(1)[2], 1e-15);
    CHECK(g.valid() && !landau::gauss(0, 1, -1).valid());
}

static void fit() {
    const landau::gauss truth(80, 5, 7);
    Vector edges(101), counts(100), variances, events(2000);
    for (int i = 0; i <= 100; ++i) edges[i] = 3 * i;
    truth.bin_probabilities(edges, counts);
    for (double &count : counts) variances.push_back(4 * (count *= 1e5));
    for (int i = 0; i < 2000; ++i) events[i] = truth.quantile((i + 0.5) / 2000);

    const auto plain = landau::fit_histogram(edges, counts),
               weighted = landau::fit_histogram(edges, counts, variances);
    CHECK(plain.status == status::ok && plain.has_peak());
    CHECK_CLOSE(plain.curve(90), 1e5 * truth.density(90), 1e-4);
    CHECK_CLOSE(plain.expected(90, 93), counts[30], 1e-4);
    CHECK_CLOSE(weighted.peak_error, 2 * plain.peak_error, 1e-3);
    const auto fixed = landau::fit_options().range(60, 150).fix_mpv(81).fix_xi(4).start_sigma(9);
    const auto poor = landau::fit_histogram(edges, counts, fixed);
    CHECK(poor.status == status::poor_fit && poor.has_peak() && poor.hi == 150 && poor.mpv == 81 &&
          poor.xi == 4);
    const auto started =
        landau::fit_events(events, landau::fit_options().start_mpv(75).start_xi(3).fix_sigma(7));
    CHECK(std::abs(started.mpv - 80) < 0.05 && std::abs(started.xi - 5) < 0.05 && started.sigma == 7);
    CHECK(landau::fit_histogram(counts, counts).status == status::invalid_argument);
    CHECK(landau::fit_histogram(edges, counts, edges).status == status::invalid_argument);
    CHECK(landau::fit_events(Vector{}).status == status::no_peak && !landau::fit_result().has_peak());
}

static void users_types() {
    const landau::gauss truth(80, 5, 7);
    std::vector<float> floats;
    for (int i = 0; i < 4000; ++i) floats.push_back(float(truth.quantile((i + 0.5) / 4000)));
    const std::list<int> whole(floats.begin(), floats.end());
    const auto fit = landau::fit_events(floats);
    CHECK(fit.peak == landau::fit_events(Vector(floats.begin(), floats.end())).peak);
    CHECK(std::abs(fit.peak - truth.peak()) < 0.2 &&
          std::abs(landau::fit_events(whole).peak + 0.5 - truth.peak()) < 0.2);
    CHECK_CLOSE(landau::fit_events(floats, std::vector<short>(4000, 3)).area, 3 * fit.area, 1e-3);
    CHECK(landau::fit_events(floats, Vector(3999, 1.0)).reason == LANDAU_REASON_BAD_ARRAY);

    std::array<int, 101> edges{};
    unsigned counts[100] = {};
    for (int i = 0; i <= 100; ++i) edges[i] = 3 * i;
    for (const int x : whole) counts[std::min(x / 3, 99)] += x < 300;
    CHECK(std::abs(landau::fit_histogram(edges, counts).peak - truth.peak()) < 0.2);

    floats.push_back(NAN);
    CHECK(landau::fit_events(floats).reason == LANDAU_REASON_NOT_FINITE);
    CHECK(landau::fit_events(floats, landau::fit_options().set_omit_nan()).peak == fit.peak);
    const auto all = landau::fit_options()
                         .set_polarity(-1)
                         .set_background(LANDAU_BACKGROUND_FLAT)
                         .set_particles(2)
                         .set_sigma_per_particle()
                         .set_assume_peak();
    CHECK(all.polarity == -1 && all.background == LANDAU_BACKGROUND_FLAT && all.particles == 2);
    CHECK(all.sigma_per_particle == 1 && all.assume_peak == 1 && all.omit_nan == 0);

    CHECK(fit.status == LANDAU_OK && LANDAU_NO_PEAK != fit.status);
    std::ostringstream text;
    text << status::no_peak << ' ' << fit;
    CHECK(text.str().rfind("NO_PEAK OK: ", 0) == 0 && text.str().find("peak     82.") != std::string::npos);
}

int main() {
    functions();
    distribution();
    truncated();
    gauss();
    fit();
    users_types();
    const auto loss = landau::energy_loss(landau::material_silicon(), 0.17, {105.6583755, -1, 1e4});
    CHECK(loss.status == status::ok && loss.kappa == loss.xi_mev / loss.t_max_mev);
    CHECK_CLOSE(loss.peak_mev, 0.5268, 1e-4);
    CHECK_CLOSE(loss.distribution.mean(), loss.mean_mev, 1e-13);
    return failures != 0;
}
