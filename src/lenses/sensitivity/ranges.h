/* How far a right-hand side or a cost can change before the optimal basis does. */
#pragma once

#include "lenses/sensitivity/range.h"
#include "solve/solution.h"

typedef enum {
    PARAMETER_RHS,  /* of the row with this index among the constraints */
    PARAMETER_COST, /* of the variable with this index */
} ParameterKind;

typedef struct {
    ParameterKind kind;
    int index;
} Parameter;

void parameter_value(mpq_ptr value, const Problem *problem, Parameter parameter);

/* For an optimal solution. */
Range *range_of_parameter(const Solution *solution, Parameter parameter);

/* Every range of an optimal solution. */
typedef struct {
    GPtrArray *rhs;   /* of Range, by constraint; NULL for bounds and signs */
    GPtrArray *costs; /* of Range, by variable */
} Ranges;

/* NULL if cancelled. */
Ranges *ranges_new(const Solution *solution, Progress *progress);
void ranges_free(Ranges *ranges);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Ranges, ranges_free)

static inline const Range *ranges_get(const Ranges *ranges, Parameter parameter)
{
    return (parameter.kind == PARAMETER_RHS ? ranges->rhs : ranges->costs)->pdata[parameter.index];
}
