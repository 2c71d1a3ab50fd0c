/* The objective by step, which stands in for the plot when there is none. */
#include "lenses/simplex/layers.h"

#include "draw/snap.h"
#include "figures/chart/sheet.h"

#include <glib/gi18n.h>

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

static Sheet lay_out(const Chart *chart)
{
    const double em = round(14 * chart->theme.magnification);
    Sheet sheet = {
        .theme = chart->theme,
        .em = em,
        .area = {{5 * em, 2.6 * em}, {chart->size.x - 2.2 * em, chart->size.y - 3.2 * em}},
        .world = {{0, INFINITY}, {1, -INFINITY}}};
    for (int k = 0; k < count_routes(chart->simplex); k++) {
        const Route *route = route_at(chart->simplex, k);
        for (int step = 0; step < walk_length(route->walk); step++)
            box_include(&sheet.world, (Point){step, value_at(route, step)});
    }
    sheet_add_margin(&sheet, 0.07);
    return sheet;
}

static void draw_axes(const Sheet *sheet)
{
    const Box area = sheet->area;
    const int last_step = (int)sheet->world.max.x;
    g_auto(mpq_t) step = RATIONAL_ZERO;
    sheet_draw_levels(sheet);
    snap_step(step, fmax(1, last_step * 3.5 * sheet->em / box_size(area).x));
    for (int k = 0; k <= last_step; k += (int)mpq_get_d(step))
        sheet_caption(sheet, typeset_printf(sheet->set, "%d", k),
                      sheet_place(sheet, k, sheet->world.min.y), (Point){0, 1});
    sheet_caption(sheet, _("step"), (Point){box_centre(area).x, area.max.y + 1.2 * sheet->em},
                  (Point){0, 1});
    labels_add_beside(sheet->labels,
                      (Label){RANK_AXIS,
                              typeset_objective_name(sheet->set),
                              NULL,
                              {1.1 * sheet->em, true},
                              sheet->theme.ink,
                              {0}},
                      area.min, (Point){0, -1}, 0.5 * sheet->em);
}

/* The steps from first to last as one line, moved down by a few pixels if it is to keep apart. */
static void draw_curve(const Sheet *sheet, const Route *route, int first, int last, Pen pen,
                       double shift)
{
    g_autoptr(GArray) points = polygon_new();
    const int stride = 1 + (last - first) / (int)fmax(box_size(sheet->area).x / 2, 1);
    for (int k = first; k < last + stride; k += stride) {
        const Point point = point_add(
            sheet_place(sheet, MIN(k, last), value_at(route, MIN(k, last))), (Point){0, shift});
        g_array_append_val(points, point);
    }
    Mark *curve = scene_polygon(sheet->scene, DEPTH_EDGES, points, (Colour){0});
    curve->kind = MARK_LINE;
    curve->pen = pen;
}

static void draw_dot(const Sheet *sheet, const Route *route, int step, bool is_reached)
{
    const Theme *theme = &sheet->theme;
    const bool is_outside =
        !problem_is_feasible_at(route->walk->form->problem, route->points->pdata[step]);
    const Colour colour =
        colour_mix(is_outside ? theme->alarm : theme->ink, theme->paper, is_reached ? 0 : 0.6);
    scene_disc(sheet->scene, DEPTH_POINTS, sheet_place(sheet, step, value_at(route, step)),
               0.3 * sheet->em, is_outside ? theme->paper : colour, (Pen){colour, 2, 0});
}

/* A cycle is drawn as what it is: an arrow from its last step back to its first. */
static void draw_loop(const Sheet *sheet, const Route *route, int last)
{
    const Theme *theme = &sheet->theme;
    const Point to =
        sheet_place(sheet, walk_step(route->walk, last)->repeats, value_at(route, last));
    const Point from = sheet_place(sheet, last, value_at(route, last));
    const double rise = fmin(3.5 * sheet->em, to.y - 1.8 * sheet->em);
    g_autoptr(GArray) arc = polygon_new();
    for (int k = 1; k < 32; k++) {
        const Point point = {to.x + (from.x - to.x) * (1 + cos(G_PI * k / 32)) / 2,
                             to.y - 0.4 * sheet->em - rise * sin(G_PI * k / 32)};
        g_array_append_val(arc, point);
    }
    Mark *loop = scene_polygon(sheet->scene, DEPTH_ARROWS, arc, (Colour){0});
    loop->kind = MARK_LINE;
    loop->pen = (Pen){theme->alarm, 2, 0};
    scene_arrow_head(sheet->scene, DEPTH_ARROWS, point_add(to, (Point){0, -0.4 * sheet->em}),
                     point_unit((Point){-0.3, 1}), 0.9 * sheet->em, theme->alarm);
    labels_add_near(
        sheet->labels,
        (Label){RANK_FOCUS, _("the same basis again"), NULL, {sheet->em, true}, theme->alarm, {0}},
        (Point){(from.x + to.x) / 2, to.y - rise}, (Point){0, -1}, 0.6 * sheet->em);
}

static void draw_route(const Sheet *sheet, const Chart *chart)
{
    const Theme *theme = &sheet->theme;
    const Route *route = &chart->simplex->route;
    const int last = walk_length(route->walk) - 1;
    const int step = MIN((int)chart->position, last);
    draw_curve(sheet, route, step, last, (Pen){colour_mix(theme->ink, theme->paper, 0.7), 1.5, 0},
               0);
    draw_curve(sheet, route, 0, step, (Pen){theme->ink, 2.6, 0}, 0);
    for (int k = 0; k <= last; k++) {
        if (last <= MOST_DOTS)
            draw_dot(sheet, route, k, k <= step);
        if (walk_step(route->walk, k)->repeats != NONE)
            draw_loop(sheet, route, k);
    }
    const Point here = sheet_place(sheet, step, value_at(route, step));
    const Point marker =
        step < last ? point_between(here, sheet_place(sheet, step + 1, value_at(route, step + 1)),
                                    chart->position - step)
                    : here;
    scene_disc(sheet->scene, DEPTH_POINTS, marker, 0.5 * sheet->em, theme->highlight,
               (Pen){theme->ink, 2, 0});

    g_auto(mpq_t) value = RATIONAL_ZERO;
    problem_objective_at(value, route->walk->form->problem, route->points->pdata[step]);
    const double rising = problem_sense_sign(route->walk->form->problem);
    labels_add_near(sheet->labels,
                    (Label){RANK_FOCUS,
                            typeset_equals(sheet->set, typeset_objective_name(sheet->set), value),
                            NULL,
                            {sheet->em, true},
                            theme->ink,
                            {0}},
                    here, (Point){0.7, 0.7 * rising}, 0.7 * sheet->em);
}

Scene *chart_draw(const Chart *chart, Fonts *fonts)
{
    const SimplexRun *simplex = chart->simplex;
    g_autoptr(Typeset) set = typeset_new(simplex->study->problem, chart->numbers);
    Sheet sheet = lay_out(chart);
    sheet.scene = scene_new(chart->size, chart->theme.paper);
    if (fmin(box_size(sheet.area).x, box_size(sheet.area).y) < sheet.em)
        return sheet.scene;
    sheet.labels = labels_new(sheet.scene, fonts);
    sheet.set = set;
    draw_axes(&sheet);
    for (Rule rule = 0; simplex->by_rule[0].walk && rule < N_RULES; rule++)
        draw_curve(&sheet, &simplex->by_rule[rule], 0, walk_length(simplex->by_rule[rule].walk) - 1,
                   rule_pen(&chart->theme, rule, 0.8 * sheet.em), 3 + 3.0 * rule);
    if (simplex->by_rule[0].walk) {
        const bool rises = problem_sense_sign(simplex->study->problem) > 0;
        const Point corner = {sheet.area.max.x,
                              rises ? sheet.area.max.y - 6.6 * sheet.em : sheet.area.min.y};
        labels_avoid_box(sheet.labels, rules_legend(sheet.scene, fonts, simplex, &chart->theme,
                                                    corner, sheet.em));
    }
    draw_route(&sheet, chart);
    labels_place(sheet.labels);
    labels_free(sheet.labels);
    return sheet.scene;
}

int chart_step_at(const Chart *chart, double x)
{
    const Sheet sheet = lay_out(chart);
    const double step =
        round((x - sheet.area.min.x) / fmax(box_size(sheet.area).x, 1) * sheet.world.max.x);
    return (int)CLAMP(step, 0, walk_length(chart->simplex->route.walk) - 1);
}
