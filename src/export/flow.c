#include "export/flow.h"

#include "draw/paint.h"
#include "model/discrete.h"

enum {
    INDENT = 2 /* of formulas, in ems */
};

void flow_make_room(Flow *flow, double height)
{
    if (flow->turn_page && flow->y > flow->box.min.y && flow->y + height > flow->box.max.y) {
        flow->turn_page(flow);
        flow->y = flow->box.min.y;
    }
}

static double width_of(const Flow *flow)
{
    return flow->box.max.x - flow->box.min.x;
}

static void flow_text(Flow *flow, const Block *block)
{
    static const struct {
        double size;
        double space_above;
    } styles[] = {[BLOCK_TITLE] = {1.9, 0},
                  [BLOCK_SECTION] = {1.4, 1.1},
                  [BLOCK_HEADING] = {1.05, 0.7},
                  [BLOCK_PARAGRAPH] = {1, 0},
                  [BLOCK_DISPLAY] = {1, 0}};
    const Font font = {styles[block->kind].size * flow->em, block->kind <= BLOCK_HEADING};
    const double indent = block->kind == BLOCK_DISPLAY ? INDENT * flow->em : 0;
    g_autofree char *text = typeset_bind_relations(block->text);
    g_autoptr(PangoLayout) layout = fonts_new_layout(flow->fonts, text, font);
    pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
    pango_layout_set_width(layout, pango_units_from_double(width_of(flow) - indent));
    flow->y += flow->y > flow->box.min.y ? styles[block->kind].space_above * flow->em : 0;
    for (const GSList *line = pango_layout_get_lines_readonly(layout); line; line = line->next) {
        flow_make_room(flow, 1.4 * font.size);
        if (flow->cr) {
            paint_use_colour(flow->cr, flow->theme.ink);
            cairo_move_to(flow->cr, flow->box.min.x + indent, flow->y + font.size);
            pango_cairo_show_layout_line(flow->cr, line->data);
            cairo_new_path(flow->cr);
        }
        flow->y += 1.4 * font.size;
    }
}

/* A table's columns, at the size of the text. */
typedef struct {
    const Table *table;
    double *edges;
    double *tails; /* the widest part after a fraction bar or a point */
    double padding;
    double row_height;
    double scale;
} Grid;

static Font font_of(const Flow *flow, const Cell *cell)
{
    return (Font){flow->em, (cell->style & (CELL_HEADING | CELL_STRONG | CELL_PIVOT)) != 0};
}

static double text_width(const Flow *flow, const Cell *cell, const char *text)
{
    return *text ? fonts_measure(flow->fonts, text, font_of(flow, cell)).x : 0;
}

static void measure_columns(const Flow *flow, Grid *grid)
{
    const Table *table = grid->table;
    for (int column = 0; column < table->n_columns; column++) {
        double head = 0;
        double width = 0;
        for (int row = 0; row < table->n_rows; row++) {
            const Cell *cell = table_cell(table, row, column);
            const double whole = text_width(flow, cell, cell->text);
            const double tail = text_width(flow, cell, cell_tail(cell));
            width = fmax(width, whole);
            head = cell->style & (CELL_LEFT | CELL_HEADING) ? head : fmax(head, whole - tail);
            grid->tails[column] = fmax(grid->tails[column], tail);
        }
        grid->edges[column + 1] =
            grid->edges[column] + fmax(width, head + grid->tails[column]) + 2 * grid->padding;
    }
    grid->scale = fmin(1, width_of(flow) / grid->edges[table->n_columns]);
}

static void fill_box(cairo_t *cr, Colour colour, double x, double width, double height)
{
    paint_use_colour(cr, colour);
    cairo_rectangle(cr, x, 0, width, height);
    cairo_fill(cr);
}

static Colour colour_of(const Flow *flow, const Cell *cell)
{
    const bool is_written =
        cell->constraint != NONE && cell->constraint < problem_n_written(flow->page->problem);
    const int colour =
        is_written ? problem_written(flow->page->problem, cell->constraint)->colour : NONE;
    if (colour != NONE && !(cell->style & CELL_PIVOT))
        return theme_row_colour(&flow->theme, colour);
    return cell->style & CELL_FAINT ? flow->theme.faint : flow->theme.ink;
}

static void paint_cell(const Flow *flow, const Grid *grid, int row, int column)
{
    const Theme *theme = &flow->theme;
    const Cell *cell = table_cell(grid->table, row, column);
    const double left = grid->edges[column];
    const double width = grid->edges[column + 1] - left;
    const double rule = flow->em / 20;
    if (cell->style & (CELL_MARKED | CELL_PIVOT))
        fill_box(flow->cr,
                 colour_mix(theme->paper, theme->highlight, cell->style & CELL_PIVOT ? 0.8 : 0.2),
                 left, width, grid->row_height);
    if ((cell->style & CELL_RULE_ABOVE) ||
        (row > 0 && row == grid->table->n_heading_rows && !grid->table->is_tight))
        fill_box(flow->cr, theme->faint, left, width, rule);
    if (cell->style & CELL_RULE_LEFT)
        fill_box(flow->cr, theme->faint, left, rule, grid->row_height);
    const Point size = fonts_measure(flow->fonts, cell->text, font_of(flow, cell));
    const double room = width - 2 * grid->padding - size.x;
    const double after =
        cell->style & CELL_LEFT
            ? room
            : fmin(room, grid->tails[column] - text_width(flow, cell, cell_tail(cell)));
    paint_use_colour(flow->cr, colour_of(flow, cell));
    cairo_move_to(flow->cr, left + grid->padding + room - after, (grid->row_height - size.y) / 2);
    pango_cairo_show_layout(flow->cr, fonts_layout(flow->fonts, cell->text, font_of(flow, cell)));
    cairo_new_path(flow->cr);
}

static void flow_row(Flow *flow, const Grid *grid, int row)
{
    const int n_columns = grid->table->n_columns;
    const double margin = (width_of(flow) - grid->scale * grid->edges[n_columns]) / 2;
    if (flow->cr) {
        cairo_save(flow->cr);
        cairo_translate(flow->cr,
                        flow->box.min.x + (grid->table->is_tight
                                               ? fmin(margin, INDENT * flow->em - grid->padding)
                                               : margin),
                        flow->y);
        cairo_scale(flow->cr, grid->scale, grid->scale);
        for (int column = 0; column < n_columns; column++)
            paint_cell(flow, grid, row, column);
        cairo_restore(flow->cr);
    }
    flow->y += grid->scale * grid->row_height;
}

/* A table stays in one piece if a page can hold it, and otherwise repeats its heading. */
static void flow_table(Flow *flow, const Table *table)
{
    g_autofree double *edges = g_new0(double, table->n_columns + 1);
    g_autofree double *tails = g_new0(double, table->n_columns);
    Grid grid = {table, edges, tails, (table->is_tight ? 0.3 : 0.6) * flow->em, 1.6 * flow->em};
    measure_columns(flow, &grid);
    const double step = grid.scale * grid.row_height;
    flow_make_room(
        flow,
        step * (step * table->n_rows <= flow->box.max.y - flow->box.min.y ? table->n_rows : 4));
    for (int row = 0; row < table->n_rows; row++) {
        const double before = flow->y;
        flow_make_room(flow, step);
        for (int k = 0, count = flow->y < before ? table->n_heading_rows : 0; k < count; k++)
            flow_row(flow, &grid, k);
        flow_row(flow, &grid, row);
    }
}

void flow_paint_figure(const Flow *flow, const Scene *scene, Box box)
{
    const Point room = {box.max.x - box.min.x, box.max.y - box.min.y};
    const double scale = fmin(room.x / scene->size.x, room.y / scene->size.y);
    cairo_save(flow->cr);
    cairo_translate(flow->cr, box.min.x + (room.x - scale * scene->size.x) / 2,
                    box.min.y + (room.y - scale * scene->size.y) / 2);
    cairo_scale(flow->cr, scale, scale);
    cairo_rectangle(flow->cr, 0, 0, scene->size.x, scene->size.y);
    cairo_clip(flow->cr);
    scene_paint(scene, flow->fonts, flow->cr);
    cairo_restore(flow->cr);
}

void flow_block(Flow *flow, const Block *block)
{
    if (block->kind < BLOCK_TABLE) {
        flow_text(flow, block);
    } else if (block->table) {
        flow_table(flow, block->table);
    } else {
        const double height = 0.8 * width_of(flow) * ((const Scene *)block->object)->size.y /
                              ((const Scene *)block->object)->size.x;
        flow_make_room(flow, height);
        if (flow->cr)
            flow_paint_figure(
                flow, block->object,
                (Box){{flow->box.min.x, flow->y}, {flow->box.max.x, flow->y + height}});
        flow->y += height;
    }
    flow->y += 0.7 * flow->em;
}

double flow_measure(const Flow *flow, const Block *block)
{
    Flow dry = *flow;
    dry.cr = NULL;
    dry.turn_page = NULL;
    flow_block(&dry, block);
    return dry.y - flow->y;
}
