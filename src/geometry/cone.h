/* Whether a direction lies in the cone of some constraints' outward normals, in two or three
 * variables. */
#pragma once

#include "model/problem.h"

/* The direction as Σ weights[k] × normal of constraints[k], in as few terms as can be. */
typedef struct {
    bool is_inside;  /* the cone that the normals span */
    bool is_in_span; /* if not, there are no terms */
    int count;
    int constraints[3];
    mpq_t weights[3]; /* when outside, one of an inequality's weights is negative */
} ConeTest;

ConeTest *cone_test_new(const Problem *problem, const GArray *tight, const Vector *direction);
void cone_test_free(ConeTest *test);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ConeTest, cone_test_free)

/* The first term with a weight that it may not have, or NONE. */
int cone_test_culprit(const ConeTest *test, const Problem *problem);
