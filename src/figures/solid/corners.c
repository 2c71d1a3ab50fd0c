/* The solid's corners, and the basic solutions that lie outside it. */
#include "figures/solid/solid.h"
#include "text/region-words.h"

enum {
    MOST_LABELLED_CORNERS = 14,
    MOST_LETTERED_CORNERS = 26,
    MOST_CROSSING_PLANES = 10,
};

static bool is_behind(const Plot *plot, const Generator *corner)
{
    return solid_is_behind(plot, camera_model(&plot->view.camera, triple_of(corner->at)));
}

static void draw_corner(Plot *plot, int index, bool behind)
{
    const Picture *picture = plot->picture;
    const Generator *corner = region_point(picture->region, index);
    const int count = region_n_corners(picture->region);
    const Point at = view_place(&plot->view, corner->at);
    if (!box_contains(plot->box, at))
        return;
    const Colour colour = behind ? plot->theme.faint : plot->theme.ink;
    const double radius =
        (behind ? 0.75 : 1) * (count > MOST_LETTERED_CORNERS ? 0.2 : 0.28) * plot->em;
    plot_point(plot, picture_corner_target(picture, index), at, radius, colour, (Pen){0});
    const bool is_optimum = plot_has_objective(plot) && plot_shows(plot, LAYER_OPTIMUM) &&
                            !picture->ray && vector_compare(corner->at, picture->point) == 0;
    const char *letter = plot->figure->shows_letters && count <= MOST_LETTERED_CORNERS
                             ? words_corner_letter(plot->set, index)
                             : NULL;
    const bool has_numbers = is_optimum || count <= MOST_LABELLED_CORNERS;
    const Label label = {is_optimum ? RANK_FOCUS
                         : behind   ? RANK_ISO_LINE
                                    : RANK_CORNER,
                         typeset_join(plot->set, letter, " ",
                                      has_numbers ? typeset_tuple(plot->set, corner->at) : NULL),
                         has_numbers ? letter : NULL,
                         plot_font(plot, is_optimum ? 1.05 : 0.88, is_optimum),
                         is_optimum ? plot->theme.ink : colour};
    const Point outward = point_unit(
        point_add(point_subtract(at, view_place(&plot->view, plot->anchor)), (Point){1e-3, -1e-3}));
    if (*label.text)
        labels_add_near(plot->labels, label, at, outward, (is_optimum ? 0.85 : 0.5) * plot->em);
}

static void draw_crossing(Plot *plot, Target target)
{
    g_autoptr(Vector) point = plot_corner_point(plot->picture, target);
    if (!point || problem_is_feasible_at(plot->plane, point) ||
        !box_contains(plot->box, view_place(&plot->view, point)))
        return;
    for (int i = 0; i < problem_n_constraints(plot->plane); i++)
        if (problem_constraint(plot->plane, i)->relation == RELATION_EQUAL &&
            !constraint_holds(problem_constraint(plot->plane, i), point))
            return;
    if (target_equal(target, picture_crossing_target(plot->picture, point)))
        plot_point(plot, target, view_place(&plot->view, point), 0.25 * plot->em, plot->theme.paper,
                   plot_pen(plot, plot->theme.faint, 1.5));
}

static void draw_crossings(Plot *plot)
{
    const int count = problem_n_constraints(plot->plane);
    for (int a = 0; a < count; a++)
        for (int b = a + 1; b < count; b++)
            for (int c = b + 1; c < count; c++)
                draw_crossing(plot, (Target){TARGET_VERTEX, a, b, .third = c});
}

void solid_corners(Plot *plot)
{
    const Region *region = plot->picture->region;
    /* Those in front come first, so that of two in line they are the ones pointed at. */
    for (int behind = 0; behind < 2; behind++)
        for (int k = 0; k < region_n_corners(region); k++)
            if (is_behind(plot, region_point(region, k)) == behind)
                draw_corner(plot, k, behind);
    if (plot->figure->shows_basic_solutions &&
        problem_n_constraints(plot->plane) <= MOST_CROSSING_PLANES)
        draw_crossings(plot);
}
