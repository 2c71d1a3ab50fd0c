#include "solve/branch-and-cut/presolve.h"

#include "solve/integer/tighten.h"

typedef struct {
    const Model *model;
    Problem *smaller;
    Vector *bounds[2]; /* by BoundSide, where they are finite */
    const Interval *rounded;
    int *places; /* by variable: its number in the smaller problem, or NONE */
} Presolve;

static Reduction *reduction_of(Problem *problem, Vector *fixed)
{
    Reduction *reduction = g_new(Reduction, 1);
    *reduction = (Reduction){problem, g_array_new(FALSE, FALSE, sizeof(int)), fixed};
    problem->sense = SENSE_MINIMIZE;
    return reduction;
}

Reduction *reduction_new(const Problem *problem, mpq_ptr scale)
{
    g_autoptr(Vector) descent = problem_ascent(problem);
    vector_negate(descent);
    mpq_set_ui(scale, 0, 1);
    for (int j = 0; j < descent->length; j++)
        rational_gcd(scale, scale, descent->at[j]);
    if (rational_is_zero(scale) || !rational_is_moderate(scale))
        mpq_set_ui(scale, 1, 1);
    mpq_inv(scale, scale);
    vector_scale(descent, scale);
    rational_set_signed(scale, -problem_sense_sign(problem), scale);
    Reduction *reduction = reduction_of(problem_aim(problem, descent), vector_new(descent->length));
    mpq_set_ui(reduction->problem->constant, 0, 1);
    for (int j = 0; j < descent->length; j++)
        g_array_append_val(reduction->origins, j);
    return reduction;
}

void reduction_free(Reduction *reduction)
{
    problem_unref(reduction->problem);
    g_array_unref(reduction->origins);
    vector_free(reduction->fixed);
    g_free(reduction);
}

Vector *reduction_restore(const Reduction *reduction, const Vector *point)
{
    g_assert(point->length == (int)reduction->origins->len);
    Vector *restored = vector_copy(reduction->fixed);
    for (int j = 0; j < point->length; j++)
        mpq_set(restored->at[reduction_origin(reduction, j)], point->at[j]);
    return restored;
}

static bool has_bound(const Presolve *work, int variable, BoundSide side)
{
    return isfinite(work->rounded[variable].at[side]);
}

/* A bound that has not moved is the problem's own, which a double may not hold. */
static void find_exact_bounds(const Presolve *work, int j)
{
    const Variable *variable = problem_variable(work->model->problem, j);
    const int constraints[] = {variable->lower, variable->upper};
    for (BoundSide side = SIDE_LOWER; side <= SIDE_UPPER; side++) {
        if (work->rounded[j].at[side] != work->model->bounds[j].at[side])
            mpq_set_d(work->bounds[side]->at[j], work->rounded[j].at[side]);
        else if (constraints[side] != NONE)
            mpq_set(work->bounds[side]->at[j],
                    problem_constraint(work->model->problem, constraints[side])->rhs);
    }
}

static void keep_variable(const Presolve *work, int j)
{
    work->places[j] = problem_n_variables(work->smaller);
    problem_add_variable(work->smaller, "")->domain =
        work->model->is_integer[j] ? DOMAIN_INTEGER : DOMAIN_REAL;
    for (BoundSide side = SIDE_LOWER; side <= SIDE_UPPER; side++)
        if (has_bound(work, j, side))
            problem_add_constraint(
                work->smaller,
                constraint_new(CONSTRAINT_BOUND, sparse_new_unit(work->places[j]),
                               side == SIDE_LOWER ? RELATION_AT_LEAST : RELATION_AT_MOST,
                               work->bounds[side]->at[j]));
}

/* Adds what the fixed variables give to the constant. The others keep their old numbers. */
static Sparse *without_fixed(const Presolve *work, const Sparse *terms, mpq_ptr constant)
{
    Sparse *rest = sparse_new();
    for (const Entry *entry = terms->entries; entry < terms->entries + terms->length; entry++) {
        if (work->places[entry->index] == NONE)
            rational_add_product(constant, entry->value,
                                 work->bounds[SIDE_LOWER]->at[entry->index]);
        else
            mpq_set(sparse_append(rest, entry->index), entry->value);
    }
    return rest;
}

static void renumber(const Presolve *work, Sparse *terms)
{
    for (int k = 0; k < terms->length; k++)
        terms->entries[k].index = work->places[terms->entries[k].index];
}

static BoundSide side_of_most(const Entry *term)
{
    return rational_sign(term->value) > 0 ? SIDE_UPPER : SIDE_LOWER;
}

/* For a ≤ row. If it can be exceeded by e at most, then no integer variable needs a coefficient
 * beyond ±e: one step back from its bound satisfies the row anyway. Returns false if e ≤ 0. */
static bool tighten_coefficients(const Presolve *work, Constraint *row)
{
    const Sparse *terms = row->terms;
    g_auto(mpq_t) excess = RATIONAL_ZERO;
    g_auto(mpq_t) change = RATIONAL_ZERO;
    mpq_neg(excess, row->rhs);
    for (const Entry *term = terms->entries; term < terms->entries + terms->length; term++) {
        if (!has_bound(work, term->index, side_of_most(term)))
            return true;
        rational_add_product(excess, term->value,
                             work->bounds[side_of_most(term)]->at[term->index]);
    }
    if (rational_sign(excess) <= 0)
        return false;
    for (Entry *term = terms->entries; term < terms->entries + terms->length; term++) {
        mpq_abs(change, term->value);
        if (!work->model->is_integer[term->index] || mpq_cmp(change, excess) <= 0)
            continue;
        mpq_sub(change, excess, change);
        rational_set_signed(change, rational_sign(term->value), change);
        rational_add_product(row->rhs, change, work->bounds[side_of_most(term)]->at[term->index]);
        mpq_add(term->value, term->value, change);
    }
    return true;
}

/* NULL if it always holds. */
static Constraint *reduce_row(const Presolve *work, const Constraint *given)
{
    g_auto(mpq_t) rhs = RATIONAL_ZERO;
    Sparse *terms = without_fixed(work, given->terms, rhs);
    mpq_sub(rhs, given->rhs, rhs);
    g_autoptr(Constraint) row = constraint_new(CONSTRAINT_ROW, terms, given->relation, rhs);
    if (row->relation == RELATION_AT_LEAST)
        constraint_turn_round(row);
    if (row->relation == RELATION_EQUAL ? terms->length == 0 && rational_is_zero(rhs)
                                        : !tighten_coefficients(work, row))
        return NULL;
    renumber(work, row->terms);
    g_autoptr(Constraint) whole = constraint_copy(row);
    if (constraint_is_over_integers(whole, work->smaller))
        constraint_round_inward(whole);
    else
        constraint_make_primitive(whole);
    /* Whole numbers let doubles be exact, unless they are very long. */
    return sparse_is_moderate(whole->terms) && rational_is_moderate(whole->rhs)
               ? g_steal_pointer(&whole)
               : g_steal_pointer(&row);
}

static void reduce_rows(const Presolve *work)
{
    const Model *model = work->model;
    for (int u = 0; u < (int)model->problem->unions->len; u++) {
        GPtrArray *branches = problem_add_union(work->smaller);
        for (int b = 0; b < problem_n_branches(model->problem, u); b++)
            g_ptr_array_add(branches, constraint_list_new());
    }
    for (const ModelRow *row = model->rows; row < model->rows + model->n_rows; row++) {
        Constraint *reduced = reduce_row(work, row->constraint);
        if (reduced && row->choice == NONE)
            problem_add_constraint(work->smaller, reduced);
        else if (reduced)
            g_ptr_array_add((GPtrArray *)problem_branch(work->smaller, row->choice - model->n_real,
                                                        row->branch),
                            reduced);
    }
}

/* For bounds that cross, perhaps by less than doubles can see. */
static void add_contradiction(Problem *problem)
{
    g_auto(mpq_t) one = RATIONAL_ZERO;
    mpq_set_ui(one, 1, 1);
    problem_add_constraint(problem,
                           constraint_new(CONSTRAINT_ROW, sparse_new(), RELATION_EQUAL, one));
}

Reduction *reduction_reduce(const Reduction *reduction, const Model *model, const Interval *bounds)
{
    g_assert(model->problem == reduction->problem);
    Reduction *next = reduction_of(problem_new(), vector_copy(reduction->fixed));
    g_autoptr(Vector) lower = vector_new(model->n_real);
    g_autoptr(Vector) upper = vector_new(model->n_real);
    g_autofree int *places = g_new0(int, model->n_real + 1);
    const Presolve work = {model, next->problem, {lower, upper}, bounds, places};
    for (int j = 0; j < model->n_real; j++) {
        const int origin = reduction_origin(reduction, j);
        find_exact_bounds(&work, j);
        places[j] = NONE;
        const int order = has_bound(&work, j, SIDE_LOWER) && has_bound(&work, j, SIDE_UPPER)
                              ? rational_compare(lower->at[j], upper->at[j])
                              : -1;
        if (order > 0)
            add_contradiction(next->problem);
        if (order >= 0) {
            mpq_set(next->fixed->at[origin], lower->at[j]);
        } else {
            keep_variable(&work, j);
            g_array_append_val(next->origins, origin);
        }
    }
    mpq_set(next->problem->constant, model->problem->constant);
    sparse_free(next->problem->costs);
    next->problem->costs = without_fixed(&work, model->problem->costs, next->problem->constant);
    renumber(&work, next->problem->costs);
    reduce_rows(&work);
    return next;
}
