/* z(θ) over all θ, with the tangent that the shadow price promises. */
#include "figures/chart/chart.h"
#include "lenses/sensitivity/extent.h"
#include "lenses/sensitivity/layers.h"
#include "lenses/sensitivity/range-words.h"

enum {
    SAMPLES = 48, /* that draw a piece which is not straight */
    MOST_LABELLED_PIECES = 40,
};

static Label label_of(const Chart *chart, Rank rank, const char *text, Colour colour)
{
    return (Label){rank, text, NULL, {round(0.9 * chart->em), rank == RANK_FOCUS}, colour, {0}};
}

static Pen pen_of(const Chart *chart, Colour colour, double width, bool is_dashed)
{
    return (Pen){colour, width * chart->theme.boldness * chart->em / 14,
                 is_dashed ? 0.45 * chart->em : 0};
}

static double x_of(const Chart *chart, double theta)
{
    return chart_place(chart, theta, 0).x;
}

static Segment upright_at(const Chart *chart, double theta)
{
    const double x = floor(x_of(chart, theta)) + 0.5;
    return (Segment){{x, chart->area.min.y}, {x, chart->area.max.y}};
}

static double theta_along(Interval part, double share)
{
    return part.low + (part.high - part.low) * CLAMP(share, 1e-9, 1 - 1e-9);
}

static Interval shown_by(const Chart *chart)
{
    return (Interval){chart->world.min.x, chart->world.max.x};
}

/* Near a pole the curve may leave the chart, rather than flatten all the rest. Returns false
 * if there is no curve in view. */
static bool find_levels(Chart *chart, const AtTheta *at_theta)
{
    const Sweep *sweep = at_theta->what_if->sweep;
    const double clearance = 0.08 * (shown_by(chart).high - shown_by(chart).low);
    g_auto(mpq_t) pole = RATIONAL_ZERO;
    Box seen = box_empty();
    for (int k = 0; k < (int)sweep->stretches->len; k++) {
        const Piece *piece = sweep_stretch(sweep, k)->typical;
        const Interval part = interval_within(shown_by(chart), sweep_stretch(sweep, k)->span);
        const bool has_pole = linear_root(pole, &piece->objective.below);
        for (int s = 0; piece->status == STATUS_OPTIMAL && part.low <= part.high && s <= 8; s++) {
            const double theta = theta_along(part, s / 8.0);
            const double value = fraction_estimate(&piece->objective, theta);
            const bool is_near = has_pole && fabs(theta - rational_to_drawable(pole)) <
                                                 fmin(clearance, 0.3 * (part.high - part.low));
            if (isfinite(value) && !is_near)
                box_include(&seen, (Point){0, value});
        }
    }
    const bool has_levels = seen.min.y <= seen.max.y;
    chart->world.min.y = has_levels ? seen.min.y : 0;
    chart->world.max.y = has_levels ? seen.max.y : 0;
    chart_add_margin(chart, 0.2);
    return has_levels;
}

static Box shade(const Chart *chart, Interval part, Colour colour)
{
    const Box band = {{x_of(chart, part.low), chart->area.min.y},
                      {x_of(chart, part.high), chart->area.max.y}};
    g_autoptr(GArray) polygon = polygon_new_from_box(band);
    if (part.low < part.high)
        scene_polygon(chart->scene, DEPTH_REGION, polygon, colour);
    return band;
}

/* Hatched one way where infeasible and the other way where unbounded, so that no colour is needed.
 */
static void draw_void(const Chart *chart, Interval part, Status status)
{
    const bool is_infeasible = status == STATUS_INFEASIBLE;
    const Colour colour = is_infeasible ? chart->theme.alarm : chart->theme.faint;
    const Box band = shade(chart, part, colour_fade(colour, 0.07));
    const double height = box_size(band).y;
    const int count = part.low < part.high ? (int)((box_size(band).x + 2 * height) / chart->em) : 0;
    for (int k = 0; k < count; k++) {
        Segment stroke;
        if (box_clip_line(band, (Point){band.min.x - height + k * chart->em, band.min.y},
                          (Point){is_infeasible ? -1 : 1, 1}, -INFINITY, INFINITY, &stroke))
            scene_line(chart->scene, DEPTH_GRID, stroke, (Pen){colour_fade(colour, 0.22), 1, 0});
    }
    if (part.low == part.high)
        scene_line(chart->scene, DEPTH_LINES, upright_at(chart, part.low),
                   pen_of(chart, colour, 1.6, false));
    const char *word = is_infeasible ? _("infeasible") : _("unbounded");
    const Label label = label_of(chart, RANK_OBJECTIVE, word, colour);
    if (box_size(band).x > 5.2 * chart->em) {
        labels_add_near(chart->labels, label, box_centre(band), (Point){0, -1}, 0);
        return;
    }
    const Segment upright = {{box_centre(band).x + 0.7 * chart->em, band.max.y},
                             {box_centre(band).x + 0.7 * chart->em, band.min.y}};
    labels_add_along(chart->labels, label, upright, (Point){-1, 0}, box_centre(band));
}

static void draw_stretch(const Chart *chart, const Fraction *objective, Interval part)
{
    const int count = fraction_is_linear(objective) ? 1 : SAMPLES;
    Segment leg = {0};
    Segment seen = {0};
    for (int s = 0; s <= count; s++) {
        const double theta = theta_along(part, (1 - cos(G_PI * s / count)) / 2);
        leg = (Segment){leg.to, chart_place(chart, theta, fraction_estimate(objective, theta))};
        if (s == 0 || !point_is_finite(leg.from) || !point_is_finite(leg.to) ||
            !box_clip_segment(chart->area, leg, &seen))
            continue;
        scene_line(chart->scene, DEPTH_EDGES, seen, pen_of(chart, chart->theme.ink, 2.4, false));
        labels_avoid_line(chart->labels, seen, 4);
    }
    if (count > 1 || point_distance(seen.from, seen.to) < 2 * chart->em)
        return;
    const char *slope = typeset_number(chart->set, objective->above.slope);
    Label label = label_of(chart, RANK_LINE, typeset_printf(chart->set, _("slope %s"), slope),
                           chart->theme.ink);
    label.short_text = slope;
    labels_add_along(chart->labels, label, seen, (Point){0, 1},
                     point_between(seen.from, seen.to, 0.5));
}

/* A dot at each end, hollow where the piece does not reach it, and the basis at the foot. */
static void mark_piece(const Chart *chart, const AtTheta *at_theta, const Piece *piece)
{
    const Interval part = interval_within(shown_by(chart), piece->span);
    g_auto(mpq_t) value = RATIONAL_ZERO;
    if (piece->status != STATUS_OPTIMAL || part.low > part.high)
        return;
    for (End end = END_LOW; end <= END_HIGH; end++) {
        const Limit *limit = &piece->span->ends[end];
        if (!limit_is_finite(limit) || !fraction_value(value, &piece->objective, limit->theta))
            continue;
        const Point at =
            chart_place(chart, rational_to_drawable(limit->theta), rational_to_drawable(value));
        if (box_contains(chart->area, at))
            scene_disc(chart->scene, limit->is_open ? DEPTH_ARROWS : DEPTH_POINTS, at,
                       0.22 * chart->em, limit->is_open ? chart->theme.paper : chart->theme.ink,
                       pen_of(chart, chart->theme.ink, 1.4, false));
    }
    const Segment foot = {{x_of(chart, part.low), chart->area.max.y},
                          {x_of(chart, part.high), chart->area.max.y}};
    const char *basis =
        words_basis(chart->set, at_theta->what_if->family->forms[0], piece->columns);
    if (foot.to.x - foot.from.x > 0.45 * chart->em * (double)g_utf8_strlen(basis, -1))
        labels_add_along(chart->labels, label_of(chart, RANK_MINOR, basis, chart->theme.faint),
                         foot, (Point){0, -1}, point_between(foot.from, foot.to, 0.5));
}

static void draw_tick(const Chart *chart, mpq_srcptr theta, Rank rank)
{
    const Segment upright = upright_at(chart, rational_to_drawable(theta));
    if (!(upright.to.x >= chart->area.min.x && upright.to.x <= chart->area.max.x))
        return;
    scene_line(chart->scene, DEPTH_GRID, upright, (Pen){colour_fade(chart->theme.ink, 0.25), 1, 0});
    labels_add_beside(chart->labels,
                      label_of(chart, rank, typeset_number(chart->set, theta), chart->theme.ink),
                      upright.to, (Point){0, 1}, 0.25 * chart->em);
}

static void draw_breakpoints(const Chart *chart, const WhatIf *what_if)
{
    g_autoptr(Vector) breakpoints = sweep_breakpoints(what_if->sweep);
    g_auto(mpq_t) zero = RATIONAL_ZERO;
    bool has_zero = false;
    for (int k = 0; k < breakpoints->length; k++) {
        has_zero = has_zero || rational_is_zero(breakpoints->at[k]);
        draw_tick(chart, breakpoints->at[k],
                  what_if_is_home(what_if, breakpoints->at[k]) ? RANK_AXIS : RANK_CORNER);
    }
    if (!has_zero)
        draw_tick(chart, zero, RANK_OBJECTIVE);
}

static Point promise_at(const Chart *chart, const WhatIf *what_if, double theta)
{
    g_auto(mpq_t) value = RATIONAL_ZERO;
    g_auto(mpq_t) exact = RATIONAL_ZERO;
    mpq_set_d(exact, theta);
    return chart_place(chart, theta,
                       what_if_promise(value, what_if, exact) ? rational_to_drawable(value) : NAN);
}

static void draw_tangent(const Chart *chart, const AtTheta *at_theta)
{
    Segment tangent = {promise_at(chart, at_theta->what_if, shown_by(chart).low),
                       promise_at(chart, at_theta->what_if, shown_by(chart).high)};
    if (point_is_finite(tangent.from) && point_is_finite(tangent.to) &&
        box_clip_segment(chart->area, tangent, &tangent)) {
        scene_line(chart->scene, DEPTH_LINES, tangent,
                   pen_of(chart, chart->theme.rows[0], 1.5, true));
        labels_avoid_line(chart->labels, tangent, 1);
    }
}

static void draw_marker(const Chart *chart, const AtTheta *at_theta)
{
    const double theta = rational_to_drawable(at_theta->theta);
    const Piece *piece =
        sweep_piece(at_theta->what_if->sweep,
                    sweep_find_piece(at_theta->what_if->sweep, (Beside){at_theta->theta, 0}));
    g_auto(mpq_t) value = RATIONAL_ZERO;
    scene_line(chart->scene, DEPTH_LINES, upright_at(chart, theta),
               pen_of(chart, chart->theme.highlight, 2, false));
    labels_avoid_line(chart->labels, upright_at(chart, theta), 3);
    if (piece->status != STATUS_OPTIMAL ||
        !fraction_value(value, &piece->objective, at_theta->theta))
        return;
    const Point at = chart_place(chart, theta, rational_to_drawable(value));
    if (!box_contains(box_grow(chart->area, 1), at))
        return;
    Segment gap = {at, promise_at(chart, at_theta->what_if, theta)};
    if (point_is_finite(gap.to) && box_clip_segment(box_grow(chart->area, 1), gap, &gap) &&
        point_distance(gap.from, gap.to) > 2)
        scene_line(chart->scene, DEPTH_EDGES, gap, pen_of(chart, chart->theme.alarm, 3, false));
    scene_disc(chart->scene, DEPTH_POINTS, at, 0.42 * chart->em, chart->theme.highlight,
               pen_of(chart, chart->theme.ink, 2, false));
    labels_avoid_disc(chart->labels, at, 0.5 * chart->em);
    labels_add_near(chart->labels,
                    label_of(chart, RANK_FOCUS,
                             typeset_equals(chart->set, typeset_objective_name(chart->set), value),
                             chart->theme.ink),
                    at, (Point){-0.5, -0.85}, 0.5 * chart->em);
}

static void lay_out(Chart *chart, const FigureState *state, const void *data)
{
    const AtTheta *at_theta = data;
    const double theta = rational_to_drawable(at_theta->theta);
    Interval shown = what_if_extent(at_theta->what_if);
    Interval pixels = {4.5 * chart->em, chart->area.max.x - 2 * chart->em};
    const double room = (shown.high - shown.low) / 10;
    shown = (Interval){fmin(shown.low, theta - room), fmax(shown.high, theta + room)};
    if (state && state->track.low < state->track.high) {
        shown = state->track;
        pixels = state->track_pixels;
    }
    chart->area =
        (Box){{pixels.low, 0.3 * chart->em}, {pixels.high, chart->area.max.y - 1.7 * chart->em}};
    chart->world = (Box){{shown.low, 0}, {shown.high, 0}};
}

static void draw(Chart *chart, const void *data)
{
    const AtTheta *at_theta = data;
    const WhatIf *what_if = at_theta->what_if;
    const Sweep *sweep = what_if->sweep;
    if (find_levels(chart, at_theta))
        chart_draw_levels(chart);
    if (what_if->range)
        shade(chart, interval_within(shown_by(chart), what_if->range),
              colour_fade(chart->theme.highlight, 0.2));
    for (int k = 0; k < (int)sweep->stretches->len; k++) {
        const Stretch *stretch = sweep_stretch(sweep, k);
        const Interval part = interval_within(shown_by(chart), stretch->span);
        if (part.low <= part.high && stretch->typical->status == STATUS_OPTIMAL)
            draw_stretch(chart, &stretch->typical->objective, part);
        else if (part.low <= part.high)
            draw_void(chart, part, stretch->typical->status);
    }
    for (int k = 0; sweep->pieces->len <= MOST_LABELLED_PIECES && k < (int)sweep->pieces->len; k++)
        mark_piece(chart, at_theta, sweep_piece(sweep, k));
    draw_breakpoints(chart, what_if);
    draw_tangent(chart, at_theta);
    draw_marker(chart, at_theta);
}

Figure *curve_new(const AtTheta *at_theta)
{
    return chart_figure_new(
        (ChartContents){at_theta->what_if->change->problem, lay_out, draw, at_theta});
}
