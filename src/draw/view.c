#include "draw/view.h"

/* Zooming stops where doubles would run out of range, or of digits to place a pixel. */
static const double MOST_SCALE = 1e280;
static const double MOST_PIXELS_FROM_ORIGIN = 1e12;

static double limit_scale(double scale, double centre)
{
    return CLAMP(scale, 1 / MOST_SCALE, fmin(MOST_SCALE, MOST_PIXELS_FROM_ORIGIN / fabs(centre)));
}

/* Most of any spare room goes to the side away from the origin, where lines can be dragged to. */
static double lean(double min, double max, double room)
{
    return 0.3 * fmax(0, room - (max - min)) * CLAMP((min + max) / (max - min), -1, 1);
}

bool view_would_squash(Box world)
{
    const double most_squashing = 3.5;
    const Point extent = box_size(world);
    return !(fmax(extent.x / extent.y, extent.y / extent.x) <= most_squashing);
}

static void fit_scale(View *view, Box world, Point room, bool is_stretched)
{
    Point scale = {room.x / box_size(world).x, room.y / box_size(world).y};
    if (!is_stretched)
        scale.x = scale.y = fmin(scale.x, scale.y);
    view->centre = box_centre(world);
    view->scale =
        (Point){limit_scale(scale.x, view->centre.x), limit_scale(scale.y, view->centre.y)};
}

void view_show(View *view, Box world, bool is_stretched)
{
    fit_scale(view, world, view->size, is_stretched);
}

Box view_world(const View *view)
{
    return (Box){view_to_world(view, (Point){0, view->size.y}),
                 view_to_world(view, (Point){view->size.x, 0})};
}

View view_framing(Box world, Point size, double em)
{
    View view = {.size = {fmax(size.x, 1), fmax(size.y, 1)}, .em = em};
    const double margin = 3.2 * em;
    const double headroom = 1.2 * em; /* for the window's buttons */
    const Point room = {fmax(view.size.x - 2 * margin, 1),
                        fmax(view.size.y - 2 * margin - headroom, 1)};
    fit_scale(&view, world, room, view_would_squash(world));
    view.centre.x += lean(world.min.x, world.max.x, room.x / view.scale.x);
    view.centre.y +=
        lean(world.min.y, world.max.y, room.y / view.scale.y) + headroom / 2 / view.scale.y;
    return view;
}

void view_zoom(View *view, double factor, Point fixed_pixel)
{
    g_return_if_fail(factor > 0);
    const Point fixed = view_to_world(view, fixed_pixel);
    const Point scale = point_scale(view->scale, factor);
    if (limit_scale(scale.x, factor > 1 ? fixed.x : 0) != scale.x ||
        limit_scale(scale.y, factor > 1 ? fixed.y : 0) != scale.y)
        return;
    view->scale = scale;
    view_pan(view, point_subtract(fixed_pixel, view_to_screen(view, fixed)));
}

void view_pan(View *view, Point pixels)
{
    view->centre.x -= pixels.x / view->scale.x;
    view->centre.y += pixels.y / view->scale.y;
}

Point world_point(const Vector *vector)
{
    return (Point){mpq_get_d(vector->at[0]), mpq_get_d(vector->at[1])};
}

Point view_to_screen(const View *view, Point world)
{
    return (Point){view->size.x / 2 + (world.x - view->centre.x) * view->scale.x,
                   view->size.y / 2 - (world.y - view->centre.y) * view->scale.y};
}

Point view_to_world(const View *view, Point pixel)
{
    return (Point){view->centre.x + (pixel.x - view->size.x / 2) / view->scale.x,
                   view->centre.y - (pixel.y - view->size.y / 2) / view->scale.y};
}

Point view_place_model(const View *view, Triple model)
{
    return view_to_screen(view, camera_flatten(&view->camera, model));
}

Point view_place_triple(const View *view, Triple point)
{
    return view->is_solid ? view_place_model(view, camera_model(&view->camera, point))
                          : view_to_screen(view, (Point){point.at[0], point.at[1]});
}

Point view_place(const View *view, const Vector *point)
{
    return view->is_solid ? view_place_triple(view, triple_of(point))
                          : view_to_screen(view, world_point(point));
}

/* Zero if it points at the eye. */
static Point heading_in_space(const View *view, Triple direction)
{
    const Point flat = camera_flatten(&view->camera, direction);
    return hypot(flat.x, flat.y) < 1e-9 ? (Point){0, 0} : point_unit((Point){flat.x, -flat.y});
}

/* Divides by the larger entry while the numbers are exact, so that none overflows a double. */
static Point normalized(const Vector *vector, mpq_ptr size)
{
    g_auto(mpq_t) entry = RATIONAL_ZERO;
    mpq_abs(size, vector->at[0]);
    mpq_abs(entry, vector->at[1]);
    if (mpq_cmp(entry, size) > 0)
        mpq_swap(entry, size);
    if (rational_is_zero(size))
        return (Point){0, 0};
    mpq_div(entry, vector->at[0], size);
    const double x = mpq_get_d(entry);
    mpq_div(entry, vector->at[1], size);
    return (Point){x, mpq_get_d(entry)};
}

Point view_direction(const View *view, const Vector *direction)
{
    if (view->is_solid)
        return heading_in_space(view, camera_direction(&view->camera, direction));
    g_auto(mpq_t) size = RATIONAL_ZERO;
    const Point d = normalized(direction, size);
    return point_unit((Point){d.x * view->scale.x, -d.y * view->scale.y});
}

static Point gradient(const View *view, Point covector)
{
    return (Point){covector.x / view->scale.x, -covector.y / view->scale.y};
}

Point view_covector(const View *view, const Vector *covector)
{
    if (view->is_solid)
        return heading_in_space(view, camera_normal(&view->camera, covector));
    g_auto(mpq_t) size = RATIONAL_ZERO;
    return point_unit(gradient(view, normalized(covector, size)));
}

HalfPlane view_half_plane(const View *view, const Vector *covector, mpq_srcptr level)
{
    g_auto(mpq_t) size = RATIONAL_ZERO;
    const Point a = normalized(covector, size);
    mpq_div(size, level, size);
    const Point slope = gradient(view, a);
    const Point normal = point_unit(slope);
    const double from_centre =
        (mpq_get_d(size) - point_dot(a, view->centre)) / hypot(slope.x, slope.y);
    return (HalfPlane){normal, point_dot(normal, point_scale(view->size, 0.5)) + from_centre};
}

HalfPlane view_constraint(const View *view, const Constraint *constraint)
{
    g_autoptr(Vector) terms = sparse_to_vector(constraint->terms, 2);
    const HalfPlane half = view_half_plane(view, terms, constraint->rhs);
    return constraint->relation == RELATION_AT_LEAST ? half_plane_opposite(half) : half;
}

double view_level_per_pixel(const View *view, const Vector *covector)
{
    if (view->is_solid)
        return camera_level_per_unit(&view->camera, covector) / view->scale.x;
    const Point slope = gradient(view, world_point(covector));
    return hypot(slope.x, slope.y);
}

Box box_of_points(const GPtrArray *points)
{
    Box box = box_empty();
    for (guint k = 0; points && k < points->len; k++)
        box_include(&box, world_point(points->pdata[k]));
    return box;
}
