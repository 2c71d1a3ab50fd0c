#include "solve/branch-and-cut/model.h"

#include "solve/integer/tighten.h"

double round_outward(mpq_srcptr number, BoundSide side)
{
    const double rounded = rational_to_drawable(number);
    if (rational_is_integer(number) && fabs(rounded) < MODEL_EXACT_LIMIT)
        return rounded;
    g_auto(mpq_t) back = RATIONAL_ZERO;
    mpq_set_d(back, rounded);
    const double outward = side == SIDE_LOWER ? -INFINITY : INFINITY;
    if (rational_compare(back, number) != (side == SIDE_LOWER ? 1 : -1))
        return rounded;
    return rational_is_moderate(number) ? nextafter(rounded, outward) : outward;
}

static double take_number(Model *model, mpq_srcptr number)
{
    const double rounded = rational_to_drawable(number);
    model->is_whole = model->is_whole && rational_is_integer(number);
    return rounded;
}

static void add_terms(Model *model, const Sparse *terms)
{
    for (int k = 0; k < terms->length; k++)
        matrix_append(&model->by_row, terms->entries[k].index,
                      take_number(model, terms->entries[k].value));
    matrix_end_line(&model->by_row);
}

static void add_row(Model *model, GArray *rows, const Constraint *constraint, int choice,
                    int branch)
{
    const double rhs = take_number(model, constraint->rhs);
    const ModelRow row = {constraint,
                          {{constraint->relation == RELATION_AT_MOST ? -INFINITY : rhs,
                            constraint->relation == RELATION_AT_LEAST ? INFINITY : rhs}},
                          choice,
                          branch,
                          constraint_is_over_integers(constraint, model->problem)};
    g_array_append_val(rows, row);
    add_terms(model, constraint->terms);
}

static void add_rows(Model *model, const GPtrArray *cuts)
{
    const Problem *problem = model->problem;
    GArray *rows = g_array_new(FALSE, FALSE, sizeof(ModelRow));
    for (int i = 0; i < problem_n_constraints(problem); i++)
        if (problem_constraint(problem, i)->kind == CONSTRAINT_ROW)
            add_row(model, rows, problem_constraint(problem, i), NONE, 0);
    for (int u = 0; u < (int)problem->unions->len; u++)
        for (int b = 0; b < problem_n_branches(problem, u); b++)
            for (guint k = 0; k < problem_branch(problem, u, b)->len; k++)
                add_row(model, rows, problem_branch(problem, u, b)->pdata[k], model->n_real + u, b);
    for (guint k = 0; cuts && k < cuts->len; k++)
        add_row(model, rows, cuts->pdata[k], NONE, 0);
    model->n_rows = (int)rows->len;
    const ModelRow objective = {NULL, {{-INFINITY, INFINITY}}, NONE};
    g_array_append_val(rows, objective);
    add_terms(model, problem->costs);
    model->rows = (ModelRow *)(void *)g_array_free(rows, FALSE);
}

static void add_variable(Model *model, int j)
{
    const Variable *variable = problem_variable(model->problem, j);
    const int constraints[] = {variable->lower, variable->upper};
    model->is_integer[j] = problem_is_integer(model->problem, j);
    model->bounds[j] = (Interval){{-INFINITY, INFINITY}};
    for (BoundSide side = SIDE_LOWER; side <= SIDE_UPPER; side++) {
        if (constraints[side] == NONE)
            continue;
        const double bound =
            round_outward(problem_constraint(model->problem, constraints[side])->rhs, side);
        model->bounds[j].at[side] = bound;
        model->is_whole = model->is_whole && bound / MODEL_GRID == rint(bound / MODEL_GRID);
    }
}

Model *model_new(const Problem *problem, const GPtrArray *cuts)
{
    g_assert(problem->sense == SENSE_MINIMIZE);
    const int n_real = problem_n_variables(problem);
    const int n_variables = n_real + (int)problem->unions->len;
    Model *model = g_new(Model, 1);
    *model = (Model){problem,
                     n_real,
                     n_variables,
                     .is_whole = true,
                     .is_integer = g_new0(bool, n_variables + 1),
                     .bounds = g_new0(Interval, n_variables + 1)};
    for (int j = 0; j < n_real; j++)
        add_variable(model, j);
    for (int j = n_real; j < n_variables; j++) {
        model->is_integer[j] = true;
        model->bounds[j] = (Interval){{0, problem_n_branches(problem, j - n_real) - 1}};
    }
    add_rows(model, cuts);
    matrix_transpose(&model->by_variable, &model->by_row, n_variables);
    return model;
}

void model_free(Model *model)
{
    matrix_clear(&model->by_row);
    matrix_clear(&model->by_variable);
    g_free(model->rows);
    g_free(model->is_integer);
    g_free(model->bounds);
    g_free(model);
}
