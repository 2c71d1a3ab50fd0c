/* Which constraints the region can do without. */
#include "geometry/region.h"

static bool touches(const Region *region, int constraint)
{
    for (int k = 0; k < (int)region->points->len; k++)
        if (generator_is_tight(region_point(region, k), constraint))
            return true;
    return false;
}

static bool all_tight_also(const GPtrArray *generators, int constraint, int other)
{
    for (guint k = 0; k < generators->len; k++)
        if (generator_is_tight(generators->pdata[k], constraint) &&
            !generator_is_tight(generators->pdata[k], other))
            return false;
    return true;
}

/* In a region of full dimension, a constraint is needed when its face lies in no other's. */
static bool face_is_covered(const Region *region, const bool *is_redundant, int constraint)
{
    for (int other = 0; other < problem_n_constraints(region->problem); other++)
        if (other != constraint && !is_redundant[other] &&
            all_tight_also(region->points, constraint, other) &&
            all_tight_also(region->rays, constraint, other))
            return true;
    return false;
}

/* In a flat region only trying tells: see whether the others already imply the constraint. */
static bool is_implied(const Problem *problem, const bool *is_redundant, int index)
{
    g_autoptr(Problem) others = problem_copy_unconstrained(problem);
    for (int i = 0; i < problem_n_constraints(problem); i++)
        if (i != index && !is_redundant[i])
            problem_add_constraint(others, constraint_copy(problem_constraint(problem, i)));
    g_autoptr(Region) wider = region_new(others, NULL, NULL);
    if (!wider)
        return false;

    const Constraint *constraint = problem_constraint(problem, index);
    for (int k = 0; k < (int)wider->points->len; k++)
        if (!constraint_holds(constraint, region_point(wider, k)->at))
            return false;
    g_autoptr(GPtrArray) directions = region_directions(wider);
    for (guint k = 0; k < directions->len; k++)
        if (!constraint_allows_direction(constraint, directions->pdata[k]))
            return false;
    return true;
}

bool *region_find_redundant(const Region *region)
{
    const Problem *problem = region->problem;
    const int count = problem_n_constraints(problem);
    bool *is_redundant = g_new0(bool, count + 1);
    if (region->dimension < 0)
        return is_redundant;
    for (int i = 0; i < count; i++)
        is_redundant[i] = !touches(region, i) || problem_constraint(problem, i)->terms->length == 0;
    const bool is_flat = region->dimension < problem_n_variables(problem);
    for (int i = count - 1; i >= 0; i--)
        if (!is_redundant[i])
            is_redundant[i] = is_flat ? is_implied(problem, is_redundant, i)
                                      : face_is_covered(region, is_redundant, i);
    return is_redundant;
}

Problem *region_essential_problem(const Region *region)
{
    g_autofree bool *is_redundant = region_find_redundant(region);
    Problem *essential = problem_copy_unconstrained(region->problem);
    for (int i = 0; i < problem_n_constraints(region->problem); i++)
        if (!is_redundant[i])
            problem_add_constraint(essential,
                                   constraint_copy(problem_constraint(region->problem, i)));
    return essential;
}
