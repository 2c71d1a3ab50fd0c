/* The solid itself: its faces in their rows' colours, its edges, and the planes that hold no face.
 */
#include "figures/solid/solid.h"

enum {
    MOST_IDLE_PLANES = 2,
    MOST_FULL_LABELS = 12, /* counted in constraints */
};

static bool is_lit(const Plot *plot, int constraint)
{
    return target_involves(plot->state.hovered, constraint);
}

static Label label_of(Plot *plot, int index, Rank rank)
{
    const Constraint *constraint = problem_constraint(plot->plane, index);
    const bool is_held = plot->state.is_dragging && is_lit(plot, index);
    const bool is_brief =
        constraint->name && problem_n_constraints(plot->plane) > MOST_FULL_LABELS && !is_held;
    const char *statement = is_brief ? NULL : plot_statement_of(plot, index);
    return (Label){is_held ? RANK_FOCUS : rank,
                   typeset_join(plot->set, constraint->name, ": ", statement),
                   is_held || is_brief ? NULL : constraint->name,
                   plot_font(plot, rank == RANK_MINOR ? 0.88 : 0.95, is_held),
                   colour_mix(plot_colour_of(plot, index), plot->theme.ink, 0.3),
                   {TARGET_LINE, index}};
}

static void label_face(Plot *plot, const Facet *facet, const GArray *polygon)
{
    const bool is_sign =
        problem_constraint(plot->plane, facet->constraint)->kind == CONSTRAINT_SIGN;
    const bool is_seen =
        solid_faces_eye(plot, facet) || (!is_sign && plot->picture->region->dimension == 3 &&
                                         !solid_is_behind(plot, outline_middle(facet->outline)));
    const bool is_lit_side =
        is_lit(plot, facet->constraint) && plot->picture->region->dimension == 3;
    Point middle;
    const double area = polygon_measure(polygon, &middle);
    if (area > 0 && (is_lit_side || (is_seen && area > 3 * plot->em * plot->em)))
        labels_add_near(plot->labels,
                        label_of(plot, facet->constraint, is_sign ? RANK_MINOR : RANK_LINE),
                        point_add(middle, (Point){0, -0.6 * plot->em}), (Point){0, 1}, 0);
}

/* Where the frame cuts an endless solid off, it is left open. */
static void draw_facet(Plot *plot, const Facet *facet)
{
    if (facet->constraint == NONE || facet->outline->len == 0)
        return;
    g_autoptr(GArray) polygon = solid_flatten(plot, facet->outline);
    const bool is_front = solid_faces_eye(plot, facet);
    const bool is_open = !region_is_bounded(plot->picture->region);
    const bool is_sign =
        problem_constraint(plot->plane, facet->constraint)->kind == CONSTRAINT_SIGN;
    const double light =
        0.05 * triple_dot(facet->side.normal,
                          triple_move(plot->view.camera.up, plot->view.camera.right, -0.5));
    const double alpha = is_lit(plot, facet->constraint) ? (is_sign ? 0.22 : 0.44)
                         : is_front                      ? (is_sign ? 0.13 : 0.25) - light
                         : is_open                       ? (is_sign ? 0.06 : 0.2)
                                                         : 0;
    if (polygon->len < 3)
        return;
    const bool is_named = plot_shows(plot, LAYER_ROWS);
    if (alpha > 0)
        scene_polygon(
            plot->scene, is_front ? DEPTH_LINES : DEPTH_REGION, polygon,
            colour_fade(is_named ? plot_colour_of(plot, facet->constraint) : plot->theme.faint,
                        alpha));
    if (!is_named)
        return;
    if (is_front || (is_open && !is_sign))
        scene_add_area(plot->scene, (Target){TARGET_LINE, facet->constraint}, polygon, is_front);
    label_face(plot, facet, polygon);
}

static void draw_cut_off(Plot *plot)
{
    const Pen pen = {plot->theme.faint, plot->theme.boldness * plot->em / 10, 0.16 * plot->em};
    Segment longest = {0};
    for (guint k = 0; k < as_solid(plot)->mesh->seams->len; k++) {
        const Seam *seam = &g_array_index(as_solid(plot)->mesh->seams, Seam, k);
        Segment line = {solid_pixel(plot, seam->ends[0]), solid_pixel(plot, seam->ends[1])};
        /* The sides of the frame come first, so a seam that has one has it first. */
        if (mesh_facet(as_solid(plot)->mesh, (guint)seam->facets[0])->constraint != NONE ||
            !box_clip_segment(plot->box, line, &line))
            continue;
        scene_line(plot->scene, DEPTH_EDGES, line, pen);
        if (point_distance(line.from, line.to) > 6 * plot->em &&
            (longest.from.y == 0 || line.from.y + line.to.y < longest.from.y + longest.to.y))
            longest = line;
    }
    const Point side = point_turn(segment_direction(longest));
    if (longest.from.y != 0)
        labels_add_along(plot->labels,
                         (Label){RANK_LINE, _("cut off here: it goes on for ever"), _("cut off"),
                                 plot_font(plot, 0.88, false), plot->theme.faint},
                         longest, point_scale(side, side.y > 0 ? -1 : 1),
                         point_between(longest.from, longest.to, 0.5));
}

static void draw_edge(Plot *plot, const SolidEdge *edge)
{
    Segment line;
    Triple ends[2];
    if (!solid_edge_ends(plot, edge, ends) ||
        !box_clip_segment(plot->box,
                          (Segment){solid_pixel(plot, ends[0]), solid_pixel(plot, ends[1])}, &line))
        return;
    const Target target = picture_edge_target(plot->picture, edge);
    const bool hidden = solid_is_behind(plot, triple_between(ends[0], ends[1], 0.5));
    Pen pen = plot_pen(plot, hidden ? plot->theme.faint : plot->theme.ink, hidden ? 1.4 : 1.9);
    pen.dash = hidden ? 0.4 * plot->em : 0;
    if (plot_is_pointing_at(plot, target))
        scene_line(plot->scene, DEPTH_EDGES, line,
                   plot_pen(plot, colour_fade(plot->theme.ink, 0.25), 9));
    scene_line(plot->scene, hidden ? DEPTH_SHADING : DEPTH_EDGES, line, pen);
    if (edge->direction && point_distance(line.from, line.to) > plot->em)
        scene_arrow_head(plot->scene, DEPTH_EDGES,
                         point_move(line.to, segment_direction(line), 0.7 * plot->em),
                         segment_direction(line), 0.8 * plot->em, pen.colour);
    labels_avoid_line(plot->labels, line, hidden ? 0.15 : 0.6);
    if (!hidden || plot->picture->solid->edges->len <= 2 * MOST_FULL_LABELS)
        scene_add_target(plot->scene, target, line, (hidden ? 0.2 : 0.35) * plot->em);
}

/* Those of an empty solid's conflict, those that are pointed at, and the redundant if they are few.
 */
static void draw_planes(Plot *plot)
{
    const Solution *solution = plot->study->solution;
    const bool is_empty = solution->status == STATUS_INFEASIBLE;
    int n_idle = 0;
    for (int i = 0; i < problem_n_constraints(plot->plane); i++)
        n_idle += problem_constraint(plot->plane, i)->kind != CONSTRAINT_SIGN &&
                  plot_has_line(plot, i) && !solid_find_face(plot->picture->solid, i);
    for (int i = 0; i < problem_n_constraints(plot->plane); i++) {
        const bool is_sign = problem_constraint(plot->plane, i)->kind == CONSTRAINT_SIGN;
        const bool conflicts =
            is_empty && (plot_shows_conflict(plot)
                             ? !rational_is_zero(solution->certificate->multipliers->at[i])
                             : !is_sign);
        const bool is_idle =
            !is_empty && !is_sign && n_idle <= MOST_IDLE_PLANES && plot->picture->is_redundant[i];
        const bool stands_out =
            conflicts || (plot->state.hovered.kind == TARGET_LINE && is_lit(plot, i));
        if (!plot_has_line(plot, i) || solid_find_face(plot->picture->solid, i) ||
            !(stands_out || is_idle))
            continue;
        const Colour colour = plot_colour_of(plot, i);
        solid_draw_plane(
            plot, as_solid(plot)->planes[i], colour_fade(colour, stands_out ? 0.2 : 0),
            plot_pen(plot, colour_fade(colour, stands_out ? 1 : 0.45), stands_out ? 2 : 1.1),
            label_of(plot, i, stands_out ? RANK_LINE : RANK_MINOR));
        g_autoptr(Mesh) frame = solid_frame(plot);
        g_autoptr(GArray) outline = mesh_section(frame, as_solid(plot)->planes[i]);
        const Point inward = point_scale(solid_offset(plot, as_solid(plot)->planes[i].normal), -1);
        const Point foot =
            outline->len > 0 ? solid_pixel(plot, outline_middle(outline)) : (Point){-1, -1};
        if (conflicts && box_contains(plot->box, foot) &&
            problem_constraint(plot->plane, i)->relation != RELATION_EQUAL)
            plot_arrow(plot, foot, inward, 3.5 * plot->em, plot_pen(plot, colour, 2.4));
    }
    if (plot_shows_conflict(plot))
        layer_title(plot, _("No point is on the right side of all these"));
}

/* Before the solid is revealed. */
static void draw_bare_planes(Plot *plot)
{
    for (int i = 0; i < problem_n_constraints(plot->plane); i++)
        if (plot_has_line(plot, i) && problem_constraint(plot->plane, i)->kind != CONSTRAINT_SIGN)
            solid_draw_plane(plot, as_solid(plot)->planes[i],
                             colour_fade(plot_colour_of(plot, i), is_lit(plot, i) ? 0.3 : 0.1),
                             plot_pen(plot, plot_colour_of(plot, i), 1.5),
                             label_of(plot, i, RANK_LINE));
}

void solid_faces(Plot *plot)
{
    const Solid *solid = plot->picture->solid;
    if (!plot_shows(plot, LAYER_REGION)) {
        if (plot_shows(plot, LAYER_ROWS))
            draw_bare_planes(plot);
        return;
    }
    for (guint k = 0; k < as_solid(plot)->mesh->facets->len; k++)
        draw_facet(plot, mesh_facet(as_solid(plot)->mesh, k));
    draw_cut_off(plot);
    for (guint k = 0; k < solid->edges->len; k++)
        draw_edge(plot, solid_edge(solid, k));
    if (plot_shows(plot, LAYER_ROWS))
        draw_planes(plot);
}

void solid_fade(Plot *plot)
{
    const double strength = 0.3;
    if (as_solid(plot)->is_faded)
        return;
    for (guint k = 0; k < plot->scene->marks[DEPTH_LINES]->len; k++)
        g_array_index(plot->scene->marks[DEPTH_LINES], Mark, k).fill.alpha *= strength;
    for (guint k = 0; k < plot->scene->marks[DEPTH_EDGES]->len; k++)
        g_array_index(plot->scene->marks[DEPTH_EDGES], Mark, k).pen.colour.alpha *= 1.5 * strength;
    as_solid(plot)->is_faded = true;
}
