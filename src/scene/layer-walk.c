/* The simplex walk: a marker that glides along each edge, and the numbered trail behind it. */
#include "scene/plot.h"

#include <glib/gi18n.h>

static const Vector *point_of(const Plot *plot, int step)
{
    return plot->picture->path->pdata[step];
}

static Point pixel_of(const Plot *plot, int step)
{
    return view_place(&plot->view, point_of(plot, step));
}

static bool is_outside(const Plot *plot, int step)
{
    return !problem_is_feasible_at(plot->plane, point_of(plot, step));
}

static Colour colour_of(const Plot *plot, int step)
{
    return is_outside(plot, step) ? plot->theme.alarm : plot->theme.ink;
}

static void draw_leg(Plot *plot, int step, Point to)
{
    Segment leg;
    if (!box_clip_segment(plot->box, (Segment){pixel_of(plot, step), to}, &leg) ||
        point_distance(leg.from, leg.to) < 1)
        return;
    const Colour colour = colour_of(plot, step);
    scene_line(plot->scene, DEPTH_ARROWS, leg,
               is_outside(plot, step) ? plot_dashed_pen(plot, colour, 4)
                                      : plot_pen(plot, colour, 4.6));
    labels_avoid_line(plot->labels, leg, 3);
    if (point_distance(leg.from, leg.to) > 3.5 * plot->em) {
        const Point heading = segment_direction(leg);
        scene_arrow_head(plot->scene, DEPTH_ARROWS,
                         point_move(point_between(leg.from, leg.to, 0.5), heading, 0.55 * plot->em),
                         heading, 1.1 * plot->em, colour);
    }
}

/* One badge for each place, with the numbers of all the pivots that ended there: 0, or 2–4. */
static void draw_badge(Plot *plot, int first, int last, bool is_current)
{
    const Walk *walk = plot->study->walk;
    const Point at = pixel_of(plot, last);
    if (!box_contains(plot->box, at))
        return;
    const int from = walk_pivots_before(walk, first);
    const int to = walk_pivots_before(walk, last);
    const char *text = from == to ? typeset_printf(plot->set, "%d", from)
                                  : typeset_printf(plot->set, "%d–%d", from, to);
    const Colour colour = colour_of(plot, last);
    const Font font = plot_font(plot, 0.85, true);
    const double radius =
        fmax(0.68 * plot->em, fonts_measure(plot->fonts, text, font).x / 2 + 0.25 * plot->em);
    if (is_current)
        scene_disc(plot->scene, DEPTH_POINTS, at, radius + 0.3 * plot->em, plot->theme.highlight,
                   (Pen){0});
    scene_disc(plot->scene, DEPTH_POINTS, at, radius, colour,
               plot_pen(plot, plot->theme.paper, 1.2));
    scene_text(plot->scene, DEPTH_POINTS, at, text, font, plot->theme.paper);
    labels_avoid_disc(plot->labels, at, radius + 0.2 * plot->em);
}

/* The constraints that the nonbasic columns hold tight, and the equations that are met. */
static GArray *basis_cone(const Plot *plot, int step)
{
    const Walk *walk = plot->study->walk;
    g_autofree int *basic = walk_basic_at(walk, step);
    g_autofree bool *is_loose = g_new0(bool, problem_n_constraints(plot->plane) + 1);
    for (int row = 0; row < walk->form->n_equations; row++)
        if (walk->form->columns[basic[row]].constraint != NONE)
            is_loose[walk->form->columns[basic[row]].constraint] = true;
    GArray *tight = plane_tight_at(plot->plane, point_of(plot, step));
    for (guint k = tight->len; k-- > 0;)
        if (is_loose[g_array_index(tight, int, k)])
            g_array_remove_index(tight, k);
    return tight;
}

/* Between two corners, only what is tight at both stays tight. */
static void keep_common(GArray *tight, const Problem *plane, const Vector *next)
{
    for (guint k = tight->len; k-- > 0;)
        if (!constraint_is_tight(problem_constraint(plane, g_array_index(tight, int, k)), next))
            g_array_remove_index(tight, k);
}

static void draw_companions(Plot *plot, int step, double part, Point marker)
{
    g_autoptr(GArray) tight = basis_cone(plot, step);
    if (part > 0)
        keep_common(tight, plot->plane, point_of(plot, step + 1));
    if (!is_outside(plot, step))
        layer_cone(plot, marker, tight, true);
    else if (part == 0 && box_contains(plot->box, marker))
        labels_add_near(plot->labels,
                        (Label){RANK_FOCUS,
                                _("outside the region"),
                                NULL,
                                plot_font(plot, 0.92, true),
                                plot->theme.alarm,
                                {0}},
                        marker, (Point){0.7, -0.7}, 1.2 * plot->em);
    if (!plot_has_objective(plot))
        return;

    g_auto(mpq_t) level = RATIONAL_ZERO;
    sparse_dot(level, plot->plane->costs, point_of(plot, step));
    if (part == 0 || vector_compare(point_of(plot, step), point_of(plot, step + 1)) == 0)
        layer_iso_line(plot, level, false);
    else
        layer_iso_line_through(plot, marker);
}

void layer_walk(Plot *plot, double position)
{
    const int last = (int)plot->picture->path->len - 1;
    const int step = CLAMP((int)position, 0, last);
    const double part = step < last ? position - step : 0;
    const Point marker = part > 0
                             ? point_between(pixel_of(plot, step), pixel_of(plot, step + 1), part)
                             : pixel_of(plot, step);

    for (int k = 0, arrival = 0; k <= step; k++) {
        draw_leg(plot, k, k < step ? pixel_of(plot, k + 1) : marker);
        if (k < step && vector_compare(point_of(plot, k), point_of(plot, k + 1)) == 0)
            continue;
        draw_badge(plot, arrival, k, k == step && part == 0);
        arrival = k + 1;
    }
    if (part > 0 && box_contains(plot->box, marker)) {
        /* A pivot that stays where it is shows as a ripple. */
        if (vector_compare(point_of(plot, step), point_of(plot, step + 1)) == 0)
            scene_disc(plot->scene, DEPTH_POINTS, marker, (1 + 2 * part) * plot->em, (Colour){0},
                       plot_pen(plot, colour_fade(plot->theme.highlight, 1 - part), 5));
        else
            scene_disc(plot->scene, DEPTH_POINTS, marker, 0.6 * plot->em, plot->theme.highlight,
                       plot_pen(plot, colour_of(plot, step), 2.4));
    }
    draw_companions(plot, step, part, marker);
}
