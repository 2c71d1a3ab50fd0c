#include "linalg/lifting.h"

#include "linalg/modular-lu.h"

/* Throughout, a whole number is the numerator of a rational over 1. */
struct Lifting {
    GPtrArray *rows; /* each multiplied by its scale, to be whole */
    Vector *scales;
    ModularLu *lu;
};

static mpz_ptr whole(Vector *vector, int index)
{
    return mpq_numref(vector->at[index]);
}

static void clear_denominator(mpq_ptr number, mpz_srcptr multiple)
{
    mpz_divexact(mpq_denref(number), multiple, mpq_denref(number));
    mpz_mul(mpq_numref(number), mpq_numref(number), mpq_denref(number));
    mpz_set_ui(mpq_denref(number), 1);
}

Lifting *lifting_new(const GPtrArray *rows)
{
    Lifting *lifting = g_new(Lifting, 1);
    *lifting = (Lifting){sparse_list_new(), vector_new((int)rows->len), NULL};
    for (int i = 0; i < (int)rows->len; i++) {
        Sparse *row = sparse_copy(rows->pdata[i]);
        g_assert(sparse_fits(row, (int)rows->len));
        mpz_ptr scale = whole(lifting->scales, i);
        mpz_set_ui(scale, 1);
        for (int k = 0; k < row->length; k++)
            mpz_lcm(scale, scale, mpq_denref(row->entries[k].value));
        for (int k = 0; k < row->length; k++)
            clear_denominator(row->entries[k].value, scale);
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
    vector_free(lifting->scales);
    g_free(lifting);
}

/* A solve under way: A × digits + modulus × residual = rhs. */
typedef struct {
    const Lifting *lifting;
    bool is_transposed;
    Vector *rhs;
    Vector *residual;
    Vector *digits;
    mpz_t modulus;
    guint32 *given;
    guint32 *found;
} Lift;

static void add_digit(Lift *lift)
{
    const int size = lift->rhs->length;
    for (int i = 0; i < size; i++)
        lift->given[i] = (guint32)mpz_fdiv_ui(whole(lift->residual, i), MODULUS);
    modular_lu_solve(lift->lifting->lu, lift->is_transposed, lift->given, lift->found);
    for (int i = 0; i < size; i++) {
        const Sparse *row = lift->lifting->rows->pdata[i];
        mpz_addmul_ui(whole(lift->digits, i), lift->modulus, lift->found[i]);
        for (const Entry *entry = row->entries; entry < row->entries + row->length; entry++)
            mpz_submul_ui(whole(lift->residual, lift->is_transposed ? entry->index : i),
                          mpq_numref(entry->value),
                          lift->found[lift->is_transposed ? i : entry->index]);
    }
    for (int i = 0; i < size; i++)
        mpz_divexact_ui(whole(lift->residual, i), whole(lift->residual, i), MODULUS);
    mpz_mul_ui(lift->modulus, lift->modulus, MODULUS);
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

static Vector *solve_whole(const Lifting *lifting, bool is_transposed, Vector *rhs,
                           mpz_ptr denominator)
{
    g_autoptr(Vector) residual = vector_copy(rhs);
    g_autoptr(Vector) digits = vector_new(rhs->length);
    g_autofree guint32 *given = g_new0(guint32, rhs->length + 1);
    g_autofree guint32 *found = g_new0(guint32, rhs->length + 1);
    Lift lift = {lifting, is_transposed, rhs, residual, digits, .given = given, .found = found};
    Vector *numerators = vector_new(rhs->length);
    mpz_init_set_ui(lift.modulus, 1);
    int count = 0;
    do {
        for (const int goal = count + 2 + count / 3; count < goal; count++)
            add_digit(&lift);
    } while (!recover(&lift, numerators, denominator) ||
             !is_solution(&lift, numerators, denominator));
    mpz_clear(lift.modulus);
    return numerators;
}

Vector *lifting_solve(const Lifting *lifting, bool is_transposed, const Vector *rhs)
{
    g_assert(rhs->length == lifting->scales->length);
    g_autoptr(Vector) scaled = vector_copy(rhs);
    if (vector_is_zero(rhs))
        return g_steal_pointer(&scaled);
    mpz_t common, denominator;
    mpz_init_set_ui(common, 1);
    mpz_init(denominator);
    for (int i = 0; i < rhs->length; i++) {
        if (!is_transposed)
            mpq_mul(scaled->at[i], scaled->at[i], lifting->scales->at[i]);
        mpz_lcm(common, common, mpq_denref(scaled->at[i]));
    }
    for (int i = 0; i < rhs->length; i++)
        clear_denominator(scaled->at[i], common);

    Vector *solution = solve_whole(lifting, is_transposed, scaled, denominator);
    for (int j = 0; j < rhs->length; j++) {
        if (is_transposed)
            mpz_mul(whole(solution, j), whole(solution, j), whole(lifting->scales, j));
        mpz_mul(mpq_denref(solution->at[j]), denominator, common);
        mpq_canonicalize(solution->at[j]);
    }
    mpz_clears(common, denominator, NULL);
    return solution;
}
