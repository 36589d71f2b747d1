// landau.hpp passes its arguments to the right C functions.
#include <landau.hpp>
#include <list>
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

static void functions() {
#define PLAIN(name) BOTH(landau::name, landau_##name(x))
    FOR_EACH_FUNCTION(PLAIN)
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
    FOR_EACH_FUNCTION(SCALED)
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
    BOTH(t.density, landau_truncated_density(c, x))
    BOTH(t.draw, landau_truncated_draw(c, x))
    CHECK(t.log_density(1) == landau_truncated_log_density(c, 1) && t.cdf(1) == landau_truncated_cdf(c, 1));
    CHECK(t.sf(1) == landau_truncated_sf(c, 1) &&
          t.probability(1, 2) == landau_truncated_probability(c, 1, 2));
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
    GAUSS(density)
    GAUSS(cdf)
    GAUSS(sf)
    GAUSS(log_density)
    CHECK(g.peak() == landau_gauss_peak(0.5, 0.1, 0.3) && g.fwhm() == landau_gauss_fwhm(0.5, 0.1, 0.3));
    CHECK_CLOSE(g.cdf_gradient(1)[0], -g.density(1), 1e-15);
    CHECK_CLOSE(g.density_gradient(1)[2], g.density(1) * g.log_density_gradient(1)[2], 1e-15);
    CHECK(g.valid() && !landau::gauss(0, 1, -1).valid());
}

int main() {
    functions();
    distribution();
    truncated();
    gauss();
    const auto loss = landau::energy_loss(landau::material_silicon(), 0.17, {105.6583755, -1, 1e4});
    CHECK(loss.status == status::ok && loss.kappa == loss.xi_mev / loss.t_max_mev);
    CHECK_CLOSE(loss.peak_mev, 0.5268, 1e-4);
    CHECK_CLOSE(loss.distribution.mean(), loss.mean_mev, 1e-13);
    return failures != 0;
}
