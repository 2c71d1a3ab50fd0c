/* The screen's tiles, against Cairo's painting of the whole scene. */
#include "draw/paint.h"
#include "draw/tile-painter.h"
#include "export/thumbnail.h"
#include "support/lenses.h"
#include "support/support.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_surface_t, cairo_surface_destroy)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_region_t, cairo_region_destroy)

static const Point SIZE = {530, 410};
static Fonts *fonts;

static const guchar *pixel_at(cairo_surface_t *image, int x, int y)
{
    cairo_surface_flush(image);
    return cairo_image_surface_get_data(image) + y * cairo_image_surface_get_stride(image) + 4 * x;
}

/* In any channel, between the tile's image and the part of the other that starts at the corner. */
static int greatest_difference(cairo_surface_t *tile, cairo_surface_t *other, Point corner)
{
    int greatest = 0;
    for (int y = 0; y < cairo_image_surface_get_height(tile); y++) {
        const guchar *ours = pixel_at(tile, 0, y);
        const guchar *theirs = pixel_at(other, (int)corner.x, (int)corner.y + y);
        for (int k = 0; k < 4 * cairo_image_surface_get_width(tile); k++)
            greatest = MAX(greatest, ABS(ours[k] - theirs[k]));
    }
    return greatest;
}

static cairo_surface_t *paint_afresh(const Scene *scene, const Tile *tile, int scale)
{
    g_autoptr(TilePainter) painter = tile_painter_new(fonts, scale);
    return tile_painter_paint(painter, scene, tile);
}

/* Edges are smoothed a little differently where a tile cuts them, but nothing is out of place. */
static void assert_like_cairo(const Scene *scene, int scale)
{
    g_autoptr(cairo_surface_t) whole =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, scale * (int)SIZE.x, scale * (int)SIZE.y);
    cairo_t *cr = cairo_create(whole);
    cairo_scale(cr, scale, scale);
    scene_paint(scene, fonts, cr);
    cairo_destroy(cr);
    g_autoptr(GArray) tiles = tiles_of_scene(scene, fonts);
    g_autoptr(cairo_region_t) covered = cairo_region_create();
    g_autoptr(cairo_region_t) all =
        cairo_region_create_rectangle(&(cairo_rectangle_int_t){0, 0, (int)SIZE.x, (int)SIZE.y});
    for (guint k = 0; k < tiles->len; k++) {
        const Tile *tile = &g_array_index(tiles, Tile, k);
        g_autoptr(cairo_surface_t) image = paint_afresh(scene, tile, scale);
        g_assert_cmpint(greatest_difference(image, whole, point_scale(tile->box.min, scale)), <,
                        100);
        cairo_region_union_rectangle(covered, &(cairo_rectangle_int_t){(int)tile->box.min.x,
                                                                       (int)tile->box.min.y,
                                                                       (int)box_size(tile->box).x,
                                                                       (int)box_size(tile->box).y});
    }
    g_assert_true(cairo_region_equal(covered, all));
}

static void test_examples(void)
{
    g_autoptr(GPtrArray) texts = example_texts();
    for (guint k = 0; k < texts->len; k++) {
        const FigureState state = {theme_get(k % 2, false), fonts};
        g_autoptr(Study) study = study_text(texts->pdata[k]);
        g_autoptr(Shot) shot = shot_new(study, "", "");
        shot->context.state.theme = state.theme;
        g_autoptr(Scene) labelled = shot_draw(shot, false, SIZE, fonts);
        g_autoptr(Scene) thumbnail = thumbnail_of(texts->pdata[k], SIZE, &state);
        g_test_message("%s", (const char *)texts->pdata[k]);
        if (labelled)
            assert_like_cairo(labelled, 1 + (k % 3 == 0));
        assert_like_cairo(thumbnail, 1);
    }
}

static Scene *draw_random(GRand *random)
{
    g_autofree char *text =
        g_strdup_printf("max x + y; x + 2y <= %d; 3x + y <= 30; x - y >= -%d; x, y >= 0",
                        g_rand_int_range(random, 8, 30), g_rand_int_range(random, 7, 9));
    g_autoptr(Study) study = study_text(text);
    const View view = view_framing((Box){{0, 0}, {11, 11}}, SIZE, 14);
    const Theme theme = theme_get(false, false);
    return draw_geometry(study, &view, &(FigureState){theme, fonts});
}

static void test_same_signature_is_same_picture(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    int n_kept = 0;
    for (int round = 0; round < 60; round++) {
        g_autoptr(Scene) before = draw_random(random);
        g_autoptr(Scene) after = draw_random(random);
        g_autoptr(GArray) old_tiles = tiles_of_scene(before, fonts);
        g_autoptr(GArray) new_tiles = tiles_of_scene(after, fonts);
        for (guint k = 0; k < new_tiles->len; k++) {
            const Tile *old = &g_array_index(old_tiles, Tile, k);
            const Tile *new = &g_array_index(new_tiles, Tile, k);
            if (old->signature != new->signature)
                continue;
            g_autoptr(cairo_surface_t) kept = paint_afresh(before, old, 1);
            g_autoptr(cairo_surface_t) fresh = paint_afresh(after, new, 1);
            g_assert_cmpint(greatest_difference(kept, fresh, (Point){0, 0}), <=, 2);
            n_kept++;
        }
    }
    g_assert_cmpint(n_kept, >, 60 * 5);
}

static void test_kept_runs_are_the_same_picture(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(6);
    g_autoptr(GPtrArray) painters =
        g_ptr_array_new_with_free_func((GDestroyNotify)tile_painter_free);
    for (int round = 0; round < 30; round++) {
        g_autoptr(Scene) scene = draw_random(random);
        g_autoptr(GArray) tiles = tiles_of_scene(scene, fonts);
        for (guint k = 0; k < tiles->len; k++) {
            const Tile *tile = &g_array_index(tiles, Tile, k);
            if (round == 0)
                g_ptr_array_add(painters, tile_painter_new(fonts, 2));
            if (round == 20)
                tile_painter_rest(painters->pdata[k]);
            g_autoptr(cairo_surface_t) kept = tile_painter_paint(painters->pdata[k], scene, tile);
            g_autoptr(cairo_surface_t) fresh = paint_afresh(scene, tile, 2);
            g_assert_cmpint(greatest_difference(kept, fresh, (Point){0, 0}), <=, 4);
        }
    }
}

/* As a compositor shows them: each is scaled, and clipped to a box that ends between pixels. */
static void test_no_seams(void)
{
    const double scales[] = {1.1, 1.25, 1.5, 1.75};
    g_autoptr(Scene) scene = scene_new(SIZE, (Colour){1, 1, 1, 1});
    g_autoptr(GArray) tiles = tiles_of_scene(scene, fonts);
    for (guint k = 0; k < G_N_ELEMENTS(scales); k++) {
        g_autoptr(cairo_surface_t) screen =
            cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 600, 500);
        cairo_t *cr = cairo_create(screen);
        cairo_scale(cr, scales[k], scales[k]);
        cairo_translate(cr, -7, -7);
        for (guint t = 0; t < tiles->len; t++) {
            const Tile *tile = &g_array_index(tiles, Tile, t);
            g_autoptr(cairo_surface_t) image = paint_afresh(scene, tile, 2);
            cairo_set_source_surface(cr, image, tile->box.min.x, tile->box.min.y);
            cairo_rectangle(cr, tile->box.min.x, tile->box.min.y, box_size(tile->box).x,
                            box_size(tile->box).y);
            cairo_fill(cr);
        }
        cairo_destroy(cr);
        for (int at = 0; at < 400; at++)
            g_assert_cmpint(*pixel_at(screen, at, at), >=, 254);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/tiles/examples", test_examples);
    g_test_add_func("/tiles/signatures", test_same_signature_is_same_picture);
    g_test_add_func("/tiles/kept-runs", test_kept_runs_are_the_same_picture);
    g_test_add_func("/tiles/no-seams", test_no_seams);
    fonts = fonts_new("Sans");
    const int status = g_test_run();
    fonts_free(fonts);
    return status;
}
