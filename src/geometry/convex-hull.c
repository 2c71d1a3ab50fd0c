/* The inequalities a · x ≤ β that hold form a cone in (a, β). Its extreme rays are the facets, and
 * its lines the equations, so the double description method serves this way round too. */
#include "geometry/convex-hull.h"

static void add_generators(Problem *cone, const GPtrArray *vectors, long weight)
{
    g_auto(mpq_t) zero = RATIONAL_ZERO;
    for (guint k = 0; k < vectors->len; k++) {
        const Vector *vector = vectors->pdata[k];
        g_assert(vector->length == problem_n_variables(cone) - 1);
        Sparse *terms = sparse_new_from_vector(vector);
        if (weight != 0)
            mpq_set_si(sparse_append(terms, vector->length), -weight, 1);
        problem_add_constraint(cone, constraint_new(CONSTRAINT_ROW, terms, RELATION_AT_MOST, zero));
    }
}

/* Written as people would: x + y ≥ 4, not −x − y ≤ −4. */
static void add_facet(Problem *hull, const Vector *ray, Relation relation)
{
    const int n_variables = ray->length - 1;
    g_autoptr(Vector) facet = vector_copy(ray);
    vector_make_primitive(facet);
    Sparse *terms = sparse_new_from_vector(facet);
    sparse_truncate(terms, terms->length - !rational_is_zero(facet->at[n_variables]));
    Constraint *row = constraint_new(CONSTRAINT_ROW, terms, relation, facet->at[n_variables]);
    bool has_positive = false;
    for (int k = 0; k < terms->length; k++)
        has_positive = has_positive || rational_sign(terms->entries[k].value) > 0;
    if (!has_positive)
        constraint_turn_round(row);
    problem_add_constraint(hull, row);
}

/* Besides the facets there is 0 ≤ 1, in some disguise, which touches no point. */
static bool touches_a_point(const Generator *ray, const GPtrArray *points)
{
    for (int k = 0; k < (int)points->len; k++)
        if (generator_is_tight(ray, k))
            return true;
    return false;
}

Problem *convex_hull_new(const Problem *model, const GPtrArray *points, const GPtrArray *rays,
                         const Progress *progress)
{
    g_autoptr(Problem) hull = problem_copy_unconstrained(model);
    if (points->len == 0) {
        g_auto(mpq_t) level = RATIONAL_ZERO;
        mpq_set_si(level, -1, 1);
        problem_add_constraint(
            hull, constraint_new(CONSTRAINT_ROW, sparse_new(), RELATION_AT_MOST, level));
        return g_steal_pointer(&hull);
    }
    g_autoptr(Problem) cone = problem_new();
    for (int j = 0; j <= problem_n_variables(model); j++)
        problem_add_variable(cone, "");
    add_generators(cone, points, 1);
    add_generators(cone, rays, 0);
    g_autoptr(Region) valid = region_new(cone, progress, NULL);
    if (!valid)
        return NULL;
    for (guint k = 0; k < valid->lines->len; k++)
        add_facet(hull, valid->lines->pdata[k], RELATION_EQUAL);
    for (int k = (int)valid->rays->len - 1; k >= 0; k--)
        if (touches_a_point(region_ray(valid, k), points))
            add_facet(hull, region_ray(valid, k)->at, RELATION_AT_MOST);
    return g_steal_pointer(&hull);
}
