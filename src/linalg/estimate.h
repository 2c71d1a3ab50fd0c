/* A double together with how far it may be from the truth. */
#pragma once

#include <float.h>
#include <math.h>
#include <stdbool.h>

typedef struct {
    double value;
    double doubt;
} Estimate;

/* The relative error allowed for one rounding, with a wide margin: some 100,000 roundings. */
static const double ROUNDING = 1e5 * DBL_EPSILON;

static inline Estimate estimate_of(double value)
{
    return (Estimate){value, ROUNDING * fabs(value)};
}

static inline Estimate estimate_add(Estimate a, Estimate b)
{
    return (Estimate){a.value + b.value, a.doubt + b.doubt};
}

static inline Estimate estimate_subtract(Estimate a, Estimate b)
{
    return (Estimate){a.value - b.value, a.doubt + b.doubt};
}

static inline Estimate estimate_multiply(Estimate a, Estimate b)
{
    return (Estimate){a.value * b.value,
                      fabs(a.value) * b.doubt + (fabs(b.value) + b.doubt) * a.doubt};
}

static inline Estimate estimate_divide(Estimate a, Estimate b)
{
    const double least = fabs(b.value) - b.doubt;
    const double value = a.value / b.value;
    return (Estimate){value, least > 0 ? (a.doubt + fabs(value) * b.doubt) / least : INFINITY};
}

/* Whether the sign is beyond doubt. It never is for a NaN or an infinite doubt. */
static inline bool estimate_has_clear_sign(Estimate estimate)
{
    return fabs(estimate.value) > estimate.doubt || (estimate.value == 0 && estimate.doubt == 0);
}
