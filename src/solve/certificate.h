/* The proof of a verdict, in the terms of the problem as it was written. */
#pragma once

#include "model/status.h"
#include "simplex/textbook/walk.h"

/* There is one multiplier for each constraint, bounds and signs included.
 *
 *   optimal     the point is feasible, and the multipliers combine the constraints into the
 *               objective, with the point's value on the right;
 *   infeasible  the multipliers combine the constraints into 0 ≤ a negative number;
 *   unbounded   the point is feasible, and stays so along the ray while the objective improves. */
typedef struct {
    Status status;
    Vector *point;
    Vector *multipliers;
    Vector *ray;
} Certificate;

/* The walk must end in a verdict. */
Status walk_status(const Walk *walk);

/* From an optimal basis and its prices, by equation. */
Certificate *certificate_new_optimal(const Basis *basis, const Vector *prices);
/* The proof that the last tableau gives, or NULL if the walk ends with no verdict. */
Certificate *walk_certificate(const Walk *walk);
void certificate_free(Certificate *certificate);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Certificate, certificate_free)

/* The conditions that make up a proof, each with what its index refers to. */
typedef enum {
    VIOLATION_NONE,
    VIOLATION_PRIMAL_FEASIBILITY, /* the point breaks a constraint */
    VIOLATION_MULTIPLIER_SIGN,    /* a constraint's multiplier has the wrong sign */
    VIOLATION_DUAL_FEASIBILITY,   /* a variable's term in the combination is not its cost */
    VIOLATION_EQUAL_OBJECTIVES,   /* the combination's right side is not the point's value */
    VIOLATION_FARKAS_LEFT_SIDE,   /* a variable's term in the combination is not 0 */
    VIOLATION_FARKAS_RIGHT_SIDE,  /* the combination's right side is not negative */
    VIOLATION_RAY_FEASIBILITY,    /* the ray leaves a constraint */
    VIOLATION_RAY_IMPROVEMENT,    /* the objective does not improve along the ray */
} ViolationKind;

typedef struct {
    ViolationKind kind;
    int index; /* of the constraint or the variable at fault, or NONE */
} Violation;

/* Checks the proof against the problem alone, trusting nothing that led to it. Unless it is NULL,
 * *first gets the first condition that fails, in the order above. */
bool certificate_holds(const Certificate *certificate, const Problem *problem, Violation *first);
/* "dual feasibility, variable 2", counting from 1. It is for a bug report, so is not translated. */
char *violation_describe(Violation violation);
