#include "draw/tile-painter.h"

#include "draw/paint.h"

enum {
    MEAN_RUN_LENGTH = 16
};

struct TilePainter {
    Fonts *fonts;
    int scale;
    GHashTable *marks; /* the signatures of those that were painted last */
    GHashTable *runs;  /* their images, by the signature of the run */
};

static GHashTable *runs_new(void)
{
    return g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)cairo_surface_destroy);
}

TilePainter *tile_painter_new(Fonts *fonts, int scale)
{
    g_return_val_if_fail(fonts && scale >= 1, NULL);
    TilePainter *painter = g_new(TilePainter, 1);
    *painter = (TilePainter){fonts, scale, g_hash_table_new(NULL, NULL), runs_new()};
    return painter;
}

void tile_painter_free(TilePainter *painter)
{
    g_hash_table_unref(painter->marks);
    g_hash_table_unref(painter->runs);
    g_free(painter);
}

void tile_painter_rest(TilePainter *painter)
{
    g_hash_table_remove_all(painter->runs);
}

/* On a new, clear image of the box, in the scene's coordinates. */
static cairo_t *start_image(const TilePainter *painter, Box box)
{
    const Point size = point_scale(box_size(box), painter->scale);
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)size.x, (int)size.y);
    cairo_surface_set_device_scale(image, painter->scale, painter->scale);
    cairo_t *cr = cairo_create(image);
    cairo_surface_destroy(image);
    cairo_translate(cr, -box.min.x, -box.min.y);
    return cr;
}

static cairo_surface_t *finish_image(cairo_t *cr)
{
    cairo_surface_t *image = cairo_surface_reference(cairo_get_target(cr));
    cairo_destroy(cr);
    return image;
}

static bool is_unchanged(const TilePainter *painter, const TileMark *mark)
{
    return g_hash_table_contains(painter->marks, GSIZE_TO_POINTER(mark->signature));
}

/* Some marks end a run wherever they stand, so that one change among hundreds spoils only a few.
 * Dots are slow to paint, so they make a run by themselves. */
static bool is_boundary(const TileMark *before, const TileMark *after)
{
    return before->signature % MEAN_RUN_LENGTH == 0 || before->mark->kind == MARK_DOTS ||
           after->mark->kind == MARK_DOTS;
}

/* From the old runs if it is there, and in any case among the new. */
static cairo_surface_t *image_of_run(TilePainter *painter, GHashTable *old_runs, const Scene *scene,
                                     const Tile *tile, const TileMark *first, const TileMark *end)
{
    guint64 signature = signature_add((guint64)tile->box.max.x, (guint64)tile->box.max.y << 32);
    for (const TileMark *each = first; each < end; each++)
        signature = signature_add(signature, each->signature);
    void *image = NULL;
    if (!g_hash_table_steal_extended(old_runs, GSIZE_TO_POINTER(signature), NULL, &image)) {
        cairo_t *cr = start_image(painter, tile->box);
        for (const TileMark *each = first; each < end; each++)
            paint_mark(cr, painter->fonts, each->mark, scene_points(scene, each->mark));
        image = finish_image(cr);
    }
    g_hash_table_insert(painter->runs, GSIZE_TO_POINTER(signature), image);
    return image;
}

cairo_surface_t *tile_painter_paint(TilePainter *painter, const Scene *scene, const Tile *tile)
{
    g_autoptr(GHashTable) old_runs = painter->runs;
    painter->runs = runs_new();
    cairo_t *cr = start_image(painter, tile->box);
    paint_use_colour(cr, scene->paper);
    cairo_paint(cr);
    const TileMark *marks = (const TileMark *)(void *)tile->marks->data;
    const TileMark *const limit = marks + tile->marks->len;
    for (const TileMark *first = marks, *end = NULL; first < limit; first = end) {
        end = first + 1;
        if (!is_unchanged(painter, first)) {
            paint_mark(cr, painter->fonts, first->mark, scene_points(scene, first->mark));
            continue;
        }
        while (end < limit && is_unchanged(painter, end) && !is_boundary(end - 1, end))
            end++;
        cairo_set_source_surface(cr, image_of_run(painter, old_runs, scene, tile, first, end),
                                 tile->box.min.x, tile->box.min.y);
        cairo_paint(cr);
    }
    g_hash_table_remove_all(painter->marks);
    for (guint k = 0; k < tile->marks->len; k++)
        g_hash_table_add(painter->marks, GSIZE_TO_POINTER(marks[k].signature));
    return finish_image(cr);
}
