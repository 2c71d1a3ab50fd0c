#include "export/figure.h"

#include "model/language.h"
#include "scene/dual-layers.h"
#include "scene/framing.h"
#include "scene/integer-layers.h"
#include "scene/walk-layers.h"
#include "scene/what-if-layers.h"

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

Scene *figure_of_walk(const Easel *easel, const Tour *tour, int step, bool shows_pivot)
{
    g_auto(English) english G_GNUC_UNUSED = english_unless(easel->translates);
    if (!tour->route.path)
        return NULL;
    Plot *plot = start(easel, tour->study, tour->study->picture, box_of_points(tour->route.path));
    layer_walk(plot, &tour->route, step);
    if (tour->rivals[0].walk) {
        layer_rivals(plot, tour);
    } else if (shows_pivot) {
        g_autoptr(Tableau) tableau = tableau_new(tour->route.walk, step);
        layer_pivot(plot, tableau, marks_of(tableau, BEAT_WHOLE));
    }
    return plot_finish(plot);
}

Scene *figure_of_shadow(const Easel *easel, const Study *study, const Tour *tour, int step)
{
    g_auto(English) english G_GNUC_UNUSED = english_unless(easel->translates);
    const ShadowView view = {study,        tour ? &tour->route : NULL, step, easel->size,
                             easel->theme, easel->state.numbers};
    return study->shadow ? shadow_draw(&view, easel->fonts) : NULL;
}

Scene *figure_of_progress(const Easel *easel, const Tour *tour, int step)
{
    g_auto(English) english G_GNUC_UNUSED = english_unless(easel->translates);
    const Chart chart = {tour, easel->size, step, easel->theme, easel->state.numbers};
    return tour->route.points ? chart_draw(&chart, easel->fonts) : NULL;
}

Scene *figure_of_moment(const Easel *easel, const Moment *moment)
{
    g_auto(English) english G_GNUC_UNUSED = english_unless(easel->translates);
    if (!moment_can_be_drawn(moment))
        return NULL;
    Box wanted = box_empty();
    if (moment->shown->picture->point)
        box_include(&wanted, world_point(moment->shown->picture->point));
    Plot *plot = start(easel, moment->shown, moment->what_if->study->picture, wanted);
    layer_moment(plot, moment, NONE);
    return plot_finish(plot);
}

Scene *figure_of_curve(const Easel *easel, const Moment *moment)
{
    g_auto(English) english G_GNUC_UNUSED = english_unless(easel->translates);
    const double em = em_of(easel);
    const double theta = rational_to_drawable(moment->theta);
    Interval shown = what_if_extent(moment->what_if);
    const double room = (shown.high - shown.low) / 10;
    shown = (Interval){fmin(shown.low, theta - room), fmax(shown.high, theta + room)};
    return curve_draw(&(Curve){moment->what_if,
                               moment->theta,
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
    layer_shadows(plot, duality, step);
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
