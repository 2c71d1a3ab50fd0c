/* One Gomory cut, from one row of an optimal tableau:
 *
 *     xᵢ + Σ āⱼxⱼ = b̄   gives   Σ weightⱼ xⱼ ≥ f₀,   where f₀ is the fractional part of b̄.
 *
 * In a pure problem the weights are the fractional parts of the āⱼ. In a mixed one they are those
 * of the mixed-integer cut. */
#pragma once

#include "model/discrete.h"
#include "simplex/textbook/basis.h"

typedef struct {
    int row;
    bool is_mixed;
    Vector *entries; /* āⱼ, by column */
    Vector *weights;
    mpq_t part;             /* f₀ */
    Constraint *constraint; /* in the problem's variables: ≤, with coprime integers */
} Cut;

/* So that each row over integers has an integer slack, and each integer variable an integer column:
 * rows with fractions are multiplied out, and bounds rounded. Such constraints are listed, as int.
 */
Problem *problem_scale_for_cuts(const Problem *problem, GArray *changed);

/* The form's problem must be scaled so. NULL if the row gives no cut: its variable need not be an
 * integer, or is one already, or a free variable that is not basic has a fraction in it. */
Cut *cut_new(const Basis *basis, int row);
void cut_free(Cut *cut);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Cut, cut_free)
