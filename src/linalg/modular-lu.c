#include "linalg/modular-lu.h"

typedef struct {
    int index;
    guint32 value;
} Residue;

/* One step of elimination: the multiples of the pivot's row that other rows gained, and the rest of
 * that row, negated. */
typedef struct {
    int row;
    int column;
    guint32 inverse; /* of the pivot */
    GArray *multiples;
    GArray *rest;
} Stage;

struct ModularLu {
    int size;
    Stage *stages;
};

/* What is yet to be eliminated. A row or column that is done has a count of NONE. */
typedef struct {
    int size;
    guint32 *cells;
    int *in_row;
    int *in_column;
} Remainder;

static guint32 add_product(guint32 sum, guint32 a, guint32 b)
{
    return (guint32)((sum + (guint64)a * b) % MODULUS);
}

/* By Fermat's little theorem. */
static guint32 invert(guint32 number)
{
    g_assert(number > 0 && number < MODULUS);
    guint32 power = 1;
    for (guint32 exponent = MODULUS - 2; exponent > 0; exponent /= 2) {
        power = exponent % 2 ? add_product(0, power, number) : power;
        number = add_product(0, number, number);
    }
    return power;
}

static guint32 *cell(const Remainder *left, int row, int column)
{
    return &left->cells[(size_t)row * (size_t)left->size + (size_t)column];
}

static void set_cell(Remainder *left, int row, int column, guint32 value)
{
    const int gain = (value != 0) - (*cell(left, row, column) != 0);
    left->in_row[row] += gain;
    left->in_column[column] += gain;
    *cell(left, row, column) = value;
}

/* After Markowitz: the shortest column, and in it the shortest row, cause little fill. */
static bool choose_pivot(const Remainder *left, Stage *stage)
{
    stage->row = stage->column = NONE;
    for (int j = 0; j < left->size; j++)
        if (left->in_column[j] != NONE &&
            (stage->column == NONE || left->in_column[j] < left->in_column[stage->column]))
            stage->column = j;
    for (int i = 0; i < left->size; i++)
        if (*cell(left, i, stage->column) != 0 &&
            (stage->row == NONE || left->in_row[i] < left->in_row[stage->row]))
            stage->row = i;
    return stage->row != NONE;
}

static void eliminate(Remainder *left, Stage *stage)
{
    stage->inverse = invert(*cell(left, stage->row, stage->column));
    stage->multiples = g_array_new(FALSE, FALSE, sizeof(Residue));
    stage->rest = g_array_new(FALSE, FALSE, sizeof(Residue));
    for (int j = 0; j < left->size; j++) {
        const Residue entry = {j, MODULUS - *cell(left, stage->row, j)};
        if (entry.value != MODULUS && j != stage->column)
            g_array_append_val(stage->rest, entry);
        set_cell(left, stage->row, j, 0);
    }
    for (int i = 0; i < left->size; i++) {
        const guint32 factor = add_product(0, *cell(left, i, stage->column), stage->inverse);
        if (factor == 0)
            continue;
        g_array_append_vals(stage->multiples, &(Residue){i, MODULUS - factor}, 1);
        set_cell(left, i, stage->column, 0);
        for (guint k = 0; k < stage->rest->len; k++) {
            const Residue entry = g_array_index(stage->rest, Residue, k);
            set_cell(left, i, entry.index,
                     add_product(*cell(left, i, entry.index), factor, entry.value));
        }
    }
    left->in_row[stage->row] = left->in_column[stage->column] = NONE;
}

ModularLu *modular_lu_new(const GPtrArray *rows)
{
    const int size = (int)rows->len;
    g_autofree guint32 *cells = g_new0(guint32, (size_t)size * (size_t)size + 1);
    g_autofree int *in_row = g_new0(int, size + 1);
    g_autofree int *in_column = g_new0(int, size + 1);
    Remainder left = {size, cells, in_row, in_column};
    for (int i = 0; i < size; i++) {
        const Sparse *row = rows->pdata[i];
        g_assert(sparse_fits(row, size));
        for (int k = 0; k < row->length; k++)
            set_cell(&left, i, row->entries[k].index,
                     (guint32)mpz_fdiv_ui(mpq_numref(row->entries[k].value), MODULUS));
    }
    ModularLu *lu = g_new(ModularLu, 1);
    *lu = (ModularLu){0, g_new(Stage, size + 1)};
    while (lu->size < size && choose_pivot(&left, &lu->stages[lu->size]))
        eliminate(&left, &lu->stages[lu->size++]);
    if (lu->size < size)
        g_clear_pointer(&lu, modular_lu_free);
    return lu;
}

void modular_lu_free(ModularLu *lu)
{
    for (int k = 0; k < lu->size; k++) {
        g_array_unref(lu->stages[k].multiples);
        g_array_unref(lu->stages[k].rest);
    }
    g_free(lu->stages);
    g_free(lu);
}

static void spread(guint32 *dense, guint32 factor, const GArray *line)
{
    for (guint k = 0; k < line->len && factor != 0; k++) {
        const Residue entry = g_array_index(line, Residue, k);
        dense[entry.index] = add_product(dense[entry.index], factor, entry.value);
    }
}

static guint32 gather(guint64 sum, const GArray *line, const guint32 *dense)
{
    const guint64 square = (guint64)MODULUS * MODULUS;
    for (guint k = 0; k < line->len; k++) {
        const Residue entry = g_array_index(line, Residue, k);
        sum += (guint64)entry.value * dense[entry.index];
        sum -= sum >= square ? square : 0;
    }
    return (guint32)(sum % MODULUS);
}

void modular_lu_solve(const ModularLu *lu, bool is_transposed, guint32 *rhs, guint32 *solution)
{
    g_assert(rhs != solution);
    for (const Stage *stage = lu->stages; stage < lu->stages + lu->size; stage++) {
        if (is_transposed) {
            solution[stage->row] = add_product(0, rhs[stage->column], stage->inverse);
            spread(rhs, solution[stage->row], stage->rest);
        } else {
            spread(rhs, rhs[stage->row], stage->multiples);
        }
    }
    for (int k = lu->size - 1; k >= 0; k--) {
        const Stage *stage = &lu->stages[k];
        if (is_transposed)
            solution[stage->row] = gather(solution[stage->row], stage->multiples, solution);
        else
            solution[stage->column] =
                add_product(0, gather(rhs[stage->row], stage->rest, solution), stage->inverse);
    }
}
