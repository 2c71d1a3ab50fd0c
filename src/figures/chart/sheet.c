#include "figures/chart/sheet.h"

#include "draw/snap.h"

Point sheet_place(const Sheet *sheet, double x, double value)
{
    const Point pixels = box_size(sheet->area);
    const Point units = box_size(sheet->world);
    return (Point){sheet->area.min.x + pixels.x * (x - sheet->world.min.x) / units.x,
                   sheet->area.max.y - pixels.y * (value - sheet->world.min.y) / units.y};
}

void sheet_add_margin(Sheet *sheet, double part)
{
    Box *world = &sheet->world;
    const double least = 1e-6 * fmax(fabs(world->min.y), fabs(world->max.y));
    const double margin = box_size(*world).y > least ? part * box_size(*world).y : fmax(1, least);
    world->min.y -= margin;
    world->max.y += margin;
}

void sheet_caption(const Sheet *sheet, const char *text, Point at, Point side)
{
    const Label label = {RANK_TICK,          text, NULL, {round(0.9 * sheet->em), false},
                         sheet->theme.faint, {0}};
    labels_add_beside(sheet->labels, label, at, side, 0.4 * sheet->em);
}

void sheet_draw_levels(const Sheet *sheet)
{
    const Box area = sheet->area;
    const double spacing = fmin(3.5 * sheet->em, box_size(area).y / 5);
    g_auto(mpq_t) step = RATIONAL_ZERO;
    g_auto(mpq_t) value = RATIONAL_ZERO;
    snap_step(step, box_size(sheet->world).y * spacing / box_size(area).y);
    mpq_set_d(value, sheet->world.min.y);
    for (rational_round(value, value, step); mpq_get_d(value) <= sheet->world.max.y;
         mpq_add(value, value, step)) {
        const double y = floor(sheet_place(sheet, 0, mpq_get_d(value)).y) + 0.5;
        if (y > area.max.y)
            continue;
        scene_line(sheet->scene, DEPTH_GRID, (Segment){{area.min.x, y}, {area.max.x, y}},
                   (Pen){colour_fade(sheet->theme.ink, 1.5 * sheet->theme.grid_alpha), 1, 0});
        sheet_caption(sheet, snap_tick_text(sheet->set, value, step), (Point){area.min.x, y},
                      (Point){-1, 0});
    }
    scene_line(sheet->scene, DEPTH_LINES,
               (Segment){{area.min.x, area.max.y + 0.5}, {area.max.x, area.max.y + 0.5}},
               (Pen){sheet->theme.faint, 1, 0});
}
