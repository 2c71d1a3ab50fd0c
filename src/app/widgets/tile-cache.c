#include "app/widgets/tile-cache.h"

#include "draw/paint.h"
#include "draw/tile-painter.h"

enum {
    REST_MILLISECONDS = 1000
};

typedef struct {
    TilePainter *painter;
    guint64 signature;
    GskRenderNode *node;
} Piece;

struct TileCache {
    GArray *pieces;
    int scale;
    guint rest_source;
};

static void piece_clear(void *piece)
{
    g_clear_pointer(&((Piece *)piece)->painter, tile_painter_free);
    g_clear_pointer(&((Piece *)piece)->node, gsk_render_node_unref);
}

TileCache *tile_cache_new(void)
{
    TileCache *cache = g_new0(TileCache, 1);
    cache->pieces = g_array_new(FALSE, TRUE, sizeof(Piece));
    g_array_set_clear_func(cache->pieces, piece_clear);
    return cache;
}

void tile_cache_free(TileCache *cache)
{
    g_clear_handle_id(&cache->rest_source, g_source_remove);
    g_array_unref(cache->pieces);
    g_free(cache);
}

/* Not a texture, which GTK 4.8's Cairo renderer converts afresh in each frame, seen or not. */
static GskRenderNode *node_of(TilePainter *painter, const Scene *scene, const Tile *tile)
{
    const Point size = box_size(tile->box);
    GskRenderNode *node =
        gsk_cairo_node_new(&(graphene_rect_t){{0, 0}, {(float)size.x, (float)size.y}});
    cairo_surface_t *image = tile_painter_paint(painter, scene, tile);
    cairo_t *cr = gsk_cairo_node_get_draw_context(node);
    cairo_set_operator(cr, CAIRO_OPERATOR_SOURCE);
    cairo_set_source_surface(cr, image, 0, 0);
    cairo_paint(cr);
    cairo_destroy(cr);
    cairo_surface_destroy(image);
    return node;
}

static void rest(void *data)
{
    TileCache *cache = data;
    cache->rest_source = 0;
    for (guint k = 0; k < cache->pieces->len; k++)
        tile_painter_rest(g_array_index(cache->pieces, Piece, k).painter);
}

/* Returns how many tiles have changed. */
static guint drop_changed(TileCache *cache, const GArray *tiles, Fonts *fonts)
{
    guint count = 0;
    for (guint k = 0; k < tiles->len; k++) {
        Piece *piece = &g_array_index(cache->pieces, Piece, k);
        if (!piece->painter)
            piece->painter = tile_painter_new(fonts, cache->scale);
        if (piece->signature != g_array_index(tiles, Tile, k).signature) {
            piece->signature = g_array_index(tiles, Tile, k).signature;
            g_clear_pointer(&piece->node, gsk_render_node_unref);
            count++;
        }
    }
    return count;
}

/* Quicker than tiles when most of the picture moves, as it does when the view is turned. */
static void snapshot_whole(GtkSnapshot *snapshot, const Scene *scene, Fonts *fonts)
{
    cairo_t *cr = gtk_snapshot_append_cairo(
        snapshot, &(graphene_rect_t){{0, 0}, {(float)scene->size.x, (float)scene->size.y}});
    scene_paint(scene, fonts, cr);
    cairo_destroy(cr);
}

void tile_cache_snapshot(TileCache *cache, GtkSnapshot *snapshot, const Scene *scene, Fonts *fonts,
                         int scale)
{
    g_return_if_fail(scene && fonts);
    g_autoptr(GArray) tiles = tiles_of_scene(scene, fonts);
    g_clear_handle_id(&cache->rest_source, g_source_remove);
    cache->rest_source = g_timeout_add_once(REST_MILLISECONDS, rest, cache);
    if (scale != cache->scale)
        g_array_set_size(cache->pieces, 0);
    cache->scale = scale;
    g_array_set_size(cache->pieces, tiles->len);
    if (drop_changed(cache, tiles, fonts) > tiles->len / 2) {
        snapshot_whole(snapshot, scene, fonts);
        return;
    }
    for (guint k = 0; k < tiles->len; k++) {
        const Tile *tile = &g_array_index(tiles, Tile, k);
        Piece *piece = &g_array_index(cache->pieces, Piece, k);
        if (!piece->node)
            piece->node = node_of(piece->painter, scene, tile);
        /* Not every renderer heeds where a Cairo node's bounds start. */
        gtk_snapshot_save(snapshot);
        gtk_snapshot_translate(snapshot,
                               &(graphene_point_t){(float)tile->box.min.x, (float)tile->box.min.y});
        gtk_snapshot_append_node(snapshot, piece->node);
        gtk_snapshot_restore(snapshot);
    }
}
