/* Dragging a line or a face, or the objective's line or plane, parallel to itself. */
#include "figures/plot/drag.h"
#include "language/edit.h"

/* A plane follows the pointer along its normal. One that faces the eye comes nearer as the pointer
 * goes up. */
Point shift_heading(const View *view, const Vector *covector)
{
    const double head_on = 0.1;
    if (!view->is_solid)
        return view_covector(view, covector);
    const Triple normal = camera_normal(&view->camera, covector);
    const Point flat = camera_flatten(&view->camera, normal);
    return hypot(flat.x, flat.y) > head_on
               ? point_unit((Point){flat.x, -flat.y})
               : (Point){0, -copysign(1, triple_dot(normal, view->camera.eye))};
}

static Aim aim_in_space(const Drag *drag, const Vector *covector, double start, Point pointer)
{
    const double least_slant = 0.6;
    const Camera *camera = &drag->view.camera;
    const Point flat = camera_flatten(camera, camera_normal(camera, covector));
    const double slant = hypot(flat.x, flat.y);
    const Point heading = shift_heading(&drag->view, covector);
    const double per_pixel =
        camera_level_per_unit(camera, covector) / drag->view.scale.x / fmax(slant, least_slant);
    return (Aim){start + per_pixel * point_dot(point_subtract(pointer, drag->start), heading),
                 per_pixel};
}

static Aim aim_at(const Drag *drag, const Constraint *line, const Vector *terms, Point pointer)
{
    if (drag->view.is_solid)
        return aim_in_space(drag, terms, mpq_get_d(line->rhs), pointer);
    /* A line grabbed beside itself, or by its label, keeps that distance from the pointer. */
    const HalfPlane side = view_constraint(&drag->view, line);
    const double grip = half_plane_excess(side, drag->start);
    return aim_through(&drag->view, terms,
                       fabs(grip) < 2.5 * drag->view.em ? point_move(pointer, side.normal, -grip)
                                                        : pointer);
}

char *drag_shift(const Drag *drag, Motion motion)
{
    const Problem *problem = drag->study->problem;
    const Problem *plane = drag->study->picture->plane;
    const Constraint *line = problem_written(plane, drag->target.index);
    g_autoptr(Vector) terms = sparse_to_vector(line->terms, problem_n_variables(plane));
    g_auto(mpq_t) level = RATIONAL_ZERO;
    if (!snap_level(level, aim_at(drag, line, terms, motion.pointer), terms, drag->others,
                    line->rhs, motion))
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
    g_autoptr(Vector) costs =
        sparse_to_vector(picture->plane->costs, problem_n_variables(picture->plane));
    const Aim aim = picture->solid ? aim_in_space(drag, costs, drag->target.pivot.x, motion.pointer)
                                   : aim_through(&drag->view, costs, motion.pointer);
    if (!snap_level(level, aim, costs, picture->region, NULL, motion))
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
