#include "model/linear.h"

#include <math.h>

void linear_clear(Linear *linear)
{
    mpq_clears(linear->constant, linear->slope, NULL);
}

void fraction_clear(Fraction *fraction)
{
    linear_clear(&fraction->above);
    linear_clear(&fraction->below);
}

GArray *linear_list_new(int length)
{
    g_assert(length >= 0);
    GArray *list = g_array_sized_new(FALSE, FALSE, sizeof(Linear), (guint)length);
    g_array_set_clear_func(list, (GDestroyNotify)linear_clear);
    for (int k = 0; k < length; k++) {
        const Linear zero = LINEAR_ZERO;
        g_array_append_val(list, zero);
    }
    return list;
}

void linear_negate(Linear *linear)
{
    mpq_neg(linear->constant, linear->constant);
    mpq_neg(linear->slope, linear->slope);
}

static void linear_value(mpq_ptr value, const Linear *linear, mpq_srcptr theta)
{
    mpq_mul(value, linear->slope, theta);
    mpq_add(value, value, linear->constant);
}

bool linear_root(mpq_ptr root, const Linear *linear)
{
    if (rational_is_zero(linear->slope))
        return false;
    mpq_div(root, linear->constant, linear->slope);
    mpq_neg(root, root);
    return true;
}

/* To six digits. NaN if doubles cannot give so many. */
static double linear_estimate(const Linear *linear, mpq_srcptr theta)
{
    if (!rational_is_moderate(linear->constant) || !rational_is_moderate(linear->slope) ||
        !rational_is_moderate(theta))
        return NAN;
    const double constant = mpq_get_d(linear->constant);
    const double value = constant + mpq_get_d(linear->slope) * mpq_get_d(theta);
    return fabs(value) > 1e-8 * fabs(constant) ? value : NAN;
}

int linear_sign(const Linear *linear, Beside place)
{
    g_assert(ABS(place.side) <= 1);
    if (rational_is_zero(linear->slope))
        return rational_sign(linear->constant);
    const double estimate = linear_estimate(linear, place.theta);
    if (!isnan(estimate))
        return estimate > 0 ? 1 : -1;
    g_auto(mpq_t) value = RATIONAL_ZERO;
    linear_value(value, linear, place.theta);
    return rational_is_zero(value) ? place.side * rational_sign(linear->slope)
                                   : rational_sign(value);
}

/* Adds sign × a × b, as a polynomial in ε, to the coefficients of 1, ε and ε². */
static void add_product(mpq_t sum[3], int sign, const Linear *a, const Linear *b, Beside place)
{
    void (*add)(mpq_ptr, mpq_srcptr, mpq_srcptr) =
        sign > 0 ? rational_add_product : rational_subtract_product;
    g_auto(mpq_t) a_there = RATIONAL_ZERO;
    g_auto(mpq_t) b_there = RATIONAL_ZERO;
    linear_value(a_there, a, place.theta);
    linear_value(b_there, b, place.theta);
    add(sum[0], a_there, b_there);
    add(sum[1], a_there, b->slope);
    add(sum[1], a->slope, b_there);
    add(sum[2], a->slope, b->slope);
}

int linear_compare_ratios(const Linear *a, const Linear *b, const Linear *c, const Linear *d,
                          Beside place)
{
    const double first = linear_estimate(a, place.theta) / linear_estimate(b, place.theta);
    const double second = linear_estimate(c, place.theta) / linear_estimate(d, place.theta);
    if (fabs(first - second) > 1e-5 * fabs(first))
        return first > second ? 1 : -1;
    mpq_t cross[3] = {RATIONAL_ZERO, RATIONAL_ZERO, RATIONAL_ZERO};
    add_product(cross, 1, a, d, place);
    add_product(cross, -1, c, b, place);
    int sign = 0;
    for (int power = 0, side = 1; power < 3; power++, side *= place.side) {
        sign = sign != 0 ? sign : side * rational_sign(cross[power]);
        mpq_clear(cross[power]);
    }
    const int below = linear_sign(b, place) * linear_sign(d, place);
    g_assert(below != 0);
    return sign * below;
}

static void divide(Linear *result, const Linear *linear, mpq_srcptr divisor)
{
    mpq_div(result->constant, linear->constant, divisor);
    mpq_div(result->slope, linear->slope, divisor);
}

/* ps − qr for (p + qθ)/(r + sθ), which is zero just when the ratio is constant. */
static void cross_product(mpq_ptr cross, const Linear *above, const Linear *below)
{
    mpq_mul(cross, above->constant, below->slope);
    rational_subtract_product(cross, above->slope, below->constant);
}

void fraction_set(Fraction *fraction, const Linear *above, const Linear *below)
{
    g_assert(!rational_is_zero(below->constant) || !rational_is_zero(below->slope));
    g_auto(mpq_t) divisor = RATIONAL_ZERO;
    cross_product(divisor, above, below);
    if (rational_is_zero(below->slope)) {
        mpq_set(divisor, below->constant);
    } else if (rational_is_zero(divisor)) {
        mpq_div(divisor, above->slope, below->slope);
        fraction_set_constant(fraction, divisor);
        return;
    } else {
        rational_gcd(divisor, above->constant, above->slope);
        rational_gcd(divisor, divisor, below->constant);
        rational_gcd(divisor, divisor, below->slope);
        rational_set_signed(
            divisor,
            rational_sign(rational_is_zero(below->constant) ? below->slope : below->constant),
            divisor);
    }
    divide(&fraction->above, above, divisor);
    divide(&fraction->below, below, divisor);
}

void fraction_set_constant(Fraction *fraction, mpq_srcptr constant)
{
    mpq_set(fraction->above.constant, constant);
    mpq_set_ui(fraction->above.slope, 0, 1);
    mpq_set_ui(fraction->below.constant, 1, 1);
    mpq_set_ui(fraction->below.slope, 0, 1);
}

void fraction_shift(Fraction *shifted, const Fraction *fraction, mpq_srcptr offset)
{
    fraction_set(shifted, &fraction->above, &fraction->below);
    rational_subtract_product(shifted->above.constant, shifted->above.slope, offset);
    rational_subtract_product(shifted->below.constant, shifted->below.slope, offset);
    fraction_set(shifted, &shifted->above, &shifted->below);
}

static bool linear_equal(const Linear *a, const Linear *b)
{
    return mpq_equal(a->constant, b->constant) && mpq_equal(a->slope, b->slope);
}

bool fraction_equal(const Fraction *a, const Fraction *b)
{
    return linear_equal(&a->above, &b->above) && linear_equal(&a->below, &b->below);
}

bool fraction_value(mpq_ptr value, const Fraction *fraction, mpq_srcptr theta)
{
    g_auto(mpq_t) below = RATIONAL_ZERO;
    linear_value(below, &fraction->below, theta);
    if (rational_is_zero(below))
        return false;
    linear_value(value, &fraction->above, theta);
    mpq_div(value, value, below);
    return true;
}

bool fraction_slope(mpq_ptr slope, const Fraction *fraction, mpq_srcptr theta)
{
    g_auto(mpq_t) below = RATIONAL_ZERO;
    linear_value(below, &fraction->below, theta);
    if (rational_is_zero(below))
        return false;
    cross_product(slope, &fraction->below, &fraction->above);
    mpq_mul(below, below, below);
    mpq_div(slope, slope, below);
    return true;
}

double fraction_estimate(const Fraction *fraction, double theta)
{
    g_auto(mpq_t) exact = RATIONAL_ZERO;
    g_auto(mpq_t) value = RATIONAL_ZERO;
    if (!isfinite(theta))
        return NAN;
    mpq_set_d(exact, theta);
    return fraction_value(value, fraction, exact) ? rational_to_drawable(value) : NAN;
}
