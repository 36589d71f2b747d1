// TF1s that are ready to fit to a histogram: h->Fit(landau::root::gauss_tf1(*h), "L").
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Each factory takes its starting values from the bins whose centres lie in [lo, hi], by default all
// that the axis shows. It returns null if those bins hold nothing. The TF1 is made with `new` and
// belongs to the caller. Its parameters are those of langaus.C, in that order; Area is the number of
// entries times the bin width.
#ifndef LANDAU_TF1_HPP
#define LANDAU_TF1_HPP

#include <TF1.h>
#include <TH1.h>

#include <algorithm>
#include <optional>
#include <vector>

#include "landau_root.hpp"

namespace landau::root {
namespace detail {

inline constexpr double infinity = std::numeric_limits<double>::infinity();

struct spectrum {
    /// The range, within the axis.
    double lo, hi;
    double area;
    /// The shortest interval that holds half the area, which neither a long tail nor noise moves much.
    double centre, width;
};

inline std::optional<spectrum> measure(const TH1 &h, double lo, double hi) {
    const TAxis &axis = *h.GetXaxis();
    lo = std::max(lo, axis.GetBinLowEdge(axis.GetFirst()));
    hi = std::min(hi, axis.GetBinUpEdge(axis.GetLast()));
    std::vector<double> edges, areas{0};
    for (int bin = axis.GetFirst(); bin <= axis.GetLast(); ++bin) {
        if (!(lo <= axis.GetBinCenter(bin) && axis.GetBinCenter(bin) <= hi)) continue;
        if (edges.empty()) edges.push_back(axis.GetBinLowEdge(bin));
        edges.push_back(axis.GetBinUpEdge(bin));
        areas.push_back(areas.back() + std::max(h.GetBinContent(bin), 0.0) * axis.GetBinWidth(bin));
    }
    if (h.GetDimension() != 1 || !(areas.back() > 0)) return std::nullopt;

    spectrum result{lo, hi, areas.back(), 0, infinity};
    for (std::size_t first = 0, last = 0; first < edges.size(); ++first) {
        while (last < edges.size() && areas[last] - areas[first] < result.area / 2) ++last;
        if (last == edges.size() || edges[last] - edges[first] >= result.width) continue;
        result.centre = (edges[first] + edges[last]) / 2;
        result.width = edges[last] - edges[first];
    }
    return result;
}

/// Minuit2 takes no step below about 1e-15 in a parameter without limits, so each gets wide ones.
inline void set(TF1 &f, int i, const char *name, double value, double scale, double least, double most) {
    f.SetParName(i, name);
    f.SetParameter(i, value);
    f.SetParError(i, 0.05 * scale);
    f.SetParLimits(i, least, most);
}

/// Sets Width, MP and Area. Steps and limits follow the spectrum, so that its units do not matter.
inline TF1 *start(TF1 *f, const spectrum &s, double xi, double area) {
    set(*f, 0, "Width", xi, xi, 1e-6 * s.width, 10 * s.width);
    set(*f, 1, "MP", s.centre - 0.15 * s.width, xi, s.centre - 20 * s.width, s.centre + 20 * s.width);
    set(*f, 2, "Area", area, area, 0, 100 * area);
    f->SetNpx(1000);
    return f;
}

} // namespace detail

/// Landau (x) Gauss, with the parameters Width, MP, Area and GSigma. As with any TF1, Fit keeps to
/// [lo, hi] only with the option "R".
inline TF1 *gauss_tf1(const TH1 &h, double lo = -detail::infinity, double hi = detail::infinity,
                      const char *name = "landau_gauss_fit") {
    const auto s = detail::measure(h, lo, hi);
    if (!s) return nullptr;
    const double xi = s->width / 5, sigma = s->width / 3;
    const gauss guess(s->centre, xi, sigma);
    const double area = s->area / (guess.cdf(s->hi) - guess.cdf(s->lo));
    TF1 *f = detail::start(new TF1(name, langaufun, s->lo, s->hi, 4), *s, xi, area);
    detail::set(*f, 3, "GSigma", sigma, sigma, 0, 10 * s->width);
    return f;
}

/// The Landau distribution truncated to [lo, hi], with the parameters Width, MP and Area. Area is
/// that within the range, and Fit leaves out the bins beyond it.
inline TF1 *truncated_tf1(const TH1 &h, double lo = -detail::infinity, double hi = detail::infinity,
                          const char *name = "landau_truncated_fit") {
    const auto s = detail::measure(h, lo, hi);
    if (!s) return nullptr;
    const auto model = [a = s->lo, b = s->hi](const double *x, const double *par) {
        if (x[0] < a || x[0] > b) TF1::RejectPoint();
        return par[2] * truncated(par[1], par[0], a, b).density(x[0]);
    };
    return detail::start(new TF1(name, model, s->lo, s->hi, 3), *s, s->width / 3, s->area);
}

} // namespace landau::root

#endif
