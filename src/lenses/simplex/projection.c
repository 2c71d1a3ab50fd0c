/* A region's shadow on two variables, with the walk's shadow on it. */
#include "figures/plot/framing.h"
#include "lenses/simplex/layers.h"
#include "solve/projected-region.h"

#include <glib/gi18n.h>

static void mark_optimum(Plot *plot, const Study *study)
{
    if (study->solution->status != STATUS_OPTIMAL || study->problem->sense == SENSE_NONE)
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

Scene *projection_draw(const ProjectionView *shadow, Fonts *fonts)
{
    const Study *study = shadow->study;
    const GPtrArray *points = shadow->route ? shadow->route->points : NULL;
    g_autoptr(GPtrArray) path = vector_list_new();
    for (guint k = 0; points && k < points->len; k++)
        g_ptr_array_add(path, vector_on_axes(study->projected_axes, points->pdata[k]));
    const View view =
        view_framing_also(picture_frame(study->projected->picture), box_of_points(path),
                          shadow->size, theme_em(&shadow->theme, shadow->size));
    Plot *plot =
        plot_new(study->projected, &view, &shadow->theme, &(PlotState){shadow->numbers}, fonts);
    layer_title(plot,
                typeset_printf(plot->set, _("Projection onto %s and %s"),
                               typeset_variable(plot->set, 0), typeset_variable(plot->set, 1)));
    if (!shadow->hides_answer)
        mark_optimum(plot, study);
    if (points)
        layer_steps(plot,
                    &(Route){shadow->route->walk, shadow->route->points, path, study->problem},
                    shadow->position);
    return plot_finish(plot);
}
