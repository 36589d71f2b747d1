// Macros that apply F to the name of each function with a scalar and an array form.
// Made from src/functions.rs by `scripts/generate.sh interface`. Do not edit.
#ifndef LANDAU_LISTS_H
#define LANDAU_LISTS_H

// clang-format off
#define LANDAU_FUNCTIONS_OF_LAMBDA(F) \
    F(density) \
    F(cdf) \
    F(sf) \
    F(derivative) \
    F(moment1) \
    F(moment2) \
    F(quantile) \
    F(isf) \
    F(log_density) \
    F(log_cdf) \
    F(log_sf) \
    F(moment1_inverse) \
    F(draw)

#define LANDAU_FUNCTIONS_OF_FLOATS(F) \
    F(densityf) \
    F(cdff) \
    F(moment1f) \
    F(moment2f)

#define LANDAU_FUNCTIONS_OF_MODELS(F) \
    F(density) \
    F(log_density) \
    F(cdf) \
    F(sf) \
    F(quantile) \
    F(isf) \
    F(draw)
// clang-format on

#endif
