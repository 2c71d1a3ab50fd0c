#include "solve/lp-basis.h"

int lp_row_constraint(const Lp *lp, int column)
{
    g_assert(column >= lp_n_variables(lp));
    return MAX(lp_constraint(lp, column, SIDE_LOWER), lp_constraint(lp, column, SIDE_UPPER));
}

/* The equation of a row's column, or that of the upper bound of a variable with two; else NULL. */
static const Equation *equation_for(const Lp *lp, const EqualityForm *form, int column)
{
    const int constraint = column < lp_n_variables(lp)
                               ? problem_variable(form->problem, column)->upper
                               : lp_row_constraint(lp, column);
    const int equation = constraint == NONE ? NONE : form->equation_of[constraint];
    return equation == NONE ? NULL : &form->equations[equation];
}

int lp_form_column(const Lp *lp, const EqualityForm *form, int column, BoundSide side)
{
    const Equation *equation = equation_for(lp, form, column);
    if (column < lp_n_variables(lp) && !(equation && side == SIDE_UPPER))
        return form->column_of[column] +
               (side == SIDE_UPPER && equality_form_is_free(form, form->column_of[column]));
    g_assert(equation);
    return equation->slack != NONE        ? equation->slack
           : equation->artificial != NONE ? equation->artificial
                                          : equation->own;
}

int lp_form_culprit(const Lp *lp, const EqualityForm *form)
{
    int direction = 0;
    const int culprit = lp_culprit(lp, &direction);
    return lp_form_column(lp, form, culprit, direction > 0 ? SIDE_LOWER : SIDE_UPPER);
}

int *lp_form_basis(const Lp *lp, const EqualityForm *form, const double *values)
{
    int *basic = g_new0(int, form->n_equations + 1);
    int count = 0;
    for (int j = 0; j < lp_n_columns(lp); j++) {
        const Place place = lp_places(lp)[j];
        const bool is_boxed = j < lp_n_variables(lp) && equation_for(lp, form, j);
        if (is_boxed && place != PLACE_LOWER)
            basic[count++] = lp_form_column(lp, form, j, SIDE_LOWER);
        if (is_boxed && place != PLACE_UPPER)
            basic[count++] = lp_form_column(lp, form, j, SIDE_UPPER);
        if (!is_boxed && place == PLACE_BASIC)
            basic[count++] = lp_form_column(lp, form, j, values[j] < 0 ? SIDE_UPPER : SIDE_LOWER);
    }
    g_assert(count == form->n_equations);
    return basic;
}

static bool is_in(const Basis *basis, int column)
{
    return column != NONE && basis->row_of[column] != NONE;
}

Lp *lp_new_at(const Basis *basis, Progress *progress)
{
    const EqualityForm *form = basis->form;
    Lp *lp = lp_new(form->problem, progress);
    g_autofree Place *places = g_new0(Place, lp_n_columns(lp) + 1);
    for (int j = 0; j < lp_n_columns(lp); j++) {
        const Equation *equation = equation_for(lp, form, j);
        const bool has_room =
            !equation || is_in(basis, equation->slack) || is_in(basis, equation->artificial);
        const bool is_row = j >= lp_n_variables(lp);
        const bool has_moved = is_row || is_in(basis, form->column_of[j]) ||
                               is_in(basis, form->columns[form->column_of[j]].twin);
        const bool has_lower = lp_bound(lp, j, SIDE_LOWER);
        const bool has_upper = lp_bound(lp, j, SIDE_UPPER);
        places[j] = has_room && has_moved                    ? PLACE_BASIC
                    : has_upper && (!has_room || !has_lower) ? PLACE_UPPER
                    : has_lower                              ? PLACE_LOWER
                                                             : PLACE_FREE;
    }
    lp_set_places(lp, places);
    return lp;
}
