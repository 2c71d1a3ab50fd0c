/* How a pivot is chosen, drawn at the corner where it is made. */
#include "lenses/simplex/layers.h"

static Point heading_of(const Plot *plot, const Tableau *tableau, int column)
{
    g_autoptr(Vector) edge = basis_edge(tableau->basis, column);
    g_autoptr(Vector) projected = projection_of_vector(plot->picture->projection, edge);
    return view_direction(&plot->view, projected);
}

static Colour colour_of_column(const Plot *plot, const EqualityForm *form, int column)
{
    const int constraint = form->columns[column].constraint;
    return constraint == NONE ? plot->theme.faint : plot_colour_of(plot, constraint);
}

static void draw_improving_edge(Plot *plot, const Tableau *tableau, Point corner, int column,
                                bool is_chosen)
{
    const Point heading = heading_of(plot, tableau, column);
    if (point_dot(heading, heading) == 0)
        return;
    const double length = 4.4 * plot->em;
    scene_line(plot->scene, DEPTH_SHADING,
               (Segment){corner, point_move(corner, heading, length - 0.5 * plot->em)},
               plot_pen(plot, colour_fade(plot->theme.highlight, is_chosen ? 0.9 : 0.35), 12));
    const Point tip = plot_arrow(plot, corner, heading, length,
                                 plot_pen(plot, plot->theme.ink, is_chosen ? 3 : 1.8));
    const char *rate = words_rate(plot->set, tableau, column, 1);
    const char *text = typeset_printf(plot->set, "%s: %s%s",
                                      typeset_column(plot->set, tableau->basis->form, column),
                                      tableau_rate_sign(tableau, column) > 0 ? "+" : "", rate);
    const Point side = point_dot(point_turn(heading),
                                 point_subtract(view_place(&plot->view, plot->anchor), corner)) > 0
                           ? point_turn(heading)
                           : point_scale(point_turn(heading), -1);
    labels_add_near(
        plot->labels,
        (Label){RANK_FOCUS, text, NULL, plot_font(plot, 0.95, is_chosen), plot->theme.ink, {0}},
        point_move(tip, heading, -0.6 * plot->em), side, 0.6 * plot->em);
}

/* Where the pivot on this entry would land: a diamond on the line of the row, with its ratio. */
static void mark_ratio(Plot *plot, const Tableau *tableau, Point corner, Marks pivot,
                       mpq_srcptr ratio, bool is_chosen)
{
    const EqualityForm *form = tableau->basis->form;
    g_autoptr(Vector) landing = tableau_point_after(tableau, pivot.row, pivot.column);
    const Point at = plot_pixel(plot, landing);
    const int named = pivot.has_dual_ratios ? pivot.column : tableau->basis->basic[pivot.row];
    const Colour colour = colour_of_column(plot, form, named);
    Segment way;
    if (pivot.has_dual_ratios && box_clip_segment(plot->box, (Segment){corner, at}, &way))
        scene_line(plot->scene, DEPTH_EDGES, way,
                   plot_dashed_pen(plot, plot->theme.ink, is_chosen ? 2.4 : 1.2));
    if (!box_contains(plot->box, at))
        return;

    const double size = (is_chosen ? 0.72 : 0.55) * plot->em;
    const Point tips[] = {
        {at.x - size, at.y}, {at.x, at.y - size}, {at.x + size, at.y}, {at.x, at.y + size}};
    g_autoptr(GArray) diamond = g_array_append_vals(polygon_new(), tips, G_N_ELEMENTS(tips));
    if (point_distance(at, corner) > 1)
        scene_polygon(plot->scene, DEPTH_POINTS, diamond,
                      is_chosen ? plot->theme.highlight : plot->theme.paper)
            ->pen = plot_pen(plot, colour, 2.2);
    labels_avoid_disc(plot->labels, at, size);
    const char *text =
        typeset_printf(plot->set, _("%s: ratio %s"), typeset_column(plot->set, form, named),
                       typeset_number(plot->set, ratio));
    const Point across = point_turn(segment_direction((Segment){corner, at}));
    labels_add_near(plot->labels,
                    (Label){RANK_FOCUS, text, NULL, plot_font(plot, 0.95, is_chosen), colour, {0}},
                    at,
                    point_unit(point_add(point_scale(across, across.x - across.y > 0 ? 1 : -1),
                                         (Point){0.3, -0.3})),
                    size + 0.2 * plot->em);
}

static void draw_ratio_test(Plot *plot, const Tableau *tableau, Point corner, Marks marks)
{
    const Point heading = heading_of(plot, tableau, marks.column);
    Segment edge;
    if (point_dot(heading, heading) > 0 &&
        box_clip_line(plot->box, corner, heading, 0, INFINITY, &edge))
        scene_line(plot->scene, DEPTH_SHADING, edge,
                   plot_pen(plot, colour_fade(plot->theme.highlight, 0.45), 7));
    g_auto(mpq_t) ratio = RATIONAL_ZERO;
    for (int row = 0; row < tableau_n_rows(tableau); row++)
        if (tableau_ratio(ratio, tableau, row, marks.column))
            mark_ratio(plot, tableau, corner, (Marks){row, marks.column, true, false}, ratio,
                       row == marks.row);
}

static void draw_dual_choice(Plot *plot, const Tableau *tableau, Point corner, Marks marks)
{
    const int broken = tableau->basis->form->columns[tableau->basis->basic[marks.row]].constraint;
    if (broken != NONE)
        plot->kind->boundary(
            plot, problem_constraint(tableau->basis->form->problem, broken),
            (Boundary){DEPTH_SHADING, plot_pen(plot, colour_fade(plot->theme.highlight, 0.5), 9)});
    g_auto(mpq_t) ratio = RATIONAL_ZERO;
    for (int j = 0; marks.has_dual_ratios && j < tableau->basis->form->n_real; j++)
        if (tableau_dual_ratio(ratio, tableau, marks.row, j))
            mark_ratio(plot, tableau, corner, (Marks){marks.row, j, false, true}, ratio,
                       j == marks.column);
}

void layer_pivot(Plot *plot, const Tableau *tableau, Marks marks)
{
    g_autoptr(Vector) point = basis_point(tableau->basis);
    const Point corner = plot_pixel(plot, point);
    if (!box_contains(plot->box, corner) || tableau_is_too_large(tableau->basis->form))
        return;
    if (marks.row != NONE && (marks.has_dual_ratios || marks.column == NONE)) {
        draw_dual_choice(plot, tableau, corner, marks);
        return;
    }
    if (marks.column == NONE || (marks.row != NONE && !marks.has_ratios))
        return;
    for (int j = 0; j < tableau->basis->form->n_real; j++)
        if (j == marks.column || (tableau_rate_sign(tableau, j) > 0 && !plot->state.hides_answer))
            draw_improving_edge(plot, tableau, corner, j, j == marks.column);
    if (marks.has_ratios)
        draw_ratio_test(plot, tableau, corner, marks);
}
