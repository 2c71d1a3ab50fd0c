#include "lenses/integer/hull.h"

#include "geometry/convex-hull.h"
#include "solve/branch-and-cut/optimum.h"
#include "solve/integer/plane-hull.h"

typedef struct {
    const Problem *problem;
    Progress *progress;
    GPtrArray *points;
    GPtrArray *rays;
    GPtrArray *confirmed; /* of Vector: normals along which the furthest point is known */
    int nodes_left;
} Gathering;

static bool has_integral_corners(const Region *region)
{
    for (int k = 0; k < (int)region->points->len; k++)
        if (!problem_is_integral_at(region->problem, region_point(region, k)->at))
            return false;
    return true;
}

static void take_generators(Gathering *work, const Region *region)
{
    for (int k = 0; k < (int)region->points->len; k++)
        g_ptr_array_add(work->points, vector_copy(region_point(region, k)->at));
    g_ptr_array_extend_and_steal(work->rays, region_directions(region));
}

/* Returns false if some piece's hull is not to be had so simply. */
static bool gather_pieces(Gathering *work)
{
    g_autoptr(GPtrArray) pieces = problem_pieces(work->problem);
    for (guint k = 0; pieces && k < pieces->len; k++) {
        g_autoptr(Region) region = plane_hull_suits(work->problem)
                                       ? plane_hull_new(pieces->pdata[k], work->progress)
                                       : region_new(pieces->pdata[k], work->progress, NULL);
        if (!region || !(plane_hull_suits(work->problem) || has_integral_corners(region)))
            return false;
        take_generators(work, region);
    }
    return pieces != NULL;
}

/* Adds the furthest point along the normal, or a ray that way. Returns false at the limit. */
static bool reach_out(Gathering *work, const Vector *normal)
{
    g_autoptr(Problem) aimed = problem_aim(work->problem, normal);
    g_autoptr(Standing) best = optimum_find(aimed, work->nodes_left, work->progress);
    if (best->finding == FINDING_LIMIT)
        return false;
    work->nodes_left -= best->n_nodes;
    if (best->point)
        g_ptr_array_add(work->points, vector_copy(best->point));
    if (best->ray)
        g_ptr_array_add(work->rays, vector_copy(best->ray));
    else
        g_ptr_array_add(work->confirmed, vector_copy(normal));
    return work->nodes_left > 0;
}

static bool is_confirmed(const Gathering *work, const Vector *normal)
{
    for (guint k = 0; k < work->confirmed->len; k++)
        if (vector_compare(work->confirmed->pdata[k], normal) == 0)
            return true;
    return false;
}

/* Counts the facets that had yet to be tried. Returns false at the limit. */
static bool try_facets(Gathering *work, const Problem *inner, int *n_tried)
{
    for (int i = 0; i < problem_n_constraints(inner); i++) {
        const Constraint *facet = problem_constraint(inner, i);
        g_autoptr(Vector) normal = constraint_outward_normal(facet, problem_n_variables(inner));
        vector_make_primitive(normal);
        for (int side = 0; side < (facet->relation == RELATION_EQUAL ? 2 : 1); side++) {
            if (!is_confirmed(work, normal)) {
                ++*n_tried;
                if (!reach_out(work, normal))
                    return false;
            }
            vector_negate(normal);
        }
    }
    return true;
}

/* The hull of the points found so far grows, until no search finds one beyond any of its facets. */
static Problem *grow_by_searching(Gathering *work)
{
    for (;;) {
        g_autoptr(Problem) inner =
            convex_hull_new(work->problem, work->points, work->rays, work->progress);
        int n_tried = 0;
        if (!inner || problem_n_constraints(inner) > LIMIT_HULL_FACETS ||
            !try_facets(work, inner, &n_tried))
            return NULL;
        if (n_tried == 0)
            return g_steal_pointer(&inner);
    }
}

Region *hull_new(const Region *relaxation, Progress *progress)
{
    const Problem *problem = relaxation->problem;
    g_autoptr(GPtrArray) points = vector_list_new();
    g_autoptr(GPtrArray) rays = vector_list_new();
    g_autoptr(GPtrArray) confirmed = vector_list_new();
    Gathering work = {problem, progress, points, rays, confirmed, LIMIT_HULL_NODES};
    g_autoptr(Problem) hull = NULL;
    if (problem_n_variables(problem) > 2 && problem->unions->len == 0 &&
        relaxation->dimension >= 0 && has_integral_corners(relaxation))
        hull = region_essential_problem(relaxation);
    else if (problem_n_variables(problem) <= LIMIT_HULL_VARIABLES)
        hull = gather_pieces(&work) ? convex_hull_new(problem, points, rays, progress)
                                    : grow_by_searching(&work);
    return hull ? region_new(hull, progress, NULL) : NULL;
}

bool hull_is_whole(const Region *hull, const Region *relaxation)
{
    g_assert(problem_n_variables(hull->problem) == problem_n_variables(relaxation->problem));
    g_autoptr(GPtrArray) directions = region_directions(relaxation);
    for (int k = 0; k < (int)relaxation->points->len; k++)
        if (!problem_is_feasible_at(hull->problem, region_point(relaxation, k)->at))
            return false;
    for (int i = 0; i < problem_n_constraints(hull->problem); i++)
        for (guint k = 0; k < directions->len; k++)
            if (!constraint_allows_direction(problem_constraint(hull->problem, i),
                                             directions->pdata[k]))
                return false;
    return true;
}
