#include "solve/integer/standing.h"

#include "model/discrete.h"

Standing *standing_new(const Problem *problem, int node_limit)
{
    Standing *standing = g_new(Standing, 1);
    *standing = (Standing){problem_ref(problem), FINDING_LIMIT, .node_limit = node_limit,
                           .objective = {STATUS_INFEASIBLE, RATIONAL_ZERO},
                           .bound = {STATUS_UNBOUNDED, RATIONAL_ZERO}};
    return standing;
}

void standing_free(Standing *standing)
{
    vector_free(standing->point);
    vector_free(standing->ray);
    mpq_clears(standing->objective.number, standing->bound.number, NULL);
    problem_unref(standing->problem);
    g_free(standing);
}

void standing_set_point(Standing *standing, const Vector *point, const Vector *ray)
{
    g_assert(problem_accepts(standing->problem, point));
    vector_free(standing->point);
    vector_free(standing->ray);
    standing->point = vector_copy(point);
    standing->ray = ray ? vector_copy(ray) : NULL;
    standing->objective.status = ray ? STATUS_UNBOUNDED : STATUS_OPTIMAL;
    problem_objective_at(standing->objective.number, standing->problem, point);
}

void level_set(Level *level, Status status, mpq_srcptr number)
{
    level->status = status;
    if (status == STATUS_OPTIMAL)
        mpq_set(level->number, number);
}
