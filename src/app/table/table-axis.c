#include "app/table/table-axis.h"

TableAxis table_axis_new(const GArray *edges, int n_headings, int n_totals, int page)
{
    TableAxis axis = {
        (int)edges->len - 1, n_headings, n_totals, (const int *)(const void *)edges->data, page, 0};
    if (table_axis_zone_start(&axis, ZONE_TOTALS) - table_axis_zone_start(&axis, ZONE_BODY) <
        page / 3)
        axis.n_totals = 0;
    return axis;
}

Zone table_axis_zone(const TableAxis *axis, int line)
{
    if (line < axis->n_headings)
        return ZONE_HEADINGS;
    return line < axis->count - axis->n_totals ? ZONE_BODY : ZONE_TOTALS;
}

static int overflow(const TableAxis *axis)
{
    return MAX(0, axis->edges[axis->count] - axis->page);
}

int table_axis_zone_start(const TableAxis *axis, Zone zone)
{
    const int starts[] = {0, axis->edges[axis->n_headings],
                          axis->edges[axis->count - axis->n_totals] - overflow(axis), axis->page};
    return starts[zone];
}

int table_axis_start(const TableAxis *axis, int line)
{
    const int shifts[] = {0, axis->scrolled, overflow(axis)};
    return axis->edges[line] - shifts[table_axis_zone(axis, line)];
}

int table_axis_size(const TableAxis *axis, int line)
{
    return axis->edges[line + 1] - axis->edges[line];
}

bool table_axis_shows(const TableAxis *axis, int line)
{
    const Zone zone = table_axis_zone(axis, line);
    const int start = table_axis_start(axis, line);
    return start + table_axis_size(axis, line) > table_axis_zone_start(axis, zone) &&
           start < table_axis_zone_start(axis, zone + 1);
}

int table_axis_line_at(const TableAxis *axis, double position)
{
    for (int line = 0; line < axis->count; line++) {
        const Zone zone = table_axis_zone(axis, line);
        const int start = table_axis_start(axis, line);
        if (position >= MAX(start, table_axis_zone_start(axis, zone)) &&
            position <
                MIN(start + table_axis_size(axis, line), table_axis_zone_start(axis, zone + 1)))
            return line;
    }
    return -1;
}

int table_axis_reveal(const TableAxis *axis, int line)
{
    const int least = axis->edges[line + 1] - table_axis_zone_start(axis, ZONE_TOTALS);
    const int most = axis->edges[line] - table_axis_zone_start(axis, ZONE_BODY);
    return MIN(MAX(axis->scrolled, least), most);
}
