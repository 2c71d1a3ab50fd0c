#include "figures/plot/drag.h"

#include "model/discrete.h"

bool drag_can_move(const Problem *problem, int constraint)
{
    if (constraint >= problem_n_written(problem))
        return false;
    const Constraint *line = problem_written(problem, constraint);
    return line->kind != CONSTRAINT_SIGN && line->source.statement.end > 0 &&
           line->terms->length > 0;
}

bool plot_can_drag(const Figure *figure, Target target)
{
    const Study *study = as_plot_figure(figure)->written;
    if (!study)
        return false;
    const bool is_free = plot_kind_of(figure)->edit && study->picture->projection->is_identity;
    switch (target.kind) {
    case TARGET_ISO_LINE:
        return true;
    case TARGET_LINE:
        return drag_can_move(study->problem, target.index);
    case TARGET_HANDLE:
        return is_free && drag_can_move(study->problem, target.index);
    case TARGET_CORNER:
        return is_free && (drag_can_move(study->problem, target.index) ||
                           drag_can_move(study->problem, target.other));
    default:
        return is_free && (target.kind == TARGET_ARROW || target.kind == TARGET_NONE);
    }
}

static Edit move(const Drag *base, Motion motion)
{
    const PlotDrag *drag = (const PlotDrag *)base;
    if (drag->target.kind == TARGET_LINE)
        return (Edit){drag->target, drag_shift(drag, motion)};
    if (drag->target.kind != TARGET_ISO_LINE)
        return drag->kind->edit(drag, motion);
    g_autoptr(Vector) level = vector_new(1);
    return (Edit){drag->target, .value = drag_iso_level(level->at[0], drag, motion)
                                             ? g_steal_pointer(&level)
                                             : NULL};
}

static void destroy(Drag *base)
{
    PlotDrag *drag = (PlotDrag *)base;
    g_free(drag->text);
    study_unref(drag->study);
    g_clear_pointer(&drag->others, region_free);
    vector_free(drag->level);
    g_free(drag);
}

Drag *plot_drag_new(const Figure *figure, const char *text, const View *view, Target target,
                    Point start)
{
    g_assert(plot_can_drag(figure, target));
    const Study *study = as_plot_figure(figure)->written;
    const Problem *plane = study->picture->region->problem;
    g_autoptr(Problem) others = problem_copy_unconstrained(plane);
    for (int i = 0; i < problem_n_constraints(plane); i++)
        if (!target_involves(target, i) || !drag_can_move(study->problem, i))
            problem_add_constraint(others, constraint_copy(problem_constraint(plane, i)));
    g_autoptr(Vector) level = vector_new(1);
    const PlotDrag drag = {{move, destroy},
                           plot_kind_of(figure),
                           g_strdup(text),
                           study_ref(study),
                           *view,
                           target,
                           start,
                           region_new(others, NULL, NULL),
                           plot_level(level->at[0], figure) ? g_steal_pointer(&level) : NULL};
    return g_memdup2(&drag, sizeof drag);
}

GArray *plot_list_targets(const Figure *figure, const FigureState *state, TargetKind kind)
{
    const Picture *picture = plot_framed_picture(figure);
    GArray *targets = g_array_new(FALSE, FALSE, sizeof(Target));
    if (!as_plot_figure(figure)->written)
        return targets;
    const bool wants_lines = kind == TARGET_LINE && !state->hides[LAYER_ROWS];
    const bool wants_corners = kind == TARGET_CORNER && !state->hides[LAYER_CORNERS];
    for (int i = 0; wants_lines && i < problem_n_written(picture->plane); i++)
        if (problem_written(picture->plane, i)->terms->length > 0)
            g_array_append_vals(targets, &(Target){TARGET_LINE, i}, 1);
    for (int k = 0; wants_corners && k < region_n_corners(picture->region); k++) {
        const Target corner = picture_corner_target(picture, k);
        g_array_append_val(targets, corner);
    }
    if ((kind == TARGET_ARROW || kind == TARGET_ISO_LINE) && !state->hides[LAYER_ISO_LINES] &&
        picture->plane->costs->length > 0)
        g_array_append_vals(targets, &(Target){kind}, 1);
    return targets;
}
