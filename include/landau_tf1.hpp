// Fits of ROOT's histograms. It needs ROOT 6.16 and libHist.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
//     landau::root::fit(h)                         the library's own fit, which finds the range itself
//     landau::root::fit_slices_y(h2)               the same for each channel
//     h.Fit(landau::root::gauss_tf1(h), "L")       a TF1 with starting values, for ROOT's fit
#ifndef LANDAU_TF1_HPP
#define LANDAU_TF1_HPP

#include "landau_root.hpp"

#ifdef LANDAU_HAS_CXX17
#include <RVersion.h>

#if ROOT_VERSION_CODE < ROOT_VERSION(6, 16, 0)
#error "landau_tf1.hpp needs ROOT 6.16 or newer. landau_root.hpp needs no ROOT."
#else
#include "landau/root/fit.hpp"
#include "landau/root/slices.hpp"
#include "landau/root/tf1.hpp"
#endif
#endif

#endif
