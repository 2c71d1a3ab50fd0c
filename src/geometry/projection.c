#include "geometry/projection.h"

#include "model/discrete.h"

enum {
    MOST_PROJECTED_VARIABLES = 60
};

/* Elimination solves for the variables that come first, so the wanted ones go last. */
static int *elimination_order(int n_variables, Axes wanted)
{
    int *order = g_new0(int, n_variables);
    g_autofree bool *is_placed = g_new0(bool, n_variables);
    int place = n_variables;
    for (int k = -3; k < n_variables; k++) {
        const int variable = k < 0 ? wanted.of[k + 3] : k;
        if (variable != NONE && variable < n_variables && !is_placed[variable]) {
            is_placed[variable] = true;
            order[--place] = variable;
        }
    }
    return order;
}

/* [A | b] of the equations in reduced echelon form, with the variables in that order. */
static GPtrArray *reduce_equations(const Problem *problem, const int *order)
{
    const int n_variables = problem_n_variables(problem);
    GPtrArray *rows = vector_list_new();
    for (int i = 0; i < problem_n_constraints(problem); i++) {
        const Constraint *equation = problem_constraint(problem, i);
        if (equation->relation != RELATION_EQUAL)
            continue;
        Vector *row = vector_new(n_variables + 1);
        for (int k = 0; k < n_variables; k++)
            sparse_get(row->at[k], equation->terms, order[k]);
        mpq_set(row->at[n_variables], equation->rhs);
        g_ptr_array_add(rows, row);
    }
    g_ptr_array_set_size(rows, vector_list_reduce(rows));
    return rows;
}

static int leading_place(const Vector *row)
{
    int place = 0;
    while (rational_is_zero(row->at[place]))
        place++;
    return place;
}

/* The places that no row solves for, from the last back. Returns how many there are. */
static int find_free_places(const GPtrArray *rows, int n_variables, int places[3])
{
    g_autofree bool *is_solved = g_new0(bool, n_variables + 1);
    for (guint k = 0; k < rows->len; k++)
        is_solved[leading_place(rows->pdata[k])] = true;
    int count = 0;
    for (int place = n_variables - 1; place >= 0; place--)
        if (!is_solved[place] && count++ < 3)
            places[count - 1] = place;
    return count;
}

Projection *projection_new(const Problem *problem, Axes wanted)
{
    const int n_variables = problem_n_variables(problem);
    if (n_variables > MOST_PROJECTED_VARIABLES)
        return NULL;
    const bool is_whole = n_variables == 2 || (n_variables == 3 && wanted.of[2] != NONE);
    g_autofree int *order = elimination_order(n_variables, is_whole ? ANY_AXES : wanted);
    g_autoptr(GPtrArray) rows = is_whole ? vector_list_new() : reduce_equations(problem, order);
    int places[3] = {NONE, NONE, NONE};
    const int n_free = find_free_places(rows, n_variables, places);
    if (n_free < 1 || n_free > 3)
        return NULL;
    if (n_free == 3 && n_variables == 3 && !is_whole)
        return projection_new(problem, (Axes){{0, 1, 2}});
    /* Those that the objective has are the decisions, and the rest most likely their slacks. */
    const Entry *costs = problem->costs->entries;
    if (n_free == 3 && wanted.of[0] == NONE && problem->costs->length >= 3)
        return projection_new(problem, (Axes){{costs[0].index, costs[1].index, costs[2].index}});

    Projection *projection = g_new(Projection, 1);
    *projection =
        (Projection){ANY_AXES,
                     MAX(n_free, 2),
                     is_whole,
                     vector_new(n_variables),
                     {vector_new(n_variables), vector_new(n_variables), vector_new(n_variables)}};
    for (int k = 0; k < n_free; k++) {
        projection->axes.of[k] = order[places[k]];
        mpq_set_ui(projection->directions[k]->at[order[places[k]]], 1, 1);
    }
    for (guint r = 0; r < rows->len; r++) {
        const Vector *row = rows->pdata[r];
        const int place = leading_place(row);
        if (place == n_variables)
            continue; /* 0 = 1, which lives on as a constraint that no point meets */
        mpq_set(projection->origin->at[order[place]], row->at[n_variables]);
        for (int k = 0; k < n_free; k++)
            mpq_neg(projection->directions[k]->at[order[place]], row->at[places[k]]);
    }
    return projection;
}

void projection_free(Projection *projection)
{
    vector_free(projection->origin);
    for (int k = 0; k < 3; k++)
        vector_free(projection->directions[k]);
    g_free(projection);
}

/* The terms in the coordinates, and in `constant` their value at the origin. */
static Sparse *substitute(const Projection *projection, const Sparse *terms, mpq_ptr constant)
{
    Sparse *projected = sparse_new();
    for (int k = 0; k < projection->n_coordinates; k++)
        sparse_dot(sparse_append(projected, k), terms, projection->directions[k]);
    sparse_tidy(projected, 0);
    sparse_dot(constant, terms, projection->origin);
    return projected;
}

/* A variable that stands in one equation only is that equation's slack, and takes its colour. */
static int colour_of_variable(const Problem *problem, int variable)
{
    g_auto(mpq_t) coefficient = RATIONAL_ZERO;
    int colour = NONE;
    int count = 0;
    for (int i = 0; i < problem_n_constraints(problem); i++) {
        const Constraint *row = problem_constraint(problem, i);
        sparse_get(coefficient, row->terms, variable);
        if (row->relation == RELATION_EQUAL && !rational_is_zero(coefficient) && count++ == 0)
            colour = row->colour;
    }
    return count == 1 ? colour : problem_n_constraints(problem) + variable;
}

static Constraint *project_constraint(const Projection *projection, const Problem *problem,
                                      const Constraint *original)
{
    g_auto(mpq_t) constant = RATIONAL_ZERO;
    Constraint *line = constraint_copy(original);
    sparse_free(line->terms);
    line->terms = substitute(projection, original->terms, constant);
    mpq_sub(line->rhs, line->rhs, constant);
    if (original->kind == CONSTRAINT_ROW)
        return line;
    const int variable = original->terms->entries[0].index;
    if (variable != projection->axes.of[0] && variable != projection->axes.of[1] &&
        variable != projection->axes.of[2]) {
        line->kind = CONSTRAINT_ROW;
        line->colour = line->colour == NONE ? colour_of_variable(problem, variable) : line->colour;
    }
    return line;
}

Problem *projection_of_problem(const Projection *projection, const Problem *problem)
{
    g_assert(problem_n_variables(problem) == projection->origin->length);
    if (projection->is_identity)
        return problem_ref(problem);
    Problem *plane = problem_new();
    for (int k = 0; k < projection->n_coordinates; k++)
        problem_add_variable(plane, projection->axes.of[k] == NONE
                                        ? ""
                                        : problem_variable(problem, projection->axes.of[k])->name);
    plane->sense = problem->sense;
    sparse_free(plane->costs);
    plane->costs = substitute(projection, problem->costs, plane->constant);
    mpq_add(plane->constant, plane->constant, problem->constant);
    for (int i = 0; i < problem_n_constraints(problem); i++)
        problem_add_constraint(
            plane, project_constraint(projection, problem, problem_constraint(problem, i)));
    for (int u = 0; u < (int)problem->unions->len; u++) {
        GPtrArray *branches = problem_add_union(plane);
        for (int b = 0; b < problem_n_branches(problem, u); b++) {
            const GPtrArray *rows = problem_branch(problem, u, b);
            g_ptr_array_add(branches, constraint_list_new());
            for (guint k = 0; k < rows->len; k++)
                g_ptr_array_add(branches->pdata[b],
                                project_constraint(projection, problem, rows->pdata[k]));
        }
    }
    return plane;
}

Vector *projection_of_vector(const Projection *projection, const Vector *vector)
{
    g_assert(vector->length >= projection->origin->length);
    Vector *projected = vector_new(projection->n_coordinates);
    for (int k = 0; k < projection->n_coordinates; k++)
        if (projection->axes.of[k] != NONE)
            mpq_set(projected->at[k], vector->at[projection->axes.of[k]]);
    return projected;
}

Vector *projection_of_covector(const Projection *projection, const Vector *covector)
{
    Vector *projected = vector_new(projection->n_coordinates);
    for (int k = 0; k < projection->n_coordinates; k++)
        vector_dot(projected->at[k], covector, projection->directions[k]);
    return projected;
}

Vector *projection_of_side(const Projection *projection, const Constraint *constraint,
                           mpq_ptr level)
{
    g_autoptr(Vector) normal = constraint_outward_normal(constraint, projection->origin->length);
    constraint_slack(level, constraint, projection->origin);
    return projection_of_covector(projection, normal);
}

Vector *projection_lift(const Projection *projection, const Vector *point)
{
    g_assert(point->length == projection->n_coordinates);
    Vector *lifted = vector_copy(projection->origin);
    for (int k = 0; k < projection->n_coordinates; k++)
        vector_add_multiple(lifted, point->at[k], projection->directions[k]);
    return lifted;
}
