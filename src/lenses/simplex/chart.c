/* The objective by step, which stands in for the plot when there is none. */
#include "figures/chart/chart.h"
#include "draw/snap.h"
#include "lenses/simplex/layers.h"
#include "lenses/simplex/pages.h"

enum {
    MOST_DOTS = 70
};

static double value_at(const Route *route, int step)
{
    g_auto(mpq_t) value = RATIONAL_ZERO;
    problem_objective_at(value, route->walk->form->problem, route->points->pdata[step]);
    return rational_to_drawable(value);
}

static int count_routes(const SimplexRun *simplex)
{
    return simplex->by_rule[0].walk ? 1 + N_RULES : 1;
}

static const Route *route_at(const SimplexRun *simplex, int index)
{
    return index == 0 ? &simplex->route : &simplex->by_rule[index - 1];
}

static void draw_axes(const Chart *chart)
{
    const Box area = chart->area;
    const int last_step = (int)chart->world.max.x;
    g_auto(mpq_t) step = RATIONAL_ZERO;
    chart_draw_levels(chart);
    snap_step(step, fmax(1, last_step * 3.5 * chart->em / box_size(area).x));
    for (int k = 0; k <= last_step; k += (int)mpq_get_d(step))
        chart_caption(chart, typeset_printf(chart->set, "%d", k),
                      chart_place(chart, k, chart->world.min.y), (Point){0, 1});
    chart_caption(chart, _("step"), (Point){box_centre(area).x, area.max.y + 1.2 * chart->em},
                  (Point){0, 1});
    labels_add_beside(chart->labels,
                      (Label){RANK_AXIS,
                              typeset_objective_name(chart->set),
                              NULL,
                              {1.1 * chart->em, true},
                              chart->theme.ink,
                              {0}},
                      area.min, (Point){0, -1}, 0.5 * chart->em);
}

/* The steps from first to last as one line, moved down by a few pixels if it is to keep apart. */
static void draw_curve(const Chart *chart, const Route *route, int first, int last, Pen pen,
                       double shift)
{
    g_autoptr(GArray) points = polygon_new();
    const int stride = 1 + (last - first) / (int)fmax(box_size(chart->area).x / 2, 1);
    for (int k = first; k < last + stride; k += stride) {
        const Point point = point_add(
            chart_place(chart, MIN(k, last), value_at(route, MIN(k, last))), (Point){0, shift});
        g_array_append_val(points, point);
    }
    Mark *curve = scene_polygon(chart->scene, DEPTH_EDGES, points, (Colour){0});
    curve->kind = MARK_LINE;
    curve->pen = pen;
}

static void draw_dot(const Chart *chart, const Route *route, int step, bool is_reached)
{
    const Theme *theme = &chart->theme;
    const bool is_outside =
        !problem_is_feasible_at(route->walk->form->problem, route->points->pdata[step]);
    const Colour colour =
        colour_mix(is_outside ? theme->alarm : theme->ink, theme->paper, is_reached ? 0 : 0.6);
    scene_disc(chart->scene, DEPTH_POINTS, chart_place(chart, step, value_at(route, step)),
               0.3 * chart->em, is_outside ? theme->paper : colour, (Pen){colour, 2, 0});
}

/* A cycle is drawn as what it is: an arrow from its last step back to its first. */
static void draw_loop(const Chart *chart, const Route *route, int last)
{
    const Theme *theme = &chart->theme;
    const Point to =
        chart_place(chart, walk_step(route->walk, last)->repeats, value_at(route, last));
    const Point from = chart_place(chart, last, value_at(route, last));
    const double rise = fmin(3.5 * chart->em, to.y - 1.8 * chart->em);
    g_autoptr(GArray) arc = polygon_new();
    for (int k = 1; k < 32; k++) {
        const Point point = {to.x + (from.x - to.x) * (1 + cos(G_PI * k / 32)) / 2,
                             to.y - 0.4 * chart->em - rise * sin(G_PI * k / 32)};
        g_array_append_val(arc, point);
    }
    Mark *loop = scene_polygon(chart->scene, DEPTH_ARROWS, arc, (Colour){0});
    loop->kind = MARK_LINE;
    loop->pen = (Pen){theme->alarm, 2, 0};
    scene_arrow_head(chart->scene, DEPTH_ARROWS, point_add(to, (Point){0, -0.4 * chart->em}),
                     point_unit((Point){-0.3, 1}), 0.9 * chart->em, theme->alarm);
    labels_add_near(
        chart->labels,
        (Label){RANK_FOCUS, _("the same basis again"), NULL, {chart->em, true}, theme->alarm, {0}},
        (Point){(from.x + to.x) / 2, to.y - rise}, (Point){0, -1}, 0.6 * chart->em);
}

static void draw_route(const Chart *chart, const Route *route, double position)
{
    const Theme *theme = &chart->theme;
    const int last = walk_length(route->walk) - 1;
    const int step = MIN((int)position, last);
    draw_curve(chart, route, step, last, (Pen){colour_mix(theme->ink, theme->paper, 0.7), 1.5, 0},
               0);
    draw_curve(chart, route, 0, step, (Pen){theme->ink, 2.6, 0}, 0);
    for (int k = 0; k <= last; k++) {
        if (last <= MOST_DOTS)
            draw_dot(chart, route, k, k <= step);
        if (walk_step(route->walk, k)->repeats != NONE)
            draw_loop(chart, route, k);
    }
    const Point here = chart_place(chart, step, value_at(route, step));
    const Point marker =
        step < last ? point_between(here, chart_place(chart, step + 1, value_at(route, step + 1)),
                                    position - step)
                    : here;
    scene_disc(chart->scene, DEPTH_POINTS, marker, 0.5 * chart->em, theme->highlight,
               (Pen){theme->ink, 2, 0});

    g_auto(mpq_t) value = RATIONAL_ZERO;
    problem_objective_at(value, route->walk->form->problem, route->points->pdata[step]);
    const double rising = problem_sense_sign(route->walk->form->problem);
    labels_add_near(chart->labels,
                    (Label){RANK_FOCUS,
                            typeset_equals(chart->set, typeset_objective_name(chart->set), value),
                            NULL,
                            {chart->em, true},
                            theme->ink,
                            {0}},
                    here, (Point){0.7, 0.7 * rising}, 0.7 * chart->em);
}

static void lay_out(Chart *chart, const FigureState *state G_GNUC_UNUSED, const void *data)
{
    const SimplexRun *simplex = ((const Context *)data)->answer.value;
    const double em = chart->em;
    chart->area =
        (Box){{5 * em, 2.6 * em}, point_subtract(chart->area.max, (Point){2.2 * em, 3.2 * em})};
    chart->world = (Box){{0, INFINITY}, {1, -INFINITY}};
    for (int k = 0; k < count_routes(simplex); k++) {
        const Route *route = route_at(simplex, k);
        for (int step = 0; step < walk_length(route->walk); step++)
            box_include(&chart->world, (Point){step, value_at(route, step)});
    }
    chart_add_margin(chart, 0.07);
}

static void draw(Chart *chart, const void *data)
{
    const SimplexRun *simplex = ((const Context *)data)->answer.value;
    draw_axes(chart);
    for (Rule rule = 0; simplex->by_rule[0].walk && rule < N_RULES; rule++)
        draw_curve(chart, &simplex->by_rule[rule], 0, walk_length(simplex->by_rule[rule].walk) - 1,
                   rule_pen(&chart->theme, rule, 0.8 * chart->em), 3 + 3.0 * rule);
    if (simplex->by_rule[0].walk) {
        const bool rises = problem_sense_sign(simplex->study->problem) > 0;
        const Point corner = {chart->area.max.x,
                              rises ? chart->area.max.y - 6.6 * chart->em : chart->area.min.y};
        labels_avoid_box(chart->labels, rules_legend(chart->scene, chart->fonts, simplex,
                                                     &chart->theme, corner, chart->em));
    }
    draw_route(chart, &simplex->route, walk_place(data));
}

Figure *progress_chart_new(const Context *context)
{
    return chart_figure_new((ChartContents){context->study->problem, lay_out, draw, context});
}
