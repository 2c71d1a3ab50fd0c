/* Dragging a line or a face, or the objective's line or plane, parallel to itself. */
#include "figures/plot/drag.h"
#include "language/edit.h"
#include "model/discrete.h"

char *drag_shift(const PlotDrag *drag, Motion motion)
{
    const Problem *problem = drag->study->problem;
    const Problem *plane = drag->study->picture->plane;
    const Constraint *line = problem_written(plane, drag->target.index);
    g_autoptr(Vector) terms = sparse_to_vector(line->terms, problem_n_variables(plane));
    g_auto(mpq_t) level = RATIONAL_ZERO;
    if (!snap_level(level, drag->kind->aim(drag, terms, line->rhs, motion.pointer), terms,
                    drag->others, line->rhs, motion))
        return NULL;
    /* In a projection, the row as written differs from its line by a constant. */
    g_autoptr(Constraint) shifted = constraint_copy(problem_written(problem, drag->target.index));
    mpq_sub(level, level, line->rhs);
    mpq_add(shifted->rhs, shifted->rhs, level);
    return lpp_edit_constraint(drag->text, problem, drag->target.index, shifted);
}

bool drag_iso_level(mpq_ptr level, const PlotDrag *drag, Motion motion)
{
    const Picture *picture = drag->study->picture;
    g_autoptr(Vector) costs =
        sparse_to_vector(picture->plane->costs, problem_n_variables(picture->plane));
    const Aim aim = drag->kind->aim(drag, costs, NULL, motion.pointer);
    if (!snap_level(level, aim, costs, picture->region, drag->level ? drag->level->at[0] : NULL,
                    motion))
        return false;
    if (drag->study->solution->status != STATUS_OPTIMAL)
        return true;

    /* The optimum catches from further away than the other corners. */
    g_auto(mpq_t) best = RATIONAL_ZERO;
    vector_dot(best, costs, picture->point);
    if (fabs(mpq_get_d(best) - aim.level) < 2.5 * motion_catch(motion) * aim.per_pixel)
        mpq_set(level, best);
    return true;
}
