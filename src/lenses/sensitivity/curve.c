/* z(θ) over all θ, with the tangent that the shadow price promises. */
#include "figures/chart/sheet.h"
#include "lenses/sensitivity/layers.h"
#include "lenses/sensitivity/range-words.h"

#include <glib/gi18n.h>

enum {
    SAMPLES = 48, /* that draw a piece which is not straight */
    MOST_LABELLED_PIECES = 40,
};

static Label label_of(const Sheet *sheet, Rank rank, const char *text, Colour colour)
{
    return (Label){rank, text, NULL, {round(0.9 * sheet->em), rank == RANK_FOCUS}, colour, {0}};
}

static Pen pen_of(const Sheet *sheet, Colour colour, double width, bool is_dashed)
{
    return (Pen){colour, width * sheet->theme.boldness * sheet->em / 14,
                 is_dashed ? 0.45 * sheet->em : 0};
}

static double x_of(const Sheet *sheet, double theta)
{
    return sheet_place(sheet, theta, 0).x;
}

static Segment upright_at(const Sheet *sheet, double theta)
{
    const double x = floor(x_of(sheet, theta)) + 0.5;
    return (Segment){{x, sheet->area.min.y}, {x, sheet->area.max.y}};
}

static double theta_along(Interval part, double share)
{
    return part.low + (part.high - part.low) * CLAMP(share, 1e-9, 1 - 1e-9);
}

/* Near a pole the curve may leave the chart, rather than flatten all the rest. */
static void find_levels(Sheet *sheet, const Curve *curve)
{
    const Sweep *sweep = curve->what_if->sweep;
    const double clearance = 0.08 * (curve->shown.high - curve->shown.low);
    g_auto(mpq_t) pole = RATIONAL_ZERO;
    Box seen = box_empty();
    for (int k = 0; k < (int)sweep->stretches->len; k++) {
        const Piece *piece = sweep_stretch(sweep, k)->typical;
        const Interval part = interval_within(curve->shown, sweep_stretch(sweep, k)->span);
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
    sheet->world = (Box){{curve->shown.low, 0}, {curve->shown.high, 0}};
    if (seen.min.y <= seen.max.y) {
        sheet->world.min.y = seen.min.y;
        sheet->world.max.y = seen.max.y;
    }
    sheet_add_margin(sheet, 0.2);
    if (seen.min.y <= seen.max.y)
        sheet_draw_levels(sheet);
}

static Box shade(const Sheet *sheet, Interval part, Colour colour)
{
    const Box band = {{x_of(sheet, part.low), sheet->area.min.y},
                      {x_of(sheet, part.high), sheet->area.max.y}};
    g_autoptr(GArray) polygon = polygon_new_from_box(band);
    if (part.low < part.high)
        scene_polygon(sheet->scene, DEPTH_REGION, polygon, colour);
    return band;
}

/* Hatched one way where infeasible and the other way where unbounded, so that no colour is needed.
 */
static void draw_void(const Sheet *sheet, Interval part, Status status)
{
    const bool is_infeasible = status == STATUS_INFEASIBLE;
    const Colour colour = is_infeasible ? sheet->theme.alarm : sheet->theme.faint;
    const Box band = shade(sheet, part, colour_fade(colour, 0.07));
    const double height = box_size(band).y;
    const int count = part.low < part.high ? (int)((box_size(band).x + 2 * height) / sheet->em) : 0;
    for (int k = 0; k < count; k++) {
        Segment stroke;
        if (box_clip_line(band, (Point){band.min.x - height + k * sheet->em, band.min.y},
                          (Point){is_infeasible ? -1 : 1, 1}, -INFINITY, INFINITY, &stroke))
            scene_line(sheet->scene, DEPTH_GRID, stroke, (Pen){colour_fade(colour, 0.22), 1, 0});
    }
    if (part.low == part.high)
        scene_line(sheet->scene, DEPTH_LINES, upright_at(sheet, part.low),
                   pen_of(sheet, colour, 1.6, false));
    const char *word = is_infeasible ? _("infeasible") : _("unbounded");
    const Label label = label_of(sheet, RANK_OBJECTIVE, word, colour);
    if (box_size(band).x > 5.2 * sheet->em) {
        labels_add_near(sheet->labels, label, box_centre(band), (Point){0, -1}, 0);
        return;
    }
    const Segment upright = {{box_centre(band).x + 0.7 * sheet->em, band.max.y},
                             {box_centre(band).x + 0.7 * sheet->em, band.min.y}};
    labels_add_along(sheet->labels, label, upright, (Point){-1, 0}, box_centre(band));
}

static void draw_stretch(const Sheet *sheet, const Fraction *objective, Interval part)
{
    const int count = fraction_is_linear(objective) ? 1 : SAMPLES;
    Segment leg = {0};
    Segment seen = {0};
    for (int s = 0; s <= count; s++) {
        const double theta = theta_along(part, (1 - cos(G_PI * s / count)) / 2);
        leg = (Segment){leg.to, sheet_place(sheet, theta, fraction_estimate(objective, theta))};
        if (s == 0 || !point_is_finite(leg.from) || !point_is_finite(leg.to) ||
            !box_clip_segment(sheet->area, leg, &seen))
            continue;
        scene_line(sheet->scene, DEPTH_EDGES, seen, pen_of(sheet, sheet->theme.ink, 2.4, false));
        labels_avoid_line(sheet->labels, seen, 4);
    }
    if (count > 1 || point_distance(seen.from, seen.to) < 2 * sheet->em)
        return;
    const char *slope = typeset_number(sheet->set, objective->above.slope);
    Label label = label_of(sheet, RANK_LINE, typeset_printf(sheet->set, _("slope %s"), slope),
                           sheet->theme.ink);
    label.short_text = slope;
    labels_add_along(sheet->labels, label, seen, (Point){0, 1},
                     point_between(seen.from, seen.to, 0.5));
}

/* A dot at each end, hollow where the piece does not reach it, and the basis at the foot. */
static void mark_piece(const Sheet *sheet, const Curve *curve, const Piece *piece)
{
    const Interval part = interval_within(curve->shown, piece->span);
    g_auto(mpq_t) value = RATIONAL_ZERO;
    if (piece->status != STATUS_OPTIMAL || part.low > part.high)
        return;
    for (End end = END_LOW; end <= END_HIGH; end++) {
        const Limit *limit = &piece->span->ends[end];
        if (!limit_is_finite(limit) || !fraction_value(value, &piece->objective, limit->theta))
            continue;
        const Point at =
            sheet_place(sheet, rational_to_drawable(limit->theta), rational_to_drawable(value));
        if (box_contains(sheet->area, at))
            scene_disc(sheet->scene, limit->is_open ? DEPTH_ARROWS : DEPTH_POINTS, at,
                       0.22 * sheet->em, limit->is_open ? sheet->theme.paper : sheet->theme.ink,
                       pen_of(sheet, sheet->theme.ink, 1.4, false));
    }
    const Segment foot = {{x_of(sheet, part.low), sheet->area.max.y},
                          {x_of(sheet, part.high), sheet->area.max.y}};
    const char *basis = words_basis(sheet->set, curve->what_if->family->forms[0], piece->columns);
    if (foot.to.x - foot.from.x > 0.45 * sheet->em * (double)g_utf8_strlen(basis, -1))
        labels_add_along(sheet->labels, label_of(sheet, RANK_MINOR, basis, sheet->theme.faint),
                         foot, (Point){0, -1}, point_between(foot.from, foot.to, 0.5));
}

static void draw_tick(const Sheet *sheet, mpq_srcptr theta, Rank rank)
{
    const Segment upright = upright_at(sheet, rational_to_drawable(theta));
    if (!(upright.to.x >= sheet->area.min.x && upright.to.x <= sheet->area.max.x))
        return;
    scene_line(sheet->scene, DEPTH_GRID, upright, (Pen){colour_fade(sheet->theme.ink, 0.25), 1, 0});
    labels_add_beside(sheet->labels,
                      label_of(sheet, rank, typeset_number(sheet->set, theta), sheet->theme.ink),
                      upright.to, (Point){0, 1}, 0.25 * sheet->em);
}

static void draw_breakpoints(const Sheet *sheet, const WhatIf *what_if)
{
    g_autoptr(Vector) breakpoints = sweep_breakpoints(what_if->sweep);
    g_auto(mpq_t) zero = RATIONAL_ZERO;
    bool has_zero = false;
    for (int k = 0; k < breakpoints->length; k++) {
        has_zero = has_zero || rational_is_zero(breakpoints->at[k]);
        draw_tick(sheet, breakpoints->at[k],
                  what_if_is_home(what_if, breakpoints->at[k]) ? RANK_AXIS : RANK_CORNER);
    }
    if (!has_zero)
        draw_tick(sheet, zero, RANK_OBJECTIVE);
}

static Point promise_at(const Sheet *sheet, const WhatIf *what_if, double theta)
{
    g_auto(mpq_t) value = RATIONAL_ZERO;
    g_auto(mpq_t) exact = RATIONAL_ZERO;
    mpq_set_d(exact, theta);
    return sheet_place(sheet, theta,
                       what_if_promise(value, what_if, exact) ? rational_to_drawable(value) : NAN);
}

static void draw_tangent(const Sheet *sheet, const Curve *curve)
{
    Segment tangent = {promise_at(sheet, curve->what_if, curve->shown.low),
                       promise_at(sheet, curve->what_if, curve->shown.high)};
    if (point_is_finite(tangent.from) && point_is_finite(tangent.to) &&
        box_clip_segment(sheet->area, tangent, &tangent)) {
        scene_line(sheet->scene, DEPTH_LINES, tangent,
                   pen_of(sheet, sheet->theme.rows[0], 1.5, true));
        labels_avoid_line(sheet->labels, tangent, 1);
    }
}

static void draw_marker(const Sheet *sheet, const Curve *curve)
{
    const double theta = rational_to_drawable(curve->theta);
    const Piece *piece = sweep_piece(
        curve->what_if->sweep, sweep_find_piece(curve->what_if->sweep, (Beside){curve->theta, 0}));
    g_auto(mpq_t) value = RATIONAL_ZERO;
    scene_line(sheet->scene, DEPTH_LINES, upright_at(sheet, theta),
               pen_of(sheet, sheet->theme.highlight, 2, false));
    labels_avoid_line(sheet->labels, upright_at(sheet, theta), 3);
    if (piece->status != STATUS_OPTIMAL || !fraction_value(value, &piece->objective, curve->theta))
        return;
    const Point at = sheet_place(sheet, theta, rational_to_drawable(value));
    if (!box_contains(box_grow(sheet->area, 1), at))
        return;
    Segment gap = {at, promise_at(sheet, curve->what_if, theta)};
    if (point_is_finite(gap.to) && box_clip_segment(box_grow(sheet->area, 1), gap, &gap) &&
        point_distance(gap.from, gap.to) > 2)
        scene_line(sheet->scene, DEPTH_EDGES, gap, pen_of(sheet, sheet->theme.alarm, 3, false));
    scene_disc(sheet->scene, DEPTH_POINTS, at, 0.42 * sheet->em, sheet->theme.highlight,
               pen_of(sheet, sheet->theme.ink, 2, false));
    labels_avoid_disc(sheet->labels, at, 0.5 * sheet->em);
    labels_add_near(sheet->labels,
                    label_of(sheet, RANK_FOCUS,
                             typeset_equals(sheet->set, typeset_objective_name(sheet->set), value),
                             sheet->theme.ink),
                    at, (Point){-0.5, -0.85}, 0.5 * sheet->em);
}

Scene *curve_draw(const Curve *curve, Fonts *fonts)
{
    const WhatIf *what_if = curve->what_if;
    const Sweep *sweep = what_if->sweep;
    g_autoptr(Typeset) set = typeset_new(what_if->change->problem, curve->numbers);
    Sheet sheet = {.scene = scene_new(curve->size, curve->theme.paper),
                   .set = set,
                   .theme = curve->theme,
                   .em = curve->em,
                   .area = {{curve->across.low, 0.3 * curve->em},
                            {curve->across.high, curve->size.y - 1.7 * curve->em}}};
    if (fmin(box_size(sheet.area).x, box_size(sheet.area).y) < sheet.em)
        return sheet.scene;
    sheet.labels = labels_new(sheet.scene, fonts);
    find_levels(&sheet, curve);
    if (what_if->range)
        shade(&sheet, interval_within(curve->shown, what_if->range),
              colour_fade(curve->theme.highlight, 0.2));
    for (int k = 0; k < (int)sweep->stretches->len; k++) {
        const Stretch *stretch = sweep_stretch(sweep, k);
        const Interval part = interval_within(curve->shown, stretch->span);
        if (part.low <= part.high && stretch->typical->status == STATUS_OPTIMAL)
            draw_stretch(&sheet, &stretch->typical->objective, part);
        else if (part.low <= part.high)
            draw_void(&sheet, part, stretch->typical->status);
    }
    for (int k = 0; sweep->pieces->len <= MOST_LABELLED_PIECES && k < (int)sweep->pieces->len; k++)
        mark_piece(&sheet, curve, sweep_piece(sweep, k));
    draw_breakpoints(&sheet, what_if);
    draw_tangent(&sheet, curve);
    draw_marker(&sheet, curve);
    labels_place(sheet.labels);
    labels_free(sheet.labels);
    return sheet.scene;
}
