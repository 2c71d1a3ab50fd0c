/* Motzkin's double description method. The region is the slice t = 1 of a cone in (x, t), whose
 * rays are kept up to date as it is cut by one constraint after another. */
#include "geometry/region.h"

typedef struct {
    int size;  /* of a vector: the variables, then t */
    int words; /* of a set of constraints, with t ≥ 0 as the last */
    GPtrArray *lines;
    GPtrArray *rays;
    guint64 *cuts_so_far;
} Cone;

static void generator_free(void *data)
{
    Generator *generator = data;
    if (!generator)
        return;
    vector_free(generator->at);
    g_free(generator->tight);
    g_free(generator);
}

static Generator *generator_new(const Cone *cone, Vector *at, const guint64 *tight)
{
    const Generator generator = {at, g_memdup2(tight, (size_t)cone->words * sizeof *tight)};
    return g_memdup2(&generator, sizeof generator);
}

static void cone_clear(Cone *cone)
{
    g_ptr_array_unref(cone->lines);
    g_ptr_array_unref(cone->rays);
    g_free(cone->cuts_so_far);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Cone, cone_clear)

static void add_to_set(guint64 *set, int member)
{
    set[member / 64] |= (guint64)1 << (member % 64);
}

/* Slides the vector along a direction with cut · direction = 1 until cut · vector = 0. */
static void slide_onto(Vector *vector, const Vector *cut, const Vector *direction)
{
    g_auto(mpq_t) distance = RATIONAL_ZERO;
    vector_dot(distance, cut, vector);
    if (rational_is_zero(distance))
        return;
    mpq_neg(distance, distance);
    vector_add_multiple(vector, distance, direction);
    vector_make_primitive(vector);
}

/* A cut that crosses one of the cone's lines leaves half of it as a ray. */
static bool cut_a_line(Cone *cone, const Vector *cut, int index, bool is_equation)
{
    g_auto(mpq_t) rate = RATIONAL_ZERO;
    guint crossed = 0;
    for (; crossed < cone->lines->len; crossed++) {
        vector_dot(rate, cut, cone->lines->pdata[crossed]);
        if (!rational_is_zero(rate))
            break;
    }
    if (crossed == cone->lines->len)
        return false;

    g_autoptr(Vector) direction = g_ptr_array_steal_index(cone->lines, crossed);
    mpq_inv(rate, rate);
    vector_scale(direction, rate);
    for (guint k = 0; k < cone->lines->len; k++)
        slide_onto(cone->lines->pdata[k], cut, direction);
    for (guint k = 0; k < cone->rays->len; k++) {
        Generator *ray = cone->rays->pdata[k];
        slide_onto(ray->at, cut, direction);
        add_to_set(ray->tight, index);
    }
    vector_make_primitive(direction);
    if (!is_equation)
        g_ptr_array_add(cone->rays,
                        generator_new(cone, g_steal_pointer(&direction), cone->cuts_so_far));
    return true;
}

static int count_members(const Cone *cone, const guint64 *set)
{
    int count = 0;
    for (int w = 0; w < cone->words; w++)
        count += set[w] ? __builtin_popcountll(set[w]) : 0;
    return count;
}

/* Two rays span an edge of the cone when no third is tight wherever both are. If one of them is not
 * degenerate, it is enough that they share all its constraints but one. */
static bool are_adjacent(const Cone *cone, const Generator *a, const Generator *b, guint64 *common)
{
    const int rank_of_ray = cone->size - (int)cone->lines->len - 1;
    for (int w = 0; w < cone->words; w++)
        common[w] = a->tight[w] & b->tight[w];
    if (count_members(cone, common) < rank_of_ray - 1)
        return false;
    if (count_members(cone, a->tight) == rank_of_ray ||
        count_members(cone, b->tight) == rank_of_ray)
        return true;
    for (guint k = 0; k < cone->rays->len; k++) {
        const Generator *other = cone->rays->pdata[k];
        int w = 0;
        while (w < cone->words && (common[w] & ~other->tight[w]) == 0)
            w++;
        if (w == cone->words && other != a && other != b)
            return false;
    }
    return true;
}

/* Where the edges from rays inside the cut to rays outside it meet its boundary. */
static GPtrArray *find_crossings(const Cone *cone, const Vector *heights, const Progress *progress)
{
    GPtrArray *crossings = g_ptr_array_new_with_free_func(generator_free);
    g_autofree guint64 *common = g_new(guint64, cone->words);
    g_auto(mpq_t) depth = RATIONAL_ZERO;
    for (int out = 0; out < heights->length && crossings->len <= LIMIT_CORNERS; out++) {
        if (rational_sign(heights->at[out]) >= 0 || progress_is_cancelled(progress))
            continue;
        const Generator *outside = cone->rays->pdata[out];
        mpq_neg(depth, heights->at[out]);
        for (int in = 0; in < heights->length; in++) {
            const Generator *inside = cone->rays->pdata[in];
            if (rational_sign(heights->at[in]) <= 0 || !are_adjacent(cone, inside, outside, common))
                continue;
            Vector *at = vector_new(cone->size);
            vector_add_multiple(at, depth, inside->at);
            vector_add_multiple(at, heights->at[in], outside->at);
            vector_make_primitive(at);
            g_ptr_array_add(crossings, generator_new(cone, at, common));
        }
    }
    return crossings;
}

static void cut_the_rays(Cone *cone, const Vector *cut, int index, bool is_equation,
                         const Progress *progress)
{
    g_autoptr(Vector) heights = vector_new((int)cone->rays->len);
    for (int k = 0; k < heights->length; k++)
        vector_dot(heights->at[k], cut, ((const Generator *)cone->rays->pdata[k])->at);

    GPtrArray *kept = find_crossings(cone, heights, progress);
    for (guint k = 0; k < kept->len; k++)
        add_to_set(((Generator *)kept->pdata[k])->tight, index);
    for (int k = 0; k < heights->length; k++) {
        const int side = rational_sign(heights->at[k]);
        if (side == 0)
            add_to_set(((Generator *)cone->rays->pdata[k])->tight, index);
        if (side == 0 || (side > 0 && !is_equation))
            g_ptr_array_add(kept, g_steal_pointer(&cone->rays->pdata[k]));
    }
    g_ptr_array_unref(cone->rays);
    cone->rays = kept;
}

/* Keeps the part of the cone where cut · (x, t) ≥ 0, or = 0. */
static void cone_cut(Cone *cone, const Vector *cut, int index, bool is_equation,
                     const Progress *progress)
{
    if (!cut_a_line(cone, cut, index, is_equation))
        cut_the_rays(cone, cut, index, is_equation, progress);
    add_to_set(cone->cuts_so_far, index);
}

static Vector *homogenize(const Constraint *constraint, int size)
{
    Vector *cut = sparse_to_vector(constraint->terms, size);
    mpq_neg(cut->at[size - 1], constraint->rhs);
    if (constraint->relation != RELATION_AT_LEAST)
        vector_negate(cut);
    vector_make_primitive(cut);
    return cut;
}

/* Equations go first and bounds next, which keeps the cones along the way small. */
static bool cut_by_constraints(Cone *cone, const Problem *problem, const Progress *progress)
{
    g_autoptr(Vector) t = vector_new_unit(cone->size, cone->size - 1);
    cone_cut(cone, t, problem_n_constraints(problem), false, progress);
    for (int turn = 0; turn < 3; turn++) {
        for (int i = 0; i < problem_n_constraints(problem); i++) {
            const Constraint *constraint = problem_constraint(problem, i);
            const bool is_equation = constraint->relation == RELATION_EQUAL;
            if (turn != (is_equation ? 0 : 1 + (constraint->kind == CONSTRAINT_ROW)))
                continue;
            g_autoptr(Vector) cut = homogenize(constraint, cone->size);
            cone_cut(cone, cut, i, is_equation, progress);
            if (cone->rays->len > LIMIT_CORNERS || progress_is_cancelled(progress))
                return false;
        }
    }
    return true;
}

static int measure_dimension(const Cone *cone)
{
    g_autoptr(GPtrArray) span = vector_list_new();
    for (guint k = 0; k < cone->lines->len; k++)
        g_ptr_array_add(span, vector_copy(cone->lines->pdata[k]));
    int rank = (int)span->len;
    for (guint k = 0; k < cone->rays->len && rank < cone->size; k++) {
        g_ptr_array_add(span, vector_copy(((const Generator *)cone->rays->pdata[k])->at));
        rank = vector_list_reduce(span);
        g_ptr_array_set_size(span, rank);
    }
    return rank - 1;
}

/* Drops t, dividing by it unless it is 0. Returns whether it was a point rather than a direction.
 */
static bool dehomogenize(Vector *vector)
{
    mpq_ptr t = vector->at[--vector->length];
    g_assert(rational_sign(t) >= 0);
    const bool is_point = !rational_is_zero(t);
    if (is_point) {
        mpq_inv(t, t);
        vector_scale(vector, t);
    }
    mpq_clear(t);
    return is_point;
}

static int compare_generators(const void *a, const void *b)
{
    return vector_compare((*(Generator *const *)a)->at, (*(Generator *const *)b)->at);
}

static Region *region_from_cone(Cone *cone, const Problem *problem)
{
    Region *region = g_new(Region, 1);
    *region =
        (Region){problem_ref(problem), measure_dimension(cone),
                 g_ptr_array_new_with_free_func(generator_free),
                 g_ptr_array_new_with_free_func(generator_free), g_ptr_array_ref(cone->lines)};
    for (guint k = 0; k < cone->lines->len; k++)
        dehomogenize(cone->lines->pdata[k]);
    for (guint k = 0; k < cone->rays->len; k++) {
        Generator *ray = g_steal_pointer(&cone->rays->pdata[k]);
        g_ptr_array_add(dehomogenize(ray->at) ? region->points : region->rays, ray);
    }
    if (region->points->len == 0) {
        region->dimension = -1;
        g_ptr_array_set_size(region->rays, 0);
        g_ptr_array_set_size(region->lines, 0);
    }
    g_assert(region->dimension <= problem_n_variables(problem));
    g_ptr_array_sort(region->points, compare_generators);
    g_ptr_array_sort(region->rays, compare_generators);
    return region;
}

void region_refuse_corners(GError **error)
{
    g_set_error_literal(error, FAILURE, FAILURE_TOO_LARGE,
                        _("Listing the corners would pass the limit of 20,000 corners."));
}

Region *region_new(const Problem *problem, const Progress *progress, GError **error)
{
    if (problem_n_variables(problem) > LIMIT_REGION_VARIABLES) {
        g_set_error(error, FAILURE, FAILURE_TOO_LARGE,
                    _("Corners are listed up to a limit of %d variables."), LIMIT_REGION_VARIABLES);
        return NULL;
    }
    const int words = problem_n_constraints(problem) / 64 + 1;
    g_auto(Cone) cone = {.size = problem_n_variables(problem) + 1,
                         .words = words,
                         .lines = vector_list_new(),
                         .rays = g_ptr_array_new_with_free_func(generator_free),
                         .cuts_so_far = g_new0(guint64, words)};
    for (int j = 0; j < cone.size; j++)
        g_ptr_array_add(cone.lines, vector_new_unit(cone.size, j));
    if (cut_by_constraints(&cone, problem, progress))
        return region_from_cone(&cone, problem);

    if (progress_check(progress, error))
        region_refuse_corners(error);
    return NULL;
}

void region_free(Region *region)
{
    g_ptr_array_unref(region->points);
    g_ptr_array_unref(region->rays);
    g_ptr_array_unref(region->lines);
    problem_unref(region->problem);
    g_free(region);
}

int region_find_corner(const Region *region, const Vector *point)
{
    for (int k = 0; k < region_n_corners(region); k++)
        if (vector_compare(region_point(region, k)->at, point) == 0)
            return k;
    return NONE;
}

static int compare_vectors(const void *a, const void *b)
{
    return vector_compare(*(Vector *const *)a, *(Vector *const *)b);
}

GPtrArray *region_directions(const Region *region)
{
    GPtrArray *directions = vector_list_new();
    for (int k = 0; k < (int)region->rays->len; k++)
        g_ptr_array_add(directions, vector_copy(region_ray(region, k)->at));
    for (guint k = 0; k < region->lines->len; k++) {
        Vector *opposite = vector_copy(region->lines->pdata[k]);
        vector_negate(opposite);
        g_ptr_array_add(directions, opposite);
        g_ptr_array_add(directions, vector_copy(region->lines->pdata[k]));
    }
    g_ptr_array_sort(directions, compare_vectors);
    return directions;
}
