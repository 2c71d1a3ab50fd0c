#include "app/widgets/tile-cache.h"

#include "draw/raster.h"

typedef struct {
    guint64 signature;
    int scale;
    GskRenderNode *node;
} Piece;

struct TileCache {
    GArray *pieces;
};

static void piece_clear(void *piece)
{
    g_clear_pointer(&((Piece *)piece)->node, gsk_render_node_unref);
}

TileCache *tile_cache_new(void)
{
    TileCache *cache = g_new(TileCache, 1);
    cache->pieces = g_array_new(FALSE, TRUE, sizeof(Piece));
    g_array_set_clear_func(cache->pieces, piece_clear);
    return cache;
}

void tile_cache_free(TileCache *cache)
{
    g_array_unref(cache->pieces);
    g_free(cache);
}

/* Not a texture, which GTK 4.8's Cairo renderer converts afresh in each frame, seen or not. */
static GskRenderNode *node_of(const Scene *scene, const Tile *tile, Fonts *fonts, int scale)
{
    const Point size = box_size(tile->box);
    GskRenderNode *node =
        gsk_cairo_node_new(&(graphene_rect_t){{0, 0}, {(float)size.x, (float)size.y}});
    cairo_surface_t *image = raster_of_tile(scene, tile, fonts, scale);
    cairo_t *cr = gsk_cairo_node_get_draw_context(node);
    cairo_set_operator(cr, CAIRO_OPERATOR_SOURCE);
    cairo_set_source_surface(cr, image, 0, 0);
    cairo_paint(cr);
    cairo_destroy(cr);
    cairo_surface_destroy(image);
    return node;
}

void tile_cache_snapshot(TileCache *cache, GtkSnapshot *snapshot, const Scene *scene, Fonts *fonts,
                         int scale)
{
    g_autoptr(GArray) tiles = tiles_of_scene(scene, fonts);
    g_array_set_size(cache->pieces, tiles->len);
    for (guint k = 0; k < tiles->len; k++) {
        const Tile *tile = &g_array_index(tiles, Tile, k);
        Piece *piece = &g_array_index(cache->pieces, Piece, k);
        if (piece->scale != scale || piece->signature != tile->signature) {
            piece_clear(piece);
            *piece = (Piece){tile->signature, scale, node_of(scene, tile, fonts, scale)};
        }
        /* Not every renderer heeds where a Cairo node's bounds start. */
        gtk_snapshot_save(snapshot);
        gtk_snapshot_translate(snapshot,
                               &(graphene_point_t){(float)tile->box.min.x, (float)tile->box.min.y});
        gtk_snapshot_append_node(snapshot, piece->node);
        gtk_snapshot_restore(snapshot);
    }
}
