/* Hulls, pieces, optima, cuts and nodes: the shapes that the Integer lens lays over the relaxation.
 */
#include "lenses/integer/layers.h"
#include "figures/plot/solid-layers.h"
#include "lenses/integer/hull.h"
#include "lenses/integer/integer-words.h"

#include <glib/gi18n.h>

/* However flat it is. */
static void draw_region(Plot *plot, const Region *region, Colour fill, Pen pen)
{
    Segment flat;
    if (plot->mesh) {
        solid_draw_region(plot, region, fill, pen);
    } else if (region->dimension == 0 &&
               box_contains(plot->box, view_place(&plot->view, region_point(region, 0)->at))) {
        scene_disc(plot->scene, DEPTH_SHADING, view_place(&plot->view, region_point(region, 0)->at),
                   0.75 * plot->em, fill, pen);
    } else if (region->dimension == 1 && plot_clip_face(plot, plane_face_on(region, NONE), &flat)) {
        scene_line(plot->scene, DEPTH_SHADING, flat, plot_pen(plot, fill, 14));
        scene_line(plot->scene, DEPTH_LINES, flat, pen);
    } else if (region->dimension == 2) {
        g_autoptr(GArray) outline = polygon_new_from_box(box_grow(plot->box, plot->em));
        for (int i = 0; i < problem_n_constraints(region->problem); i++)
            if (problem_constraint(region->problem, i)->terms->length > 0)
                polygon_clip(outline,
                             view_constraint(&plot->view, problem_constraint(region->problem, i)));
        scene_polygon(plot->scene, DEPTH_SHADING, outline, fill)->pen = pen;
    }
}

/* The region of any problem in the plot's variables. */
static void draw_shape(Plot *plot, const Problem *problem, Colour fill, Pen pen)
{
    g_autoptr(Region) region = picture_region_of(plot->picture, problem);
    draw_region(plot, region, fill, pen);
}

/* Fades the relaxation's region, so that what is drawn on it stands out. */
static void veil_region(Plot *plot)
{
    if (plot->mesh)
        solid_veil(plot);
    else
        scene_polygon(plot->scene, DEPTH_REGION, plot->outline,
                      colour_fade(plot->theme.paper, 0.6));
}

static Colour cut_colour(const Plot *plot)
{
    return theme_row_colour(&plot->theme, problem_next_colour(plot->study->problem));
}

Box box_of_optima(const Study *study, const Search *search)
{
    const Picture *picture = study->picture;
    Box box = box_empty();
    if (search && search_incumbent(search)) {
        g_autoptr(Vector) best =
            projection_of_vector(picture->projection, search_incumbent(search)->point);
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
        veil_region(plot);
    for (guint k = 0; k < regions->len; k++)
        draw_region(plot, regions->pdata[k], colour_fade(plot->theme.rows[0], 0.2),
                    plot_pen(plot, plot->theme.rows[0], plot->mesh ? 1.8 : 0));
    layer_union_rows(plot);
}

void layer_hull(Plot *plot, const Region *hull)
{
    const bool has_unions = plot->study->problem->unions->len > 0;
    if (plot->mesh)
        veil_region(plot);
    draw_shape(plot, hull->problem, colour_fade(plot->theme.rows[0], has_unions ? 0 : 0.24),
               has_unions ? plot_dashed_pen(plot, plot->theme.ink, 2.2)
                          : plot_pen(plot, plot->theme.ink, 2));
}

static bool find_pixel(const Plot *plot, const Vector *point, Point *pixel)
{
    g_autoptr(Vector) projected = projection_of_vector(plot->picture->projection, point);
    *pixel = view_place(&plot->view, projected);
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

static void draw_gap(Plot *plot, const Node *optimum)
{
    g_autoptr(Vector) costs = sparse_to_vector(plot->plane->costs, 2);
    g_auto(mpq_t) level = RATIONAL_ZERO;
    mpq_sub(level, plot->study->solution->objective, plot->plane->constant);
    const HalfPlane relaxed = view_half_plane(&plot->view, costs, level);
    mpq_sub(level, optimum->bound, plot->plane->constant);
    const HalfPlane reached = view_half_plane(&plot->view, costs, level);
    g_autoptr(GArray) band = polygon_new_from_box(plot->box);
    polygon_clip(band, relaxed.offset > reached.offset ? relaxed : reached);
    polygon_clip(band, half_plane_opposite(relaxed.offset > reached.offset ? reached : relaxed));
    scene_polygon(plot->scene, DEPTH_SHADING, band, colour_fade(plot->theme.ink, 0.08));
    layer_iso_line(plot, level, false);

    Segment line;
    mpq_sub(level, plot->study->solution->objective, optimum->bound);
    mpq_abs(level, level);
    if (rational_is_zero(level) || !box_clip_boundary(plot->box, relaxed, &line))
        return;
    scene_line(plot->scene, DEPTH_LINES, line, plot_dashed_pen(plot, plot->theme.faint, 1.2));
    const Label label = {RANK_ISO_LINE,
                         typeset_printf(plot->set, _("gap %s"), typeset_number(plot->set, level)),
                         NULL,
                         plot_font(plot, 0.95, true),
                         plot->theme.faint,
                         {0}};
    labels_add_along(plot->labels, label, line, plot_ascent(plot),
                     point_between(line.from, line.to, line.from.x < line.to.x ? 0.62 : 0.38));
}

void layer_optima(Plot *plot, const Search *search)
{
    const Solution *relaxed = plot->study->solution;
    const Node *best = search ? search_incumbent(search) : NULL;
    if (!plot_has_objective(plot) || !plot_shows(plot, LAYER_OPTIMUM))
        return;
    if (best && !best->ray)
        mark_best(plot, best->point,
                  search->finding == FINDING_OPTIMAL ? _("optimum") : _("best so far"));
    if (relaxed->status != STATUS_OPTIMAL)
        return;
    if (best && search->finding == FINDING_OPTIMAL && !plot->mesh)
        draw_gap(plot, best);
    g_autoptr(Vector) rounded = problem_round_point(relaxed->problem, relaxed->certificate->point);
    if (vector_compare(rounded, relaxed->certificate->point) != 0 &&
        (!best || vector_compare(rounded, best->point) != 0))
        mark_ring(plot, rounded, _("rounded"),
                  problem_accepts(relaxed->problem, rounded) ? plot->theme.ink : plot->theme.alarm);
}

/* What is left of the region as cuts are made: an outline, or for a solid, a mesh. */
typedef struct {
    GArray *outline;
    Mesh *mesh;
} Remains;

static Remains remains_of(const Plot *plot)
{
    return (Remains){g_array_copy(plot->outline), plot->mesh ? mesh_copy(plot->mesh) : NULL};
}

static void remains_clear(Remains *remains)
{
    g_array_unref(remains->outline);
    g_clear_pointer(&remains->mesh, mesh_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Remains, remains_clear)

static void draw_solid_cut(Plot *plot, Mesh *left, const Constraint *cut, Label label,
                           bool is_newest)
{
    HalfSpace side;
    if (!solid_side_of(plot, cut, &side))
        return;
    g_autoptr(GArray) section = mesh_section(left, side);
    g_autoptr(Mesh) sliver = mesh_copy(left);
    mesh_cut(sliver, half_space_opposite(side), NONE);
    mesh_cut(left, side, NONE);
    if (is_newest)
        solid_draw_mesh(plot, sliver, colour_fade(label.colour, 0.5),
                        plot_pen(plot, label.colour, 1.4));
    solid_draw_outline(plot, DEPTH_EDGES, section, colour_fade(label.colour, 0.2),
                       plot_pen(plot, label.colour, is_newest ? 2.8 : 1.3));
    const Point middle =
        section->len > 0 ? solid_pixel(plot, outline_middle(section)) : box_centre(plot->box);
    labels_add_near(plot->labels, label, middle,
                    point_unit(point_add(solid_offset(plot, side.normal), (Point){0, -1e-3})),
                    2 * plot->em);
}

/* The line, and the sliver that it takes from what is left of the region. */
static void draw_cut(Plot *plot, const Remains *remains, const Constraint *cut, Colour colour,
                     bool is_newest)
{
    const Label label = {
        is_newest ? RANK_FOCUS : RANK_MINOR,
        typeset_join(plot->set, cut->name, ": ", typeset_constraint(plot->set, cut)),
        cut->name,
        plot_font(plot, is_newest ? 1 : 0.9, is_newest),
        colour,
        {0}};
    if (remains->mesh) {
        draw_solid_cut(plot, remains->mesh, cut, label, is_newest);
        return;
    }
    GArray *left = remains->outline;
    HalfPlane side;
    Segment line;
    const bool has_line = plot_side_of(plot, cut, &side);
    g_autoptr(GArray) sliver = g_array_copy(left);
    if (cut->relation != RELATION_EQUAL)
        polygon_clip(sliver, half_plane_opposite(side));
    polygon_clip(left, side);
    scene_polygon(plot->scene, DEPTH_REGION, sliver, plot->theme.paper);
    scene_polygon(plot->scene, DEPTH_REGION, sliver, colour_fade(colour, is_newest ? 0.55 : 0.14));
    if (!has_line || !box_clip_boundary(plot->box, side, &line))
        return;
    scene_line(plot->scene, DEPTH_LINES, line,
               plot_pen(plot, colour_fade(colour, is_newest ? 1 : 0.55), is_newest ? 2.8 : 1.3));
    labels_avoid_line(plot->labels, line, 1);
    labels_add_along(plot->labels, label, line, side.normal,
                     point_between(line.from, line.to, line.from.x < line.to.x ? 0.8 : 0.2));
}

void layer_cuts(Plot *plot, const Cutting *cutting, const GArray *frames, double position)
{
    const Frame frame = g_array_index(frames, Frame, MIN((guint)position, frames->len - 1));
    const Round *round = cutting_round(cutting, frame.round);
    const int n_drawn = frame.round + (frame.stage != STAGE_SOURCE);
    g_auto(Remains) left = remains_of(plot);
    for (int k = 0; k < n_drawn; k++)
        draw_cut(plot, &left, cutting_round(cutting, k)->cut->constraint, cut_colour(plot),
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
    g_auto(Remains) left = remains_of(plot);
    draw_cut(plot, &left, check->cut, is_wrong ? plot->theme.alarm : cut_colour(plot), true);
    if (is_wrong)
        mark_ring(plot, check->witness, _("removed"), plot->theme.alarm);
}

void layer_nodes(Plot *plot, const Search *search, int step, const Node *lit)
{
    veil_region(plot);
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
                       fate == FATE_OPEN ? colour_fade(plot->theme.region, plot->mesh ? 0.8 : 1)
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
    g_auto(Remains) nothing = {polygon_new(), plot->mesh ? solid_frame(plot) : NULL};
    g_autoptr(Constraint) limit = node_limit_row(lit);
    draw_cut(plot, &nothing, limit, cut_colour(plot), !plot->mesh);
}
