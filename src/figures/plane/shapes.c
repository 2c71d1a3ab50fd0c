/* What lenses lay over the plane: other regions, lines, bands and cuts. */
#include "figures/plane/plane.h"

void plane_other_region(Plot *plot, const Region *region, Colour fill, Pen pen)
{
    Segment flat;
    if (region->dimension == 0 &&
        box_contains(plot->box, view_place(&plot->view, region_point(region, 0)->at))) {
        scene_disc(plot->scene, DEPTH_SHADING, view_place(&plot->view, region_point(region, 0)->at),
                   0.75 * plot->em, fill, pen);
    } else if (region->dimension == 1 &&
               plane_clip_face(plot, plane_face_on(region, NONE), &flat)) {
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

void plane_fade(Plot *plot)
{
    scene_polygon(plot->scene, DEPTH_REGION, as_plane(plot)->outline,
                  colour_fade(plot->theme.paper, 0.6));
}

/* The part of the region that a new constraint, the last, has removed. */
static void draw_removed(Plot *plot, int index)
{
    const HalfPlane *sides = as_plane(plot)->sides;
    g_autoptr(GArray) part = polygon_new_from_box(plot->box);
    for (int i = 0; i < index; i++)
        if (plot_has_line(plot, i))
            polygon_clip(part, sides[i]);
    if (problem_constraint(plot->plane, index)->relation != RELATION_EQUAL)
        polygon_clip(part, half_plane_opposite(sides[index]));
    scene_polygon(plot->scene, DEPTH_REGION, part, colour_fade(plot_colour_of(plot, index), 0.2));
}

void plane_ghost(Plot *plot, const Picture *before)
{
    Segment line;
    for (int i = 0; i < problem_n_constraints(before->plane); i++) {
        const Constraint *ghost = problem_constraint(before->plane, i);
        const Constraint *now = problem_constraint(plot->plane, i);
        const bool has_moved =
            !mpq_equal(ghost->rhs, now->rhs) || !sparse_equal(ghost->terms, now->terms);
        if (has_moved && ghost->terms->length > 0 &&
            box_clip_boundary(plot->box, view_constraint(&plot->view, ghost), &line))
            scene_line(plot->scene, DEPTH_LINES, line,
                       plot_dashed_pen(plot, colour_fade(plot_colour_of(plot, i), 0.75), 1.6));
    }

    const int added = problem_n_constraints(before->plane);
    if (added < problem_n_constraints(plot->plane) && plot_has_line(plot, added) &&
        before->region->dimension == 2)
        draw_removed(plot, added);
}

static void draw_line(Plot *plot, HalfPlane side, Boundary style, Point label_side)
{
    Segment line;
    if (!box_clip_boundary(plot->box, side, &line))
        return;
    scene_line(plot->scene, style.depth, line, style.pen);
    if (!style.label.text)
        return;
    labels_avoid_line(plot->labels, line, 1);
    labels_add_along(
        plot->labels, style.label, line, label_side,
        point_between(line.from, line.to, line.from.x < line.to.x ? style.place : 1 - style.place));
}

void plane_boundary(Plot *plot, const Constraint *constraint, Boundary style)
{
    HalfPlane kept;
    if (!plane_side_of(plot, constraint, &kept))
        return;
    g_autoptr(GArray) excluded = polygon_new_from_box(plot->box);
    polygon_clip(excluded, half_plane_opposite(kept));
    if (style.beyond.alpha > 0)
        scene_polygon(plot->scene, DEPTH_REGION, excluded, style.beyond);
    draw_line(plot, kept, style, point_scale(kept.normal, -1));
}

void plane_cut(Plot *plot, const Constraint *cut, Label label, bool is_newest)
{
    GArray *left = as_plane(plot)->outline;
    HalfPlane side;
    const bool has_line = plane_side_of(plot, cut, &side);
    g_autoptr(GArray) sliver = g_array_copy(left);
    if (cut->relation != RELATION_EQUAL)
        polygon_clip(sliver, half_plane_opposite(side));
    polygon_clip(left, side);
    scene_polygon(plot->scene, DEPTH_REGION, sliver, plot->theme.paper);
    scene_polygon(plot->scene, DEPTH_REGION, sliver,
                  colour_fade(label.colour, is_newest ? 0.55 : 0.14));
    const Pen pen =
        plot_pen(plot, colour_fade(label.colour, is_newest ? 1 : 0.55), is_newest ? 2.8 : 1.3);
    if (has_line)
        draw_line(plot, side, (Boundary){DEPTH_LINES, pen, label, 0.8}, side.normal);
}

Point plane_band(Plot *plot, const Constraint *a, const Constraint *b, Depth depth, Colour fill)
{
    HalfPlane sides[2];
    plane_side_of(plot, a, &sides[0]);
    plane_side_of(plot, b, &sides[1]);
    for (int k = 0; k < 2; k++) {
        g_autoptr(GArray) part = polygon_new_from_box(plot->box);
        polygon_clip(part, sides[k]);
        polygon_clip(part, half_plane_opposite(sides[1 - k]));
        if (part->len > 0)
            scene_polygon(plot->scene, depth, part, fill);
    }
    return half_plane_crossing(sides[0], sides[1]);
}
