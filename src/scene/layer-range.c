/* An allowable range in the plot: the band that a line may sweep, or the fan in which c may
 * swing, with a ghost of the problem as it is written. */
#include "scene/plot.h"

static Label limit_label(Plot *plot, const Range *range, End end)
{
    return (Label){RANK_LINE,
                   typeset_equals(plot->set, "θ", range->ends[end].theta),
                   NULL,
                   plot_font(plot, 0.92, false),
                   plot->theme.ink,
                   {0}};
}

/* An equation has no line of its own in a projection. Changing it moves the others. */
static void draw_ghost_region(Plot *plot, const Picture *original)
{
    Segment line;
    for (int i = 0; original != plot->picture && i < problem_n_constraints(original->plane); i++) {
        const Constraint *ghost = problem_constraint(original->plane, i);
        if (ghost->terms->length > 0 &&
            !mpq_equal(ghost->rhs, problem_constraint(plot->plane, i)->rhs) &&
            box_clip_boundary(plot->box, view_constraint(&plot->view, ghost), &line))
            scene_line(plot->scene, DEPTH_LINES, line,
                       plot_dashed_pen(plot, colour_fade(plot_colour_of(plot, i), 0.75), 1.6));
    }
}

static void draw_band(Plot *plot, const Study *original, int index, const Range *range)
{
    const Constraint *row = problem_constraint(original->picture->plane, index);
    if (row->terms->length == 0) {
        draw_ghost_region(plot, original->picture);
        return;
    }
    const Colour colour = plot_colour_of(plot, index);
    g_autoptr(Vector) terms = sparse_to_vector(row->terms, 2);
    g_autoptr(GArray) band = polygon_new_from_box(plot->box);
    g_auto(mpq_t) level = RATIONAL_ZERO;
    Segment line;
    for (End end = END_LOW; end <= END_HIGH; end++) {
        if (!limit_is_finite(&range->ends[end]))
            continue;
        mpq_add(level, row->rhs, range->ends[end].theta);
        const HalfPlane below = view_half_plane(&plot->view, terms, level);
        const HalfPlane inside = end == END_HIGH ? below : half_plane_opposite(below);
        polygon_clip(band, inside);
        if (!box_clip_boundary(plot->box, inside, &line))
            continue;
        scene_line(plot->scene, DEPTH_LINES, line, plot_pen(plot, colour_fade(colour, 0.6), 1));
        labels_avoid_line(plot->labels, line, 0.5);
        labels_add_along(plot->labels, limit_label(plot, range, end), line,
                         point_scale(inside.normal, -1),
                         point_between(line.from, line.to, line.from.y < line.to.y ? 0.15 : 0.85));
    }
    scene_polygon(plot->scene, DEPTH_SHADING, band, colour_fade(plot->theme.highlight, 0.17));
    if (box_clip_boundary(plot->box, view_constraint(&plot->view, row), &line))
        scene_line(plot->scene, DEPTH_LINES, line,
                   plot_dashed_pen(plot, colour_fade(colour, 0.75), 1.6));
}

/* Where c points at one end of the range. At an infinite end it has swung round to an axis. */
static Point ascent_at(const Plot *plot, const Study *original, Parameter parameter,
                       const Range *range, End end)
{
    g_auto(mpq_t) theta = RATIONAL_ZERO;
    mpq_set_si(theta, end == END_LOW ? -1 : 1, 1);
    const bool is_finite = limit_is_finite(&range->ends[end]);
    g_autoptr(Problem) changed =
        parameter_apply(original->problem, parameter, is_finite ? range->ends[end].theta : theta);
    g_autoptr(Vector) ascent = problem_ascent(changed);
    if (!is_finite) {
        g_autoptr(Vector) before = problem_ascent(original->problem);
        mpq_set_si(theta, -1, 1);
        vector_add_multiple(ascent, theta, before);
    }
    g_autoptr(Vector) projected = projection_of_covector(original->picture->projection, ascent);
    return view_covector(&plot->view, projected);
}

static void draw_fan(Plot *plot, const Study *original, Parameter parameter, const Range *range)
{
    const Point apex = view_place(&plot->view, original->picture->point);
    g_autoptr(Vector) ascent = problem_ascent(original->picture->plane);
    const Point before = view_covector(&plot->view, ascent);
    const double radius = 6.5 * plot->em;
    if (!box_contains(plot->box, apex))
        return;
    for (End end = END_LOW; end <= END_HIGH; end++) {
        const Point edge = ascent_at(plot, original, parameter, range, end);
        if (point_dot(edge, edge) == 0)
            continue;
        const double turn = atan2(point_dot(point_turn(before), edge), point_dot(before, edge));
        scene_sector(plot->scene, DEPTH_SHADING, apex, radius, point_angle(before) + fmin(turn, 0),
                     fabs(turn), colour_fade(plot->theme.highlight, 0.38));
        if (!limit_is_finite(&range->ends[end]))
            continue;
        const Segment spoke = {apex, point_move(apex, edge, radius)};
        scene_line(plot->scene, DEPTH_LINES, spoke, plot_pen(plot, plot->theme.faint, 1.2));
        labels_add_near(plot->labels, limit_label(plot, range, end), spoke.to, edge,
                        0.2 * plot->em);
    }
    Segment line;
    const Pen ghost = plot_dashed_pen(plot, colour_fade(plot->theme.ink, 0.4), 1.6);
    if (!vector_is_zero(ascent) &&
        box_clip_boundary(plot->box, half_plane_through(apex, before), &line)) {
        scene_line(plot->scene, DEPTH_LINES, line, ghost);
        plot_arrow(plot, apex, before, 0.85 * radius, ghost);
    }
    if (plot_has_objective(plot))
        plot_arrow(plot, apex, plot_ascent(plot), 0.85 * radius,
                   plot_pen(plot, plot->theme.ink, 2.4));
}

void layer_range(Plot *plot, const Study *original, Parameter parameter)
{
    const Range *range = ranges_get(original->ranges, parameter);
    if (parameter.kind == PARAMETER_RHS)
        draw_band(plot, original, parameter.index, range);
    else
        draw_fan(plot, original, parameter, range);

    const Point before = view_place(&plot->view, original->picture->point);
    if (plot->study != original && box_contains(plot->box, before))
        scene_disc(plot->scene, DEPTH_EDGES, before, 0.5 * plot->em,
                   colour_fade(plot->theme.highlight, 0.3),
                   plot_pen(plot, colour_fade(plot->theme.ink, 0.5), 1.4));
    if (plot->study->solution->status == STATUS_OPTIMAL && plot_has_objective(plot)) {
        g_auto(mpq_t) level = RATIONAL_ZERO;
        sparse_dot(level, plot->plane->costs, plot->picture->point);
        layer_iso_line(plot, level, false);
    }
}
