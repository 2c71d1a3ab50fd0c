/* The extreme points, the infeasible basic solutions, and the card that describes one. */
#include "figures/plane/plane.h"
#include "text/region-words.h"

enum {
    MOST_LABELLED_CROSSINGS = 8, /* counted in constraints */
    MOST_CROSSING_LINES = 60,
};

/* Away from the region: along the sum of the two outward normals. */
static Point outward(const Plot *plot, Target corner)
{
    const Point sum = point_add(as_plane(plot)->sides[corner.index].normal,
                                as_plane(plot)->sides[corner.other].normal);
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
    const char *letter = plot->figure->shows_letters ? words_corner_letter(plot->set, index) : NULL;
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
            const Point at =
                half_plane_crossing(as_plane(plot)->sides[a], as_plane(plot)->sides[b]);
            if (box_contains(plot->box, at) && !cross_at_a_corner(plot->picture->region, a, b))
                draw_crossing(plot, (Target){TARGET_CORNER, a, b, at}, drawn);
        }
    }
}

void plane_corners(Plot *plot)
{
    for (int k = 0; k < region_n_corners(plot->picture->region); k++)
        draw_corner(plot, k);
    if (plot->figure->shows_basic_solutions)
        draw_crossings(plot);
}

Card plane_card(Plot *plot, Target target)
{
    g_autoptr(Vector) point = plot_corner_point(plot->picture, target);
    if (!point)
        return (Card){0};
    return (Card){words_crossing(plot->set, plot->study, TARGET_CROSSING(target)),
                  view_place(&plot->view, point), outward(plot, target)};
}
