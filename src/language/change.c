#include "language/change.h"

#include "language/edit.h"
#include "language/fragment.h"
#include "language/reader.h"

/* The terms under the indices that the same names have in another problem. */
static Sparse *carry_terms(const Sparse *terms, const Problem *from, const Problem *to)
{
    Sparse *carried = sparse_copy(terms);
    for (int k = 0; k < carried->length; k++)
        carried->entries[k].index = fragment_read_name(
            to, OVER_VARIABLES, problem_variable(from, terms->entries[k].index)->name, NULL);
    sparse_tidy(carried, 0);
    return carried;
}

/* Takes the text, and gives it the target's objective, or with an index, that row. */
static char *edit_towards(char *text, const Problem *target, int index)
{
    g_autofree char *before = text;
    g_autoptr(Problem) written = text ? lpp_read(text, NULL, NULL) : NULL;
    if (!written || problem_n_variables(written) != problem_n_variables(target))
        return NULL;
    if (index == NONE) {
        g_autoptr(Sparse) costs = carry_terms(target->costs, target, written);
        return lpp_edit_objective_within(before, written, costs, REACH_ALONE);
    }
    g_autoptr(Constraint) row = constraint_copy(problem_constraint(target, index));
    sparse_free(row->terms);
    row->terms = carry_terms(problem_constraint(target, index)->terms, target, written);
    return lpp_edit_constraint_within(before, written, index, row, REACH_ALONE);
}

static bool has_variable(const Sparse *terms, int variable)
{
    return terms->length > 0 && terms->entries[terms->length - 1].index == variable;
}

char *lpp_edit_change(const char *text, const Problem *problem, const Change *change,
                      mpq_srcptr theta)
{
    g_autoptr(Problem) target = change_apply(change, theta);
    int place = NONE;
    if (change->kind == CHANGE_NEW_ROW)
        return lpp_edit_add_row(text, problem, problem_constraint(target, change_row(change)),
                                &place);
    if (change->kind == CHANGE_COST)
        return lpp_edit_objective_within(text, problem, target->costs, REACH_ALONE);

    if (change->kind == CHANGE_NEW_VARIABLE) {
        const int added = change_variable(change);
        char *edited = lpp_edit_add_variable(text, problem, problem_variable(target, added)->name);
        for (int i = 0; i < problem_n_constraints(problem); i++)
            if (has_variable(problem_constraint(target, i)->terms, added))
                edited = edit_towards(edited, target, i);
        return edit_towards(edited, target, NONE);
    }
    char *edited = g_strdup(text);
    for (int k = 0; k < change->rows->length; k++)
        edited = edit_towards(edited, target, change->rows->entries[k].index);
    return edited;
}
