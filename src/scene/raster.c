#include "scene/raster.h"

#include "scene/paint.h"

typedef struct {
    guint32 *pixels;
    int width;
    int height;
    Point corner; /* in the scene */
    double scale;
} Raster;

/* Alpha and green, and red and blue, are mixed two at a time in the halves of a word. */
typedef struct {
    guint32 alpha_green;
    guint32 red_blue;
    float strength; /* 256 if it is opaque */
} Ink;

/* Of x, along a row of pixels. */
typedef struct {
    double low;
    double high;
} Reach;

static Point place_in(const Raster *raster, Point point)
{
    return point_scale(point_subtract(point, raster->corner), raster->scale);
}

static inline guint32 *row_of(const Raster *raster, int y)
{
    return raster->pixels + (size_t)y * (size_t)raster->width;
}

static guint32 byte_of(double part)
{
    return (guint32)(255 * CLAMP(part, 0, 1) + 0.5);
}

static Ink ink_of(Colour colour)
{
    return (Ink){0xFF0000 | byte_of(colour.green), byte_of(colour.red) << 16 | byte_of(colour.blue),
                 256 * (float)colour.alpha};
}

/* How much of a pixel lies inside an edge that is this far beyond its centre. */
static inline float cover(float depth)
{
    const float part = depth > -0.5F ? depth + 0.5F : 0;
    return part < 1 ? part : 1;
}

/* The same for a band, which reaches this half each way from its middle. */
static inline float overlap(float middle, float half)
{
    const float part = half + 0.5F - fabsf(middle);
    const float most = MIN(2 * half, 1);
    return MIN(part, most);
}

static inline void blend(guint32 *pixel, Ink ink, float coverage)
{
    const guint32 pairs = 0x00FF00FF;
    const guint32 halves = 0x00800080;
    const guint32 fresh = (guint32)(ink.strength * MAX(coverage, 0) + 0.5F);
    const guint32 high = (*pixel >> 8 & pairs) * (256 - fresh) + ink.alpha_green * fresh + halves;
    const guint32 low = (*pixel & pairs) * (256 - fresh) + ink.red_blue * fresh + halves;
    *pixel = (high & ~pairs) | (low >> 8 & pairs);
}

/* The first of that many pixels whose centre is beyond the place. */
static inline int pixel_after(double place, int count)
{
    return place > 0 ? (int)(MIN(place, count) + 0.5) : 0;
}

/* To where |offset + x / stride| < half. */
static inline void narrow(Reach *reach, double offset, double stride, double half)
{
    const double middle = -offset * stride;
    reach->low = MAX(reach->low, middle - half * fabs(stride));
    reach->high = MIN(reach->high, middle + half * fabs(stride));
}

static double stride_of(double rate)
{
    return 1 / (fabs(rate) > 1e-9 ? rate : 1e-9);
}

/* A rectangle, of twice the half in length and width. */
static void draw_bar(const Raster *raster, Point middle, Point along, Point half, Ink ink)
{
    const Point across = point_turn(along);
    const Point strides = {stride_of(along.x), stride_of(across.x)};
    const float length = (float)half.x;
    const float width = (float)half.y;
    const double rise = fabs(along.y) * (length + 0.5) + fabs(across.y) * (width + 0.5);
    const int bottom = pixel_after(middle.y + rise, raster->height);
    for (int y = pixel_after(middle.y - rise, raster->height); y < bottom; y++) {
        const Point start = {-middle.x, y + 0.5 - middle.y};
        Reach reach = {0, raster->width};
        narrow(&reach, point_dot(start, along), strides.x, length + 0.5);
        narrow(&reach, point_dot(start, across), strides.y, width + 0.5);
        if (reach.low >= reach.high)
            continue;
        guint32 *row = row_of(raster, y);
        const int left = (int)(reach.low + 0.5);
        const int right = (int)(reach.high + 0.5);
        float aside = (float)(point_dot(start, across) + (left + 0.5) * across.x);
        float ahead = (float)(point_dot(start, along) + (left + 0.5) * along.x);
        for (int x = left; x < right; x++) {
            blend(row + x, ink, overlap(aside, width) * overlap(ahead, length));
            aside += (float)across.x;
            ahead += (float)along.x;
        }
    }
}

static void draw_line(const Raster *raster, Segment line, Pen pen)
{
    const Ink ink = ink_of(pen.colour);
    const Point start = place_in(raster, line.from);
    const Point along = segment_direction(line);
    const double length = raster->scale * point_distance(line.from, line.to);
    const double dash = pen.dash > 0 ? raster->scale * pen.dash : length;
    const double period = dash + raster->scale * pen_gap(pen);
    const Point centre = {raster->width / 2.0, raster->height / 2.0};
    const double nearest = point_dot(point_subtract(centre, start), along);
    const double margin = centre.x + centre.y + 1;
    for (int k = 0; k * period < MIN(length, nearest + margin); k++) {
        const double half = MIN(dash, length - k * period) / 2;
        if (k * period + dash > nearest - margin)
            draw_bar(raster, point_move(start, along, k * period + half), along,
                     (Point){half, raster->scale * pen.width / 2}, ink);
    }
}

/* What lies between two circles. */
static void draw_ring(const Raster *raster, Point middle, Reach radii, Ink ink)
{
    const float inner = radii.low > 0 ? (float)(raster->scale * radii.low) : -1;
    const float outer = (float)(raster->scale * radii.high);
    const int left = pixel_after(middle.x - outer - 0.5, raster->width);
    const int right = pixel_after(middle.x + outer + 0.5, raster->width);
    const int bottom = pixel_after(middle.y + outer + 0.5, raster->height);
    for (int y = pixel_after(middle.y - outer - 0.5, raster->height); y < bottom; y++) {
        guint32 *row = row_of(raster, y);
        for (int x = left; x < right; x++) {
            const Point apart = {x + 0.5 - middle.x, y + 0.5 - middle.y};
            const float distance = sqrtf((float)point_dot(apart, apart));
            blend(row + x, ink, cover(outer - distance) - cover(inner - distance));
        }
    }
}

static void draw_discs(const Raster *raster, const Mark *mark, const Point *centres)
{
    const Reach rim = {mark->radius - mark->pen.width / 2, mark->radius + mark->pen.width / 2};
    const Ink fill = ink_of(mark->fill);
    const Ink outline = ink_of(mark->pen.colour);
    const double reach = raster->scale * rim.high + 1;
    for (guint k = 0; k < mark->count; k++) {
        const Point at = place_in(raster, centres[k]);
        if (!(at.x > -reach && at.x < raster->width + reach && at.y > -reach &&
              at.y < raster->height + reach))
            continue;
        if (mark->fill.alpha > 0)
            draw_ring(raster, at, (Reach){0, mark->radius}, fill);
        if (mark->pen.width > 0)
            draw_ring(raster, at, rim, outline);
    }
}

static void draw_arrow_head(const Raster *raster, const Point corners[3], Ink ink)
{
    HalfPlane sides[3];
    Box box = box_empty();
    for (int k = 0; k < 3; k++) {
        const Segment side = {place_in(raster, corners[k]), place_in(raster, corners[(k + 1) % 3])};
        sides[k] = half_plane_through(side.from, point_turn(segment_direction(side)));
        if (half_plane_excess(sides[k], place_in(raster, corners[(k + 2) % 3])) > 0)
            sides[k] = half_plane_opposite(sides[k]);
        box_include(&box, side.from);
    }
    const int right = pixel_after(box.max.x + 0.5, raster->width);
    const int bottom = pixel_after(box.max.y + 0.5, raster->height);
    for (int y = pixel_after(box.min.y - 0.5, raster->height); y < bottom; y++) {
        for (int x = pixel_after(box.min.x - 0.5, raster->width); x < right; x++) {
            float coverage = 1;
            for (int k = 0; k < 3; k++)
                coverage *= cover((float)-half_plane_excess(sides[k], (Point){x + 0.5, y + 0.5}));
            blend(row_of(raster, y) + x, ink, coverage);
        }
    }
}

/* Returns false if it is left to Cairo. */
static bool draw_mark(const Raster *raster, const Mark *mark, const Point *points)
{
    const double largest_radius = 40;
    const double longest_line = 10000;
    const bool is_straight = mark->kind == MARK_LINE && mark->count == 2 && mark->pen.width > 0 &&
                             point_distance(points[0], points[1]) < longest_line;
    const bool is_round = (mark->kind == MARK_DISC || mark->kind == MARK_DOTS) &&
                          mark->pen.dash == 0 && mark->radius < largest_radius;
    if (mark->is_arrow_head)
        draw_arrow_head(raster, points, ink_of(mark->fill));
    else if (is_straight)
        draw_line(raster, (Segment){points[0], points[1]}, mark->pen);
    else if (is_round)
        draw_discs(raster, mark, points);
    return mark->is_arrow_head || is_straight || is_round;
}

cairo_surface_t *raster_of_tile(const Scene *scene, const Tile *tile, Fonts *fonts, int scale)
{
    const Point size = point_scale(box_size(tile->box), scale);
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)size.x, (int)size.y);
    const Raster raster = {(guint32 *)(void *)cairo_image_surface_get_data(image), (int)size.x,
                           (int)size.y, tile->box.min, scale};
    cairo_surface_set_device_scale(image, scale, scale);
    cairo_t *cr = cairo_create(image);
    cairo_translate(cr, -tile->box.min.x, -tile->box.min.y);
    paint_use_colour(cr, scene->paper);
    cairo_paint(cr);
    for (guint k = 0; k < tile->marks->len; k++) {
        const Mark *mark = tile->marks->pdata[k];
        cairo_surface_flush(image);
        if (draw_mark(&raster, mark, scene_points(scene, mark)))
            cairo_surface_mark_dirty(image);
        else
            paint_mark(cr, fonts, mark, scene_points(scene, mark));
    }
    cairo_destroy(cr);
    return image;
}
