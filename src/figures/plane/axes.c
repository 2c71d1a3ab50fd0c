/* The grid, the axes and their ticks. */
#include "draw/snap.h"
#include "figures/plane/plane.h"

/* One axis, described so that the same code draws both. */
typedef struct {
    int index;
    Point forward; /* on screen */
    Point outward; /* the side of its numbers */
    Point base;    /* the origin, or the nearest place in view when that is outside */
    bool is_in_view;
} Axis;

static double coordinate(Point point, int index)
{
    return index == 0 ? point.x : point.y;
}

static double crisp(double pixel)
{
    return floor(pixel) + 0.5;
}

static void draw_tick(Plot *plot, const Axis *axis, mpq_srcptr value, mpq_srcptr step)
{
    const double number = mpq_get_d(value);
    const double pixel =
        crisp(coordinate(view_to_screen(&plot->view, (Point){number, number}), axis->index));
    const Point at = axis->index == 0 ? (Point){pixel, axis->base.y} : (Point){axis->base.x, pixel};
    Segment grid_line;
    if (box_clip_line(plot->box, at, axis->outward, -INFINITY, INFINITY, &grid_line))
        scene_line(plot->scene, DEPTH_GRID, grid_line,
                   (Pen){colour_fade(plot->theme.ink, plot->theme.grid_alpha), 1, 0});
    if (rational_is_zero(value) && !picture_is_line(plot->picture))
        return;
    if (axis->is_in_view)
        scene_line(plot->scene, DEPTH_LINES,
                   (Segment){at, point_move(at, axis->outward, 0.3 * plot->em)},
                   (Pen){plot->theme.faint, 1, 0});

    /* Near the rim of the plot, the numbers move to the inner side. */
    const Label label = {RANK_TICK,
                         snap_tick_text(plot->set, value, step),
                         NULL,
                         plot_font(plot, 0.85, false),
                         plot->theme.faint,
                         {0}};
    const double room =
        0.7 * plot->em +
        coordinate(fonts_measure(plot->fonts, label.text, label.font), 1 - axis->index);
    const bool fits = box_contains(plot->box, point_move(at, axis->outward, room));
    labels_add_beside(plot->labels, label, at, point_scale(axis->outward, fits ? 1 : -1),
                      0.4 * plot->em);
}

static void draw_ticks(Plot *plot, const Axis *axis)
{
    const View *view = &plot->view;
    const double scale = coordinate(view->scale, axis->index);
    const double centre = coordinate(view->centre, axis->index);
    const double reach = coordinate(view->size, axis->index) / 2 / scale;
    const double digits = log10(fabs(centre) + reach) - fmin(0, log10(reach));
    const double spacing = plot->em * (view->scale.x == view->scale.y || axis->index == 0
                                           ? CLAMP(0.6 * digits + 1.6, 3.6, 12)
                                           : 3.6);

    g_auto(mpq_t) step = RATIONAL_ZERO;
    g_auto(mpq_t) value = RATIONAL_ZERO;
    snap_step(step, spacing / scale);
    mpq_set_d(value, centre - reach);
    rational_round(value, value, step);
    for (int count = 0; count < 500 && mpq_get_d(value) <= centre + reach; count++) {
        draw_tick(plot, axis, value, step);
        mpq_add(value, value, step);
    }
}

static void draw_axis(Plot *plot, const Axis *axis)
{
    Segment line;
    if (!box_clip_line(plot->box, axis->base, axis->forward, -INFINITY, INFINITY, &line))
        return;
    line.to = point_move(line.to, axis->forward, -0.3 * plot->em);
    if (axis->is_in_view) {
        scene_arrow(plot->scene, DEPTH_LINES, line, plot_pen(plot, plot->theme.faint, 1.1));
        labels_avoid_line(plot->labels, line, 1);
    }
    const char *name = typeset_name(plot->set, problem_variable(plot->plane, axis->index)->name);
    const Label label = {RANK_AXIS, name, NULL, plot_font(plot, 1.1, true), plot->theme.ink, {0}};
    const Point inward =
        point_unit(point_move(point_scale(axis->outward, -1), axis->forward, -0.6));
    Point end = point_move(line.to, axis->forward, -0.2 * plot->em);
    if (box_contains(box_grow(plot->state.covered, plot->em), end))
        end.y = plot->state.covered.max.y + 0.5 * plot->em;
    labels_add_near(plot->labels, label, end, inward, 0.5 * plot->em);
}

void plane_axes(Plot *plot)
{
    const Point size = plot->view.size;
    const Point origin = view_to_screen(&plot->view, (Point){0, 0});
    const Point base = {crisp(CLAMP(origin.x, 0, size.x - 1)),
                        crisp(CLAMP(origin.y, 0, size.y - 1))};
    const Axis axes[] = {
        {0, {1, 0}, {0, 1}, base, origin.y >= 0 && origin.y <= size.y},
        {1, {0, -1}, {-1, 0}, base, origin.x >= 0 && origin.x <= size.x},
    };
    for (int k = 0; k < (picture_is_line(plot->picture) ? 1 : 2); k++) {
        draw_ticks(plot, &axes[k]);
        draw_axis(plot, &axes[k]);
    }
}
