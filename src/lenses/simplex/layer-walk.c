/* The simplex walk: a marker that glides along each edge, and the numbered trail behind it. */
#include "lenses/simplex/layers.h"

#include "lenses/simplex/step-words.h"

static const Vector *point_of(const Route *route, int step)
{
    return route->path->pdata[step];
}

static Point pixel_of(const Plot *plot, const Route *route, int step)
{
    return view_place(&plot->view, point_of(route, step));
}

static bool is_outside(const Plot *plot, const Route *route, int step)
{
    return !problem_is_feasible_at(route->problem ? route->problem : plot->study->problem,
                                   route->points->pdata[step]);
}

static Colour colour_of(const Plot *plot, bool is_out)
{
    return is_out ? plot->theme.alarm : plot->theme.ink;
}

static void draw_leg(Plot *plot, const Route *route, int step, Point to)
{
    Segment leg;
    if (!box_clip_segment(plot->box, (Segment){pixel_of(plot, route, step), to}, &leg) ||
        point_distance(leg.from, leg.to) < 1)
        return;
    const bool is_out = is_outside(plot, route, step) || is_outside(plot, route, step + 1);
    const Colour colour = colour_of(plot, is_out);
    scene_line(plot->scene, DEPTH_ARROWS, leg,
               is_out ? plot_dashed_pen(plot, colour, 4) : plot_pen(plot, colour, 4.6));
    labels_avoid_line(plot->labels, leg, 3);
    if (point_distance(leg.from, leg.to) > 3.5 * plot->em) {
        const Point heading = segment_direction(leg);
        scene_arrow_head(plot->scene, DEPTH_ARROWS,
                         point_move(point_between(leg.from, leg.to, 0.5), heading, 0.55 * plot->em),
                         heading, 1.1 * plot->em, colour);
    }
}

/* One badge for each place, with the numbers of all the pivots that ended there: 0, or 2–4. */
static void draw_badge(Plot *plot, const Route *route, int first, int last, bool is_current)
{
    const Point at = pixel_of(plot, route, last);
    if (!box_contains(plot->box, at))
        return;
    const int from = walk_pivots_before(route->walk, first);
    const int to = walk_pivots_before(route->walk, last);
    const char *text = from == to ? typeset_printf(plot->set, "%d", from)
                                  : typeset_printf(plot->set, "%d–%d", from, to);
    const Font font = plot_font(plot, 0.85, true);
    const double radius =
        fmax(0.68 * plot->em, fonts_measure(plot->fonts, text, font).x / 2 + 0.25 * plot->em);
    if (is_current)
        scene_disc(plot->scene, DEPTH_POINTS, at, radius + 0.3 * plot->em, plot->theme.highlight,
                   (Pen){0});
    scene_disc(plot->scene, DEPTH_POINTS, at, radius,
               colour_of(plot, is_outside(plot, route, last)), (Pen){0});
    scene_text(plot->scene, DEPTH_POINTS, at, text, font, plot->theme.paper);
    labels_avoid_disc(plot->labels, at, radius + 0.2 * plot->em);
}

/* The constraints that the nonbasic columns hold tight, and the equations that are met. Between
 * two corners, only what is tight at both stays tight. */
static GArray *basis_cone(const Plot *plot, const Route *route, int step, bool is_moving)
{
    const Walk *walk = route->walk;
    g_autofree int *basic = walk_basic_at(walk, step);
    g_autofree bool *is_loose = g_new0(bool, problem_n_constraints(plot->plane) + 1);
    for (int row = 0; row < walk->form->n_equations; row++)
        if (walk->form->columns[basic[row]].constraint != NONE)
            is_loose[walk->form->columns[basic[row]].constraint] = true;
    GArray *tight = plane_tight_at(plot->plane, point_of(route, step));
    for (guint k = tight->len; k-- > 0;) {
        const int constraint = g_array_index(tight, int, k);
        if (is_loose[constraint] ||
            (is_moving && !constraint_is_tight(problem_constraint(plot->plane, constraint),
                                               point_of(route, step + 1))))
            g_array_remove_index(tight, k);
    }
    return tight;
}

static void draw_companions(Plot *plot, const Route *route, int step, double part, Point marker)
{
    const bool is_moving = part > 0;
    g_autoptr(GArray) tight = basis_cone(plot, route, step, is_moving);
    const bool is_out = is_outside(plot, route, step);
    const Phase phase = walk_step(route->walk, step)->phase;
    if (!plot->state.hides_answer && (!is_out || phase == PHASE_DUAL))
        layer_cone(plot, marker, tight);
    /* Until its equations are met, a point has only its projection in the picture. */
    const bool only_seems_inside =
        is_out && problem_is_feasible_at(plot->plane, point_of(route, step));
    if (is_out && !is_moving && box_contains(plot->box, marker))
        labels_add_near(
            plot->labels,
            (Label){RANK_FOCUS,
                    only_seems_inside ? _("equations not yet met") : _("outside the region"),
                    NULL,
                    plot_font(plot, 0.92, true),
                    plot->theme.alarm,
                    {0}},
            marker, (Point){-0.7, 0.7}, 1.2 * plot->em);
    if (!plot_has_objective(plot) ||
        (is_out && !plot->picture->projection->is_identity && !phase_is_dual(phase)))
        return;

    g_auto(mpq_t) level = RATIONAL_ZERO;
    sparse_dot(level, plot->plane->costs, point_of(route, step));
    g_auto(mpq_t) next = RATIONAL_ZERO;
    sparse_dot(next, plot->plane->costs, point_of(route, step + is_moving));
    if (is_moving)
        layer_iso_line_between(plot, level, next, part);
    else
        layer_iso_line(plot, level, false);
}

/* Where the marker is, at a place between two steps. */
typedef struct {
    int step;
    double part; /* of the way to the next */
    bool is_moving;
    Point pixel;
} Marker;

static Marker marker_at(const Plot *plot, const Route *route, double position)
{
    const int last = (int)route->path->len - 1;
    const int step = CLAMP((int)position, 0, last);
    const double part = step < last ? position - step : 0;
    const bool is_moving =
        part > 0 && vector_compare(point_of(route, step), point_of(route, step + 1)) != 0;
    const Point here = pixel_of(plot, route, step);
    return (Marker){step, part, is_moving,
                    is_moving ? point_between(here, pixel_of(plot, route, step + 1), part) : here};
}

void layer_steps(Plot *plot, const Route *route, double position)
{
    const Marker marker = marker_at(plot, route, position);
    const int step = marker.step;
    for (int k = 0, arrival = 0; k <= step; k++) {
        if (k < step || marker.is_moving)
            draw_leg(plot, route, k, k < step ? pixel_of(plot, route, k + 1) : marker.pixel);
        if (k < step && vector_compare(point_of(route, k), point_of(route, k + 1)) == 0)
            continue;
        draw_badge(plot, route, arrival, k, k == step && !marker.is_moving);
        arrival = k + 1;
    }
    /* A pivot that stays where it is shows as a ripple. */
    if (marker.is_moving && box_contains(plot->box, marker.pixel))
        scene_disc(plot->scene, DEPTH_POINTS, marker.pixel, 0.6 * plot->em, plot->theme.highlight,
                   plot_pen(plot, colour_of(plot, is_outside(plot, route, step)), 2.4));
    else if (marker.part > 0 && step_is_pivot(walk_step(route->walk, step)) &&
             box_contains(plot->box, marker.pixel))
        scene_disc(plot->scene, DEPTH_POINTS, marker.pixel, (1 + 2 * marker.part) * plot->em,
                   (Colour){0},
                   plot_pen(plot, colour_fade(plot->theme.highlight, 1 - marker.part), 5));
}

void layer_walk(Plot *plot, const Route *route, double position)
{
    const Marker marker = marker_at(plot, route, position);
    layer_steps(plot, route, position);
    draw_companions(plot, route, marker.step, marker.is_moving ? marker.part : 0, marker.pixel);
}

Pen rule_pen(const Theme *theme, Rule rule, double em)
{
    static const int colours[N_RULES] = {5, 7, 4, 6};
    static const double dashes[N_RULES] = {0, 0.9, 0.5, 0.2};
    return (Pen){theme->rows[colours[rule]], theme->boldness * em / 5, dashes[rule] * em};
}

Box rules_legend(Scene *scene, Fonts *fonts, const SimplexRun *simplex, const Theme *theme,
                 Point corner, double em)
{
    const Font font = {round(0.9 * em), false};
    g_autoptr(GPtrArray) lines = g_ptr_array_new_with_free_func(g_free);
    double width = 0;
    for (Rule rule = 0; rule < N_RULES; rule++) {
        const Walk *walk = simplex->by_rule[rule].walk;
        g_ptr_array_add(lines, g_strdup_printf("%s: %d", words_rule(rule),
                                               walk_pivots_before(walk, walk_length(walk))));
        width = fmax(width, fonts_measure(fonts, lines->pdata[rule], font).x);
    }
    const Box box = {{corner.x - width - 4.2 * em, corner.y},
                     {corner.x, corner.y + (1.35 * N_RULES + 0.6) * em}};
    g_autoptr(GArray) plate = polygon_new_from_box(box);
    scene_polygon(scene, DEPTH_OVERLAY, plate, theme->paper)->pen =
        (Pen){colour_fade(theme->ink, 0.3), 1, 0};
    for (Rule rule = 0; rule < N_RULES; rule++) {
        const double y = box.min.y + (1 + 1.35 * rule) * em;
        const double x =
            box.min.x + 3.6 * em + fonts_measure(fonts, lines->pdata[rule], font).x / 2;
        scene_line(scene, DEPTH_OVERLAY,
                   (Segment){{box.min.x + 0.6 * em, y}, {box.min.x + 3 * em, y}},
                   rule_pen(theme, rule, em));
        scene_text(scene, DEPTH_OVERLAY, (Point){x, y}, lines->pdata[rule], font, theme->ink);
    }
    return box;
}

/* The paths often share an edge, so each runs in a lane of its own, on the inner side. */
void layer_rules(Plot *plot, const SimplexRun *simplex)
{
    const Point inside = view_place(&plot->view, plot->anchor);
    for (Rule rule = 0; rule < N_RULES; rule++) {
        const Route *route = &simplex->by_rule[rule];
        for (int k = 0; k + 1 < (int)route->path->len; k++) {
            const Point ends[] = {pixel_of(plot, route, k), pixel_of(plot, route, k + 1)};
            const double inset = (1 + 0.7 * rule) * plot->em;
            Segment leg = {point_move(ends[0], point_unit(point_subtract(inside, ends[0])), inset),
                           point_move(ends[1], point_unit(point_subtract(inside, ends[1])), inset)};
            if (box_clip_segment(plot->box, leg, &leg) && point_distance(leg.from, leg.to) > 1) {
                scene_arrow(plot->scene, DEPTH_ARROWS, leg, rule_pen(&plot->theme, rule, plot->em));
                labels_avoid_line(plot->labels, leg, 2);
            }
        }
    }
    const Point corner = {plot->view.size.x - 8, plot->state.covered.max.y + 8};
    labels_avoid_box(plot->labels, rules_legend(plot->scene, plot->fonts, simplex, &plot->theme,
                                                corner, plot->em));
}
