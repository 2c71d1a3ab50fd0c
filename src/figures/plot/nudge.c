/* Drags by the keyboard. */
#include "figures/plot/drag.h"
#include "model/discrete.h"

enum {
    MOST_ATTEMPTS = 90,
    ARM = 200, /* from a pivot to what turns about it, in pixels */
};

/* Beyond the reach of whatever has caught it, so that nothing pulls it back. */
static double distance_of(Nudge nudge, int attempt)
{
    return motion_catch((Motion){.is_fine = nudge.is_fine}) + 1 + attempt;
}

static Point swing(Point start, Point pivot, Nudge nudge, int attempt)
{
    const double degrees = nudge.is_fine ? 0.5 + 0.25 * attempt : 3 + attempt;
    const double angle = point_angle(point_subtract(start, pivot)) +
                         copysign(degrees * G_PI / 180, nudge.direction.x + nudge.direction.y);
    return point_move(pivot, point_at_angle(angle), ARM);
}

/* Across lines that rise that way, as the key points. One that runs along them raises the level if
 * it points right or up. */
static Point heading_across(Point rising, Point key)
{
    const double agreement = point_dot(rising, key);
    return point_scale(rising, copysign(1, fabs(agreement) > 1e-3 ? agreement : key.x - key.y));
}

/* The middle of its edge if that is in view, and otherwise its point nearest the view's middle. */
static Point grip_on(const Picture *picture, const View *view, int index)
{
    const Point middle = box_centre(view_box(view));
    if (view->is_solid)
        return middle;
    const bool has_edge =
        index < problem_n_constraints(picture->plane) && plane_has_edge(picture->region, index);
    const Face edge = has_edge ? plane_face_on(picture->region, index) : (Face){0};
    const Point halfway = edge.from && edge.to ? point_between(view_place(view, edge.from),
                                                               view_place(view, edge.to), 0.5)
                                               : middle;
    return half_plane_project(view_constraint(view, problem_written(picture->plane, index)),
                              box_contains(view_box(view), halfway) ? halfway : middle);
}

/* Where a hand would take hold, which is not finite if there is nothing there. What is shifted is
 * to go along the heading. */
static Point take_hold(const Figure *figure, const View *view, Target *target, Point *heading)
{
    const Picture *picture = plot_framed_picture(figure);
    if (target_is_corner(*target)) {
        g_autoptr(Vector) corner = plot_corner_point(picture, *target);
        return corner ? view_place(view, corner) : (Point){NAN, NAN};
    }
    if (target->kind == TARGET_ARROW) {
        g_autoptr(Vector) ascent = problem_ascent(picture->plane);
        return point_move(target->pivot, view_covector(view, ascent), ARM);
    }
    g_autoptr(Vector) terms = sparse_to_vector(
        problem_written(picture->plane, target->index)->terms, problem_n_variables(picture->plane));
    if (vector_is_zero(terms))
        return (Point){NAN, NAN};
    *heading = heading_across(plot_kind_of(figure)->heading(view, terms), *heading);
    target->pivot = grip_on(picture, view, target->index);
    return point_move(target->pivot, point_turn(*heading), target->kind == TARGET_HANDLE ? ARM : 0);
}

static Edit nudge_text(const Figure *figure, const char *text, const View *view, Target target,
                       Nudge nudge)
{
    Point heading = nudge.direction;
    const Point start = take_hold(figure, view, &target, &heading);
    const bool swings = target.kind == TARGET_HANDLE || target.kind == TARGET_ARROW;
    g_autoptr(Drag) drag =
        point_is_finite(start) ? plot_drag_new(figure, text, view, target, start) : NULL;
    for (int attempt = 0; drag && attempt < MOST_ATTEMPTS; attempt++) {
        const Point pointer = swings ? swing(start, target.pivot, nudge, attempt)
                                     : point_move(start, heading, distance_of(nudge, attempt));
        Edit edit = drag->move(drag, (Motion){pointer, nudge.is_fine});
        if (edit.text && !g_str_equal(edit.text, text))
            return edit;
        edit_clear(&edit);
    }
    return (Edit){target};
}

static Edit nudge_iso_line(const Figure *figure, const View *view, Nudge nudge)
{
    const Problem *plane = plot_framed_picture(figure)->plane;
    g_autoptr(Vector) costs = sparse_to_vector(plane->costs, problem_n_variables(plane));
    g_auto(mpq_t) level = RATIONAL_ZERO;
    plot_level(level, figure);
    const Target target = {TARGET_ISO_LINE, .pivot = {rational_to_drawable(level), 0}};
    if (vector_is_zero(costs))
        return (Edit){target};
    const Point rising = plot_kind_of(figure)->heading(view, costs);
    const Point heading = heading_across(rising, nudge.direction);
    Point start = box_centre(view_box(view));
    if (!view->is_solid)
        start = half_plane_project(view_half_plane(view, costs, level), start);
    g_autoptr(Drag) drag = plot_drag_new(figure, "", view, target, start);
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
        Edit edit = drag->move(
            drag, (Motion){point_move(start, heading, distance_of(nudge, attempt)), nudge.is_fine});
        if (edit.value &&
            rational_compare(edit.value->at[0], level) * point_dot(heading, rising) > 0)
            return edit;
        edit_clear(&edit);
    }
    return (Edit){target};
}

static Edit draw_line(const Figure *figure, const char *text, const View *view)
{
    const Picture *picture = plot_framed_picture(figure);
    const Point middle = box_centre(view_box(view));
    const Point best = picture->point ? view_place(view, picture->point) : middle;
    const Point through = box_contains(view_box(view), best)
                              ? point_move(best, (Point){-1, 1}, 2 * view->em)
                              : middle;
    g_autoptr(Drag) drag = plot_drag_new(figure, text, view, (Target){TARGET_NONE},
                                         point_move(through, (Point){1, 1}, -ARM));
    return drag->move(drag, (Motion){point_move(through, (Point){1, 1}, ARM)});
}

Edit plot_nudge(const Figure *figure, const char *text, const View *view, Target target,
                Nudge nudge)
{
    if (target.kind == TARGET_LINE && nudge.turns)
        target.kind = TARGET_HANDLE;
    if (!plot_can_drag(figure, target))
        return (Edit){target};
    if (target.kind == TARGET_NONE)
        return draw_line(figure, text, view);
    return target.kind == TARGET_ISO_LINE ? nudge_iso_line(figure, view, nudge)
                                          : nudge_text(figure, text, view, target, nudge);
}
