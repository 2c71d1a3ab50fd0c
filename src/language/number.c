#include "language/number.h"

#include <string.h>

bool lpp_number_is_vulgar(const char *p)
{
    const gunichar c = (guchar)*p < 0x80 ? 0 : g_utf8_get_char(p);
    return (c >= U'¼' && c <= U'¾') || (c >= U'⅐' && c <= U'⅞');
}

bool lpp_number_starts_at(const char *p)
{
    return g_ascii_isdigit(*p) || (*p == '.' && g_ascii_isdigit(p[1])) || lpp_number_is_vulgar(p);
}

/* The length of the decimal mark at p, or 0. LaTeX writes the comma as {,}. */
static int mark_length(const char *p)
{
    if (*p == '.' || *p == ',')
        return g_ascii_isdigit(p[1]) ? 1 : 0;
    return *p == '{' && g_str_has_prefix(p, "{,}") && g_ascii_isdigit(p[3]) ? 3 : 0;
}

/* The length of the e, e+ or e- that starts an exponent at p, or 0. */
static int exponent_mark_length(const char *p)
{
    if (*p != 'e' && *p != 'E')
        return 0;
    int length = 1;
    if (p[1] == '+' || p[1] == '-')
        length++;
    else if (g_str_has_prefix(p + 1, "−"))
        length += (int)strlen("−");
    return g_ascii_isdigit(p[length]) ? length : 0;
}

static const char *skip_digits(const char *p)
{
    while (g_ascii_isdigit(*p))
        p++;
    return p;
}

/* The length of the thin space at p, if three digits and no more follow it: 10\,000. Else 0. */
static int group_mark_length(const char *p)
{
    static const char *const spaces[] = {"\\,", "\u2009", "\u202F"};
    for (size_t k = 0; k < G_N_ELEMENTS(spaces); k++)
        if (*p == *spaces[k] && g_str_has_prefix(p, spaces[k]) &&
            skip_digits(p + strlen(spaces[k])) == p + strlen(spaces[k]) + 3)
            return (int)strlen(spaces[k]);
    return 0;
}

static const char *skip_whole_part(const char *start)
{
    const char *p = skip_digits(start);
    for (bool is_grouped = p > start && p - start <= 3; is_grouped && group_mark_length(p) > 0;)
        p = skip_digits(p + group_mark_length(p));
    return p;
}

const char *lpp_number_skip(const char *p)
{
    if (lpp_number_is_vulgar(p))
        return g_utf8_next_char(p);
    p = skip_whole_part(p);
    /* Two marks are enough to refuse it, and a long list like 1,2,3,… is not scanned anew. */
    for (int marks = 0; marks < 2 && mark_length(p) > 0; marks++)
        p = skip_digits(p + mark_length(p));
    return exponent_mark_length(p) > 0 ? skip_digits(p + exponent_mark_length(p)) : p;
}

/* Unicode decomposes ¾ into 3, a fraction slash and 4. */
static void read_vulgar_fraction(mpq_ptr value, const char *p, const char *end)
{
    g_autofree char *parts = g_utf8_normalize(p, end - p, G_NORMALIZE_NFKD);
    mpq_set_ui(value, g_ascii_strtoull(parts, NULL, 10),
               g_ascii_strtoull(g_utf8_next_char(skip_digits(parts)), NULL, 10));
}

static long read_exponent(const char *p)
{
    const int length = exponent_mark_length(p);
    const guint64 size = MIN(g_ascii_strtoull(p + length, NULL, 10), 10 * (guint64)LIMIT_DIGITS);
    return length > 1 && p[1] != '+' ? -(long)size : (long)size;
}

static NumberOutcome read_decimal(mpq_ptr value, const char *start, const char *end)
{
    const char *mark = MIN(skip_whole_part(start), end);
    const char *fraction = mark < end ? mark + mark_length(mark) : mark;
    const char *tail = MIN(skip_digits(fraction), end);
    const long n_whole = mark - start;
    const long n_places = tail - fraction;
    if (tail < end && mark_length(tail) > 0)
        return NUMBER_SEVERAL_MARKS;
    if (n_places == 3 && *mark != '.' && n_whole <= 3 && *start != '0')
        return NUMBER_AMBIGUOUS_COMMA;
    const long exponent = tail < end ? read_exponent(tail) : 0;
    if (n_whole + n_places + ABS(exponent) > LIMIT_DIGITS)
        return NUMBER_TOO_LONG;

    char digits[LIMIT_DIGITS + 1];
    size_t length = 0;
    for (const char *p = start; p < tail; p++)
        if (g_ascii_isdigit(*p))
            digits[length++] = *p;
    digits[length] = '\0';
    mpq_set_ui(value, 0, 1);
    mpz_set_str(mpq_numref(value), digits, 10);
    if (exponent != n_places) {
        g_auto(mpq_t) shift = RATIONAL_ZERO;
        rational_set_power_of_ten(shift, exponent - n_places);
        mpq_mul(value, value, shift);
    }
    return NUMBER_READ;
}

NumberOutcome lpp_number_read(mpq_ptr value, const char *text, Span span)
{
    if (!lpp_number_is_vulgar(text + span.start))
        return read_decimal(value, text + span.start, text + span.end);
    read_vulgar_fraction(value, text + span.start, text + span.end);
    return NUMBER_READ;
}

bool lpp_number_fits(mpq_srcptr value)
{
    /* GMP may count one digit too many, and 10⁻¹⁰⁰⁰ has one more in its denominator. */
    const size_t most = LIMIT_DIGITS + 2;
    const size_t surely_fewer_limbs = 8;
    if (mpz_size(mpq_numref(value)) + mpz_size(mpq_denref(value)) <= surely_fewer_limbs)
        return true;
    return mpz_sizeinbase(mpq_numref(value), 10) <= most &&
           mpz_sizeinbase(mpq_denref(value), 10) <= most;
}

char *lpp_number_write(mpq_srcptr value)
{
    /* Halving soon makes long decimals of short fractions: 1/64 is better than 0.015625. */
    const int max_places = MAX(3, (int)mpz_sizeinbase(mpq_denref(value), 10) + 1);
    char *decimal = rational_to_decimal(value, max_places);
    return decimal ? decimal : rational_to_string(value);
}
