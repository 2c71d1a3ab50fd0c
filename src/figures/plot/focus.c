#include "figures/plot/focus.h"

static Target vertex_target(const Picture *picture, const GArray *tight)
{
    int picked[3];
    if (solid_pick_independent(picture->plane, picture->is_redundant, tight, picked) < 3)
        return (Target){TARGET_NONE};
    const int low = MIN(MIN(picked[0], picked[1]), picked[2]);
    const int high = MAX(MAX(picked[0], picked[1]), picked[2]);
    return (Target){TARGET_VERTEX, low, picked[0] + picked[1] + picked[2] - low - high,
                    .third = high};
}

Target picture_edge_target(const Picture *picture, const SolidEdge *edge)
{
    int picked[3] = {0, 0, 0};
    solid_pick_independent(picture->plane, picture->is_redundant, edge->tight, picked);
    return (Target){TARGET_EDGE, picked[0], picked[1]};
}

const SolidEdge *picture_edge_of(const Picture *picture, Target target)
{
    return picture->solid && target.kind == TARGET_EDGE
               ? solid_find_edge(picture->solid, target.index, target.other)
               : NULL;
}

const SolidFace *picture_face_of(const Picture *picture, Target target)
{
    return picture->solid && target.kind == TARGET_LINE
               ? solid_find_face(picture->solid, target.index)
               : NULL;
}

Target picture_corner_target(const Picture *picture, int corner)
{
    if (picture->solid) {
        g_autoptr(GArray) tight = plane_tight_at_corner(picture->region, corner);
        const int *planes = &g_array_index(tight, int, 0);
        /* Unless the corner is degenerate, there is nothing to choose. */
        return tight->len == 3 ? (Target){TARGET_VERTEX, planes[0], planes[1], .third = planes[2]}
                               : vertex_target(picture, tight);
    }
    int pair[2] = {0, 0};
    plane_corner_pair(picture->region, region_point(picture->region, corner), pair);
    return (Target){.kind = TARGET_CORNER, .index = pair[0], .other = pair[1]};
}

Target picture_crossing_target(const Picture *picture, const Vector *point)
{
    const int corner = region_find_corner(picture->region, point);
    if (corner != NONE)
        return picture_corner_target(picture, corner);
    g_autoptr(GArray) tight = plane_tight_at(picture->region->problem, point);
    if (picture->solid)
        return vertex_target(picture, tight);
    for (guint k = 1; k < tight->len; k++) {
        const Target target = {.kind = TARGET_CORNER,
                               .index = g_array_index(tight, int, 0),
                               .other = g_array_index(tight, int, k)};
        g_autoptr(Vector) crossing = plot_corner_point(picture, target);
        if (crossing)
            return target;
    }
    return (Target){TARGET_NONE};
}

Vector *plot_corner_point(const Picture *picture, Target target)
{
    return target_is_corner(target) ? picture_crossing(picture, TARGET_CROSSING(target)) : NULL;
}

static Focus *focus_on_corner(const Picture *picture, const Vector *corner)
{
    const Focus focus = {plane_tight_at(picture->plane, corner), vector_copy(corner)};
    return g_memdup2(&focus, sizeof focus);
}

static Focus *focus_on_edge(const Picture *picture, int constraint)
{
    const Focus focus = {plane_tight_along(picture->region, constraint), NULL, 1};
    return g_memdup2(&focus, sizeof focus);
}

static Focus *focus_in_solid(const Study *study, Target selected, bool takes_optimum)
{
    const Picture *picture = study->picture;
    const SolidEdge *edge = picture_edge_of(picture, selected);
    const SolidFace *face = picture_face_of(picture, selected);
    if (edge || face)
        return g_memdup2(
            &(Focus){g_array_ref(edge ? edge->tight : face->tight), NULL, edge ? 1 : 2},
            sizeof(Focus));
    const bool has_best = takes_optimum && study->solution->status == STATUS_OPTIMAL &&
                          picture->plane->costs->length > 0 &&
                          region_n_corners(picture->region) > 0;
    return has_best && !target_is_corner(selected) ? focus_on_corner(picture, picture->point)
                                                   : NULL;
}

/* A constraint through the optimum that is parallel to the objective and holds an edge, or NONE. */
static int find_optimal_edge(const Picture *picture)
{
    g_autoptr(GArray) tight = plane_tight_at(picture->plane, picture->point);
    g_autoptr(Vector) ascent = problem_ascent(picture->plane);
    g_auto(mpq_t) cross = RATIONAL_ZERO;
    for (guint k = 0; k < tight->len; k++) {
        const int constraint = g_array_index(tight, int, k);
        g_autoptr(Vector) normal =
            constraint_outward_normal(problem_constraint(picture->plane, constraint), 2);
        plane_cross(cross, normal, ascent);
        if (rational_is_zero(cross) && plane_has_edge(picture->region, constraint))
            return constraint;
    }
    return NONE;
}

Focus *focus_new(const Study *study, Target selected, bool takes_optimum)
{
    const Picture *picture = study->picture;
    g_autoptr(Vector) corner = plot_corner_point(picture, selected);
    if (corner && problem_is_feasible_at(picture->plane, corner))
        return focus_on_corner(picture, corner);
    if (picture->solid)
        return focus_in_solid(study, selected, takes_optimum);
    if (selected.kind == TARGET_LINE && selected.index < problem_n_constraints(picture->plane) &&
        plane_has_edge(picture->region, selected.index))
        return focus_on_edge(picture, selected.index);

    if (corner || !takes_optimum || study->solution->status != STATUS_OPTIMAL ||
        picture->plane->costs->length == 0)
        return NULL;
    const int edge = find_optimal_edge(picture);
    if (edge != NONE)
        return focus_on_edge(picture, edge);
    return region_n_corners(picture->region) > 0 ? focus_on_corner(picture, picture->point) : NULL;
}

void focus_free(Focus *focus)
{
    g_array_unref(focus->tight);
    vector_free(focus->corner);
    g_free(focus);
}
