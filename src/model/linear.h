/* Exact functions of θ: linear ones, and ratios of two such. */
#pragma once

#include "base/rational.h"

/* constant + slope × θ */
typedef struct {
    mpq_t constant;
    mpq_t slope;
} Linear;

typedef struct {
    Linear above;
    Linear below;
} Fraction;

// clang-format off
#define LINEAR_ZERO {RATIONAL_ZERO, RATIONAL_ZERO}
/* 0/0, until it is set. */
#define FRACTION_UNSET {LINEAR_ZERO, LINEAR_ZERO}
// clang-format on

void linear_clear(Linear *linear);
void fraction_clear(Fraction *fraction);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Linear, linear_clear)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Fraction, fraction_clear)

/* An array of that many, all zero. */
GArray *linear_list_new(int length);

static inline Linear *linear_at_index(const GArray *list, int index)
{
    g_assert(index >= 0 && index < (int)list->len);
    return &g_array_index(list, Linear, index);
}

void linear_negate(Linear *linear);
/* Returns false for a constant. */
bool linear_root(mpq_ptr root, const Linear *linear);

/* θ + side × ε, for an ε so small that no sign changes in between. A side of 0 is θ itself. */
typedef struct {
    mpq_srcptr theta;
    int side;
} Beside;

int linear_sign(const Linear *linear, Beside place);
/* The sign of a/b − c/d. Neither b nor d may be zero there. */
int linear_compare_ratios(const Linear *a, const Linear *b, const Linear *c, const Linear *d,
                          Beside place);

/* In lowest terms: a linear function stands over 1, and any other has coprime integers, with the
 * first that is not zero below the bar positive. */
void fraction_set(Fraction *fraction, const Linear *above, const Linear *below);
void fraction_set_constant(Fraction *fraction, mpq_srcptr constant);
/* The same function, of θ + offset. */
void fraction_shift(Fraction *shifted, const Fraction *fraction, mpq_srcptr offset);

static inline bool fraction_is_linear(const Fraction *fraction)
{
    return rational_is_zero(fraction->below.slope);
}

static inline bool fraction_is_constant(const Fraction *fraction)
{
    return fraction_is_linear(fraction) && rational_is_zero(fraction->above.slope);
}

bool fraction_equal(const Fraction *a, const Fraction *b);
/* Both return false at a pole. */
bool fraction_value(mpq_ptr value, const Fraction *fraction, mpq_srcptr theta);
bool fraction_slope(mpq_ptr slope, const Fraction *fraction, mpq_srcptr theta);
/* For drawing. Not finite at a pole. */
double fraction_estimate(const Fraction *fraction, double theta);
