/* The answer to a problem, with its proof. */
#pragma once

#include "simplex/textbook/methods.h"
#include "solve/certificate.h"
#include "solve/last-corner.h"

typedef struct {
    Status status;
    Problem *problem;
    Walk *walk;
    Certificate *certificate; /* holds the point, the ray and the shadow prices */

    /* At an optimum: */
    Basis *basis;
    mpq_t objective;
    Vector *reduced_costs; /* by variable: cⱼ − yᵀAⱼ, over the rows */
    bool is_unique;
} Solution;

/* Solves the linear relaxation. Infeasible and unbounded are results: the only errors are
 * cancellation, and a certificate that fails its check. */
Solution *solution_new(const Problem *problem, Progress *progress, GError **error);
void solution_free(Solution *solution);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Solution, solution_free)
