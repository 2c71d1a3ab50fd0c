#include "draw/image.h"

#include "draw/paint.h"

#include <cairo-pdf.h>
#include <string.h>

const char *const image_endings[N_IMAGE_FORMATS + 1] = {".svg", ".pdf", ".png", ".tex", NULL};

cairo_status_t image_append_bytes(void *bytes, const unsigned char *data, unsigned length)
{
    g_byte_array_append(bytes, data, length);
    return CAIRO_STATUS_SUCCESS;
}

void image_append_number(GString *out, double number, int places)
{
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    const double unit = pow(10, places);
    /* Adding 0 turns −0 into 0. */
    g_string_append(out,
                    g_ascii_formatd(text, sizeof text, "%.10g", round(number * unit) / unit + 0.0));
}

static GBytes *render(const Scene *scene, Fonts *fonts, bool is_pdf, double zoom)
{
    GByteArray *bytes = g_byte_array_new();
    const Point size = point_scale(scene->size, zoom);
    cairo_surface_t *surface =
        is_pdf ? cairo_pdf_surface_create_for_stream(image_append_bytes, bytes, size.x, size.y)
               : cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)size.x, (int)size.y);
    cairo_t *cr = cairo_create(surface);
    cairo_scale(cr, zoom, zoom);
    scene_paint(scene, fonts, cr);
    cairo_destroy(cr);
    if (!is_pdf)
        cairo_surface_write_to_png_stream(surface, image_append_bytes, bytes);
    cairo_surface_finish(surface);
    cairo_surface_destroy(surface);
    return g_byte_array_free_to_bytes(bytes);
}

GBytes *image_of_scene(const Scene *scene, Fonts *fonts, ImageFormat format, double zoom)
{
    g_return_val_if_fail(format < N_IMAGE_FORMATS && zoom > 0, NULL);
    if (format == IMAGE_PDF || format == IMAGE_PNG)
        return render(scene, fonts, format == IMAGE_PDF, format == IMAGE_PDF ? 1 : zoom);
    char *text =
        format == IMAGE_SVG ? svg_of_scene(scene, fonts_family(fonts)) : tikz_of_scene(scene);
    return g_bytes_new_take(text, strlen(text));
}
