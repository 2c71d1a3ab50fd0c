/* The extreme points, the infeasible basic solutions, and the card that describes one. */
#include "figures/plot/plot.h"

#include "figures/plot/solid-layers.h"
#include "text/region-words.h"
#include "text/solid-words.h"

enum {
    MOST_LABELLED_CROSSINGS = 8, /* counted in constraints */
    MOST_CROSSING_LINES = 60,
};

/* Away from the region: along the sum of the two outward normals. */
static Point outward(const Plot *plot, Target corner)
{
    const Point sum = point_add(plot->sides[corner.index].normal, plot->sides[corner.other].normal);
    return point_unit(point_add(sum, (Point){1e-3, -1e-3}));
}

static const char *coordinates_of(Plot *plot, const Vector *point)
{
    if (!picture_is_line(plot->picture))
        return typeset_tuple(plot->set, point);
    return typeset_equals(plot->set,
                          typeset_variable(plot->set, plot->picture->projection->axes.of[0]),
                          point->at[0]);
}

void plot_point(Plot *plot, Target target, Point at, double radius, Colour fill, Pen pen)
{
    if (plot_is_pointing_at(plot, target))
        scene_disc(plot->scene, DEPTH_POINTS, at, 2.4 * radius, colour_fade(plot->theme.ink, 0.18),
                   (Pen){0});
    scene_disc(plot->scene, DEPTH_POINTS, at, radius, fill, pen);
    scene_add_target(plot->scene, target, (Segment){at, at}, 0.8 * plot->em);
    labels_avoid_disc(plot->labels, at, radius + 1);
}

static void draw_corner(Plot *plot, int index)
{
    const Picture *picture = plot->picture;
    const Generator *corner = region_point(picture->region, index);
    const Point at = view_place(&plot->view, corner->at);
    if (!box_contains(plot->box, at))
        return;
    const Target target = picture_corner_target(picture, index);
    plot_point(plot, target, at, 0.3 * plot->em, plot->theme.ink, (Pen){0});

    const bool is_optimum = plot_has_objective(plot) && plot_shows(plot, LAYER_OPTIMUM) &&
                            !picture->ray && vector_compare(corner->at, picture->point) == 0;
    const char *letter = plot->state.shows_letters ? words_corner_letter(plot->set, index) : NULL;
    const Label label = {is_optimum ? RANK_FOCUS : RANK_CORNER,
                         typeset_join(plot->set, letter, picture_is_line(picture) ? ": " : " ",
                                      coordinates_of(plot, corner->at)),
                         letter,
                         plot_font(plot, is_optimum ? 1.05 : 0.92, is_optimum),
                         plot->theme.ink,
                         {0}};
    labels_add_near(plot->labels, label, at, outward(plot, target),
                    (is_optimum ? 0.85 : 0.55) * plot->em);
}

static bool cross_at_a_corner(const Region *region, int a, int b)
{
    for (int k = 0; k < region_n_corners(region); k++)
        if (generator_is_tight(region_point(region, k), a) &&
            generator_is_tight(region_point(region, k), b))
            return true;
    return false;
}

/* A basic solution meets every equation, so where there is one, only its crossings count. */
static bool is_basic(const Plot *plot, const Vector *point)
{
    const Problem *lines = plot->picture->region->problem;
    for (int i = 0; i < problem_n_constraints(lines); i++) {
        const Constraint *constraint = problem_constraint(lines, i);
        if (constraint->relation == RELATION_EQUAL && !constraint_holds(constraint, point))
            return false;
    }
    return true;
}

static void draw_crossing(Plot *plot, Target target, GHashTable *drawn)
{
    g_autoptr(Vector) point = plot_corner_point(plot->picture, target);
    if (!point || !is_basic(plot, point))
        return;
    const char *coordinates = coordinates_of(plot, point);
    if (!g_hash_table_add(drawn, (char *)coordinates))
        return;
    plot_point(plot, target, target.pivot, 0.27 * plot->em, plot->theme.paper,
               plot_pen(plot, plot->theme.faint, 1.5));
    if (problem_n_constraints(plot->plane) <= MOST_LABELLED_CROSSINGS)
        labels_add_near(
            plot->labels,
            (Label){
                RANK_LINE, coordinates, NULL, plot_font(plot, 0.85, false), plot->theme.faint, {0}},
            target.pivot, outward(plot, target), 0.5 * plot->em);
}

static void draw_crossings(Plot *plot)
{
    const int count =
        MIN(problem_n_constraints(plot->picture->region->problem), MOST_CROSSING_LINES);
    g_autoptr(GHashTable) drawn = g_hash_table_new(g_str_hash, g_str_equal);
    for (int a = 0; a < count; a++) {
        for (int b = a + 1; b < count; b++) {
            const Point at = half_plane_crossing(plot->sides[a], plot->sides[b]);
            if (box_contains(plot->box, at) && !cross_at_a_corner(plot->picture->region, a, b))
                draw_crossing(plot, (Target){TARGET_CORNER, a, b, at}, drawn);
        }
    }
}

void layer_corners(Plot *plot)
{
    for (int k = 0; k < region_n_corners(plot->picture->region); k++)
        draw_corner(plot, k);
    if (plot->state.shows_basic_solutions)
        draw_crossings(plot);
}

/* What there is to say of what is pointed at, and where; NULL if nothing. */
static const char *describe(Plot *plot, Target target, Point *at)
{
    const Picture *picture = plot->picture;
    g_autoptr(Vector) point = plot_corner_point(picture, target);
    const SolidEdge *edge = picture_edge_of(picture, target);
    const SolidFace *face = picture_face_of(picture, target);
    Segment line;
    if (point) {
        *at = view_place(&plot->view, point);
        return words_crossing(plot->set, plot->study, TARGET_CROSSING(target));
    }
    if (edge && solid_place_edge(plot, edge, &line)) {
        *at = point_between(line.from, line.to, 0.5);
        return words_edge(plot->set, picture->region, edge, plot->state.shows_letters);
    }
    /* A face's card keeps out of the way, since the face may be about to be dragged. */
    *at = (Point){0, 0};
    return face ? words_face(plot->set, face, plot->state.shows_letters) : NULL;
}

void layer_corner_card(Plot *plot)
{
    const Target target = plot->state.hovered;
    Point at;
    const char *text =
        plot->state.is_dragging || plot->state.hides_answer ? NULL : describe(plot, target, &at);
    if (!text || !box_contains(plot->box, at))
        return;
    const Font font = plot_font(plot, 0.95, false);
    const Point size =
        point_add(fonts_measure(plot->fonts, text, font), (Point){1.4 * plot->em, plot->em});

    /* On the side away from the corner's cone, unless that is out of view. */
    const Point cone =
        plot->mesh ? point_subtract(at, box_centre(plot->box)) : outward(plot, target);
    const Point offset = {copysign(size.x / 2 + plot->em, -cone.x),
                          copysign(size.y / 2 + plot->em, -cone.y)};
    const bool fits =
        fabs(at.y + offset.y - plot->view.size.y / 2) < (plot->view.size.y - size.y) / 2;
    Point centre = {at.x + offset.x, fits ? at.y + offset.y : at.y - offset.y};
    centre.x = fmax(fmin(centre.x, plot->view.size.x - size.x / 2 - 4), size.x / 2 + 4);
    labels_avoid_box(plot->labels,
                     (Box){point_move(centre, size, -0.5), point_move(centre, size, 0.5)});
    Mark *card = scene_text(plot->scene, DEPTH_OVERLAY, centre, text, font, plot->theme.ink);
    card->size = size;
    card->fill = colour_mix(plot->theme.paper, plot->theme.ink, 0.04);
    card->pen = (Pen){colour_fade(plot->theme.ink, 0.35), 1, 0};
}
