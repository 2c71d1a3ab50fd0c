#include "base/rational.h"

#include <math.h>
#include <stdlib.h>

enum {
    MODERATE_BITS = 130
};

bool rational_equals_int(mpq_srcptr number, long value)
{
    return rational_is_integer(number) && mpz_cmp_si(mpq_numref(number), value) == 0;
}

int rational_compare(mpq_srcptr a, mpq_srcptr b)
{
    const int order = mpq_cmp(a, b);
    return (order > 0) - (order < 0);
}

void rational_set_signed(mpq_ptr result, int sign, mpq_srcptr number)
{
    g_assert(sign == 1 || sign == -1);
    if (sign < 0)
        mpq_neg(result, number);
    else
        mpq_set(result, number);
}

static void accumulate(mpq_ptr sum, int sign, mpq_srcptr a, mpq_srcptr b)
{
    if (rational_is_zero(a) || rational_is_zero(b))
        return;
    if (rational_is_integer(sum) && rational_is_integer(a) && rational_is_integer(b)) {
        (sign > 0 ? mpz_addmul : mpz_submul)(mpq_numref(sum), mpq_numref(a), mpq_numref(b));
        return;
    }
    g_auto(mpq_t) product = RATIONAL_ZERO;
    mpq_mul(product, a, b);
    (sign > 0 ? mpq_add : mpq_sub)(sum, sum, product);
}

void rational_add_product(mpq_ptr sum, mpq_srcptr a, mpq_srcptr b)
{
    accumulate(sum, 1, a, b);
}

void rational_subtract_product(mpq_ptr sum, mpq_srcptr a, mpq_srcptr b)
{
    accumulate(sum, -1, a, b);
}

void rational_add_product_unreduced(mpq_ptr sum, mpq_srcptr a, mpq_srcptr b)
{
    if (rational_is_zero(a) || rational_is_zero(b))
        return;
    if (rational_is_integer(sum) && rational_is_integer(a) && rational_is_integer(b)) {
        mpz_addmul(mpq_numref(sum), mpq_numref(a), mpq_numref(b));
        return;
    }
    mpz_t below, factor;
    mpz_inits(below, factor, NULL);
    mpz_mul(below, mpq_denref(a), mpq_denref(b));
    mpz_gcd(factor, below, mpq_denref(sum));
    mpz_divexact(below, below, factor);
    mpz_divexact(factor, mpq_denref(sum), factor);
    mpz_mul(factor, factor, mpq_numref(a));
    mpz_mul(mpq_numref(sum), mpq_numref(sum), below);
    mpz_addmul(mpq_numref(sum), factor, mpq_numref(b));
    mpz_mul(mpq_denref(sum), mpq_denref(sum), below);
    mpz_clears(below, factor, NULL);
}

void rational_reduce(mpq_ptr number)
{
    if (!rational_is_integer(number))
        mpq_canonicalize(number);
}

void rational_set_power_of_ten(mpq_ptr result, long exponent)
{
    mpq_set_ui(result, 1, 1);
    mpz_ui_pow_ui(exponent < 0 ? mpq_denref(result) : mpq_numref(result), 10,
                  (unsigned long)ABS(exponent));
}

void rational_gcd(mpq_ptr result, mpq_srcptr a, mpq_srcptr b)
{
    mpz_gcd(mpq_numref(result), mpq_numref(a), mpq_numref(b));
    mpz_lcm(mpq_denref(result), mpq_denref(a), mpq_denref(b));
}

void rational_floor(mpq_ptr result, mpq_srcptr number)
{
    mpz_fdiv_q(mpq_numref(result), mpq_numref(number), mpq_denref(number));
    mpz_set_ui(mpq_denref(result), 1);
}

void rational_fractional_part(mpq_ptr result, mpq_srcptr number)
{
    mpq_set(result, number);
    mpz_fdiv_r(mpq_numref(result), mpq_numref(result), mpq_denref(result));
}

void rational_round(mpq_ptr result, mpq_srcptr number, mpq_srcptr step)
{
    g_assert(rational_sign(step) > 0);
    g_auto(mpq_t) count = RATIONAL_ZERO;
    g_auto(mpq_t) half = RATIONAL_ZERO;
    mpq_set_si(half, rational_sign(number) < 0 ? -1 : 1, 2);
    mpq_div(count, number, step);
    mpq_add(count, count, half);
    mpz_tdiv_q(mpq_numref(count), mpq_numref(count), mpq_denref(count));
    mpz_set_ui(mpq_denref(count), 1);
    mpq_mul(result, count, step);
}

double rational_estimate_quotient(mpq_srcptr a, mpq_srcptr b)
{
    g_assert(!rational_is_zero(b));
    if (rational_is_zero(a))
        return 0;
    long exponents[4];
    const double mantissa = mpz_get_d_2exp(&exponents[0], mpq_numref(a)) *
                            mpz_get_d_2exp(&exponents[1], mpq_denref(b)) /
                            mpz_get_d_2exp(&exponents[2], mpq_denref(a)) /
                            mpz_get_d_2exp(&exponents[3], mpq_numref(b));
    const long exponent = exponents[0] + exponents[1] - exponents[2] - exponents[3];
    return labs(exponent) < MODERATE_BITS ? ldexp(mantissa, (int)exponent) : NAN;
}

char *rational_to_string(mpq_srcptr number)
{
    const size_t size =
        mpz_sizeinbase(mpq_numref(number), 10) + mpz_sizeinbase(mpq_denref(number), 10) + 3;
    return mpq_get_str(g_malloc(size), 10, number);
}

char *rational_to_decimal(mpq_srcptr number, int max_places)
{
    if (mpz_sizeinbase(mpq_denref(number), 10) > (size_t)max_places + 2)
        return NULL;
    g_auto(mpq_t) shifted = RATIONAL_ZERO;
    g_auto(mpq_t) ten = RATIONAL_ZERO;
    mpq_set_ui(ten, 10, 1);
    mpq_abs(shifted, number);
    int places = 0;
    for (; !rational_is_integer(shifted); places++) {
        if (places >= max_places)
            return NULL;
        mpq_mul(shifted, shifted, ten);
    }

    g_autofree char *digits = rational_to_string(shifted);
    GString *text = g_string_new(digits);
    while (text->len <= (size_t)places)
        g_string_prepend_c(text, '0');
    if (places > 0)
        g_string_insert_c(text, (gssize)text->len - places, '.');
    if (rational_sign(number) < 0)
        g_string_prepend_c(text, '-');
    return g_string_free(text, FALSE);
}

/* ⌊log₁₀ |number|⌋ of a nonzero number. */
static long magnitude(mpq_srcptr number)
{
    g_assert(!rational_is_zero(number));
    g_auto(mpq_t) size = RATIONAL_ZERO;
    g_auto(mpq_t) power = RATIONAL_ZERO;
    mpq_abs(size, number);
    long exponent =
        (long)mpz_sizeinbase(mpq_numref(size), 10) - (long)mpz_sizeinbase(mpq_denref(size), 10) + 2;
    do
        rational_set_power_of_ten(power, --exponent);
    while (mpq_cmp(power, size) > 0);
    return exponent;
}

char *rational_to_rounded(mpq_srcptr number, int digits, bool *is_exact)
{
    g_assert(digits > 0);
    const long places = rational_is_zero(number) ? 0 : MAX(0, digits - 1 - magnitude(number));
    g_auto(mpq_t) step = RATIONAL_ZERO;
    g_auto(mpq_t) rounded = RATIONAL_ZERO;
    rational_set_power_of_ten(step, -places);
    rational_round(rounded, number, step);
    *is_exact = mpq_equal(rounded, number);
    return rational_to_decimal(rounded, (int)places);
}

bool rational_is_moderate(mpq_srcptr number)
{
    return labs((long)mpz_sizeinbase(mpq_numref(number), 2) -
                (long)mpz_sizeinbase(mpq_denref(number), 2)) < MODERATE_BITS;
}

double rational_to_drawable(mpq_srcptr number)
{
    const double value =
        rational_is_integer(number) ? mpz_get_d(mpq_numref(number)) : mpq_get_d(number);
    return CLAMP(value, -1e200, 1e200);
}
