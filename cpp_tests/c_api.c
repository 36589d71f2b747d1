// The C ABI as a C99 or C++11 caller sees it. Expected values are from high-precision quadrature.
#include "check.h"

static void standard_functions(void) {
    CHECK_CLOSE(landau_density(-3), 6.737286139080644e-4, 3e-16);
    CHECK_CLOSE(landau_cdf(-3), 8.59212662520897e-5, 1e-15);
    CHECK_CLOSE(landau_moment1(-3), -3.1148731000779613, 3e-16);
    CHECK_CLOSE(landau_moment2(-3), 9.713399692658164, 3e-16);
    CHECK_CLOSE(landau_sf(0), 1 - 0.28683288012541777457, 3e-16);
    CHECK_CLOSE(landau_quantile(0.5), 1.35578042099080132503, 3e-16);
    CHECK_CLOSE(landau_moment1_inverse(10), 33627.904613035036716, 1e-15);
}

static void library(void) {
    const char *first = landau_instruction_set();
    CHECK(strcmp(landau_version(), LANDAU_VERSION) == 0);
    CHECK(landau_select_instruction_set("sse") == LANDAU_INVALID_ARGUMENT);
    CHECK(landau_select_instruction_set(NULL) == LANDAU_INVALID_ARGUMENT);
    CHECK(landau_select_instruction_set("portable") == LANDAU_OK);
    CHECK(strcmp(landau_instruction_set(), "portable") == 0);
    for (int i = 0; next_instruction_set(&i);) continue;
    CHECK(strcmp(landau_instruction_set(), first) == 0);
}

static void series(void) {
    landau_series_result r;
    CHECK(landau_series(LANDAU_CDF, 0, 1e-12, &r) == LANDAU_OK && r.regime == LANDAU_PERTURBATIVE);
    CHECK(fabs(r.value - 0.28683288012541777457) <= r.error && r.error < 1e-12 && r.terms > 0);
    CHECK(landau_series(LANDAU_MOMENT1, 88.299487519819404596, 1e-9, &r) == LANDAU_OK);
    CHECK(fabs(r.value - 4) <= r.error && r.regime == LANDAU_NONPERTURBATIVE);
    CHECK(landau_series(LANDAU_MOMENT2, -3, 1e-15, &r) == LANDAU_NOT_CONVERGED);
    CHECK_CLOSE(r.value, 9.713399692658164, 1e-7);
    CHECK(landau_series(LANDAU_DENSITY, -6, 1e-3, &r) == LANDAU_NOT_CONVERGED && isnan(r.value));
    CHECK(landau_series(4, 1, 1e-9, &r) == LANDAU_INVALID_ARGUMENT && isnan(r.value));
    CHECK(landau_series(LANDAU_CDF, 1, 1e-9, NULL) == LANDAU_INVALID_ARGUMENT);
}

static void models(void) {
    const landau_distribution d = landau_distribution_from_peak(20, 5);
    const landau_truncated t = {20, 5, 0, 100}, empty = {20, 5, 7, 7};
    const double data[] = {18, 25, 101};
    double nll, gradient[3];
    CHECK_CLOSE(landau_distribution_density(d, 20), 0.18065563382055094278 / 5, 4e-16);
    CHECK_CLOSE(landau_gauss_density(20, 20, 5, 0), 0.18065563382055094278 / 5, 4e-16);
    CHECK(landau_gauss_density_gradient(10, 20, 5, 3, gradient) > 0 && gradient[0] < 0 && gradient[2] > 0);
    CHECK(landau_gauss_density_gradient(10, 20, 5, 3, NULL) == landau_gauss_density(10, 20, 5, 3));
    CHECK_CLOSE(landau_truncated_density(t, 20),
                0.18065563382055094278 / 5 / landau_distribution_probability(d, 0, 100), 1e-13);
    CHECK_CLOSE(landau_truncated_cdf(t, landau_truncated_draw(t, 0.3)), 0.3, 1e-14);
    CHECK(landau_truncated_nll(t, data, 2, &nll, NULL) == LANDAU_OK);
    CHECK_CLOSE(nll, -log(landau_truncated_density(t, 18) * landau_truncated_density(t, 25)), 1e-15);
    CHECK(landau_truncated_nll(t, data, 3, &nll, gradient) == LANDAU_OUTSIDE_RANGE && isnan(nll));
    CHECK(landau_truncated_nll(empty, data, 2, &nll, gradient) == LANDAU_EMPTY_RANGE && isnan(gradient[1]));
    CHECK(landau_truncated_nll(t, NULL, 2, &nll, gradient) == LANDAU_INVALID_ARGUMENT);
    CHECK(landau_truncated_nll(t, NULL, 0, &nll, gradient) == LANDAU_OK && nll == 0);
}

static void fit(void) {
    static landau_fit_options zeros;
    landau_fit_options options = zeros;
    landau_fit_result r, other;
    double edges[101], counts[100], events[300];
    for (int i = 0; i <= 100; ++i) edges[i] = -300 + 3 * i;
    for (int i = 0; i < 100; ++i)
        counts[i] = 1e5 * landau_gauss_probability(-edges[i + 1], -edges[i], 80, 5, 7);
    for (int i = 0; i < 300; ++i) events[i] = landau_gauss_quantile((i + 0.5) / 300, 80, 5, 7);

    CHECK(landau_fit_histogram(edges, counts, NULL, 100, NULL, &r) == LANDAU_OK && r.status == LANDAU_OK);
    CHECK(fabs(r.mpv + 80) < 0.01 * r.mpv_error && fabs(r.xi - 5) < 0.01 * r.xi_error && r.polarity == -1);
    CHECK(fabs(r.sigma - 7) < 0.01 * r.sigma_error && fabs(r.area - 1e5) < 0.01 * r.area_error);
    CHECK(fabs(r.peak + landau_gauss_peak(80, 5, 7)) < 0.01 * r.peak_error && r.lo < r.peak && r.peak < r.hi);
    CHECK(fabs(r.fwhm - landau_gauss_fwhm(80, 5, 7)) < 0.01 * r.fwhm_error && r.chi2 < 1e-3 && r.ndf > 8);
    CHECK_CLOSE(r.covariance[3][3], r.area_error * r.area_error, 1e-12);
    CHECK_CLOSE(landau_fit_curve(&r, -90), 1e5 * landau_gauss_density(90, 80, 5, 7), 1e-4);
    CHECK_CLOSE(landau_fit_expected(&r, edges[70], edges[71]), counts[70], 1e-4);
    CHECK(landau_fit_histogram(edges, counts, counts, 100, &zeros, &other) == LANDAU_OK &&
          same(other.xi, r.xi));

    options.lo = 60, options.hi = 200, options.sigma = 7, options.fixed = LANDAU_FIT_SIGMA;
    options.particles = 2, options.background = LANDAU_BACKGROUND_FLAT, options.polarity = 1;
    CHECK(landau_fit_events(events, 300, &options, &r) == LANDAU_OK && r.lo == 60 && r.sigma_error == 0);
    CHECK(fabs(r.mpv - 80) < 0.2 && r.share_errors[1] > 0 && r.share_errors[2] == 0 &&
          r.background_error > 0);

    options.reserved[0] = 1;
    CHECK(landau_fit_events(events, 300, &options, &r) == LANDAU_INVALID_ARGUMENT && isnan(r.peak));
    CHECK(landau_fit_events(events, 300, NULL, NULL) == LANDAU_INVALID_ARGUMENT);
    CHECK(landau_fit_events(NULL, 300, NULL, &r) == LANDAU_INVALID_ARGUMENT);
    CHECK(landau_fit_histogram(NULL, counts, NULL, 100, NULL, &r) == LANDAU_INVALID_ARGUMENT);
    CHECK(landau_fit_histogram(edges, NULL, NULL, 100, NULL, &r) == LANDAU_INVALID_ARGUMENT);
    CHECK(landau_fit_events(NULL, 0, NULL, &r) == LANDAU_NO_PEAK);
    CHECK(landau_fit_histogram(edges + 70, counts + 70, NULL, 1, NULL, &r) == LANDAU_NO_PEAK);
    CHECK(isnan(r.mpv) && isnan(r.covariance[1][2]) && isnan(landau_fit_curve(&r, 1)));
    CHECK(isnan(landau_fit_curve(NULL, 1)) && isnan(landau_fit_expected(NULL, 0, 1)));
}

static void energy_loss(void) {
    const landau_material silicon = landau_material_silicon();
    const landau_particle muon = {105.6583755, -1, 1e4}, slow = {105.6583755, -1, 100};
    landau_energy_loss_result loss;
    CHECK(landau_energy_loss(silicon, 0.17, muon, &loss) == LANDAU_OK);
    CHECK_CLOSE(loss.xi_mev, 0.03031, 2e-4);
    CHECK_CLOSE(loss.peak_mev, 0.5268, 1e-4);
    CHECK_CLOSE(landau_truncated_mean(loss.distribution), loss.mean_mev, 1e-13);
    CHECK(landau_energy_loss(silicon, 1, slow, &loss) == LANDAU_KAPPA_TOO_LARGE && loss.kappa > 0.01);
    CHECK(landau_energy_loss(silicon, 1e-3, muon, &loss) == LANDAU_LAYER_TOO_THIN);
    CHECK(landau_energy_loss(silicon, -1, muon, &loss) == LANDAU_INVALID_ARGUMENT && isnan(loss.xi_mev));
    CHECK(landau_energy_loss(silicon, 0.17, muon, NULL) == LANDAU_INVALID_ARGUMENT);
}

int main(void) {
    standard_functions();
    library();
    series();
    models();
    fit();
    energy_loss();
    return failures != 0;
}
