/* Exact numbers: GMP rationals, and the few things GMP does not do for them. */
#pragma once

#include <glib.h>
#include <gmp.h>
#include <stdbool.h>

/* An index that refers to nothing. */
enum {
    NONE = -1
};

static inline __mpq_struct rational_zero(void)
{
    mpq_t zero;
    mpq_init(zero);
    return zero[0];
}

static inline void rational_clear(mpq_t *number)
{
    mpq_clear(*number);
}

/* A local that clears itself:  g_auto(mpq_t) ratio = RATIONAL_ZERO; */
// clang-format off
#define RATIONAL_ZERO {rational_zero()}
// clang-format on
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(mpq_t, rational_clear)

static inline int rational_sign(mpq_srcptr number)
{
    return mpq_sgn(number);
}

static inline bool rational_is_zero(mpq_srcptr number)
{
    return mpq_sgn(number) == 0;
}

static inline bool rational_is_integer(mpq_srcptr number)
{
    return mpz_size(mpq_denref(number)) == 1 && mpz_getlimbn(mpq_denref(number), 0) == 1;
}

bool rational_equals_int(mpq_srcptr number, long value);

/* −1, 0 or 1 as a is below, at or above b. */
int rational_compare(mpq_srcptr a, mpq_srcptr b);

/* result = sign × number, for a sign of 1 or −1. */
void rational_set_signed(mpq_ptr result, int sign, mpq_srcptr number);
void rational_add_product(mpq_ptr sum, mpq_srcptr a, mpq_srcptr b);
void rational_subtract_product(mpq_ptr sum, mpq_srcptr a, mpq_srcptr b);
/* Leaves the sum for rational_reduce(). Where long numbers share a denominator, that
 * spares a long gcd for each term. */
void rational_add_product_unreduced(mpq_ptr sum, mpq_srcptr a, mpq_srcptr b);
void rational_reduce(mpq_ptr number);
void rational_set_power_of_ten(mpq_ptr result, long exponent);

/* The largest number of which both are whole multiples; 0 only when both are 0. */
void rational_gcd(mpq_ptr result, mpq_srcptr a, mpq_srcptr b);

void rational_floor(mpq_ptr result, mpq_srcptr number);
/* From 0 up to 1, also for a negative number. */
void rational_fractional_part(mpq_ptr result, mpq_srcptr number);

/* The multiple of a positive step that is nearest to number; halves round away from zero. */
void rational_round(mpq_ptr result, mpq_srcptr number, mpq_srcptr step);

/* Whether it is 0, or so far from overflow and underflow that doubles can work with it. */
bool rational_is_moderate(mpq_srcptr number);
/* The nearest double that leaves room to add and to scale without overflow. */
double rational_to_drawable(mpq_srcptr number);
/* a/b to within a few roundings, however long they are. NaN if that is not moderate. */
double rational_estimate_quotient(mpq_srcptr a, mpq_srcptr b);

/* "-8/5", in any locale. */
char *rational_to_string(mpq_srcptr number);

/* "-1.6", or NULL when the decimal needs more than max_places places. */
char *rational_to_decimal(mpq_srcptr number, int max_places);

/* A decimal of that many significant digits, with every digit before the point kept. */
char *rational_to_rounded(mpq_srcptr number, int digits, bool *is_exact);
