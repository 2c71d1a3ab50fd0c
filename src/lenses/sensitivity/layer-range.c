/* An allowable range in the plot, with a ghost of the problem as it is written. */
#include "lenses/sensitivity/layers.h"

static Label limit_label(Plot *plot, const Limit *limit)
{
    return (Label){RANK_LINE,
                   typeset_equals(plot->set, "θ", limit->theta),
                   NULL,
                   plot_font(plot, 0.92, false),
                   plot->theme.ink,
                   {0}};
}

/* The changed row at one end of the range, as left ≤ right. Towards an infinite end only the part
 * with θ counts. */
static Constraint *row_at(const WhatIf *what_if, End end)
{
    const Change *change = what_if->change;
    const Limit *limit = &what_if->range->ends[end];
    g_auto(mpq_t) number = RATIONAL_ZERO;
    mpq_set_si(number, end_sign(end), 1);
    Constraint *row =
        change_apply_to(change, change_row(change), limit_is_finite(limit) ? limit->theta : number);
    if (!limit_is_finite(limit)) {
        const Constraint *written = problem_constraint(change->problem, change_row(change));
        mpq_set_si(number, -1, 1);
        sparse_add_multiple(row->terms, number, written->terms);
        mpq_sub(row->rhs, row->rhs, written->rhs);
    }
    row->relation = RELATION_AT_MOST;
    return row;
}

/* The row passes over the points that are on different sides of it at the two ends. */
static void draw_swept(Plot *plot, const WhatIf *what_if)
{
    const int index = change_row(what_if->change);
    if (index >= problem_n_constraints(plot->plane) || !plot_has_line(plot, index))
        return;
    g_autoptr(Constraint) low = row_at(what_if, END_LOW);
    g_autoptr(Constraint) high = row_at(what_if, END_HIGH);
    const Colour colour = plot_colour_of(plot, index);
    const Point hinge = plot->kind->band
                            ? plot->kind->band(plot, low, high, DEPTH_REGION,
                                               colour_fade(plot->theme.highlight, 0.14))
                            : (Point){NAN, NAN};
    low->relation = RELATION_AT_LEAST; /* so that both labels are inside */
    for (End end = END_LOW; end <= END_HIGH; end++)
        if (limit_is_finite(&what_if->range->ends[end]))
            plot->kind->boundary(plot, end == END_LOW ? low : high,
                                 (Boundary){DEPTH_LINES,
                                            plot_pen(plot, colour_fade(colour, 0.6), 1),
                                            limit_label(plot, &what_if->range->ends[end]), 0.15});
    if (what_if->change->kind == CHANGE_ENTRY && box_contains(plot->box, hinge))
        scene_disc(plot->scene, DEPTH_POINTS, hinge, 0.36 * plot->em, plot->theme.paper,
                   plot_pen(plot, colour, 2.4));
}

/* Where c points at one end of the range. At an infinite end it has swung round to ±d. */
static Point ascent_at(const Plot *plot, const WhatIf *what_if, End end)
{
    const Problem *problem = what_if->change->problem;
    const Limit *limit = &what_if->range->ends[end];
    g_auto(mpq_t) amount = RATIONAL_ZERO;
    g_autoptr(Vector) ascent =
        limit_is_finite(limit) ? problem_ascent(problem) : vector_new(problem_n_variables(problem));
    mpq_set_si(amount, end_sign(end), 1);
    rational_set_signed(amount, problem_sense_sign(problem),
                        limit_is_finite(limit) ? limit->theta : amount);
    sparse_add_to(ascent, amount, what_if->change->variables);
    g_autoptr(Vector) projected =
        projection_of_covector(what_if->study->picture->projection, ascent);
    return view_covector(&plot->view, projected);
}

static void draw_fan(Plot *plot, const WhatIf *what_if)
{
    const Picture *original = what_if->study->picture;
    const Point apex = view_place(&plot->view, original->point);
    g_autoptr(Vector) ascent = problem_ascent(original->plane);
    const Point before = view_covector(&plot->view, ascent);
    const double radius = 6.5 * plot->em;
    if (!box_contains(plot->box, apex))
        return;
    for (End end = END_LOW; end <= END_HIGH; end++) {
        const Point edge = ascent_at(plot, what_if, end);
        if (point_dot(edge, edge) == 0)
            continue;
        const double turn = atan2(point_dot(point_turn(before), edge), point_dot(before, edge));
        scene_sector(plot->scene, DEPTH_SHADING, apex, radius, point_angle(before) + fmin(turn, 0),
                     fabs(turn), colour_fade(plot->theme.highlight, 0.38));
        if (!limit_is_finite(&what_if->range->ends[end]))
            continue;
        const Segment spoke = {apex, point_move(apex, edge, radius)};
        scene_line(plot->scene, DEPTH_LINES, spoke, plot_pen(plot, plot->theme.faint, 1.2));
        labels_add_near(plot->labels, limit_label(plot, &what_if->range->ends[end]), spoke.to, edge,
                        0.2 * plot->em);
    }
    Segment line;
    const Pen ghost = plot_dashed_pen(plot, colour_fade(plot->theme.ink, 0.4), 1.6);
    if (!vector_is_zero(ascent) && plot->kind->dimension == 2 &&
        box_clip_boundary(plot->box, half_plane_through(apex, before), &line))
        scene_line(plot->scene, DEPTH_LINES, line, ghost);
    if (point_dot(before, before) > 0)
        plot_arrow(plot, apex, before, 0.85 * radius, ghost);
    if (plot_has_objective(plot))
        plot_arrow(plot, apex, plot_ascent(plot), 0.85 * radius,
                   plot_pen(plot, plot->theme.ink, 2.4));
}

void layer_range(Plot *plot, const WhatIf *what_if)
{
    const Change *change = what_if->change;
    const Study *original = what_if->study;
    if (plot->study != original && !change_is_of_costs(change))
        plot->kind->ghost(plot, original->picture);
    if (!what_if->home)
        return;
    if (change->kind == CHANGE_COST)
        draw_fan(plot, what_if);
    else if (change->rows->length == 1 && change->kind != CHANGE_NEW_ROW &&
             change->kind != CHANGE_NEW_VARIABLE)
        draw_swept(plot, what_if);
    const Point before = view_place(&plot->view, original->picture->point);
    if (plot->study != original && box_contains(plot->box, before))
        scene_disc(plot->scene, DEPTH_EDGES, before, 0.5 * plot->em,
                   colour_fade(plot->theme.highlight, 0.3),
                   plot_pen(plot, colour_fade(plot->theme.ink, 0.5), 1.4));
}

void layer_slice(Plot *plot, const AtTheta *at_theta)
{
    const Solution *changed = at_theta->changed->solution;
    if (at_theta->what_if->change->kind != CHANGE_NEW_VARIABLE)
        return;
    const int added = change_variable(at_theta->what_if->change);
    g_auto(mpq_t) zero = RATIONAL_ZERO;
    const char *name = typeset_name(plot->set, problem_variable(changed->problem, added)->name);
    const char *place = typeset_equals(
        plot->set, name,
        changed->status == STATUS_OPTIMAL ? changed->certificate->point->at[added] : zero);
    layer_title(plot, typeset_printf(plot->set, _("The slice where %s"), place));
}
