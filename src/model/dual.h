/* The dual of a problem. It has a variable for each row and bound, and a row for each variable.
 *
 * The signs are those that make each dual variable its constraint's shadow price, so the
 * multipliers that prove the primal optimal are an optimal point of the dual. */
#pragma once

#include "model/problem.h"

typedef struct {
    Problem *primal;
    Problem *problem;   /* its first constraints are the rows, one for each primal variable */
    int *constraint_of; /* by dual variable: the constraint it prices; NONE if there is none at all
                         */
    int *sign_of;       /* by primal variable: the sign restriction that shapes its row, or NONE */
} Dual;

/* A problem with no objective is taken to maximize 0. */
Dual *dual_new(const Problem *primal);
void dual_free(Dual *dual);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Dual, dual_free)

/* 1 for y ≥ 0, −1 for y ≤ 0, and 0 for a free one. */
int dual_variable_sign(const Dual *dual, int variable);
/* From a multiplier for each of the primal's constraints to a point of the dual. */
Vector *dual_point(const Dual *dual, const Vector *multipliers);
