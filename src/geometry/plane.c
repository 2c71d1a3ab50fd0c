#include "geometry/plane.h"

Shape plane_shape(const Region *region)
{
    g_assert(problem_n_variables(region->problem) == 2);
    const bool has_rays = region->rays->len > 0;
    if (region->dimension < 1)
        return region->dimension < 0 ? SHAPE_EMPTY : SHAPE_POINT;
    if (region->lines->len == 2)
        return SHAPE_PLANE;
    if (region->lines->len == 1 && region->dimension == 1)
        return SHAPE_LINE;
    if (region->lines->len == 1)
        return has_rays ? SHAPE_HALF_PLANE : SHAPE_STRIP;
    if (region->dimension == 1)
        return has_rays ? SHAPE_RAY : SHAPE_SEGMENT;
    return has_rays ? SHAPE_ENDLESS : SHAPE_POLYGON;
}

void plane_cross(mpq_ptr result, const Vector *a, const Vector *b)
{
    g_assert(a->length == 2 && b->length == 2);
    mpq_mul(result, a->at[0], b->at[1]);
    rational_subtract_product(result, a->at[1], b->at[0]);
}

Vector *plane_crossing(const Constraint *a, const Constraint *b)
{
    g_autoptr(Vector) first = sparse_to_vector(a->terms, 2);
    g_autoptr(Vector) second = sparse_to_vector(b->terms, 2);
    g_auto(mpq_t) determinant = RATIONAL_ZERO;
    plane_cross(determinant, first, second);
    if (rational_is_zero(determinant))
        return NULL;

    Vector *point = vector_new(2);
    mpq_mul(point->at[0], a->rhs, second->at[1]);
    rational_subtract_product(point->at[0], b->rhs, first->at[1]);
    mpq_mul(point->at[1], b->rhs, first->at[0]);
    rational_subtract_product(point->at[1], a->rhs, second->at[0]);
    mpq_inv(determinant, determinant);
    vector_scale(point, determinant);
    return point;
}

static int count_tight(const GPtrArray *generators, int constraint, int also)
{
    int count = 0;
    for (guint k = 0; k < generators->len; k++)
        count += generator_is_tight(generators->pdata[k], constraint) &&
                 generator_is_tight(generators->pdata[k], also);
    return count;
}

/* Whether the two boundaries share more of the region than a point. */
static bool share_an_edge(const Region *region, int a, int b)
{
    const int n_points = count_tight(region->points, a, b);
    return problem_constraint(region->problem, b)->terms->length > 0 && n_points > 0 &&
           n_points + count_tight(region->rays, a, b) + (int)region->lines->len > 1;
}

bool plane_has_edge(const Region *region, int constraint)
{
    return share_an_edge(region, constraint, constraint);
}

static void face_add_point(Face *face, const Vector *point)
{
    *(face->from ? &face->to : &face->from) = point;
}

static Face face_along_lines(const Region *region)
{
    const bool has_line = region->lines->len > 0;
    return (Face){.direction = has_line ? region->lines->pdata[0] : NULL,
                  .runs_both_ways = has_line};
}

Face plane_face_on(const Region *region, int constraint)
{
    g_assert(constraint >= NONE && constraint < problem_n_constraints(region->problem));
    Face face = face_along_lines(region);
    for (int k = 0; k < (int)region->points->len; k++)
        if (constraint == NONE || generator_is_tight(region_point(region, k), constraint))
            face_add_point(&face, region_point(region, k)->at);
    for (int k = 0; k < (int)region->rays->len; k++)
        if (constraint == NONE || generator_is_tight(region_ray(region, k), constraint))
            face.direction = region_ray(region, k)->at;
    return face;
}

Face plane_optimal_face(const Region *region, const Vector *optimum)
{
    g_assert(optimum->length == 2);
    const Sparse *costs = region->problem->costs;
    g_auto(mpq_t) best = RATIONAL_ZERO;
    g_auto(mpq_t) value = RATIONAL_ZERO;
    sparse_dot(best, costs, optimum);
    Face face = face_along_lines(region);
    for (int k = 0; k < (int)region->points->len; k++) {
        sparse_dot(value, costs, region_point(region, k)->at);
        if (mpq_equal(value, best))
            face_add_point(&face, region_point(region, k)->at);
    }
    for (int k = 0; k < (int)region->rays->len; k++) {
        sparse_dot(value, costs, region_ray(region, k)->at);
        if (rational_is_zero(value))
            face.direction = region_ray(region, k)->at;
    }
    return face;
}

static bool are_parallel(const Constraint *a, const Constraint *b)
{
    g_autoptr(Vector) crossing = plane_crossing(a, b);
    return !crossing;
}

void plane_corner_pair(const Region *region, const Generator *corner, int pair[2])
{
    g_assert(problem_n_variables(region->problem) == 2);
    const Problem *problem = region->problem;
    int count = 0;
    for (int turn = 0; turn < 3; turn++) {
        for (int i = 0; i < problem_n_constraints(problem) && count < 2; i++) {
            const Constraint *constraint = problem_constraint(problem, i);
            if (!generator_is_tight(corner, i) || constraint->terms->length == 0 ||
                (turn == 0 && constraint->relation != RELATION_EQUAL) ||
                (turn == 1 && !plane_has_edge(region, i)))
                continue;
            if (count == 0 || !are_parallel(problem_constraint(problem, pair[0]), constraint))
                pair[count++] = i;
        }
    }
}

GArray *plane_tight_at(const Problem *problem, const Vector *point)
{
    GArray *tight = g_array_new(FALSE, FALSE, sizeof(int));
    for (int i = 0; i < problem_n_constraints(problem); i++) {
        const Constraint *constraint = problem_constraint(problem, i);
        if (constraint->terms->length > 0 && constraint_is_tight(constraint, point))
            g_array_append_val(tight, i);
    }
    return tight;
}

GArray *plane_tight_at_corner(const Region *region, int corner)
{
    GArray *tight = g_array_new(FALSE, FALSE, sizeof(int));
    for (int i = 0; i < problem_n_constraints(region->problem); i++)
        if (generator_is_tight(region_point(region, corner), i) &&
            problem_constraint(region->problem, i)->terms->length > 0)
            g_array_append_val(tight, i);
    return tight;
}

GArray *plane_tight_along(const Region *region, int constraint)
{
    GArray *tight = g_array_new(FALSE, FALSE, sizeof(int));
    for (int i = 0; i < problem_n_constraints(region->problem); i++)
        if (share_an_edge(region, constraint, i))
            g_array_append_val(tight, i);
    return tight;
}
