/* Hulls, pieces, optima, cuts and nodes: the shapes that the Integer lens lays over the relaxation.
 */
#include "lenses/integer/layers.h"

/* The region of any problem in the plot's variables. */
static void draw_shape(Plot *plot, const Problem *problem, Colour fill, Pen pen)
{
    g_autoptr(Region) region = picture_region_of(plot->picture, problem);
    plot->kind->shape(plot, region, fill, pen);
}

static Colour cut_colour(const Plot *plot)
{
    return theme_row_colour(&plot->theme, problem_next_colour(plot->study->problem));
}

Box box_of_optima(const Study *study, const Standing *standing)
{
    const Picture *picture = study->picture;
    Box box = box_empty();
    if (standing && standing->point) {
        g_autoptr(Vector) best = projection_of_vector(picture->projection, standing->point);
        box_include(&box, world_point(best));
    }
    for (int side = -1; side <= 1 && picture->point && !picture_is_line(picture) &&
                        problem_has_integers(study->problem);
         side += 2)
        box_include(&box, point_move(world_point(picture->point), (Point){1, 1}, side));
    return box;
}

void layer_pieces(Plot *plot)
{
    const GPtrArray *regions = plot->picture->piece_regions;
    if (regions->len > 0)
        plot->kind->fade(plot);
    for (guint k = 0; k < regions->len; k++)
        plot->kind->shape(plot, regions->pdata[k], colour_fade(plot->theme.rows[0], 0.2),
                          plot_pen(plot, plot->theme.rows[0], 0));
    if (plot->kind->union_rows)
        plot->kind->union_rows(plot);
}

void layer_hull(Plot *plot, const Region *hull)
{
    const bool has_unions = plot->study->problem->unions->len > 0;
    if (plot->kind->dimension == 3)
        plot->kind->fade(plot);
    draw_shape(plot, hull->problem, colour_fade(plot->theme.rows[0], has_unions ? 0 : 0.24),
               has_unions ? plot_dashed_pen(plot, plot->theme.ink, 2.2)
                          : plot_pen(plot, plot->theme.ink, 2));
}

static bool find_pixel(const Plot *plot, const Vector *point, Point *pixel)
{
    *pixel = plot_pixel(plot, point);
    return box_contains(plot->box, *pixel);
}

static void add_caption(Plot *plot, Point at, const Vector *point, const char *name, Colour colour,
                        Point side)
{
    g_autoptr(Vector) projected = projection_of_vector(plot->picture->projection, point);
    const bool is_labelled = region_find_corner(plot->picture->region, projected) != NONE;
    const Label label = {RANK_FOCUS,
                         typeset_join(plot->set, name, " ",
                                      is_labelled ? NULL : typeset_tuple(plot->set, projected)),
                         name,
                         plot_font(plot, 0.95, true),
                         colour,
                         {0}};
    labels_avoid_disc(plot->labels, at, 0.8 * plot->em);
    labels_add_near(plot->labels, label, at, side, 0.9 * plot->em);
}

/* A diamond, for a point that is feasible in earnest. */
static void mark_best(Plot *plot, const Vector *point, const char *name)
{
    Point at;
    if (!find_pixel(plot, point, &at))
        return;
    g_autoptr(GArray) diamond = polygon_new();
    for (int k = 0; k < 4; k++) {
        const Point tip = point_move(at, point_at_angle(k * G_PI / 2), 0.8 * plot->em);
        g_array_append_val(diamond, tip);
    }
    scene_polygon(plot->scene, DEPTH_POINTS, diamond, plot->theme.ink)->pen =
        plot_pen(plot, plot->theme.highlight, 2.6);
    add_caption(plot, at, point, name, plot->theme.ink, (Point){0.7, -0.7});
}

static void mark_ring(Plot *plot, const Vector *point, const char *name, Colour colour)
{
    Point at;
    if (!find_pixel(plot, point, &at))
        return;
    scene_disc(plot->scene, DEPTH_POINTS, at, 0.6 * plot->em, (Colour){0},
               plot_pen(plot, colour, 2.4));
    add_caption(plot, at, point, name, colour, (Point){-0.5, -0.85});
}

/* Where the objective is at least as good as the value. */
static Constraint *at_least_as_good(const Problem *problem, mpq_srcptr value)
{
    Constraint *row = constraint_new(CONSTRAINT_ROW, sparse_copy(problem->costs),
                                     (Relation)-problem_sense_sign(problem), value);
    mpq_sub(row->rhs, row->rhs, problem->constant);
    return row;
}

static void draw_gap(Plot *plot, const Standing *optimum)
{
    const Solution *solution = plot->study->solution;
    g_autoptr(Constraint) relaxed = at_least_as_good(solution->problem, solution->objective);
    g_autoptr(Constraint) reached = at_least_as_good(solution->problem, optimum->objective.number);
    g_auto(mpq_t) level = RATIONAL_ZERO;
    plot->kind->band(plot, relaxed, reached, DEPTH_SHADING, colour_fade(plot->theme.ink, 0.08));
    mpq_sub(level, optimum->objective.number, plot->plane->constant);
    layer_iso_line(plot, level, false);
    mpq_sub(level, solution->objective, optimum->objective.number);
    mpq_abs(level, level);
    const Label label = {RANK_ISO_LINE,
                         typeset_printf(plot->set, _("gap %s"), typeset_number(plot->set, level)),
                         NULL, plot_font(plot, 0.95, true), plot->theme.faint};
    if (!rational_is_zero(level))
        plot->kind->boundary(
            plot, relaxed,
            (Boundary){DEPTH_LINES, plot_dashed_pen(plot, plot->theme.faint, 1.2), label, 0.62});
}

void layer_optima(Plot *plot, const Standing *standing)
{
    const Solution *relaxed = plot->study->solution;
    const Standing *best = standing && standing->point ? standing : NULL;
    if (!plot_has_objective(plot) || !plot_shows(plot, LAYER_OPTIMUM))
        return;
    if (best && !best->ray)
        mark_best(plot, best->point,
                  best->finding == FINDING_OPTIMAL ? _("optimum") : _("best so far"));
    if (relaxed->status != STATUS_OPTIMAL)
        return;
    if (best && best->finding == FINDING_OPTIMAL && plot->kind->band)
        draw_gap(plot, best);
    g_autoptr(Vector) rounded = problem_round_point(relaxed->problem, relaxed->certificate->point);
    if (vector_compare(rounded, relaxed->certificate->point) != 0 &&
        (!best || vector_compare(rounded, best->point) != 0))
        mark_ring(plot, rounded, _("rounded"),
                  problem_accepts(relaxed->problem, rounded) ? plot->theme.ink : plot->theme.alarm);
}

static Label label_of_cut(Plot *plot, const Constraint *cut, Colour colour, bool is_newest)
{
    return (Label){is_newest ? RANK_FOCUS : RANK_MINOR,
                   typeset_join(plot->set, cut->name, ": ", typeset_constraint(plot->set, cut)),
                   cut->name, plot_font(plot, is_newest ? 1 : 0.9, is_newest), colour};
}

static void draw_cut(Plot *plot, const Constraint *cut, Colour colour, bool is_newest)
{
    plot->kind->cut(plot, cut, label_of_cut(plot, cut, colour, is_newest), is_newest);
}

void layer_cuts(Plot *plot, const Cutting *cutting, const GArray *frames, double position)
{
    const Frame frame = g_array_index(frames, Frame, MIN((guint)position, frames->len - 1));
    const Round *round = cutting_round(cutting, frame.round);
    const int n_drawn = frame.round + (frame.stage != STAGE_SOURCE);
    for (int k = 0; k < n_drawn; k++)
        draw_cut(plot, cutting_round(cutting, k)->cut->constraint, cut_colour(plot),
                 k == frame.round);

    if (!round->cut && cutting->end == CUTTING_INTEGRAL) {
        mark_best(plot, round->point, _("optimum"));
        return;
    }
    const Vector *point =
        frame.stage == STAGE_PIVOT ? round->points->pdata[frame.step] : round->point;
    const bool is_moving = frame.stage == STAGE_PIVOT && position > floor(position) &&
                           frame.step + 1 < (int)round->points->len;
    const Colour colour = frame.stage == STAGE_SOURCE ? plot->theme.ink : plot->theme.alarm;
    Segment way;
    if (!is_moving) {
        mark_ring(plot, point,
                  frame.stage == STAGE_SOURCE ? _("fractional")
                                              : C_("a point, by a cutting plane", "cut off"),
                  colour);
    } else if (find_pixel(plot, point, &way.from) &&
               find_pixel(plot, round->points->pdata[frame.step + 1], &way.to)) {
        scene_disc(plot->scene, DEPTH_POINTS,
                   point_between(way.from, way.to, position - floor(position)), 0.6 * plot->em,
                   (Colour){0}, plot_pen(plot, colour, 2.4));
    }
}

void layer_cut_check(Plot *plot, const CutCheck *check)
{
    const bool is_wrong = check->validity == CUT_INVALID;
    draw_cut(plot, check->cut, is_wrong ? plot->theme.alarm : cut_colour(plot), true);
    if (is_wrong)
        mark_ring(plot, check->witness, _("removed"), plot->theme.alarm);
}

void layer_nodes(Plot *plot, const Search *search, int step, const Node *lit)
{
    plot->kind->fade(plot);
    for (int k = 0; k < (int)search->nodes->len && search_node(search, k)->born <= step; k++) {
        const Node *node = search_node(search, k);
        const Fate fate = node_fate_at(node, step);
        if (fate == FATE_INFEASIBLE || (fate == FATE_BRANCHED && node != lit))
            continue;
        g_autoptr(Problem) piece = node_problem(node, search->problem);
        if (node == lit)
            draw_shape(plot, piece, colour_fade(plot->theme.highlight, 0.45),
                       plot_pen(plot, plot->theme.ink, 2.2));
        else
            draw_shape(plot, piece,
                       fate == FATE_OPEN ? plot->theme.region
                                         : colour_fade(plot->theme.faint, 0.14),
                       plot_pen(plot, plot->theme.faint, 1));
    }
    const Node *best = search_incumbent_at(search, step);
    if (best)
        mark_best(plot, best->point,
                  step == search_last_step(search) && search->finding == FINDING_OPTIMAL
                      ? _("optimum")
                      : _("incumbent"));
    if (lit && lit->point && lit != best)
        mark_ring(plot, lit->point, typeset_printf(plot->set, _("node %d"), lit->number + 1),
                  plot->theme.ink);
    if (!lit || !lit->parent || lit->split.is_union)
        return;
    g_autoptr(Constraint) limit = node_limit_row(lit);
    const Label label = label_of_cut(plot, limit, cut_colour(plot), true);
    plot->kind->boundary(plot, limit,
                         (Boundary){DEPTH_LINES, plot_pen(plot, label.colour, 2.6), label, 0.8});
}
