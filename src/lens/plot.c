#include "lens/plot.h"

#include "draw/viewport.h"
#include "figures/plane/plane.h"
#include "figures/solid/solid.h"
#include "lens/plot-controls.h"
#include "solve/projected-region.h"

Figure *context_plot_other(const Context *context, PlotFigure plot)
{
    if (!plot.study || !plot.study->picture)
        return NULL;
    const int *axes = plot.study->picture->projection->axes.of;
    plot.figure.kind = &(plot.study->picture->solid ? &solid_kind : &plane_kind)->figure;
    plot.figure.axes += 31 * (guint)(axes[0] + 1021 * (axes[1] + 1021U * (guint)axes[2]));
    plot.data = context;
    return g_memdup2(&plot, sizeof plot);
}

Figure *context_plot(const Context *context, PlotFigure plot)
{
    plot.written = context->study;
    plot.study = plot.study ? plot.study : context->study;
    plot.shows_basic_solutions |= choices_flag(context->choices, &basic_solutions_choice);
    return context->study->picture ? context_plot_other(context, plot) : NULL;
}

Figure *context_plot_projection(const Context *context, PlotFigure plot)
{
    const int *axes = context->study->projected_axes.of;
    plot.figure.axes = 1 + (guint)axes[0] + 100003 * (guint)axes[1];
    plot.study = context->study->projected;
    plot.is_inert = true;
    return context_plot_other(context, plot);
}

void layer_projection(Plot *plot, const void *data)
{
    const Context *context = data;
    const Study *study = context->study;
    layer_title(plot,
                typeset_printf(plot->set, _("Projection onto %s and %s"),
                               typeset_variable(plot->set, 0), typeset_variable(plot->set, 1)));
    if (study->solution->status != STATUS_OPTIMAL || study->problem->sense == SENSE_NONE ||
        context->state.hides_answer || context->state.hides[LAYER_OPTIMUM])
        return;
    g_autoptr(Vector) point =
        vector_on_axes(study->projected_axes, study->solution->certificate->point);
    const Point at = view_place(&plot->view, point);
    plot_mark_optimum(plot, point);
    if (box_contains(plot->box, at))
        labels_add_near(
            plot->labels,
            (Label){RANK_FOCUS, _("optimum"), NULL, plot_font(plot, 0.95, true), plot->theme.ink},
            at, (Point){0.7, -0.7}, plot->em);
}

void page_add_figure(Page *page, const Context *context, Figure *figure)
{
    if (figure)
        page_append(page,
                    (Block){BLOCK_FIGURE,
                            .object = figure_draw(figure, context->figure_size, &context->state),
                            .free_object = (GDestroyNotify)scene_free});
    g_free(figure);
}
