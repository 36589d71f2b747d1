// TF1s with starting values, for ROOT's own fit. Include landau_tf1.hpp rather than this file.
//
// Each factory takes its starting values from the bins whose centres lie in [lo, hi], by default all
// that the axis shows. It returns null if those bins hold nothing. The TF1 is made with `new` and
// belongs to the caller. Its parameters are those of langaus.C, in that order; Area is the number of
// entries times the bin width.
//
// The TF1s are formulas, so they stay alive in a clone or a file. Where the interpreter cannot find the
// library, as in a statically linked program, they are compiled functions, which ROOT stores as tables.
#ifndef LANDAU_ROOT_TF1_HPP
#define LANDAU_ROOT_TF1_HPP

#include <TInterpreter.h>
#include <TROOT.h>
#include <TSystem.h>

#include <iomanip>
#include <optional>
#include <sstream>

#include "../../landau_root.hpp"
#include "fit.hpp"

namespace landau::root {
namespace detail {

inline constexpr double infinity = std::numeric_limits<double>::infinity();

struct spectrum {
    /// The range, within the axis.
    double lo, hi;
    /// The outer edges of the bins whose centres lie in it.
    double first_edge, last_edge;
    double area;
    /// The shortest interval that holds half the area, which neither a long tail nor noise moves much.
    double centre, width;
};

inline std::optional<spectrum> measure(const TH1 &h, double lo, double hi) {
    const_cast<TH1 &>(h).BufferEmpty();
    const TAxis &axis = *h.GetXaxis();
    const auto [first_bin, last_bin] = shown_bins::shown(axis);
    lo = std::max(lo, axis.GetBinLowEdge(first_bin));
    hi = std::min(hi, axis.GetBinUpEdge(last_bin));
    std::vector<double> edges, areas{0};
    for (int bin = first_bin; bin <= last_bin; ++bin) {
        if (!(lo <= axis.GetBinCenter(bin) && axis.GetBinCenter(bin) <= hi)) continue;
        if (edges.empty()) edges.push_back(axis.GetBinLowEdge(bin));
        edges.push_back(axis.GetBinLowEdge(bin + 1));
        areas.push_back(areas.back() + std::max(h.GetBinContent(bin), 0.0) * axis.GetBinWidth(bin));
    }
    if (h.GetDimension() != 1 || !(areas.back() > 0)) return std::nullopt;

    spectrum result{lo, hi, edges.front(), edges.back(), areas.back(), 0, infinity};
    for (std::size_t first = 0, last = 0; first < edges.size(); ++first) {
        while (last < edges.size() && areas[last] - areas[first] < result.area / 2) ++last;
        if (last == edges.size() || edges[last] - edges[first] >= result.width) continue;
        result.centre = (edges[first] + edges[last]) / 2;
        result.width = edges[last] - edges[first];
    }
    return result;
}

/// Whether formulas can call the library. The rootmap declares the same, where it is installed.
inline bool interpreter_finds_the_library() {
    static const bool found = [] {
        ROOT::GetROOT();
        return gSystem->DynFindSymbol("*", "landau_truncated_curve") &&
               gInterpreter->Declare(
                   R"(extern "C" double landau_gauss_density(double, double, double, double);
                   extern "C" double landau_truncated_curve(double, double, double, double, double);)");
    }();
    return found;
}

/// A number with all its digits, for a formula.
inline std::string text(double x) {
    std::ostringstream out;
    out.imbue(std::locale::classic());
    out << std::scientific << std::setprecision(16) << '(' << x << ')';
    return out.str();
}

/// A term of a formula that is 0, and has Fit leave out the points where the `condition` holds.
inline std::string rejecting(const std::string &condition) {
    return "((" + condition + ") ? (TF1::RejectPoint(1), 0) : 0) + ";
}

/// Minuit2 takes no step below about 1e-14 in a parameter without limits. So the lengths get limits, this
/// many widths of the spectrum away: far beyond any fit, and near enough to leave them 11 digits.
inline constexpr double far = 1e5;

inline void set(TF1 &f, int i, const char *name, double value, double scale) {
    f.SetParName(i, name);
    f.SetParameter(i, value);
    f.SetParError(i, 0.05 * scale);
}

/// Sets Width, MP and Area. Their steps follow the spectrum, so that its units do not matter.
inline TF1 *start(TF1 *f, const spectrum &s, double xi, double area) {
    set(*f, 0, "Width", xi, xi);
    set(*f, 1, "MP", s.centre - 0.15 * s.width, xi);
    // Area has no limits, and a large first step: the TF1 may be reused on a far fuller histogram.
    set(*f, 2, "Area", area, 2000 * area);
    f->SetParLimits(0, 1e-6 * s.width, far * s.width);
    f->SetParLimits(1, s.centre - far * s.width, s.centre + far * s.width);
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
    const double area = s->area / gauss(s->centre, xi, sigma).probability(s->lo, s->hi);
    // ROOT would fit the underflow and the overflow, if the axis shows them.
    const TAxis &axis = *h.GetXaxis();
    const bool has_flow = axis.GetFirst() < 1 || axis.GetLast() > axis.GetNbins();
    const double from = axis.GetXmin(), to = axis.GetXmax();
    const auto compiled = [has_flow, from, to](double *x, double *p) {
        if (has_flow && (x[0] < from || x[0] >= to)) TF1::RejectPoint();
        return langaufun(x, p);
    };
    const std::string same =
        (has_flow ? detail::rejecting("x < " + detail::text(from) + " || x >= " + detail::text(to)) : "") +
        "([0] <= 0 ? 0 : [2] * landau_gauss_density(x, [1], [0], abs([3])))";
    TF1 *f = detail::interpreter_finds_the_library() ? new TF1(name, same.c_str(), s->lo, s->hi)
                                                     : new TF1(name, compiled, s->lo, s->hi, 4);
    detail::set(*f, 3, "GSigma", sigma, sigma);
    f->SetParLimits(3, 0, detail::far * s->width);
    return detail::start(f, *s, xi, area);
}

/// The Landau distribution truncated to [lo, hi], with the parameters Width, MP and Area. Area is
/// that within the range. Fit leaves out the bins whose centres lie beyond it, through TF1::RejectPoint.
/// That is one flag for all threads, so in threads pass the options "RN", which never raise it.
inline TF1 *truncated_tf1(const TH1 &h, double lo = -detail::infinity, double hi = detail::infinity,
                          const char *name = "landau_truncated_fit") {
    const auto s = detail::measure(h, lo, hi);
    if (!s) return nullptr;
    // The option "I" integrates over whole bins, so the curve goes on to their edges. It also asks for
    // rejection at a bin's low edge, not its centre, so the last edge must be rejected.
    const double from = std::min(s->lo, s->first_edge), to = std::max(s->hi, s->last_edge);
    const auto compiled = [from, to, s = *s](const double *x, const double *p) {
        const bool outside = x[0] < from || x[0] > to;
        if (outside || x[0] == s.last_edge) TF1::RejectPoint();
        return outside ? 0 : p[2] * ::landau_truncated_curve(x[0], p[1], p[0], s.lo, s.hi);
    };
    const std::string outside = "x < " + detail::text(from) + " || x > " + detail::text(to);
    const std::string same = detail::rejecting(outside + " || x == " + detail::text(s->last_edge)) + "(" +
                             outside + " ? 0 : [2] * landau_truncated_curve(x, [1], [0], " +
                             detail::text(s->lo) + ", " + detail::text(s->hi) + "))";
    TF1 *f = detail::interpreter_finds_the_library() ? new TF1(name, same.c_str(), s->lo, s->hi)
                                                     : new TF1(name, compiled, s->lo, s->hi, 3);
    return detail::start(f, *s, s->width / 3, s->area);
}

} // namespace landau::root

#endif
