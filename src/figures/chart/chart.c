#include "figures/chart/chart.h"

#include "draw/snap.h"

Point chart_place(const Chart *chart, double x, double value)
{
    const Point pixels = box_size(chart->area);
    const Point units = box_size(chart->world);
    return (Point){chart->area.min.x + pixels.x * (x - chart->world.min.x) / units.x,
                   chart->area.max.y - pixels.y * (value - chart->world.min.y) / units.y};
}

void chart_add_margin(Chart *chart, double part)
{
    Box *world = &chart->world;
    const double least = 1e-6 * fmax(fabs(world->min.y), fabs(world->max.y));
    const double margin = box_size(*world).y > least ? part * box_size(*world).y : fmax(1, least);
    world->min.y -= margin;
    world->max.y += margin;
}

void chart_caption(const Chart *chart, const char *text, Point at, Point side)
{
    const Label label = {RANK_TICK,          text, NULL, {round(0.9 * chart->em), false},
                         chart->theme.faint, {0}};
    labels_add_beside(chart->labels, label, at, side, 0.4 * chart->em);
}

void chart_draw_levels(const Chart *chart)
{
    const Box area = chart->area;
    const double spacing = fmin(3.5 * chart->em, box_size(area).y / 5);
    g_auto(mpq_t) step = RATIONAL_ZERO;
    g_auto(mpq_t) value = RATIONAL_ZERO;
    snap_step(step, box_size(chart->world).y * spacing / box_size(area).y);
    mpq_set_d(value, chart->world.min.y);
    for (rational_round(value, value, step); mpq_get_d(value) <= chart->world.max.y;
         mpq_add(value, value, step)) {
        const double y = floor(chart_place(chart, 0, mpq_get_d(value)).y) + 0.5;
        if (y > area.max.y)
            continue;
        scene_line(chart->scene, DEPTH_GRID, (Segment){{area.min.x, y}, {area.max.x, y}},
                   (Pen){colour_fade(chart->theme.ink, 1.5 * chart->theme.grid_alpha), 1, 0});
        chart_caption(chart, snap_tick_text(chart->set, value, step), (Point){area.min.x, y},
                      (Point){-1, 0});
    }
    scene_line(chart->scene, DEPTH_LINES,
               (Segment){{area.min.x, area.max.y + 0.5}, {area.max.x, area.max.y + 0.5}},
               (Pen){chart->theme.faint, 1, 0});
}

typedef struct {
    Figure figure;
    ChartContents contents;
} ChartFigure;

static Chart lay_out(const ChartContents *contents, const View *view, const FigureState *state)
{
    Chart chart = {.em = view->em, .area = view_box(view)};
    contents->lay_out(&chart, state, contents->data);
    return chart;
}

static Scene *draw(const Figure *figure, const View *view, const FigureState *state)
{
    const ChartContents *contents = &((const ChartFigure *)figure)->contents;
    g_autoptr(Typeset) set = typeset_new(contents->problem, state->numbers);
    Chart chart = lay_out(contents, view, state);
    chart.scene = scene_new(view->size, state->theme.paper);
    if (fmin(box_size(chart.area).x, box_size(chart.area).y) < chart.em)
        return chart.scene;
    chart.labels = labels_new(chart.scene, state->fonts);
    chart.set = set;
    chart.fonts = state->fonts;
    chart.theme = state->theme;
    contents->draw(&chart, contents->data);
    labels_place(chart.labels);
    labels_free(chart.labels);
    return chart.scene;
}

static Vector *point_at(const Figure *figure, const View *view, Target target G_GNUC_UNUSED,
                        Point pixel)
{
    const Chart chart = lay_out(&((const ChartFigure *)figure)->contents, view, NULL);
    const double part = (pixel.x - chart.area.min.x) / fmax(box_size(chart.area).x, 1);
    Vector *place = vector_new(1);
    mpq_set_d(place->at[0], chart.world.min.x + CLAMP(part, 0, 1) * box_size(chart.world).x);
    return place;
}

Figure *chart_figure_new(ChartContents contents)
{
    static const FigureKind kind = {.draw = draw, .point_at = point_at};
    return g_memdup2(&(ChartFigure){{&kind}, contents}, sizeof(ChartFigure));
}
