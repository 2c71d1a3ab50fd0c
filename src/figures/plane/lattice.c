/* The lattice. It thins out to every 2nd, 5th, 10th… point when they would crowd each other. */
#include "draw/snap.h"
#include "figures/plane/plane.h"
#include "model/discrete.h"

/* The multiples of a step that are in view along an axis. A continuous axis has none. */
typedef struct {
    mpq_t first;
    mpq_t step;
    int count;
} Ruling;

static void ruling_clear(Ruling *ruling)
{
    mpq_clears(ruling->first, ruling->step, NULL);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Ruling, ruling_clear)

static Ruling rule_axis(const Plot *plot, int axis)
{
    const int variable = plot->picture->projection->axes.of[axis];
    const Point corner = view_to_world(&plot->view, (Point){0, plot->view.size.y});
    const double low = axis == 0 ? corner.x : corner.y;
    const double scale = axis == 0 ? plot->view.scale.x : plot->view.scale.y;
    Ruling ruling = {RATIONAL_ZERO, RATIONAL_ZERO, variable == NONE};
    snap_step(ruling.step, variable == NONE ? 1 : fmax(1, 1.15 * plot->em / scale));
    if (variable == NONE || !problem_is_integer(plot->study->problem, variable) || !isfinite(low))
        return ruling;
    mpq_set_d(ruling.first, low);
    rational_round(ruling.first, ruling.first, ruling.step);
    ruling.count = 2 + (int)((axis == 0 ? plot->view.size.x : plot->view.size.y) /
                             (scale * mpq_get_d(ruling.step)));
    return ruling;
}

static void set_line(mpq_ptr value, const Ruling *ruling, int index)
{
    mpq_set_si(value, index, 1);
    mpq_mul(value, value, ruling->step);
    mpq_add(value, value, ruling->first);
}

/* Of pixels, down a column. */
typedef struct {
    double top;
    double bottom;
} Extent;

static void narrow(Extent *extent, HalfPlane side, double x, double margin)
{
    const double room = margin - half_plane_excess(side, (Point){x, 0});
    if (side.normal.y > 0)
        extent->bottom = fmin(extent->bottom, room / side.normal.y);
    else if (side.normal.y < 0)
        extent->top = fmax(extent->top, room / side.normal.y);
    else if (room < 0)
        extent->top = INFINITY;
}

/* Where a column is no more than the margin outside the relaxation. */
static Extent extent_within(const Plot *plot, double x, double margin)
{
    Extent extent = {plot->picture->region->dimension < 0 ? INFINITY : -INFINITY, INFINITY};
    for (int i = 0; i < problem_n_constraints(plot->plane); i++) {
        if (!plot_has_line(plot, i))
            continue;
        narrow(&extent, as_plane(plot)->sides[i], x, margin);
        if (problem_constraint(plot->plane, i)->relation == RELATION_EQUAL)
            narrow(&extent, half_plane_opposite(as_plane(plot)->sides[i]), x, margin);
    }
    return extent;
}

static bool extent_contains(Extent extent, double y)
{
    return extent.top <= y && y <= extent.bottom;
}

/* Whether all that a lattice point need do is lie on the right side of each line. */
static bool lines_decide(const Plot *plot)
{
    return plot->picture->projection->is_identity && plot->study->problem->unions->len == 0;
}

static bool is_feasible(const Plot *plot, const Ruling rulings[2], int column, int row, Point pixel)
{
    g_autoptr(Vector) point = vector_new(2);
    set_line(point->at[0], &rulings[0], column);
    set_line(point->at[1], &rulings[1], row);
    if (!lines_decide(plot)) {
        g_autoptr(Vector) lifted = projection_lift(plot->picture->projection, point);
        return problem_accepts(plot->study->problem, lifted);
    }
    for (int i = 0; i < problem_n_constraints(plot->plane); i++)
        if (plot_has_line(plot, i) && half_plane_excess(as_plane(plot)->sides[i], pixel) > -1 &&
            !constraint_holds(problem_constraint(plot->plane, i), point))
            return false;
    return true;
}

static double *list_lines(const Ruling *ruling)
{
    double *lines = g_new(double, ruling->count);
    g_auto(mpq_t) value = RATIONAL_ZERO;
    for (int k = 0; k < ruling->count; k++) {
        set_line(value, ruling, k);
        lines[k] = rational_to_drawable(value);
    }
    return lines;
}

static void draw_points(Plot *plot, const Ruling rulings[2])
{
    g_autofree double *xs = list_lines(&rulings[0]);
    g_autofree double *ys = list_lines(&rulings[1]);
    g_autoptr(GArray) inside = polygon_new();
    g_autoptr(GArray) outside = polygon_new();
    for (int column = 0; column < rulings[0].count; column++) {
        /* Doubles decide only where they leave no doubt. */
        const double x = view_to_screen(&plot->view, (Point){xs[column], ys[0]}).x;
        const Extent possible = extent_within(plot, x, 1);
        const Extent certain = lines_decide(plot) ? extent_within(plot, x, -1) : (Extent){1, 0};
        for (int row = 0; row < rulings[1].count; row++) {
            const Point pixel = view_to_screen(&plot->view, (Point){xs[column], ys[row]});
            if (!box_contains(plot->box, pixel))
                continue;
            const bool is_inside = extent_contains(certain, pixel.y) ||
                                   (extent_contains(possible, pixel.y) &&
                                    is_feasible(plot, rulings, column, row, pixel));
            g_array_append_val(is_inside ? inside : outside, pixel);
        }
    }
    scene_dots(plot->scene, DEPTH_GRID, outside, 0.09 * plot->em,
               colour_mix(plot->theme.faint, plot->theme.paper, 0.35));
    scene_dots(plot->scene, DEPTH_EDGES, inside, 0.21 * plot->em, plot->theme.ink);
}

static void draw_segment(Plot *plot, const Problem *piece, HalfPlane level)
{
    Segment line;
    if (!box_clip_boundary(plot->box, level, &line))
        return;
    const Point heading = segment_direction(line);
    double low = 0;
    double high = point_distance(line.from, line.to);
    for (int i = 0; i < problem_n_constraints(piece); i++) {
        const Constraint *constraint = problem_constraint(piece, i);
        HalfPlane side;
        const bool has_line = plane_side_of(plot, constraint, &side);
        for (int k = 0; k < (has_line && constraint->relation == RELATION_EQUAL ? 2 : 1);
             k++, side = half_plane_opposite(side)) {
            const double rate = point_dot(side.normal, heading);
            const double room = 1e-6 - half_plane_excess(side, line.from);
            if (fabs(rate) < 1e-12)
                high = room < 0 ? -1 : high;
            else if (rate > 0)
                high = fmin(high, room / rate);
            else
                low = fmax(low, room / rate);
        }
    }
    if (low > high)
        return;
    const Segment part = {point_move(line.from, heading, low),
                          point_move(line.from, heading, high)};
    scene_line(plot->scene, DEPTH_EDGES, part, plot_pen(plot, plot->theme.ink, 3.2));
    if (high - low < 0.4 * plot->em)
        scene_disc(plot->scene, DEPTH_EDGES, part.from, 0.21 * plot->em, plot->theme.ink, (Pen){0});
}

static void draw_segments(Plot *plot, const Ruling *ruling, int axis)
{
    const GPtrArray *pieces = plot->picture->pieces;
    g_autoptr(Vector) covector = vector_new_unit(2, axis);
    g_auto(mpq_t) value = RATIONAL_ZERO;
    for (int k = 0; k < ruling->count; k++) {
        set_line(value, ruling, k);
        const HalfPlane level = view_half_plane(&plot->view, covector, value);
        Segment line;
        if (box_clip_boundary(plot->box, level, &line))
            scene_line(plot->scene, DEPTH_GRID, line,
                       (Pen){colour_fade(plot->theme.faint, 0.4), 1, 0});
        for (guint p = 0; pieces && p < pieces->len; p++)
            draw_segment(plot, pieces->pdata[p], level);
    }
}

static int count_integers(const Problem *problem)
{
    int count = 0;
    for (int j = 0; j < problem_n_variables(problem); j++)
        count += problem_is_integer(problem, j);
    return count;
}

void plane_lattice(Plot *plot)
{
    g_auto(Ruling) across = rule_axis(plot, 0);
    g_auto(Ruling) up = rule_axis(plot, 1);
    const int n_integers = count_integers(plot->study->problem);
    const bool has_points = across.count > 0 && up.count > 0;
    const bool has_segments =
        n_integers == 1 && !picture_is_line(plot->picture) && (across.count > 0) != (up.count > 0);
    if (has_points || has_segments)
        labels_back_all(plot->labels);
    if (has_points)
        draw_points(plot, (const Ruling[]){across, up});
    else if (has_segments)
        draw_segments(plot, across.count > 0 ? &across : &up, across.count > 0 ? 0 : 1);
    else if (n_integers > 0)
        layer_title(plot, _("No lattice on these axes"));

    mpq_srcptr widest =
        up.count == 0 || (across.count > 0 && rational_compare(across.step, up.step) > 0)
            ? across.step
            : up.step;
    if ((has_points || has_segments) && !rational_equals_int(widest, 1))
        layer_title(plot, typeset_printf(plot->set, _("Lattice thinned to steps of %s"),
                                         snap_tick_text(plot->set, widest, widest)));
}
