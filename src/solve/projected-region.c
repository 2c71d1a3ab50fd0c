/* The hull of some of the projection's points and rays grows, by a linear program for each of its
 * sides, until nothing lies beyond any of them. So the region's own corners are never listed. */
#include "solve/projected-region.h"

#include "geometry/convex-hull.h"
#include "model/discrete.h"
#include "solve/solution.h"

typedef struct {
    const Problem *problem;
    Axes axes;
    Progress *progress;
    GPtrArray *points;
    GPtrArray *rays;
    GPtrArray *tried; /* of Vector: the normals whose best point or ray is known */
} Growth;

Vector *vector_on_axes(Axes axes, const Vector *vector)
{
    Vector *projected = vector_new(2);
    for (int k = 0; k < 2; k++)
        mpq_set(projected->at[k], vector->at[axes.of[k]]);
    return projected;
}

/* Takes the normal. Returns whether it was new. */
static bool probe(Growth *growth, Vector *normal)
{
    g_ptr_array_add(growth->tried, normal);
    for (guint k = 0; k + 1 < growth->tried->len; k++) {
        if (vector_compare(growth->tried->pdata[k], normal) == 0) {
            g_ptr_array_set_size(growth->tried, (int)growth->tried->len - 1);
            return false;
        }
    }
    g_autoptr(Vector) costs = vector_new(problem_n_variables(growth->problem));
    for (int k = 0; k < 2; k++)
        mpq_set(costs->at[growth->axes.of[k]], normal->at[k]);
    g_autoptr(Problem) aimed = problem_aim(growth->problem, costs);
    g_autoptr(Solution) solution = solution_new(aimed, growth->progress, NULL);
    if (solution && solution->certificate->point)
        g_ptr_array_add(growth->points, vector_on_axes(growth->axes, solution->certificate->point));
    if (solution && solution->certificate->ray)
        g_ptr_array_add(growth->rays, vector_on_axes(growth->axes, solution->certificate->ray));
    return true;
}

static bool probe_sides(Growth *growth, const Problem *hull)
{
    bool has_probed = false;
    for (int i = 0; i < problem_n_constraints(hull); i++) {
        const Constraint *side = problem_constraint(hull, i);
        for (int sign = 1; sign >= (side->relation == RELATION_EQUAL ? -1 : 1); sign -= 2) {
            Vector *normal = constraint_outward_normal(side, 2);
            vector_make_primitive(normal);
            if (sign < 0)
                vector_negate(normal);
            has_probed |= probe(growth, normal);
        }
    }
    return has_probed;
}

Problem *projected_region_new(const Problem *problem, Axes axes, Progress *progress)
{
    g_autoptr(GPtrArray) points = vector_list_new();
    g_autoptr(GPtrArray) rays = vector_list_new();
    g_autoptr(GPtrArray) tried = vector_list_new();
    g_autoptr(Problem) model = problem_new();
    Growth growth = {problem, axes, progress, points, rays, tried};
    for (int k = 0; k < 2; k++)
        problem_add_variable(model, problem_variable(problem, axes.of[k])->name);
    probe(&growth, vector_new_unit(2, 0));
    while (!progress_is_cancelled(progress)) {
        g_autoptr(Problem) hull = convex_hull_new(model, points, rays, progress);
        if (!hull || points->len == 0 || !probe_sides(&growth, hull))
            return g_steal_pointer(&hull);
    }
    return NULL;
}
