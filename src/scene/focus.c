#include "scene/focus.h"

#include "scene/snap.h"

Target picture_corner_target(const Picture *picture, int corner)
{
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
    const Problem *lines = picture->region->problem;
    if (target.kind != TARGET_CORNER ||
        MAX(target.index, target.other) >= problem_n_constraints(lines))
        return NULL;
    return plane_crossing(problem_constraint(lines, target.index),
                          problem_constraint(lines, target.other));
}

static Focus *focus_on_corner(const Picture *picture, const Vector *corner)
{
    const Focus focus = {plane_tight_at(picture->plane, corner), vector_copy(corner)};
    return g_memdup2(&focus, sizeof focus);
}

static Focus *focus_on_edge(const Picture *picture, int constraint)
{
    const Focus focus = {plane_tight_along(picture->region, constraint), NULL};
    return g_memdup2(&focus, sizeof focus);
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

Focus *focus_new(const Study *study, Target selected)
{
    const Picture *picture = study->picture;
    g_autoptr(Vector) corner = plot_corner_point(picture, selected);
    if (corner && problem_is_feasible_at(picture->plane, corner))
        return focus_on_corner(picture, corner);
    if (selected.kind == TARGET_LINE && selected.index < problem_n_constraints(picture->plane) &&
        plane_has_edge(picture->region, selected.index))
        return focus_on_edge(picture, selected.index);

    if (corner || study->solution->status != STATUS_OPTIMAL || picture->plane->costs->length == 0)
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

/* Keeps the coordinate along which the line runs most on screen, and solves for the other. */
static void move_onto(Vector *point, const Constraint *line, const View *view)
{
    g_autoptr(Vector) terms = sparse_to_vector(line->terms, 2);
    const Point normal = view_covector(view, terms);
    const int solved = fabs(normal.x) > fabs(normal.y) ? 0 : 1;
    if (rational_is_zero(terms->at[solved]))
        return;
    mpq_set(point->at[solved], line->rhs);
    rational_subtract_product(point->at[solved], terms->at[1 - solved], point->at[1 - solved]);
    mpq_div(point->at[solved], point->at[solved], terms->at[solved]);
}

Vector *picture_clicked_point(const Picture *picture, const View *view, Target target, Point pixel)
{
    g_autoptr(Vector) point = plot_corner_point(picture, target);
    if (!point) {
        point = snap_point(view, pixel, 5);
        if (point && target.kind == TARGET_LINE &&
            target.index < problem_n_constraints(picture->plane))
            move_onto(point, problem_constraint(picture->plane, target.index), view);
    }
    return point ? projection_lift(picture->projection, point) : NULL;
}
