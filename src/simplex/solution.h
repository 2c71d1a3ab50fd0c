/* The answer to a problem, with its proof. */
#pragma once

#include "simplex/certificate.h"
#include "simplex/methods.h"

#include <gio/gio.h>

enum {
    /* Beyond this nobody follows the walk by hand, and degenerate ties would be settled exactly
     * by the thousand. */
    MOST_CAREFUL_EQUATIONS = 100,
};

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

/* The last basis of a walk that ends at an optimum, moved on to a corner if a free variable has
 * left it on an edge. NULL if cancelled. */
Basis *walk_last_corner(const Walk *walk, Progress *progress);
/* For an optimal basis. */
bool basis_is_only_optimum(const Basis *basis, Progress *progress);
