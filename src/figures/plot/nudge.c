#include "figures/plot/nudge.h"

#include "figures/plot/focus.h"

enum {
    MOST_ATTEMPTS = 90,
    ARM = 200, /* from a pivot to what turns about it, in pixels */
};

/* Beyond the reach of whatever has caught it, so that nothing pulls it back. */
static double distance_of(Nudge nudge, int attempt)
{
    return motion_catch((Motion){.is_fine = nudge.is_fine}) + 1 + attempt;
}

static Point swing(const Drag *drag, Nudge nudge, int attempt)
{
    const double degrees = nudge.is_fine ? 0.5 + 0.25 * attempt : 3 + attempt;
    const double angle = point_angle(point_subtract(drag->start, drag->target.pivot)) +
                         copysign(degrees * G_PI / 180, nudge.direction.x + nudge.direction.y);
    return point_move(drag->target.pivot, point_at_angle(angle), ARM);
}

/* Across the covector's lines, the way of the key. One that runs along them raises the level if it
 * points right or up. */
static Point heading_across(const View *view, const Vector *covector, Point key)
{
    const Point rising = shift_heading(view, covector);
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

/* NULL if there is nothing there to hold. What is shifted is to go along the heading. */
static Drag *take_hold(const char *text, const Study *study, const View *view, Target target,
                       Point *heading)
{
    const Picture *picture = study->picture;
    if (target_is_corner(target)) {
        g_autoptr(Vector) corner = plot_corner_point(picture, target);
        return corner ? drag_new(text, study, view, target, view_place(view, corner)) : NULL;
    }
    if (target.kind == TARGET_ARROW) {
        g_autoptr(Vector) ascent = problem_ascent(picture->plane);
        const Point tip = point_move(target.pivot, view_covector(view, ascent), ARM);
        return drag_new(text, study, view, target, tip);
    }
    if (problem_written(picture->plane, target.index)->terms->length == 0)
        return NULL;
    g_autoptr(Vector) terms = sparse_to_vector(problem_written(picture->plane, target.index)->terms,
                                               problem_n_variables(picture->plane));
    *heading = heading_across(view, terms, *heading);
    target.pivot = grip_on(picture, view, target.index);
    const double arm = target.kind == TARGET_HANDLE ? ARM : 0;
    return drag_new(text, study, view, target, point_move(target.pivot, point_turn(*heading), arm));
}

char *nudge_edit(const char *text, const Study *study, const View *view, Target target, Nudge nudge)
{
    if (target.kind == TARGET_LINE && nudge.turns)
        target.kind = TARGET_HANDLE;
    Point heading = nudge.direction;
    g_autoptr(Drag) drag =
        drag_can_edit(study, target) ? take_hold(text, study, view, target, &heading) : NULL;
    const bool swings = target.kind == TARGET_HANDLE || target.kind == TARGET_ARROW;
    for (int attempt = 0; drag && attempt < MOST_ATTEMPTS; attempt++) {
        const Point pointer = swings
                                  ? swing(drag, nudge, attempt)
                                  : point_move(drag->start, heading, distance_of(nudge, attempt));
        g_autofree char *edited = drag_edit(drag, (Motion){pointer, nudge.is_fine}, &target);
        if (edited && !g_str_equal(edited, text))
            return g_steal_pointer(&edited);
    }
    return NULL;
}

void nudge_iso_level(mpq_ptr level, const Study *study, const View *view, Nudge nudge)
{
    const Problem *plane = study->picture->plane;
    g_autoptr(Vector) costs = sparse_to_vector(plane->costs, problem_n_variables(plane));
    const Point heading = heading_across(view, costs, nudge.direction);
    const int rise = point_dot(heading, shift_heading(view, costs)) > 0 ? 1 : -1;
    Point start = box_centre(view_box(view));
    if (!view->is_solid)
        start = half_plane_project(view_half_plane(view, costs, level), start);
    const Target target = {TARGET_ISO_LINE, .pivot = {rational_to_drawable(level), 0}};
    g_autoptr(Drag) drag = drag_new("", study, view, target, start);
    g_auto(mpq_t) moved = RATIONAL_ZERO;
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
        const Motion motion = {point_move(start, heading, distance_of(nudge, attempt)),
                               nudge.is_fine};
        if (drag_iso_level(moved, drag, motion) && rational_compare(moved, level) == rise) {
            mpq_swap(level, moved);
            return;
        }
    }
}

char *nudge_draw(const char *text, const Study *study, const View *view, int *index)
{
    const Picture *picture = study->picture;
    const Point middle = box_centre(view_box(view));
    if (!drag_can_edit(study, (Target){TARGET_NONE}))
        return NULL;
    const Point best = picture->point ? view_place(view, picture->point) : middle;
    const Point through = box_contains(view_box(view), best)
                              ? point_move(best, (Point){-1, 1}, 2 * view->em)
                              : middle;
    g_autoptr(Drag) drag = drag_new(text, study, view, (Target){TARGET_NONE},
                                    point_move(through, (Point){1, 1}, -ARM));
    return drag_draw(drag, (Motion){point_move(through, (Point){1, 1}, ARM)}, index);
}
