#include "linalg/lifting.h"

#include "linalg/modular-lu.h"

#include <stdlib.h>

enum {
    SHORT_BITS = 40, /* so that a row of such entries, times digits, over p, fits in 63 bits */
};

typedef struct {
    int lines[2]; /* its row and its column */
    gint64 word;  /* if it is short */
    mpz_srcptr number;
} Term;

/* Throughout, a whole number is the numerator of a rational over 1. */
struct Lifting {
    GPtrArray *rows; /* each multiplied by its scale, to be whole */
    Vector *scales;
    GArray *short_terms; /* of Term: the same entries again, by their length */
    GArray *long_terms;
    ModularLu *lu;
};

static mpz_ptr whole(Vector *vector, int index)
{
    return mpq_numref(vector->at[index]);
}

static void clear_denominator(mpq_ptr number, mpz_srcptr multiple)
{
    if (rational_is_zero(number) || mpz_cmp_ui(multiple, 1) == 0)
        return;
    mpz_divexact(mpq_denref(number), multiple, mpq_denref(number));
    mpz_mul(mpq_numref(number), mpq_numref(number), mpq_denref(number));
    mpz_set_ui(mpq_denref(number), 1);
}

Lifting *lifting_new(const GPtrArray *rows)
{
    Lifting *lifting = g_new(Lifting, 1);
    *lifting = (Lifting){sparse_list_new(), vector_new((int)rows->len),
                         g_array_new(FALSE, FALSE, sizeof(Term)),
                         g_array_new(FALSE, FALSE, sizeof(Term)), NULL};
    for (int i = 0; i < (int)rows->len; i++) {
        Sparse *row = sparse_copy(rows->pdata[i]);
        g_assert(sparse_fits(row, (int)rows->len));
        mpz_ptr scale = whole(lifting->scales, i);
        mpz_set_ui(scale, 1);
        for (int k = 0; k < row->length; k++)
            mpz_lcm(scale, scale, mpq_denref(row->entries[k].value));
        for (Entry *entry = row->entries; entry < row->entries + row->length; entry++) {
            clear_denominator(entry->value, scale);
            mpz_srcptr number = mpq_numref(entry->value);
            const bool is_short = mpz_sizeinbase(number, 2) <= SHORT_BITS;
            const Term term = {{i, entry->index}, is_short ? (gint64)mpz_get_d(number) : 0, number};
            g_array_append_val(is_short ? lifting->short_terms : lifting->long_terms, term);
        }
        g_ptr_array_add(lifting->rows, row);
    }
    lifting->lu = modular_lu_new(lifting->rows);
    if (!lifting->lu)
        g_clear_pointer(&lifting, lifting_free);
    return lifting;
}

void lifting_free(Lifting *lifting)
{
    g_clear_pointer(&lifting->lu, modular_lu_free);
    g_ptr_array_unref(lifting->rows);
    g_array_unref(lifting->short_terms);
    g_array_unref(lifting->long_terms);
    vector_free(lifting->scales);
    g_free(lifting);
}

/* A solve under way: A × digits + modulus × (residual + carries) = rhs. The carries take the
 * products with short entries, and may wrap round in the course of a step. */
typedef struct {
    const Lifting *lifting;
    bool is_transposed;
    Vector *rhs;
    Vector *residual;
    guint64 *carries;
    Vector *digits;
    mpz_t modulus;
    guint32 *given;
    guint32 *found;
} Lift;

/* From −p/2 to p/2, so that a negative whole number has finitely many digits too. */
static long digit_at(const Lift *lift, int index)
{
    return (long)lift->found[index] - (lift->found[index] > MODULUS / 2 ? MODULUS : 0);
}

static void add_multiple(mpz_ptr sum, mpz_srcptr number, long factor)
{
    if (factor != 0)
        (factor > 0 ? mpz_addmul_ui : mpz_submul_ui)(sum, number, (unsigned long)labs(factor));
}

/* 1/p modulo 2⁶⁴, by Newton's method. */
static guint64 invert_modulus(void)
{
    guint64 inverse = MODULUS;
    while (inverse * MODULUS != 1)
        inverse *= 2 - inverse * MODULUS;
    return inverse;
}

/* Returns whether the digits so far solve the system. */
static bool add_digit(Lift *lift)
{
    const int size = lift->rhs->length;
    const int side = lift->is_transposed;
    for (int i = 0; i < size; i++) {
        gint64 sum = (gint64)lift->carries[i] % MODULUS + MODULUS;
        if (mpz_sgn(whole(lift->residual, i)) != 0)
            sum += (gint64)mpz_fdiv_ui(whole(lift->residual, i), MODULUS);
        lift->given[i] = (guint32)(sum % MODULUS);
    }
    modular_lu_solve(lift->lifting->lu, lift->is_transposed, lift->given, lift->found);
    for (guint k = 0; k < lift->lifting->short_terms->len; k++) {
        const Term *term = &g_array_index(lift->lifting->short_terms, Term, k);
        lift->carries[term->lines[side]] -=
            (guint64)term->word * (guint64)digit_at(lift, term->lines[!side]);
    }
    for (guint k = 0; k < lift->lifting->long_terms->len; k++) {
        const Term *term = &g_array_index(lift->lifting->long_terms, Term, k);
        add_multiple(whole(lift->residual, term->lines[side]), term->number,
                     -digit_at(lift, term->lines[!side]));
    }
    const guint64 inverse = invert_modulus();
    bool is_solved = true;
    for (int i = 0; i < size; i++) {
        mpz_ptr rest = whole(lift->residual, i);
        const int sign = mpz_sgn(rest);
        if (sign != 0)
            lift->carries[i] += (guint64)sign * mpz_tdiv_q_ui(rest, rest, MODULUS);
        lift->carries[i] *= inverse;
        is_solved = is_solved && lift->carries[i] == 0 && mpz_sgn(rest) == 0;
        add_multiple(whole(lift->digits, i), lift->modulus, digit_at(lift, i));
    }
    mpz_mul_ui(lift->modulus, lift->modulus, MODULUS);
    return is_solved;
}

/* The first factor that Euclid's algorithm finds to bring the residue within that many bits. */
static void find_denominator(mpz_ptr factor, mpz_srcptr residue, mpz_srcptr modulus, size_t bits)
{
    mpz_t larger, smaller, earlier, quotient;
    mpz_inits(larger, smaller, earlier, quotient, NULL);
    mpz_set(larger, modulus);
    mpz_abs(smaller, residue);
    mpz_set_ui(factor, 1);
    while (mpz_sizeinbase(smaller, 2) > bits) {
        mpz_tdiv_qr(quotient, larger, larger, smaller);
        mpz_swap(larger, smaller);
        mpz_addmul(earlier, quotient, factor);
        mpz_swap(earlier, factor);
    }
    mpz_clears(larger, smaller, earlier, quotient, NULL);
}

/* The product's residue that is nearest to 0. */
static void multiply_modulo(mpz_ptr result, mpz_srcptr a, mpz_srcptr b, mpz_srcptr modulus)
{
    mpz_mul(result, a, b);
    mpz_mod(result, result, modulus);
    if (mpz_sizeinbase(result, 2) + 1 >= mpz_sizeinbase(modulus, 2))
        mpz_sub(result, result, modulus);
}

/* Short numerators over one short denominator that agree with the digits, if there are such. Most
 * unknowns share their denominator, so Euclid is seldom needed. */
static bool recover(const Lift *lift, Vector *numerators, mpz_ptr denominator)
{
    const size_t margin = 8;
    const size_t bits = mpz_sizeinbase(lift->modulus, 2) / 2 - margin;
    g_auto(mpq_t) factor = RATIONAL_ZERO;
    mpz_set_ui(denominator, 1);
    for (int j = 0; j < numerators->length; j++) {
        multiply_modulo(whole(numerators, j), whole(lift->digits, j), denominator, lift->modulus);
        if (mpz_sizeinbase(whole(numerators, j), 2) <= bits)
            continue;
        find_denominator(mpq_numref(factor), whole(numerators, j), lift->modulus, bits);
        mpz_mul(denominator, denominator, mpq_numref(factor));
        if (mpz_sizeinbase(denominator, 2) > bits)
            return false;
        for (int k = 0; k < j; k++)
            mpz_mul(whole(numerators, k), whole(numerators, k), mpq_numref(factor));
        multiply_modulo(whole(numerators, j), whole(lift->digits, j), denominator, lift->modulus);
    }
    return true;
}

static bool is_solution(const Lift *lift, Vector *numerators, mpz_srcptr denominator)
{
    g_autoptr(Vector) rest = vector_new(numerators->length);
    for (int i = 0; i < rest->length; i++) {
        const Sparse *row = lift->lifting->rows->pdata[i];
        mpz_addmul(whole(rest, i), whole(lift->rhs, i), denominator);
        for (const Entry *entry = row->entries; entry < row->entries + row->length; entry++)
            mpz_submul(whole(rest, lift->is_transposed ? entry->index : i),
                       mpq_numref(entry->value),
                       whole(numerators, lift->is_transposed ? i : entry->index));
    }
    return vector_is_zero(rest);
}

/* A whole solution ends by itself. Fractions are looked for at growing intervals, once there are
 * more digits than the right-hand side has. */
static Vector *solve_whole(const Lifting *lifting, bool is_transposed, Vector *rhs,
                           mpz_ptr denominator)
{
    const size_t digit_bits = 31;
    g_autoptr(Vector) residual = vector_copy(rhs);
    g_autoptr(Vector) digits = vector_new(rhs->length);
    g_autoptr(Vector) numerators = vector_new(rhs->length);
    g_autofree guint64 *carries = g_new0(guint64, rhs->length + 1);
    g_autofree guint32 *given = g_new0(guint32, rhs->length + 1);
    g_autofree guint32 *found = g_new0(guint32, rhs->length + 1);
    Lift lift = {lifting, is_transposed,  rhs,           residual, carries,
                 digits,  .given = given, .found = found};
    size_t goal = 0;
    for (int i = 0; i < rhs->length; i++)
        goal = MAX(goal, mpz_sizeinbase(whole(rhs, i), 2) / digit_bits + 3);
    mpz_init_set_ui(lift.modulus, 1);
    Vector *solution = NULL;
    for (size_t count = 1; !solution; count++) {
        if (add_digit(&lift)) {
            mpz_set_ui(denominator, 1);
            solution = g_steal_pointer(&digits);
        } else if (count == goal) {
            goal += 1 + goal / 3;
            if (recover(&lift, numerators, denominator) &&
                is_solution(&lift, numerators, denominator))
                solution = g_steal_pointer(&numerators);
        }
    }
    mpz_clear(lift.modulus);
    return solution;
}

Vector *lifting_solve(const Lifting *lifting, bool is_transposed, const Vector *rhs,
                      mpz_ptr denominator)
{
    g_assert(rhs->length == lifting->scales->length);
    g_autoptr(Vector) scaled = vector_copy(rhs);
    mpz_t common;
    mpz_init_set_ui(common, 1);
    for (int i = 0; i < rhs->length; i++) {
        if (rational_is_zero(scaled->at[i]))
            continue;
        if (!is_transposed)
            mpq_mul(scaled->at[i], scaled->at[i], lifting->scales->at[i]);
        mpz_lcm(common, common, mpq_denref(scaled->at[i]));
    }
    for (int i = 0; i < rhs->length; i++)
        clear_denominator(scaled->at[i], common);

    Vector *solution = solve_whole(lifting, is_transposed, scaled, denominator);
    for (int j = 0; j < rhs->length && is_transposed; j++)
        mpz_mul(whole(solution, j), whole(solution, j), whole(lifting->scales, j));
    mpz_mul(denominator, denominator, common);
    mpz_clear(common);
    return solution;
}
