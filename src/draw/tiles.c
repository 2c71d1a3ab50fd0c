#include "draw/tiles.h"

#include <string.h>

enum {
    TILE_SIDE = 96,
    OVERLAP = 2,
};

typedef struct {
    Tile *tiles;
    int n_columns;
    int n_rows;
} Grid;

/* Columns and rows of tiles, each up to but without its end. */
typedef struct {
    int left;
    int top;
    int right;
    int bottom;
} Block;

/* Of a struct that holds nothing but doubles. */
#define ADD(hash, doubles) add_doubles(hash, &(doubles), sizeof(doubles))

static guint64 add_doubles(guint64 hash, const void *doubles, size_t size)
{
    for (size_t k = 0; k < size; k += sizeof(guint64)) {
        guint64 word = 0;
        memcpy(&word, (const char *)doubles + k, sizeof word);
        hash = signature_add(hash, word);
    }
    return hash;
}

/* Of all but its place. */
static guint64 hash_style(const Mark *mark)
{
    const double numbers[] = {mark->kind,         mark->fade_kind, mark->radius, mark->font.size,
                              mark->font.is_bold, mark->angle,     mark->size.x, mark->size.y};
    guint64 hash = ADD(ADD(ADD(0, numbers), mark->pen), mark->fill);
    hash = ADD(ADD(hash, mark->fade), mark->text_colour);
    for (const char *letter = mark->text; letter && *letter; letter++)
        hash = signature_add(hash, (guchar)*letter);
    return hash;
}

static int tile_at(double pixel, int count)
{
    return pixel > 0 ? (int)MIN(pixel / TILE_SIDE, count) : 0;
}

static Block block_over(const Grid *grid, Box box)
{
    return (Block){tile_at(box.min.x, grid->n_columns), tile_at(box.min.y, grid->n_rows),
                   tile_at(box.max.x + TILE_SIDE, grid->n_columns),
                   tile_at(box.max.y + TILE_SIDE, grid->n_rows)};
}

static void enter(Tile *tile, const Mark *mark, guint64 hash)
{
    tile->signature = signature_add(tile->signature, hash);
    GArray *marks = tile->marks;
    if (marks->len == 0 || g_array_index(marks, TileMark, marks->len - 1).mark != mark)
        g_array_append_vals(marks, &(TileMark){mark, 0}, 1);
    TileMark *last = &g_array_index(marks, TileMark, marks->len - 1);
    last->signature = signature_add(last->signature, hash);
}

/* In each tile that comes within the margin of the segment. */
static void enter_along(const Grid *grid, const Mark *mark, guint64 style, Segment segment,
                        double margin)
{
    const guint64 hash = ADD(style, segment);
    const Point run = point_subtract(segment.to, segment.from);
    const double reach =
        margin * sqrt(point_dot(run, run)) + TILE_SIDE * (fabs(run.x) + fabs(run.y)) / 2;
    const Point middle = point_between(segment.from, segment.to, 0.5);
    const Point half = {fabs(run.x) / 2 + margin, fabs(run.y) / 2 + margin};
    const Block block =
        block_over(grid, (Box){point_subtract(middle, half), point_add(middle, half)});
    for (int row = block.top; row < block.bottom; row++) {
        for (int column = block.left; column < block.right; column++) {
            const Point centre = {(column + 0.5) * TILE_SIDE, (row + 0.5) * TILE_SIDE};
            if (fabs(point_dot(point_turn(run), point_subtract(centre, middle))) <= reach)
                enter(&grid->tiles[row * grid->n_columns + column], mark, hash);
        }
    }
}

static int winding_about(Point centre, const Point *corners, guint count)
{
    int winding = 0;
    for (guint k = 0; k < count; k++) {
        const Point from = point_subtract(corners[k], centre);
        const Point to = point_subtract(corners[(k + 1) % count], centre);
        const int rise = (to.y > 0) - (from.y > 0);
        winding += rise * point_dot(point_turn(from), to) > 0 ? rise : 0;
    }
    return winding;
}

/* With the edges that cross a tile, this settles which of its pixels are filled. So a corner that
 * moves leaves alone the tiles in the midst of the polygon. */
static void enter_inside(const Grid *grid, const Mark *mark, guint64 style, const Point *corners)
{
    Box bounds = box_empty();
    for (guint k = 0; k < mark->count; k++)
        box_include(&bounds, corners[k]);
    const Block block = block_over(grid, bounds);
    for (int row = block.top; row < block.bottom; row++) {
        for (int column = block.left; column < block.right; column++) {
            Tile *tile = &grid->tiles[row * grid->n_columns + column];
            const int winding = winding_about(box_centre(tile->box), corners, mark->count);
            if (winding != 0)
                enter(tile, mark, signature_add(style, (guint64)winding));
        }
    }
}

static void enter_mark(const Grid *grid, Fonts *fonts, const Mark *mark, const Point *points)
{
    const guint64 style = hash_style(mark);
    const double margin = mark->pen.width / 2 + mark->radius + 1.5 + OVERLAP;
    if (mark->kind == MARK_TEXT) {
        const Point size = fonts_measure(fonts, mark->text, mark->font);
        const double overhang = 0.4 * mark->font.size;
        const Point arm = point_scale(point_at_angle(mark->angle),
                                      fmax(fmax(size.x, mark->size.x) - mark->font.size, 0) / 2);
        enter_along(grid, mark, style,
                    (Segment){point_subtract(points[0], arm), point_add(points[0], arm)},
                    margin + overhang + fmax(size.y, mark->size.y) / 2);
        return;
    }
    const bool is_joined = mark->kind == MARK_LINE || mark->kind == MARK_POLYGON;
    for (guint k = mark->kind == MARK_LINE; k < mark->count; k++) {
        const guint before = is_joined ? (k + mark->count - 1) % mark->count : k;
        const Segment piece = {points[before], points[k]};
        /* Where a dash falls depends on all that comes before it. */
        enter_along(grid, mark,
                    mark->pen.dash > 0 ? add_doubles(style, points, k * sizeof *points) : style,
                    piece, margin);
    }
    if (is_joined && mark->fill.alpha > 0)
        enter_inside(grid, mark, style, points);
}

static void tile_clear(void *tile)
{
    g_array_unref(((Tile *)tile)->marks);
}

GArray *tiles_of_scene(const Scene *scene, Fonts *fonts)
{
    const Point size = {ceil(scene->size.x), ceil(scene->size.y)};
    Grid grid = {NULL, (int)ceil(size.x / TILE_SIDE), (int)ceil(size.y / TILE_SIDE)};
    GArray *tiles = g_array_new(FALSE, FALSE, sizeof(Tile));
    g_array_set_clear_func(tiles, tile_clear);
    for (int row = 0; row < grid.n_rows; row++) {
        for (int column = 0; column < grid.n_columns; column++) {
            const Point min = {column * TILE_SIDE, row * TILE_SIDE};
            const double side = TILE_SIDE + OVERLAP;
            const Box box = {min, {fmin(min.x + side, size.x), fmin(min.y + side, size.y)}};
            const Tile tile = {box, g_array_new(FALSE, FALSE, sizeof(TileMark)),
                               ADD(ADD(0, box), scene->paper)};
            g_array_append_val(tiles, tile);
        }
    }
    grid.tiles = (Tile *)(void *)tiles->data;
    for (Depth depth = 0; depth < N_DEPTHS; depth++) {
        for (guint k = 0; k < scene->marks[depth]->len; k++) {
            const Mark *mark = &g_array_index(scene->marks[depth], Mark, k);
            enter_mark(&grid, fonts, mark, scene_points(scene, mark));
        }
    }
    return tiles;
}
