// The fit of each channel of a TH2. Include landau_tf1.hpp rather than this file.
#ifndef LANDAU_ROOT_SLICES_HPP
#define LANDAU_ROOT_SLICES_HPP

#include <TH2.h>

#include <atomic>
#include <memory>
#include <string>
#include <thread>

#include "fit.hpp"

namespace landau::root {

/// The fits of all channels that the axis shows.
struct slices {
    /// results[i] belongs to bin first_bin + i of the TH2's axis of channels, and to bin 1 + i of the histograms.
    std::vector<fit_result> results;
    int first_bin = 1;
    /// Against the channel, as from FitSlicesY. A channel without a peak has an empty bin in the first two, and
    /// `status` holds the constants of landau.h. They belong to no directory.
    std::unique_ptr<TH1D> peak, fwhm, status;
};

namespace detail {

inline std::unique_ptr<TH1D> against(const TH2 &h, const TAxis &channels, const std::string &what) {
    const auto [first, last] = shown_bins::shown(channels);
    std::vector<double> edges;
    for (int bin = first; bin <= last + 1; ++bin) edges.push_back(channels.GetBinLowEdge(bin));
    // Unlike the others, this constructor enters no directory, where it would replace a histogram of the same name.
    auto made = std::make_unique<TH1D>();
    made->SetNameTitle((h.GetName() + ("_" + what)).c_str(), (what + ";" + channels.GetTitle()).c_str());
    made->SetBins(last - first + 1, edges.data());
    made->SetStats(false);
    for (int bin = first; channels.GetLabels() && bin <= last; ++bin) {
        made->GetXaxis()->SetBinLabel(1 + bin - first, channels.GetBinLabel(bin));
    }
    return made;
}

/// Fits channels until none is left. The threads only read the TH2, so ROOT need not know of them.
// It is no lambda, because ROOT's interpreter crashes when it unloads a template that was given one.
struct slice_work {
    const TH2 &h;
    bool along_y;
    const std::vector<fit_options> &options;
    slices &made;
    std::atomic<std::size_t> &next;

    void operator()() const {
        const int row = h.GetNbinsX() + 2;
        for (std::size_t i = next++; i < made.results.size(); i = next++) {
            const int channel = made.first_bin + static_cast<int>(i);
            const shown_bins bins = along_y ? shown_bins(h, *h.GetYaxis(), channel, row)
                                            : shown_bins(h, *h.GetXaxis(), row * channel);
            made.results[i] = bins.fit(options[options.size() > 1 ? i : 0]);
        }
    }
};

inline slices fit_slices(const TH2 &h, bool along_y, const std::vector<fit_options> &options,
                         unsigned threads) {
    const std::int32_t refusal = fault(h, 2);
    const TAxis &channels = along_y ? *h.GetXaxis() : *h.GetYaxis();
    const auto shown = shown_bins::shown(channels);
    slices made{std::vector<fit_result>(shown.second - shown.first + 1, landau::detail::invalid(refusal)),
                shown.first, against(h, channels, "peak"), against(h, channels, "fwhm"),
                against(h, channels, "status")};

    std::atomic<std::size_t> next{refusal ? made.results.size() : 0};
    const slice_work work{h, along_y, options, made, next};
    const std::size_t wanted = threads ? threads : std::thread::hardware_concurrency();
    std::vector<std::thread> helpers;
    while (helpers.size() + 1 < std::min(wanted, made.results.size())) helpers.emplace_back(work);
    work();
    for (std::thread &helper : helpers) helper.join();

    int bin = 0;
    for (const fit_result &result : made.results) {
        made.status->SetBinContent(++bin, static_cast<int>(result.status));
        if (!result.has_peak()) continue;
        made.peak->SetBinContent(bin, result.peak), made.peak->SetBinError(bin, result.peak_error);
        made.fwhm->SetBinContent(bin, result.fwhm), made.fwhm->SetBinError(bin, result.fwhm_error);
    }
    return made;
}

template <class Function>
std::vector<fit_options> of_each(const TH2 &h, const TAxis &channels, Function &options_of) {
    const_cast<TH2 &>(h).BufferEmpty();
    std::vector<fit_options> all;
    const auto [first, last] = shown_bins::shown(channels);
    for (int bin = first; bin <= last; ++bin) all.push_back(options_of(bin));
    return all;
}

template <class Function>
using if_gives_options = std::enable_if_t<std::is_invocable_r_v<fit_options, Function &, int>, slices>;

} // namespace detail

/// Fits the spectrum along y in each bin of x, as FitSlicesY does. With `threads` = 0 it uses all cores.
inline slices fit_slices_y(const TH2 &h, const fit_options &options = {}, unsigned threads = 0) {
    return detail::fit_slices(h, true, {options}, threads);
}

/// Fits the spectrum along x in each bin of y.
inline slices fit_slices_x(const TH2 &h, const fit_options &options = {}, unsigned threads = 0) {
    return detail::fit_slices(h, false, {options}, threads);
}

/// The same two for a scan: `options_of(bin)` gives the options for that bin of the axis of channels. Only the
/// calling thread calls it.
template <class Function>
detail::if_gives_options<Function> fit_slices_y(const TH2 &h, Function options_of, unsigned threads = 0) {
    return detail::fit_slices(h, true, detail::of_each(h, *h.GetXaxis(), options_of), threads);
}

template <class Function>
detail::if_gives_options<Function> fit_slices_x(const TH2 &h, Function options_of, unsigned threads = 0) {
    return detail::fit_slices(h, false, detail::of_each(h, *h.GetYaxis(), options_of), threads);
}

} // namespace landau::root

#endif
