/* The objective's levels and its optimum, wherever they are drawn. */
#include "draw/snap.h"
#include "figures/plot/plot.h"
#include "model/discrete.h"

void plot_mark_optimum(Plot *plot, const Vector *point)
{
    const Point at = view_place(&plot->view, point);
    if (!box_contains(plot->box, at))
        return;
    scene_disc(plot->scene, DEPTH_POINTS, at, 0.52 * plot->em, plot->theme.highlight,
               plot_pen(plot, plot->theme.ink, 2));
    labels_avoid_disc(plot->labels, at, 0.65 * plot->em);
}

void plot_improving_ray(Plot *plot, double length)
{
    const Point from = view_place(&plot->view, plot->picture->point);
    const Point heading = view_direction(&plot->view, plot->picture->ray);
    Segment ray;
    if (point_dot(heading, heading) == 0 ||
        !box_clip_line(box_grow(plot->box, -0.8 * plot->em), from, heading, 0, length, &ray))
        return;
    scene_line(plot->scene, DEPTH_SHADING,
               (Segment){ray.from, point_move(ray.to, heading, -plot->em)},
               plot_pen(plot, colour_fade(plot->theme.highlight, 0.85), 12));
    plot_arrow(plot, ray.from, heading, point_distance(ray.from, ray.to),
               plot_pen(plot, plot->theme.ink, 2.4));
    const char *limit = typeset_join(plot->set, typeset_objective_name(plot->set), " → ",
                                     plot->plane->sense == SENSE_MINIMIZE ? "−∞" : "∞");
    const Label label = {RANK_FOCUS,
                         typeset_printf(plot->set,
                                        problem_is_discrete(plot->study->problem)
                                            ? _("relaxation: %s along %s")
                                            : _("%s along %s"),
                                        limit, typeset_tuple(plot->set, plot->picture->ray)),
                         limit,
                         plot_font(plot, 1, true),
                         plot->theme.ink,
                         {0}};
    labels_add_along(plot->labels, label, ray, point_scale(point_turn(heading), -1),
                     point_between(ray.from, ray.to, 0.7));
}

void layer_iso_line(Plot *plot, mpq_srcptr level, bool can_be_dragged)
{
    if (!plot_shows(plot, LAYER_ISO_LINES))
        return;
    g_auto(mpq_t) value = RATIONAL_ZERO;
    mpq_add(value, level, plot->plane->constant);
    const char *caption = typeset_equals(plot->set, typeset_objective_name(plot->set), value);
    const Solution *solution = plot->study->solution;
    if (can_be_dragged && plot_shows(plot, LAYER_OPTIMUM) && solution->status == STATUS_OPTIMAL &&
        mpq_equal(value, solution->objective))
        caption = typeset_printf(plot->set, _("%s, the best"), caption);
    plot->kind->iso_line(plot, level, caption, can_be_dragged);
}

void layer_best_iso_line(Plot *plot)
{
    if (plot->study->solution->status != STATUS_OPTIMAL || !plot_has_objective(plot))
        return;
    g_auto(mpq_t) level = RATIONAL_ZERO;
    sparse_dot(level, plot->plane->costs, plot->picture->point);
    layer_iso_line(plot, level, false);
}

/* NULL if the value is out of a double's range. */
static const char *rough_caption(Plot *plot, double level, double step)
{
    g_auto(mpq_t) value = RATIONAL_ZERO;
    if (!snap_value(value, level + mpq_get_d(plot->plane->constant), step))
        return NULL;
    plot->set->keeps_decimals = true;
    const char *caption = typeset_join(plot->set, typeset_objective_name(plot->set), " ≈ ",
                                       typeset_number(plot->set, value));
    plot->set->keeps_decimals = false;
    return caption;
}

void layer_geometry(Plot *plot)
{
    if (plot_has_objective(plot) && plot->picture->point) {
        g_auto(mpq_t) level = RATIONAL_ZERO;
        if (!plot_level(level, &plot->figure->figure))
            sparse_dot(level, plot->plane->costs, plot->anchor);
        layer_iso_line(plot, level, true);
    }
    plot->kind->focus(plot);
}

void layer_iso_line_between(Plot *plot, mpq_srcptr from, mpq_srcptr to, double part)
{
    if (!plot_shows(plot, LAYER_ISO_LINES))
        return;
    g_autoptr(Vector) costs =
        sparse_to_vector(plot->plane->costs, problem_n_variables(plot->plane));
    g_auto(mpq_t) level = RATIONAL_ZERO;
    const double rough = rational_to_drawable(from) * (1 - part) + rational_to_drawable(to) * part;
    const char *caption = rough_caption(plot, rough, 2 * view_level_per_pixel(&plot->view, costs));
    mpq_set_d(level, rough);
    if (caption)
        plot->kind->iso_line(plot, level, caption, false);
}
