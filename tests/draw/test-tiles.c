/* The screen's tiles, against Cairo's painting of the whole scene. */
#include "draw/paint.h"
#include "draw/raster.h"
#include "export/thumbnail.h"
#include "support/lenses.h"
#include "support/support.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_surface_t, cairo_surface_destroy)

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

/* Edges are smoothed a little differently, but nothing is missing or a pixel out of place. */
static void assert_like_cairo(const Scene *scene, int scale)
{
    g_autoptr(cairo_surface_t) whole =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, scale * (int)SIZE.x, scale * (int)SIZE.y);
    cairo_t *cr = cairo_create(whole);
    cairo_scale(cr, scale, scale);
    paint_use_colour(cr, scene->paper);
    cairo_paint(cr);
    scene_paint(scene, fonts, cr);
    cairo_destroy(cr);
    g_autoptr(GArray) tiles = tiles_of_scene(scene, fonts);
    double area = 0;
    for (guint k = 0; k < tiles->len; k++) {
        const Tile *tile = &g_array_index(tiles, Tile, k);
        g_autoptr(cairo_surface_t) image = raster_of_tile(scene, tile, fonts, scale);
        g_assert_cmpint(greatest_difference(image, whole, point_scale(tile->box.min, scale)), <,
                        100);
        area += box_size(tile->box).x * box_size(tile->box).y;
    }
    g_assert_cmpfloat(area, ==, SIZE.x * SIZE.y);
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
            g_autoptr(cairo_surface_t) kept = raster_of_tile(before, old, fonts, 1);
            g_autoptr(cairo_surface_t) fresh = raster_of_tile(after, new, fonts, 1);
            g_assert_cmpint(greatest_difference(kept, fresh, (Point){0, 0}), <=, 2);
            n_kept++;
        }
    }
    g_assert_cmpint(n_kept, >, 60 * 5);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/tiles/examples", test_examples);
    g_test_add_func("/tiles/signatures", test_same_signature_is_same_picture);
    fonts = fonts_new("Sans");
    const int status = g_test_run();
    fonts_free(fonts);
    return status;
}
