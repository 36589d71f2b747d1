// Simulated spectra for the fits. They come from ROOT's generators, not from the library's.
#ifndef SPECTRA_HPP
#define SPECTRA_HPP

#include <TH1D.h>
#include <TRandom3.h>

struct Truth {
    double mpv, xi, sigma;

    double draw(TRandom &random) const {
        const double loss = random.Landau(mpv + 0.2227829812564085 * xi, xi);
        return random.Gaus(loss, sigma);
    }

    void fill(TH1 &h, TRandom &random, int events) const {
        h.Reset();
        for (int i = random.Poisson(events); i > 0; --i) h.Fill(draw(random));
    }
};

#endif
