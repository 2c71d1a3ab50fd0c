#include "figures/plot/drag.h"

bool drag_can_move(const Problem *problem, int constraint)
{
    if (constraint >= problem_n_written(problem))
        return false;
    const Constraint *line = problem_written(problem, constraint);
    return line->kind != CONSTRAINT_SIGN && line->source.statement.end > 0 &&
           line->terms->length > 0;
}

bool drag_can_edit(const Study *study, Target target)
{
    const Problem *problem = study->problem;
    if ((!study->picture->projection->is_identity || study->picture->solid) &&
        target.kind != TARGET_LINE)
        return false;
    switch (target.kind) {
    case TARGET_LINE:
    case TARGET_HANDLE:
        return drag_can_move(problem, target.index);
    case TARGET_CORNER:
        return drag_can_move(problem, target.index) || drag_can_move(problem, target.other);
    default:
        return target.kind == TARGET_ARROW || target.kind == TARGET_NONE;
    }
}

Drag *drag_new(const char *text, const Study *study, const View *view, Target target, Point start)
{
    const Problem *plane = study->picture->region->problem;
    g_autoptr(Problem) others = problem_copy_unconstrained(plane);
    for (int i = 0; i < problem_n_constraints(plane); i++)
        if (!target_involves(target, i) || !drag_can_move(study->problem, i))
            problem_add_constraint(others, constraint_copy(problem_constraint(plane, i)));
    const Drag drag = {
        g_strdup(text), study_ref(study), *view, target, start, region_new(others, NULL, NULL)};
    return g_memdup2(&drag, sizeof drag);
}

void drag_free(Drag *drag)
{
    g_free(drag->text);
    study_unref(drag->study);
    g_clear_pointer(&drag->others, region_free);
    g_free(drag);
}

char *drag_edit(const Drag *drag, Motion motion, Target *held)
{
    *held = drag->target;
    switch (drag->target.kind) {
    case TARGET_LINE:
        return drag_shift(drag, motion);
    case TARGET_HANDLE:
        return drag_turn(drag, motion);
    case TARGET_CORNER:
        return drag_corner(drag, motion);
    case TARGET_ARROW:
        return drag_objective(drag, motion);
    case TARGET_NONE:
        held->kind = TARGET_LINE;
        return drag_draw(drag, motion, &held->index);
    default:
        return NULL;
    }
}
