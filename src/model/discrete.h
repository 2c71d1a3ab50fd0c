/* What a problem's linear relaxation leaves out: its integer variables and its unions. */
#pragma once

#include "model/problem.h"

static inline bool problem_is_integer(const Problem *problem, int variable)
{
    return problem_variable(problem, variable)->domain != DOMAIN_REAL;
}

bool problem_has_integers(const Problem *problem);
bool problem_is_discrete(const Problem *problem);
/* Gives it that domain, and the bounds that go with it. */
void problem_make_binary(Problem *problem, int variable);

static inline int problem_n_branches(const Problem *problem, int union_index)
{
    g_assert(union_index >= 0 && union_index < (int)problem->unions->len);
    return (int)((const GPtrArray *)problem->unions->pdata[union_index])->len;
}

/* Of Constraint. */
static inline const GPtrArray *problem_branch(const Problem *problem, int union_index, int branch)
{
    g_assert(branch >= 0 && branch < problem_n_branches(problem, union_index));
    return ((const GPtrArray *)problem->unions->pdata[union_index])->pdata[branch];
}

/* Returns its array of branches, to be filled. */
GPtrArray *problem_add_union(Problem *problem);
/* Adds copies of the constraints, each as a row. */
void problem_add_rows(Problem *problem, const GPtrArray *constraints);
/* The same constraints and unions, to maximize direction · x. */
Problem *problem_aim(const Problem *problem, const Vector *direction);

/* The constraints of the unions are numbered on from the others, for whatever points at them. */
int problem_n_written(const Problem *problem);
Constraint *problem_written(const Problem *problem, int index);

bool problem_is_integral_at(const Problem *problem, const Vector *point);
bool problem_union_holds(const Problem *problem, int union_index, const Vector *point);
/* Whether the point is feasible, with nothing left out. */
bool problem_accepts(const Problem *problem, const Vector *point);
/* The point with each integer variable rounded to the nearest. */
Vector *problem_round_point(const Problem *problem, const Vector *point);
/* By variable: whether a constraint on it alone keeps it from moving that way, −1 or 1. */
bool *problem_held_variables(const Problem *problem, const Vector *point, int side);

enum {
    LIMIT_PIECES = 64
};

/* The linear program for each way of taking one branch from every union; NULL if there are too
 * many. */
GPtrArray *problem_pieces(const Problem *problem);
