/* The exact numbers, the basis, and how they are changed. */
#include "simplex/bounded/lp.h"

#include "simplex/bounded/method.h"

#include <float.h>
#include <string.h>

static void exact_column_clear(void *data)
{
    ExactColumn *column = data;
    mpq_clears(column->cost, column->bounds[SIDE_LOWER], column->bounds[SIDE_UPPER], NULL);
}

static void add_column(Lp *lp, Place place)
{
    const ExactColumn column = {RATIONAL_ZERO, {RATIONAL_ZERO, RATIONAL_ZERO}, {0}, {NONE, NONE}};
    g_array_append_val(lp->exact_columns, column);
    lp->places[lp->n_columns++] = place;
    lp->readiness = READY_NOT;
}

static void take_bound(Lp *lp, int column, BoundSide side, const Constraint *constraint, int index)
{
    lp_set_bound(lp, column, side, constraint->rhs);
    lp_exact_column(lp, column)->constraints[side] = index;
}

static void add_row(Lp *lp, const Constraint *row, int index)
{
    g_assert(sparse_fits(row->terms, lp->n_variables));
    g_ptr_array_add(lp->exact_rows, row->terms);
    add_column(lp, PLACE_BASIC);
    lp->n_rows++;
    if (row->relation != RELATION_AT_MOST)
        take_bound(lp, lp->n_columns - 1, SIDE_LOWER, row, index);
    if (row->relation != RELATION_AT_LEAST)
        take_bound(lp, lp->n_columns - 1, SIDE_UPPER, row, index);
}

Lp *lp_new(const Problem *problem, Progress *progress)
{
    Lp *lp = g_new(Lp, 1);
    *lp = (Lp){progress,
               g_rand_new_with_seed(1),
               .n_variables = problem_n_variables(problem),
               .problem = problem_ref(problem),
               .exact_rows = g_ptr_array_new(),
               .added_rows = constraint_list_new(),
               .exact_columns = g_array_new(FALSE, FALSE, sizeof(ExactColumn)),
               .minus_one = RATIONAL_ZERO,
               .culprit = NONE};
    g_array_set_clear_func(lp->exact_columns, exact_column_clear);
    mpq_set_si(lp->minus_one, -1, 1);
    lp->places = g_new0(Place, lp->n_variables + problem_n_constraints(problem) + 1);
    for (int j = 0; j < lp->n_variables; j++) {
        const int bounds[] = {problem_variable(problem, j)->lower,
                              problem_variable(problem, j)->upper};
        add_column(lp, PLACE_LOWER);
        for (BoundSide side = SIDE_LOWER; side <= SIDE_UPPER; side++)
            if (bounds[side] != NONE)
                take_bound(lp, j, side, problem_constraint(problem, bounds[side]), bounds[side]);
    }
    for (int k = 0; k < problem->costs->length; k++)
        rational_set_signed(lp_exact_column(lp, problem->costs->entries[k].index)->cost,
                            -problem_sense_sign(problem), problem->costs->entries[k].value);
    for (int i = 0; i < problem_n_constraints(problem); i++)
        if (problem_constraint(problem, i)->kind == CONSTRAINT_ROW)
            add_row(lp, problem_constraint(problem, i), i);
    return lp;
}

void lp_free(Lp *lp)
{
    lp_free_doubles(lp);
    g_free(lp->places);
    mpq_clear(lp->minus_one);
    g_array_unref(lp->exact_columns);
    g_ptr_array_unref(lp->added_rows);
    g_ptr_array_unref(lp->exact_rows);
    problem_unref(lp->problem);
    g_rand_free(lp->random);
    g_free(lp);
}

int lp_n_variables(const Lp *lp)
{
    return lp->n_variables;
}

int lp_n_rows(const Lp *lp)
{
    return lp->n_rows;
}

int lp_n_columns(const Lp *lp)
{
    return lp->n_columns;
}

mpq_srcptr lp_bound(const Lp *lp, int column, BoundSide side)
{
    const ExactColumn *exact = lp_exact_column(lp, column);
    return exact->has_bound[side] ? exact->bounds[side] : NULL;
}

bool lp_is_fixed(const Lp *lp, int column)
{
    const ExactColumn *exact = lp_exact_column(lp, column);
    return exact->has_bound[SIDE_LOWER] && exact->has_bound[SIDE_UPPER] &&
           mpq_equal(exact->bounds[SIDE_LOWER], exact->bounds[SIDE_UPPER]);
}

void lp_set_bound(Lp *lp, int column, BoundSide side, mpq_srcptr bound)
{
    ExactColumn *exact = lp_exact_column(lp, column);
    exact->has_bound[side] = bound != NULL;
    if (bound)
        mpq_set(exact->bounds[side], bound);
    lp_round_column(lp, column);
    if (lp->places[column] != PLACE_BASIC)
        lp_fall_back_to(lp, READY_PRICED);
}

void lp_set_rhs(Lp *lp, int column, mpq_srcptr rhs)
{
    for (BoundSide side = SIDE_LOWER; side <= SIDE_UPPER; side++)
        if (lp_bound(lp, column, side))
            lp_set_bound(lp, column, side, rhs);
}

int lp_first_crossed(const Lp *lp)
{
    for (int j = 0; j < lp_n_variables(lp); j++)
        if (lp_bound(lp, j, SIDE_LOWER) && lp_bound(lp, j, SIDE_UPPER) &&
            mpq_cmp(lp_bound(lp, j, SIDE_LOWER), lp_bound(lp, j, SIDE_UPPER)) > 0)
            return j;
    return NONE;
}

int lp_constraint(const Lp *lp, int column, BoundSide side)
{
    return lp_exact_column(lp, column)->constraints[side];
}

void lp_set_cost(Lp *lp, int column, mpq_srcptr cost)
{
    mpq_set(lp_exact_column(lp, column)->cost, cost);
    lp_round_column(lp, column);
    lp_fall_back_to(lp, READY_FACTORED);
}

void lp_add_row(Lp *lp, const Constraint *row)
{
    Constraint *copy = constraint_copy(row);
    g_ptr_array_add(lp->added_rows, copy);
    lp->places = g_renew(Place, lp->places, lp->n_columns + 1);
    add_row(lp, copy, NONE);
}

void lp_drop_rows(Lp *lp, const bool *is_dropped)
{
    for (int i = lp->n_rows - 1; i >= 0; i--) {
        const int column = lp->n_variables + i;
        if (!is_dropped[i])
            continue;
        g_assert(lp->places[column] == PLACE_BASIC);
        g_ptr_array_remove_index(lp->exact_rows, (guint)i);
        g_array_remove_index(lp->exact_columns, (guint)column);
        lp->n_rows--;
        lp->n_columns--;
        memmove(lp->places + column, lp->places + column + 1,
                (size_t)(lp->n_columns - column) * sizeof(Place));
        lp->readiness = READY_NOT;
        lp->culprit = NONE;
    }
}

const Place *lp_places(const Lp *lp)
{
    return lp->places;
}

void lp_list_basic(Lp *lp)
{
    int count = 0;
    for (int j = 0; j < lp->n_columns; j++) {
        g_assert(lp->places[j] != PLACE_BASIC || count < lp->n_rows);
        lp->weights[j] = 1;
        if (lp->places[j] == PLACE_BASIC)
            lp->basic[count++] = j;
    }
    g_assert(count == lp->n_rows);
    lp_fall_back_to(lp, READY_SCALED);
}

void lp_set_places(Lp *lp, const Place *places)
{
    memcpy(lp->places, places, (size_t)lp->n_columns * sizeof *places);
    if (lp->readiness >= READY_SCALED)
        lp_list_basic(lp);
}

/* The weights of the basic columns, and then the places. */
GBytes *lp_save_basis(Lp *lp)
{
    lp_scale(lp);
    const size_t size = (size_t)lp->n_rows * sizeof(float) + (size_t)lp->n_columns * sizeof(Place);
    float *weights = g_malloc0(size + 1);
    memcpy(weights + lp->n_rows, lp->places, (size_t)lp->n_columns * sizeof(Place));
    for (int j = 0, count = 0; j < lp->n_columns; j++)
        if (lp->places[j] == PLACE_BASIC)
            weights[count++] = (float)MIN(lp->weights[j], FLT_MAX);
    return g_bytes_new_take(weights, size + 1);
}

void lp_load_basis(Lp *lp, GBytes *saved)
{
    const float *weights = g_bytes_get_data(saved, NULL);
    lp_scale(lp);
    lp_set_places(lp, (const Place *)(weights + lp->n_rows));
    for (int p = 0; p < lp->n_rows; p++)
        lp->weights[lp->basic[p]] = weights[p];
}
