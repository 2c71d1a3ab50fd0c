/* How far a right-hand side or a cost can change before the optimal basis does. */
#pragma once

#include "simplex/solution.h"

typedef enum {
    PARAMETER_RHS,  /* of the row with this index among the constraints */
    PARAMETER_COST, /* of the variable with this index */
} ParameterKind;

typedef struct {
    ParameterKind kind;
    int index;
} Parameter;

static inline bool parameter_equal(Parameter a, Parameter b)
{
    return a.kind == b.kind && a.index == b.index;
}

void parameter_value(mpq_ptr value, const Problem *problem, Parameter parameter);
/* The problem with θ added to the parameter. */
Problem *parameter_apply(const Problem *problem, Parameter parameter, mpq_srcptr theta);
/* dz/dθ at an optimum: the row's shadow price, or the variable's value. */
mpq_srcptr parameter_slope(const Solution *solution, Parameter parameter);

typedef struct {
    int column; /* whose value or reduced cost reaches 0 here; NONE when there is no limit */
    mpq_t theta;
} Limit;

typedef enum {
    END_LOW,
    END_HIGH,
} End;

typedef struct {
    Limit ends[2];
} Range;

/* The solution must be optimal. */
Range *range_new(const Solution *solution, Parameter parameter);
void range_free(Range *range);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Range, range_free)

static inline bool limit_is_finite(const Limit *limit)
{
    return limit->column != NONE;
}

/* Whether θ lies beyond this end. */
bool range_is_passed(const Range *range, End end, mpq_srcptr theta);

/* The pivot that restores optimality just past a finite end. With no entering column the problem
 * turns infeasible there; with no leaving column, unbounded. */
typedef struct {
    int entering;
    int leaving;
} Swap;

Swap range_swap(const Solution *solution, Parameter parameter, const Range *range, End end);

/* Every range of an optimal solution. */
typedef struct {
    GPtrArray *rhs;   /* of Range, by constraint; NULL for bounds and signs */
    GPtrArray *costs; /* of Range, by variable */
} Ranges;

/* NULL if cancelled. */
Ranges *ranges_new(const Solution *solution, const Progress *progress);
void ranges_free(Ranges *ranges);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Ranges, ranges_free)

static inline const Range *ranges_get(const Ranges *ranges, Parameter parameter)
{
    return (parameter.kind == PARAMETER_RHS ? ranges->rhs : ranges->costs)->pdata[parameter.index];
}
