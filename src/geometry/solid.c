#include "geometry/solid.h"

static GArray *int_list_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(int));
}

/* The points come first, and then the rays. */
static const Generator *generator_at(const Region *region, int index)
{
    const int n_points = (int)region->points->len;
    return index < n_points ? region_point(region, index) : region_ray(region, index - n_points);
}

static int count_generators(const Region *region)
{
    return (int)(region->points->len + region->rays->len);
}

static bool lies_on_all(const Generator *generator, const GArray *constraints)
{
    for (guint k = 0; k < constraints->len; k++)
        if (!generator_is_tight(generator, g_array_index(constraints, int, k)))
            return false;
    return true;
}

static GArray *generators_on(const Region *region, const GArray *constraints)
{
    GArray *generators = int_list_new();
    for (int g = 0; g < count_generators(region); g++)
        if (lies_on_all(generator_at(region, g), constraints))
            g_array_append_val(generators, g);
    return generators;
}

static GArray *tight_on(const Region *region, const int *generators, guint count)
{
    GArray *tight = int_list_new();
    for (int i = 0; i < problem_n_constraints(region->problem); i++) {
        bool is_tight = problem_constraint(region->problem, i)->terms->length > 0;
        for (guint k = 0; k < count && is_tight; k++)
            is_tight = generator_is_tight(generator_at(region, generators[k]), i);
        if (is_tight)
            g_array_append_val(tight, i);
    }
    return tight;
}

static bool share_a_constraint(const Region *region, const Generator *a, const Generator *b)
{
    for (int word = 0; word * 64 < problem_n_constraints(region->problem); word++)
        if (a->tight[word] & b->tight[word])
            return true;
    return false;
}

/* Two generators span an edge if no third is on all that they have in common. */
static void find_edges(Solid *solid, const Region *region)
{
    const int n_points = (int)region->points->len;
    for (int a = 0; a < n_points && region->lines->len == 1; a++)
        g_array_append_vals(solid->edges,
                            &(SolidEdge){a, NONE, region->lines->pdata[0], tight_on(region, &a, 1)},
                            1);
    for (int a = 0; a < n_points && region->lines->len == 0; a++) {
        for (int b = a + 1; b < count_generators(region); b++) {
            if (region->dimension > 1 &&
                !share_a_constraint(region, generator_at(region, a), generator_at(region, b)))
                continue;
            g_autoptr(GArray) tight = tight_on(region, (const int[]){a, b}, 2);
            g_autoptr(GArray) on_it =
                (int)tight->len >= region->dimension - 1 ? generators_on(region, tight) : NULL;
            if (on_it && on_it->len == 2)
                g_array_append_vals(solid->edges,
                                    &(SolidEdge){a, b < n_points ? b : NONE,
                                                 b < n_points ? NULL : generator_at(region, b)->at,
                                                 g_steal_pointer(&tight)},
                                    1);
        }
    }
}

/* Follows the face's edges, from an endless one if it has any. */
static GArray *order_corners(const Solid *solid, const GArray *generators, const GArray *tight)
{
    g_autoptr(GPtrArray) sides = g_ptr_array_new();
    int corner = g_array_index(generators, int, 0);
    for (guint e = solid->edges->len; e-- > 0;) {
        const SolidEdge *edge = solid_edge(solid, e);
        bool is_side = true;
        for (guint k = 0; k < tight->len; k++)
            is_side = is_side && indices_contain(edge->tight, g_array_index(tight, int, k));
        if (is_side && edge->to == NONE)
            corner = edge->from;
        else if (is_side)
            g_ptr_array_add(sides, (void *)edge);
    }
    GArray *corners = int_list_new();
    while (corner != NONE) {
        const int last = corner;
        g_array_append_val(corners, last);
        corner = NONE;
        for (guint k = 0; k < sides->len; k++) {
            const SolidEdge *side = sides->pdata[k];
            const int other = side->from == last ? side->to : side->to == last ? side->from : NONE;
            corner = other != NONE && !indices_contain(corners, other) ? other : corner;
        }
    }
    return corners;
}

static void add_face(Solid *solid, const Region *region, const GArray *generators)
{
    GArray *tight = tight_on(region, (const int *)(const void *)generators->data, generators->len);
    const bool has_rays =
        g_array_index(generators, int, generators->len - 1) >= (int)region->points->len;
    const SolidFace face = {region->lines->len > 0 ? int_list_new()
                                                   : order_corners(solid, generators, tight),
                            tight, !has_rays && region->lines->len == 0};
    g_array_append_val(solid->faces, face);
}

/* Some of a solid's generators span a plane if, with its lines, there are three: no three extreme
 * ones lie on an edge. */
static void find_faces(Solid *solid, const Region *region)
{
    g_autoptr(GArray) constraint = int_list_new();
    for (int i = NONE; i < problem_n_constraints(region->problem) && region->dimension > 1; i++) {
        if (i != NONE)
            g_array_append_val(g_array_set_size(constraint, 0), i);
        if ((i == NONE) != (region->dimension == 2) || solid_find_face(solid, i))
            continue;
        g_autoptr(GArray) generators = generators_on(region, constraint);
        const bool is_proper = i == NONE || (int)generators->len < count_generators(region);
        if (is_proper && generators->len > 0 &&
            g_array_index(generators, int, 0) < (int)region->points->len &&
            generators->len + region->lines->len >= 3)
            add_face(solid, region, generators);
    }
}

static void edge_clear(void *edge)
{
    g_array_unref(((SolidEdge *)edge)->tight);
}

static void face_clear(void *data)
{
    SolidFace *face = data;
    g_array_unref(face->corners);
    g_array_unref(face->tight);
}

Solid *solid_new(const Region *region)
{
    if (region->dimension > 3)
        return NULL;
    Solid *solid = g_new(Solid, 1);
    *solid = (Solid){g_array_new(FALSE, FALSE, sizeof(SolidEdge)),
                     g_array_new(FALSE, FALSE, sizeof(SolidFace))};
    g_array_set_clear_func(solid->edges, edge_clear);
    g_array_set_clear_func(solid->faces, face_clear);
    find_edges(solid, region);
    find_faces(solid, region);
    return solid;
}

void solid_free(Solid *solid)
{
    g_array_unref(solid->edges);
    g_array_unref(solid->faces);
    g_free(solid);
}

const SolidEdge *solid_find_edge(const Solid *solid, int first, int second)
{
    for (guint k = 0; k < solid->edges->len; k++)
        if (indices_contain(solid_edge(solid, k)->tight, first) &&
            indices_contain(solid_edge(solid, k)->tight, second))
            return solid_edge(solid, k);
    return NULL;
}

const SolidFace *solid_find_face(const Solid *solid, int constraint)
{
    for (guint k = 0; k < solid->faces->len; k++)
        if (indices_contain(solid_face(solid, k)->tight, constraint))
            return solid_face(solid, k);
    return NULL;
}

Vector *solid_crossing(const Problem *problem, const int constraints[3])
{
    g_assert(problem_n_variables(problem) == 3);
    g_autoptr(GPtrArray) rows = vector_list_new();
    for (int k = 0; k < 3; k++) {
        const Constraint *plane = problem_constraint(problem, constraints[k]);
        g_ptr_array_add(rows, sparse_to_vector(plane->terms, 4));
        mpq_set(((Vector *)rows->pdata[k])->at[3], plane->rhs);
    }
    if (vector_list_reduce(rows) < 3 || rational_is_zero(((Vector *)rows->pdata[2])->at[2]))
        return NULL;
    Vector *point = vector_new(3);
    for (int k = 0; k < 3; k++)
        mpq_set(point->at[k], ((Vector *)rows->pdata[k])->at[3]);
    return point;
}

int solid_pick_independent(const Problem *problem, const bool *is_redundant, const GArray *tight,
                           int picked[3])
{
    g_assert(problem_n_variables(problem) == 3);
    g_autoptr(GPtrArray) normals = vector_list_new();
    for (int turn = 0; turn < 3; turn++) {
        for (guint k = 0; k < tight->len && normals->len < 3; k++) {
            const int index = g_array_index(tight, int, k);
            const Constraint *plane = problem_constraint(problem, index);
            if ((plane->relation == RELATION_EQUAL ? 0 : 1 + is_redundant[index]) != turn)
                continue;
            picked[normals->len] = index;
            g_ptr_array_add(normals, sparse_to_vector(plane->terms, 3));
            g_ptr_array_set_size(normals, vector_list_reduce(normals));
        }
    }
    return (int)normals->len;
}
