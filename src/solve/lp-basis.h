/* Between an Lp's bases, where bounds are bounds, and those of the equality form. */
#pragma once

#include "simplex/bounded/lp.h"
#include "simplex/textbook/basis.h"

/* Of the basis's problem, and at that basis. */
Lp *lp_new_at(const Basis *basis, Progress *progress);
/* The constraint that a row's column was made from. */
int lp_row_constraint(const Lp *lp, int column);
/* The form's basic columns. Of a free variable it takes the half with the sign in `values`, which
 * is by column. */
int *lp_form_basis(const Lp *lp, const EqualityForm *form, const double *values);
/* The form's column that measures how far the Lp's column is from that bound. For a free variable
 * it is the half that grows as the variable moves away from that side. */
int lp_form_column(const Lp *lp, const EqualityForm *form, int column, BoundSide side);

/* The same for the Lp's culprit: the column that is negative, or that can grow without end. */
int lp_form_culprit(const Lp *lp, const EqualityForm *form);
