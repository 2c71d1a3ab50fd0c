/* Dragging a corner: both its lines follow, or one slides along an axis. */
#include "draw/snap.h"
#include "figures/plane/plane.h"
#include "language/edit.h"
#include "language/reader.h"

/* Slides a round point onto the line, keeping round the coordinate in which the line runs. */
static void put_on_line(Vector *point, const View *view, const Constraint *line)
{
    const Point normal = view_constraint(view, line).normal;
    const int solved = fabs(normal.x) > fabs(normal.y) ? 0 : 1;
    g_autoptr(Vector) terms = sparse_to_vector(line->terms, 2);
    mpq_set(point->at[solved], line->rhs);
    rational_subtract_product(point->at[solved], terms->at[1 - solved], point->at[1 - solved]);
    mpq_div(point->at[solved], point->at[solved], terms->at[solved]);
}

static const Constraint *find_near_line(const PlotDrag *drag, Motion motion)
{
    const Problem *others = drag->others->problem;
    for (int i = 0; i < problem_n_constraints(others); i++) {
        const Constraint *line = problem_constraint(others, i);
        if (plane_has_edge(drag->others, i) &&
            fabs(half_plane_excess(view_constraint(&drag->view, line), motion.pointer)) <
                motion_catch(motion))
            return line;
    }
    return NULL;
}

static bool catches(const PlotDrag *drag, const Vector *point, const Constraint *rail,
                    Motion motion)
{
    return point_distance(view_place(&drag->view, point), motion.pointer) <
               motion_catch(motion) + 0.5 &&
           (!rail || constraint_is_tight(rail, point));
}

/* The rail, if there is one, is the line that does not move. */
static Vector *choose_point(const PlotDrag *drag, const Constraint *rail, Motion motion)
{
    const Problem *problem = drag->study->problem;
    if (rail)
        motion.pointer = half_plane_project(view_constraint(&drag->view, rail), motion.pointer);
    g_autoptr(Vector) before = plane_crossing(problem_constraint(problem, drag->target.index),
                                              problem_constraint(problem, drag->target.other));
    if (catches(drag, before, rail, motion))
        return g_steal_pointer(&before);
    for (int k = 0; drag->others && k < region_n_corners(drag->others); k++)
        if (catches(drag, region_point(drag->others, k)->at, rail, motion))
            return vector_copy(region_point(drag->others, k)->at);

    Vector *point = snap_point(&drag->view, motion.pointer, 1.5 * motion_step(motion));
    const Constraint *line = rail || !drag->others ? rail : find_near_line(drag, motion);
    if (point && line)
        put_on_line(point, &drag->view, line);
    return point;
}

static char *move_through(const char *text, const Problem *problem, int index, const Vector *point)
{
    if (!drag_can_move(problem, index))
        return g_strdup(text);
    g_autoptr(Constraint) moved = constraint_copy(problem_constraint(problem, index));
    sparse_dot(moved->rhs, moved->terms, point);
    return lpp_edit_constraint(text, problem, index, moved);
}

char *drag_corner(const PlotDrag *drag, Motion motion)
{
    const Problem *problem = drag->study->problem;
    const int first = drag->target.index;
    const int second = drag->target.other;
    const Constraint *rail = NULL;
    if (!drag_can_move(problem, first) || !drag_can_move(problem, second))
        rail = problem_constraint(problem, drag_can_move(problem, first) ? second : first);

    g_autoptr(Vector) point = choose_point(drag, rail, motion);
    g_autofree char *halfway = point ? move_through(drag->text, problem, first, point) : NULL;
    g_autoptr(Problem) reread = halfway ? lpp_read(halfway, NULL, NULL) : NULL;
    return reread ? move_through(halfway, reread, second, point) : NULL;
}
