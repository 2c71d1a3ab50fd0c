#include "draw/pixels.h"

#include "draw/paint.h"

#include <string.h>

/* Alpha and green, and red and blue, are mixed two at a time in the halves of a word. */
typedef struct {
    guint32 alpha_green;
    guint32 red_blue;
    float strength; /* 256 if it is opaque */
} Ink;

/* Along a row or a column of pixels. */
typedef struct {
    double low;
    double high;
} Reach;

static Point place_in(const Pixels *image, Point point)
{
    return point_scale(point_subtract(point, image->corner), image->scale);
}

static inline guint32 *row_of(const Pixels *image, int y)
{
    return image->pixels + (size_t)y * (size_t)image->width;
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

/* The same for a run of pixels, in batches of a size that compilers do all at once. */
static inline void blend_run(guint32 *pixels, int count, Ink ink, float coverage)
{
    const int batch = 8;
    int x = 0;
    if (coverage < 1e-3F)
        return;
    for (; x + batch <= count; x += batch)
        for (int k = 0; k < batch; k++)
            blend(pixels + x + k, ink, coverage);
    for (; x < count; x++)
        blend(pixels + x, ink, coverage);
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
static void draw_bar(const Pixels *image, Point middle, Point along, Point half, Ink ink)
{
    const Point across = point_turn(along);
    const Point strides = {stride_of(along.x), stride_of(across.x)};
    const float length = (float)half.x;
    const float width = (float)half.y;
    const double rise = fabs(along.y) * (length + 0.5) + fabs(across.y) * (width + 0.5);
    const Point top = {image->width / 2.0 - middle.x, -middle.y};
    Reach rows = {middle.y - rise, middle.y + rise};
    narrow(&rows, point_dot(top, across), stride_of(across.y),
           width + 0.5 + fabs(across.x) * image->width / 2);
    const int bottom = pixel_after(rows.high, image->height);
    for (int y = pixel_after(rows.low, image->height); y < bottom; y++) {
        const Point start = {-middle.x, y + 0.5 - middle.y};
        Reach reach = {0, image->width};
        narrow(&reach, point_dot(start, along), strides.x, length + 0.5);
        narrow(&reach, point_dot(start, across), strides.y, width + 0.5);
        if (reach.low >= reach.high)
            continue;
        guint32 *row = row_of(image, y);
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

void pixels_draw_line(const Pixels *image, Segment line, Pen pen)
{
    const Ink ink = ink_of(pen.colour);
    const Point start = place_in(image, line.from);
    const Point along = segment_direction(line);
    const double length = image->scale * point_distance(line.from, line.to);
    const double dash = pen.dash > 0 ? image->scale * pen.dash : length;
    const double period = dash + image->scale * pen_gap(pen);
    const Point centre = {image->width / 2.0, image->height / 2.0};
    const double nearest = point_dot(point_subtract(centre, start), along);
    const double margin = centre.x + centre.y + 1;
    for (int k = 0; k * period < MIN(length, nearest + margin); k++) {
        const double half = MIN(dash, length - k * period) / 2;
        if (k * period + dash > nearest - margin)
            draw_bar(image, point_move(start, along, k * period + half), along,
                     (Point){half, image->scale * pen.width / 2}, ink);
    }
}

void pixels_fill_ring(const Pixels *image, Point centre, double inner, double outer, Colour colour)
{
    const Point middle = place_in(image, centre);
    const float hole = inner > 0 ? (float)(image->scale * inner) : -1;
    const float radius = (float)(image->scale * outer);
    const int left = pixel_after(middle.x - radius - 0.5, image->width);
    const int right = pixel_after(middle.x + radius + 0.5, image->width);
    const int top = pixel_after(middle.y - radius - 0.5, image->height);
    const int bottom = pixel_after(middle.y + radius + 0.5, image->height);
    const Ink ink = ink_of(colour);
    for (int y = top; y < bottom; y++) {
        guint32 *row = row_of(image, y);
        for (int x = left; x < right; x++) {
            const Point apart = {x + 0.5 - middle.x, y + 0.5 - middle.y};
            const float distance = sqrtf((float)point_dot(apart, apart));
            blend(row + x, ink, cover(radius - distance) - cover(hole - distance));
        }
    }
}

static float *cells_of(const Pixels *image, int y)
{
    return image->cells + (size_t)y * (size_t)(image->width + 1);
}

/* A cell holds how much more of its pixel is covered than of the one to the left. This adds the
 * piece of an edge that lies in one row, where it falls by that much. */
static void add_slice(float *cells, int width, Reach reach, double fall)
{
    const double length = MAX(reach.high - reach.low, 1e-6);
    const double end = MIN(reach.low + length, width);
    if (reach.low < 0)
        cells[0] += (float)(fall * MIN(-reach.low / length, 1));
    for (int x = pixel_after(reach.low - 0.5, width); x < end; x++) {
        const Reach part = {MAX(reach.low, x), MIN(end, x + 1)};
        const double share = fall * (part.high - part.low) / length;
        const double left_out = (part.low + part.high) / 2 - x;
        cells[x] += (float)(share * (1 - left_out));
        cells[x + 1] += (float)(share * left_out);
    }
}

static void add_edge(const Pixels *image, Point from, Point to)
{
    const Reach rows = {MAX(MIN(from.y, to.y), 0), MIN(MAX(from.y, to.y), image->height)};
    if (!(rows.low < rows.high) || MIN(from.x, to.x) >= image->width)
        return;
    const double slant = (to.x - from.x) / (to.y - from.y);
    for (int y = (int)rows.low; y < rows.high; y++) {
        const double top = MAX(rows.low, y);
        const double bottom = MIN(rows.high, y + 1);
        const double upper = from.x + slant * (top - from.y);
        const double lower = from.x + slant * (bottom - from.y);
        add_slice(cells_of(image, y), image->width, (Reach){MIN(upper, lower), MAX(upper, lower)},
                  to.y > from.y ? bottom - top : top - bottom);
    }
}

/* Most cells are zero, so they are passed over eight at a time. */
static int next_change(const float *cells, int x, int end)
{
    static const guchar zeros[8 * sizeof *cells];
    while (x + 8 <= end && memcmp((const guchar *)(cells + x), zeros, sizeof zeros) == 0)
        x += 8;
    while (x < end && cells[x] == 0)
        x++;
    return x;
}

void pixels_fill_polygon(const Pixels *image, const Point *corners, guint count, Colour colour)
{
    const Ink ink = ink_of(colour);
    Box box = box_empty();
    for (guint k = 0; k < count; k++) {
        const Point from = place_in(image, corners[k]);
        add_edge(image, from, place_in(image, corners[(k + 1) % count]));
        box_include(&box, from);
    }
    const int left = pixel_after(box.min.x - 1.5, image->width);
    const int right = pixel_after(box.max.x + 2.5, image->width);
    const int bottom = pixel_after(box.max.y + 0.5, image->height);
    for (int y = pixel_after(box.min.y - 0.5, image->height); y < bottom; y++) {
        float *cells = cells_of(image, y);
        float coverage = 0;
        for (int x = left; x < right;) {
            const int next = next_change(cells, x + 1, right);
            coverage += cells[x];
            blend_run(row_of(image, y) + x, next - x, ink, MIN(fabsf(coverage), 1));
            x = next;
        }
        memset(cells + left, 0, (size_t)(right - left + 1) * sizeof *cells);
    }
}
