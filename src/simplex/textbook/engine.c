#include "simplex/textbook/engine.h"

#include "simplex/textbook/rounded-basis.h"

#include <string.h>

/* One solve with B or Bᵀ, done in either number type when first needed and kept until a pivot. */
typedef struct {
    int rounded_key;
    int exact_key;
    Estimate *rounded;
    Vector *exact;
} Solve;

/* Rules compare the best column so far with the next, so two columns are kept. */
enum {
    SOLVE_VALUES,
    SOLVE_PRICES,
    SOLVE_ROW = SOLVE_PRICES + N_LEVELS,
    SOLVE_COLUMN,
    SOLVE_OTHER_COLUMN,
    N_SOLVES,
};

struct Engine {
    EqualityForm *form;
    Progress *progress;
    Arithmetic arithmetic;
    int *basic;
    bool *is_basic;
    const Vector *costs[N_LEVELS];
    double *rounded_costs[N_LEVELS];
    double *scratch;

    RoundedBasis *rounded; /* NULL when the numbers are out of a double's reach */
    bool is_rounded_current;
    Basis *exact;
    bool is_exact_current;
    Solve solves[N_SOLVES];
    int last_column_solve;
};

static void forget_solves(Engine *engine)
{
    for (int k = 0; k < N_SOLVES; k++)
        engine->solves[k].rounded_key = engine->solves[k].exact_key = NONE;
}

static void forget_basis(Engine *engine)
{
    forget_solves(engine);
    engine->is_rounded_current = engine->is_exact_current = false;
}

static Engine *engine_new_exact(const EqualityForm *form, const int *basic, Progress *progress)
{
    Engine *engine = g_new0(Engine, 1);
    engine->form = equality_form_ref(form);
    engine->progress = progress;
    engine->arithmetic = ARITHMETIC_EXACT;
    engine->basic = g_new(int, form->n_equations + 1);
    engine->is_basic = g_new(bool, form->n_columns);
    engine->scratch = g_new(double, form->n_equations + 1);

    engine->last_column_solve = SOLVE_COLUMN;
    for (int level = 0; level < N_LEVELS; level++)
        engine->rounded_costs[level] = g_new0(double, form->n_columns);
    for (int k = 0; k < N_SOLVES; k++)
        engine->solves[k].rounded = g_new(Estimate, form->n_equations + 1);
    engine_set_basis(engine, basic);
    return engine;
}

Engine *engine_new(const EqualityForm *form, const int *basic, Progress *progress)
{
    Engine *engine = engine_new_exact(form, basic, progress);
    engine->rounded = rounded_basis_can_hold(form) ? rounded_basis_new(form) : NULL;
    return engine;
}

Engine *engine_new_at(const Basis *basis, Progress *progress)
{
    Engine *engine = engine_new_exact(basis->form, basis->basic, progress);
    engine->exact = basis_ref(basis);
    engine->is_exact_current = true;
    return engine;
}

void engine_free(Engine *engine)
{
    for (int k = 0; k < N_SOLVES; k++) {
        g_free(engine->solves[k].rounded);
        vector_free(engine->solves[k].exact);
    }
    for (int level = 0; level < N_LEVELS; level++)
        g_free(engine->rounded_costs[level]);
    g_clear_pointer(&engine->rounded, rounded_basis_free);
    g_clear_pointer(&engine->exact, basis_unref);
    g_free(engine->scratch);
    g_free(engine->is_basic);
    g_free(engine->basic);
    equality_form_unref(engine->form);
    g_free(engine);
}

void engine_set_arithmetic(Engine *engine, Arithmetic arithmetic)
{
    engine->arithmetic = arithmetic;
}

void engine_set_costs(Engine *engine, const Vector *first_level, const Vector *second_level)
{
    g_assert(!first_level || first_level->length == engine->form->n_columns);
    g_assert(!second_level || second_level->length == engine->form->n_columns);
    engine->costs[0] = first_level;
    engine->costs[1] = second_level;
    for (int level = 0; level < N_LEVELS; level++)
        for (int j = 0; engine->costs[level] && j < engine->form->n_columns; j++)
            engine->rounded_costs[level][j] = mpq_get_d(engine->costs[level]->at[j]);
    forget_solves(engine);
}

void engine_set_basis(Engine *engine, const int *basic)
{
    memset(engine->is_basic, 0, (size_t)engine->form->n_columns * sizeof(bool));
    for (int row = 0; row < engine->form->n_equations; row++) {
        g_assert(basic[row] >= 0 && basic[row] < engine->form->n_columns);
        engine->basic[row] = basic[row];
        engine->is_basic[basic[row]] = true;
    }
    forget_basis(engine);
}

void engine_pivot(Engine *engine, int row, int entering)
{
    g_assert(row >= 0 && row < engine->form->n_equations);
    g_assert(entering >= 0 && entering < engine->form->n_columns);
    g_assert(engine->is_basic[engine->basic[row]]);
    g_assert(!engine->is_basic[entering] || engine->basic[row] == entering);
    engine->is_basic[engine->basic[row]] = false;
    engine->is_basic[entering] = true;
    engine->basic[row] = entering;
    forget_basis(engine);
    progress_count_pivot(engine->progress);
}

const EqualityForm *engine_form(const Engine *engine)
{
    return engine->form;
}

const int *engine_basic(const Engine *engine)
{
    return engine->basic;
}

bool engine_is_basic(const Engine *engine, int column)
{
    g_assert(column >= 0 && column < engine->form->n_columns);
    return engine->is_basic[column];
}

bool engine_has_basis(const Engine *engine, const int *basic)
{
    for (int row = 0; row < engine->form->n_equations; row++)
        if (!engine->is_basic[basic[row]])
            return false;
    return true;
}

const Basis *engine_exact_basis(Engine *engine)
{
    if (!engine->is_exact_current) {
        g_clear_pointer(&engine->exact, basis_unref);
        engine->exact = basis_new(engine->form, engine->basic, engine->progress);
        engine->is_exact_current = true;
    }
    return engine->exact;
}

/* Which solve an atom is read from, and the row, column or level that the solve is for. */
static int solve_for(Engine *engine, Atom atom, int *key)
{
    *key = atom.kind == ATOM_VALUE ? 0 : atom.row;
    if (atom.kind == ATOM_VALUE)
        return SOLVE_VALUES;
    if (atom.kind == ATOM_REDUCED_COST)
        return SOLVE_PRICES + atom.row;
    if (atom.kind == ATOM_ENTRY_IN_ROW || atom.kind == ATOM_SQUARED_WEIGHT)
        return SOLVE_ROW;
    *key = atom.column;
    const Solve *last = &engine->solves[engine->last_column_solve];
    if (last->rounded_key != *key && last->exact_key != *key)
        engine->last_column_solve = SOLVE_COLUMN + SOLVE_OTHER_COLUMN - engine->last_column_solve;
    return engine->last_column_solve;
}

static const Estimate *rounded_solve(Engine *engine, Atom atom)
{
    int key = NONE;
    const int which = solve_for(engine, atom, &key);
    Solve *solve = &engine->solves[which];
    if (solve->rounded_key == key)
        return solve->rounded;
    if (!engine->is_rounded_current)
        rounded_basis_factor(engine->rounded, engine->basic);
    engine->is_rounded_current = true;
    solve->rounded_key = key;

    if (which == SOLVE_VALUES) {
        rounded_basis_values(engine->rounded, solve->rounded);
    } else if (which >= SOLVE_COLUMN) {
        rounded_basis_column(engine->rounded, key, solve->rounded);
    } else {
        for (int row = 0; row < engine->form->n_equations; row++)
            engine->scratch[row] =
                which == SOLVE_ROW ? row == key : engine->rounded_costs[key][engine->basic[row]];
        rounded_basis_solve_transposed(engine->rounded, engine->scratch, solve->rounded);
    }
    return solve->rounded;
}

static const Vector *exact_solve(Engine *engine, Atom atom)
{
    int key = NONE;
    const int which = solve_for(engine, atom, &key);
    Solve *solve = &engine->solves[which];
    if (which == SOLVE_VALUES)
        return engine->exact->values;
    if (solve->exact_key == key)
        return solve->exact;
    solve->exact_key = key;
    vector_free(solve->exact);
    if (which >= SOLVE_COLUMN)
        solve->exact = basis_column(engine->exact, key);
    else if (which == SOLVE_ROW)
        solve->exact = basis_inverse_row(engine->exact, key);
    else
        solve->exact = basis_prices(engine->exact, engine->costs[key]);
    return solve->exact;
}

static Estimate estimate_atom(Engine *engine, Atom atom)
{
    Estimate sum = {1, 0};
    if (atom.kind == ATOM_ONE)
        return sum;
    const Estimate *solved = rounded_solve(engine, atom);
    switch (atom.kind) {
    case ATOM_REDUCED_COST:
        return estimate_subtract(estimate_of(engine->rounded_costs[atom.row][atom.column]),
                                 rounded_basis_dot(engine->rounded, solved, atom.column));
    case ATOM_ENTRY_IN_ROW:
        return rounded_basis_dot(engine->rounded, solved, atom.column);
    case ATOM_SQUARED_LENGTH:
    case ATOM_SQUARED_WEIGHT:
        sum.value = atom.kind == ATOM_SQUARED_LENGTH;
        for (int row = 0; row < engine->form->n_equations; row++)
            sum = estimate_add(sum, estimate_multiply(solved[row], solved[row]));
        return sum;
    default:
        return solved[atom.row];
    }
}

static void compute_atom(mpq_ptr value, Engine *engine, Atom atom)
{
    const Vector *solved = exact_solve(engine, atom);
    switch (atom.kind) {
    case ATOM_REDUCED_COST:
        sparse_dot(value, engine->form->columns[atom.column].entries, solved);
        mpq_sub(value, engine->costs[atom.row]->at[atom.column], value);
        break;
    case ATOM_ENTRY_IN_ROW:
        sparse_dot(value, engine->form->columns[atom.column].entries, solved);
        break;
    case ATOM_SQUARED_WEIGHT:
        vector_dot(value, solved, solved);
        break;
    case ATOM_SQUARED_LENGTH:
        vector_dot(value, solved, solved);
        mpz_add(mpq_numref(value), mpq_numref(value), mpq_denref(value));
        break;
    default:
        mpq_set(value, solved->at[atom.row]);
    }
}

/* A level without costs makes every quantity in its reduced costs zero. */
static bool vanishes(const Engine *engine, const Quantity *quantity)
{
    return !quantity ||
           (quantity->first.kind == ATOM_REDUCED_COST && !engine->costs[quantity->first.row]);
}

static Estimate estimate(Engine *engine, const Quantity *quantity)
{
    if (vanishes(engine, quantity))
        return (Estimate){0, 0};
    Estimate result = estimate_atom(engine, quantity->first);
    if (quantity->second.kind != ATOM_ONE)
        result = estimate_multiply(result, estimate_atom(engine, quantity->second));
    if (quantity->divisor.kind != ATOM_ONE)
        result = estimate_divide(result, estimate_atom(engine, quantity->divisor));
    return result;
}

static void compute(mpq_ptr value, Engine *engine, const Quantity *quantity)
{
    if (vanishes(engine, quantity))
        return;
    g_auto(mpq_t) factor = RATIONAL_ZERO;
    compute_atom(value, engine, quantity->first);
    if (quantity->second.kind != ATOM_ONE) {
        compute_atom(factor, engine, quantity->second);
        mpq_mul(value, value, factor);
    }
    if (quantity->divisor.kind != ATOM_ONE) {
        compute_atom(factor, engine, quantity->divisor);
        if (!rational_is_zero(factor))
            mpq_div(value, value, factor);
    }
}

static int sign_of_difference(Engine *engine, const Quantity *a, const Quantity *b)
{
    if (vanishes(engine, a) && vanishes(engine, b))
        return 0;
    if (engine->rounded && engine->arithmetic != ARITHMETIC_EXACT) {
        const Estimate first = estimate(engine, a);
        const Estimate difference = estimate_subtract(first, estimate(engine, b));
        if (estimate_has_clear_sign(difference))
            return (difference.value > 0) - (difference.value < 0);
        if (engine->arithmetic == ARITHMETIC_ROUNDED)
            return 0;
    }
    /* Without an exact basis every answer is 0, which ends the search; its caller then looks. */
    if (!engine_exact_basis(engine))
        return 0;
    g_auto(mpq_t) first = RATIONAL_ZERO;
    g_auto(mpq_t) second = RATIONAL_ZERO;
    compute(first, engine, a);
    compute(second, engine, b);
    return rational_compare(first, second);
}

int engine_sign(Engine *engine, Quantity quantity)
{
    return sign_of_difference(engine, &quantity, NULL);
}

int engine_compare(Engine *engine, Quantity a, Quantity b)
{
    return sign_of_difference(engine, &a, &b);
}
