/* The standard equality form of a problem:
 *
 *     maximize cᵀx + constant   subject to   Ax = b,  x ≥ 0,   with b ≥ 0.
 *
 * The columns are the variables in order, the slacks in row order, then one artificial for each
 * equation whose slack cannot start in the basis. A variable with a bound or a sign is measured
 * from it; a second bound becomes an equation; a free variable is split in two. A problem that is
 * written with a whole identity matrix of its own needs no artificials. */
#pragma once

#include "model/problem.h"

typedef enum {
    COLUMN_VARIABLE,
    COLUMN_SLACK,
    COLUMN_ARTIFICIAL,
} ColumnKind;

typedef struct {
    ColumnKind kind;
    Sparse *entries;
    int constraint; /* the one that is tight when this column is 0; an artificial's row; or NONE */
    int equation;   /* slacks and artificials: the equation they stand in */
    int variable;   /* variables: the user's variable, which gains sign × this column */
    int sign;
    int twin; /* the other half of a free variable, or NONE */
} Column;

typedef struct {
    int constraint;
    int sign; /* the constraint was multiplied by this */
    int slack;
    int own; /* a column that is ±1 here and 0 elsewhere: the slack, or one as good; or NONE */
    int artificial;
} Equation;

typedef struct {
    Problem *problem;
    int n_equations;
    int n_columns;
    int n_structural; /* the columns that stand for variables */
    int n_real;       /* the columns that are not artificial */
    Equation *equations;
    Column *columns;
    int *column_of;   /* by variable: its first column */
    int *equation_of; /* by constraint: its equation, or NONE */
    Vector *origin;   /* the user's point when every column is 0 */
    Vector *rhs;
    Vector *costs;
    Vector *penalties; /* phase I's costs: −1 for each artificial */
    mpq_t constant;
} EqualityForm;

EqualityForm *equality_form_new(const Problem *problem);

/* Even if the problem has an identity matrix of its own. */
EqualityForm *equality_form_new_with_artificials(const Problem *problem);
EqualityForm *equality_form_ref(const EqualityForm *form);
void equality_form_unref(EqualityForm *form);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EqualityForm, equality_form_unref)

static inline bool equality_form_is_artificial(const EqualityForm *form, int column)
{
    return column >= form->n_real;
}

static inline bool equality_form_is_free(const EqualityForm *form, int column)
{
    g_assert(column >= 0 && column < form->n_columns);
    return form->columns[column].twin != NONE;
}

/* Whether a variable's column is the variable itself: not negated, shifted or split. */
static inline bool equality_form_keeps_variable(const EqualityForm *form, int column)
{
    g_assert(column >= 0 && column < form->n_structural);
    const Column *kept = &form->columns[column];
    return kept->twin == NONE && kept->sign > 0 &&
           rational_is_zero(form->origin->at[kept->variable]);
}

/* Each equation's artificial if it has one, else its own column: the columns of an identity matrix.
 */
int *equality_form_first_basis(const EqualityForm *form);

/* A basis in terms that outlast its form: they also fit a problem with other numbers, or with more
 * variables or constraints at the end. A new equation then gets its slack, or else its artificial.
 */
GArray *equality_form_name_basis(const EqualityForm *form, const int *basic);
int *equality_form_named_basis(const EqualityForm *form, const GArray *names);
/* Both in one. */
int *equality_form_carry_basis(const EqualityForm *form, const EqualityForm *from,
                               const int *basic);

/* Maps a change in the columns, or their values, back to the user's variables. */
Vector *equality_form_direction(const EqualityForm *form, const Vector *columns);
Vector *equality_form_point(const EqualityForm *form, const Vector *columns);
