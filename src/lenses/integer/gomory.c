#include "lenses/integer/gomory.h"

#include "solve/integer/tighten.h"

static bool has_fractions(const Constraint *constraint)
{
    for (int k = 0; k < constraint->terms->length; k++)
        if (!rational_is_integer(constraint->terms->entries[k].value))
            return true;
    return !rational_is_integer(constraint->rhs);
}

Problem *problem_scale_for_cuts(const Problem *problem, GArray *changed)
{
    Problem *scaled = problem_copy_unconstrained(problem);
    for (int i = 0; i < problem_n_constraints(problem); i++) {
        Constraint *copy = constraint_copy(problem_constraint(problem, i));
        if (constraint_is_over_integers(copy, problem) && has_fractions(copy)) {
            (copy->kind == CONSTRAINT_ROW ? constraint_make_primitive
                                          : constraint_round_inward)(copy);
            g_array_append_val(changed, i);
        }
        problem_add_constraint(scaled, copy);
    }
    return scaled;
}

static bool is_integer_column(const EqualityForm *form, int index)
{
    const Column *column = &form->columns[index];
    if (column->kind == COLUMN_VARIABLE)
        return problem_is_integer(form->problem, column->variable);
    return column->kind == COLUMN_SLACK &&
           constraint_is_over_integers(problem_constraint(form->problem, column->constraint),
                                       form->problem);
}

static bool is_mixed(const Problem *problem)
{
    for (int j = 0; j < problem_n_variables(problem); j++)
        if (!problem_is_integer(problem, j))
            return true;
    return false;
}

/* In the mixed cut, an entry that pulls down toward the integer below counts as it is, and one that
 * pushes up counts f₀/(1 − f₀) times. An integer column may be read either way, and takes the less.
 */
static void set_weight(Cut *cut, int column, bool is_integer)
{
    g_assert(rational_sign(cut->part) > 0);
    mpq_ptr weight = cut->weights->at[column];
    g_auto(mpq_t) one = RATIONAL_ZERO;
    mpq_set_ui(one, 1, 1);
    mpq_set(weight, cut->entries->at[column]);
    if (is_integer)
        rational_fractional_part(weight, weight);
    if (is_integer && cut->is_mixed && rational_compare(weight, cut->part) > 0)
        mpq_sub(weight, weight, one);
    if (rational_sign(weight) >= 0)
        return;
    mpq_sub(one, cut->part, one);
    mpq_mul(weight, weight, cut->part);
    mpq_div(weight, weight, one);
}

/* Adds factor × a column to the left side of a ≤ row, in the problem's variables. */
static void add_column(Constraint *row, const EqualityForm *form, int index, mpq_srcptr factor)
{
    const Column *column = &form->columns[index];
    g_auto(mpq_t) scale = RATIONAL_ZERO;
    if (column->kind == COLUMN_VARIABLE) {
        mpq_ptr term = sparse_append(row->terms, column->variable);
        rational_set_signed(term, column->sign, factor);
        rational_add_product(row->rhs, term, form->origin->at[column->variable]);
        return;
    }
    const Constraint *own = problem_constraint(form->problem, column->constraint);
    rational_set_signed(scale, own->kind == CONSTRAINT_ROW ? -own->relation : -1, factor);
    sparse_add_multiple(row->terms, scale, own->terms);
    rational_add_product(row->rhs, scale, own->rhs);
}

/* A pure cut is the source row with every number rounded down, which keeps its slack the one that
 * the textbook has, even where there are equations. */
static Constraint *in_variables(const Cut *cut, const Basis *basis)
{
    const EqualityForm *form = basis->form;
    g_auto(mpq_t) factor = RATIONAL_ZERO;
    Constraint *row = constraint_new(CONSTRAINT_ROW, sparse_new(), RELATION_AT_MOST, factor);
    mpq_sub(row->rhs, cut->is_mixed ? factor : basis->values->at[cut->row], cut->part);
    for (int j = 0; j < form->n_real; j++) {
        mpq_neg(factor, cut->weights->at[j]);
        if (!cut->is_mixed)
            mpq_add(factor, factor, cut->entries->at[j]);
        /* The two halves of a free variable have opposite entries, and together are the variable.
         */
        if (!rational_is_zero(factor) && form->columns[j].twin < j)
            add_column(row, form, j, factor);
    }
    sparse_tidy(row->terms, 0);
    constraint_make_primitive(row);
    return row;
}

Cut *cut_new(const Basis *basis, int row)
{
    g_assert(row >= 0 && row < basis->form->n_equations);
    const EqualityForm *form = basis->form;
    if (!is_integer_column(form, basis->basic[row]) || rational_is_integer(basis->values->at[row]))
        return NULL;
    g_autoptr(Cut) cut = g_new(Cut, 1);
    *cut = (Cut){row,
                 is_mixed(form->problem),
                 vector_new(form->n_real),
                 vector_new(form->n_real),
                 RATIONAL_ZERO,
                 NULL};
    rational_fractional_part(cut->part, basis->values->at[row]);
    g_autoptr(Vector) inverse_row = basis_inverse_row(basis, row);
    for (int j = 0; j < form->n_real; j++) {
        sparse_dot(cut->entries->at[j], form->columns[j].entries, inverse_row);
        set_weight(cut, j, is_integer_column(form, j));
        g_assert(rational_sign(cut->weights->at[j]) >= 0);
        if (equality_form_is_free(form, j) && !rational_is_zero(cut->weights->at[j]))
            return NULL;
    }
    cut->constraint = in_variables(cut, basis);
    return g_steal_pointer(&cut);
}

void cut_free(Cut *cut)
{
    vector_free(cut->entries);
    vector_free(cut->weights);
    mpq_clear(cut->part);
    g_clear_pointer(&cut->constraint, constraint_free);
    g_free(cut);
}
