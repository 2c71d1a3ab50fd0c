#include "export/figure.h"

#include "base/translation.h"
#include "figures/plot/framing.h"
#include "lenses/duality/layers.h"
#include "lenses/integer/layers.h"
#include "lenses/sensitivity/layers.h"
#include "lenses/simplex/layers.h"

#include <glib/gi18n.h>

static double em_of(const Easel *easel)
{
    return theme_em(&easel->theme, easel->size);
}

/* The view is framed for one picture, which need not be the study's own. */
static Plot *start(const Easel *easel, const Study *study, const Picture *framed, Box wanted)
{
    View view =
        framed->solid
            ? view_framing_solid(framed, easel->attitude ? *easel->attitude : USUAL_ATTITUDE,
                                 easel->size, em_of(easel))
            : view_framing_also(picture_frame(framed), wanted, easel->size, em_of(easel));
    if (view.is_solid)
        view_fit_solid(&view, study->picture->region, easel->size, em_of(easel));
    return plot_new(study, &view, &easel->theme, &easel->state, easel->fonts);
}

Scene *figure_of_region(const Easel *easel, const Study *study)
{
    g_auto(English) english G_GNUC_UNUSED = english_unless(easel->translates);
    if (!study->picture)
        return NULL;
    Plot *plot = start(easel, study, study->picture, box_empty());
    layer_geometry(plot, NULL);
    return plot_finish(plot);
}

Scene *figure_of_walk(const Easel *easel, const SimplexRun *simplex, int step, bool shows_pivot)
{
    g_auto(English) english G_GNUC_UNUSED = english_unless(easel->translates);
    if (!simplex->route.path)
        return NULL;
    Plot *plot =
        start(easel, simplex->study, simplex->study->picture, box_of_points(simplex->route.path));
    layer_walk(plot, &simplex->route, step);
    if (simplex->by_rule[0].walk) {
        layer_rules(plot, simplex);
    } else if (shows_pivot) {
        g_autoptr(Tableau) tableau = tableau_new(simplex->route.walk, step);
        layer_pivot(plot, tableau, marks_of(tableau, BEAT_WHOLE));
    }
    return plot_finish(plot);
}

Scene *figure_of_projection(const Easel *easel, const Study *study, const SimplexRun *simplex,
                            int step)
{
    g_auto(English) english G_GNUC_UNUSED = english_unless(easel->translates);
    const ProjectionView view = {study,        simplex ? &simplex->route : NULL,
                                 step,         easel->size,
                                 easel->theme, easel->state.numbers};
    return study->projected ? projection_draw(&view, easel->fonts) : NULL;
}

Scene *figure_of_progress(const Easel *easel, const SimplexRun *simplex, int step)
{
    g_auto(English) english G_GNUC_UNUSED = english_unless(easel->translates);
    const Chart chart = {simplex, easel->size, step, easel->theme, easel->state.numbers};
    return simplex->route.points ? chart_draw(&chart, easel->fonts) : NULL;
}

Scene *figure_of_at_theta(const Easel *easel, const AtTheta *at_theta)
{
    g_auto(English) english G_GNUC_UNUSED = english_unless(easel->translates);
    if (!at_theta_can_be_drawn(at_theta))
        return NULL;
    Box wanted = box_empty();
    if (at_theta->shown->picture->point)
        box_include(&wanted, world_point(at_theta->shown->picture->point));
    Plot *plot = start(easel, at_theta->shown, at_theta->what_if->study->picture, wanted);
    layer_at_theta(plot, at_theta, NONE);
    return plot_finish(plot);
}

Scene *figure_of_curve(const Easel *easel, const AtTheta *at_theta)
{
    g_auto(English) english G_GNUC_UNUSED = english_unless(easel->translates);
    const double em = em_of(easel);
    const double theta = rational_to_drawable(at_theta->theta);
    Interval shown = what_if_extent(at_theta->what_if);
    const double room = (shown.high - shown.low) / 10;
    shown = (Interval){fmin(shown.low, theta - room), fmax(shown.high, theta + room)};
    return curve_draw(&(Curve){at_theta->what_if,
                               at_theta->theta,
                               shown,
                               {2 * em, easel->size.x - 2 * em},
                               easel->size,
                               em,
                               easel->theme,
                               easel->state.numbers},
                      easel->fonts);
}

Scene *figure_of_dual(const Easel *easel, const Duality *duality, int step)
{
    g_auto(English) english G_GNUC_UNUSED = english_unless(easel->translates);
    if (!duality->drawn)
        return NULL;
    const View view = view_framing(duality_frame(duality), easel->size, em_of(easel));
    Plot *plot = plot_new(duality->drawn, &view, &easel->theme,
                          &(PlotState){easel->state.numbers, .is_dual = true}, easel->fonts);
    layer_title(plot, _("Dual"));
    layer_dual_solutions(plot, duality, step);
    return plot_finish(plot);
}

Scene *figure_of_integers(const Easel *easel, const Study *study, IntegerView view)
{
    g_auto(English) english G_GNUC_UNUSED = english_unless(easel->translates);
    if (!study->picture)
        return NULL;
    Plot *plot = start(easel, study, study->picture, box_of_optima(study, view.search));
    g_autoptr(GArray) frames = view.cutting ? cutting_frames(view.cutting) : NULL;
    layer_pieces(plot);
    if (view.hull)
        layer_hull(plot, view.hull);
    if (frames && frames->len > 0)
        layer_cuts(plot, view.cutting, frames, view.step);
    else if (view.shows_nodes)
        layer_nodes(plot, view.search, view.step, NULL);
    else
        layer_optima(plot, view.search);
    layer_lattice(plot);
    return plot_finish(plot);
}

Scene *figure_of_tree(const Easel *easel, const Search *search, int step)
{
    g_auto(English) english G_GNUC_UNUSED = english_unless(easel->translates);
    return tree_draw(
        &(Tree){search, step, NULL, easel->size, em_of(easel), easel->theme, easel->state.numbers},
        easel->fonts);
}
