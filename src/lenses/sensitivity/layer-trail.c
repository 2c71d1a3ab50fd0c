/* The path of the optimum as θ varies. On one piece it is straight, even where z(θ) is not. */
#include "lenses/sensitivity/extent.h"
#include "lenses/sensitivity/layers.h"
#include "lenses/simplex/layers.h"

/* Just short of an end, since at a singular θ the point is at infinity. */
static Point pixel_on(const Plot *plot, const Piece *piece, Interval part, double share)
{
    const double theta = part.low + (part.high - part.low) * CLAMP(share, 1e-7, 1 - 1e-7);
    Triple point;
    for (int k = 0; k < 3; k++)
        point.at[k] = fraction_estimate(&piece->coordinates[k], theta);
    return view_place_triple(&plot->view, point);
}

static void draw_leg(Plot *plot, Segment leg, Pen pen)
{
    if (point_is_finite(leg.from) && point_is_finite(leg.to) &&
        box_clip_segment(plot->box, leg, &leg) && point_distance(leg.from, leg.to) > 1)
        scene_line(plot->scene, plot->kind->underlay, leg, pen);
}

/* Where a cost changes, the optimum jumps along an edge, all of which is optimal for a moment. */
static void draw_path(Plot *plot, const WhatIf *what_if, Interval interval, Pen pen, bool has_dots)
{
    const Piece *before = NULL;
    Point last = {0, 0};
    for (int k = 0; k < (int)what_if->sweep->pieces->len; k++) {
        const Piece *piece = sweep_piece(what_if->sweep, k);
        if (piece->status != STATUS_OPTIMAL || !piece->basic)
            continue;
        const Interval part = interval_within(interval, piece->span);
        if (part.low > part.high)
            continue;
        const Segment leg = {pixel_on(plot, piece, part, 0), pixel_on(plot, piece, part, 1)};
        const Limit *start = &piece->span->ends[END_LOW];
        const bool is_joined = before && !start->is_open && !before->span->ends[END_HIGH].is_open &&
                               mpq_equal(before->span->ends[END_HIGH].theta, start->theta);
        if (is_joined)
            draw_leg(plot, (Segment){last, leg.from}, pen);
        if (is_joined && has_dots && box_contains(plot->box, leg.from))
            scene_disc(plot->scene, plot->kind->underlay, leg.from, 0.45 * plot->em, pen.colour,
                       (Pen){0});
        draw_leg(plot, leg, pen);
        before = piece;
        last = leg.to;
    }
}

void layer_trail(Plot *plot, const WhatIf *what_if, mpq_srcptr theta)
{
    const double now = rational_to_drawable(theta);
    const Interval extent = what_if_extent(what_if);
    const Colour faint = colour_mix(plot->theme.highlight, plot->theme.paper, 0.45);
    draw_path(plot, what_if, (Interval){fmin(extent.low, now), fmax(extent.high, now)},
              plot_pen(plot, faint, 8), true);
    if (now != 0)
        draw_path(plot, what_if, (Interval){fmin(0, now), fmax(0, now)},
                  plot_pen(plot, plot->theme.highlight, 12), false);
}

void layer_at_theta(Plot *plot, const AtTheta *at_theta, double pivot)
{
    layer_range(plot, at_theta->what_if);
    layer_slice(plot, at_theta);
    if (pivot >= 0) {
        layer_walk(plot, &at_theta->repair, pivot);
    } else {
        layer_trail(plot, at_theta->what_if, at_theta->theta);
        layer_best_iso_line(plot);
    }
}
