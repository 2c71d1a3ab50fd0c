/* Dragging a line, or the iso-line, parallel to itself. */
#include "formats/lpp-edit.h"
#include "tools/drag.h"

char *drag_shift(const Drag *drag, Motion motion)
{
    const Problem *problem = drag->study->problem;
    const Constraint *line = problem_written(drag->study->picture->plane, drag->target.index);
    const HalfPlane side = view_constraint(&drag->view, line);

    /* A line grabbed beside itself, or by its label, keeps that distance from the pointer. */
    const double grip = half_plane_excess(side, drag->start);
    if (fabs(grip) < 2.5 * view_em(&drag->view))
        motion.pointer = point_move(motion.pointer, side.normal, -grip);

    g_autoptr(Vector) terms = sparse_to_vector(line->terms, 2);
    g_auto(mpq_t) level = RATIONAL_ZERO;
    if (!snap_level(level, &drag->view, terms, drag->others, line->rhs, motion))
        return NULL;
    /* In a projection, the row as written differs from its line by a constant. */
    g_autoptr(Constraint) shifted = constraint_copy(problem_written(problem, drag->target.index));
    mpq_sub(level, level, line->rhs);
    mpq_add(shifted->rhs, shifted->rhs, level);
    return lpp_edit_constraint(drag->text, problem, drag->target.index, shifted);
}

bool drag_iso_level(mpq_ptr level, const Drag *drag, Motion motion)
{
    const Picture *picture = drag->study->picture;
    g_autoptr(Vector) costs = sparse_to_vector(picture->plane->costs, 2);
    if (!snap_level(level, &drag->view, costs, picture->region, NULL, motion))
        return false;
    if (drag->study->solution->status != STATUS_OPTIMAL)
        return true;

    /* The optimum catches from further away than the other corners. */
    g_auto(mpq_t) best = RATIONAL_ZERO;
    vector_dot(best, costs, picture->point);
    if (fabs(half_plane_excess(view_half_plane(&drag->view, costs, best), motion.pointer)) <
        2.5 * motion_catch(motion))
        mpq_set(level, best);
    return true;
}
