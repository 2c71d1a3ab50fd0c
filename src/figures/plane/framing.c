#include "figures/plane/framing.h"

/* Anything further out would overflow when it is added to or scaled. */
static void frame_include(Box *box, Point point)
{
    if (fmax(fabs(point.x), fabs(point.y)) < 1e250)
        box_include(box, point);
}

static void include_vectors(Box *box, const GPtrArray *points)
{
    for (guint k = 0; k < points->len; k++)
        frame_include(box, world_point(points->pdata[k]));
}

/* The box, widened on every side by a multiple of its own size. */
static Box surroundings(Box box, double multiple)
{
    const Point size = box_size(box);
    return (Box){point_move(box.min, size, -multiple), point_move(box.max, size, multiple)};
}

static bool is_flat(Box box)
{
    return !(box_size(box).x > 0 && box_size(box).y > 0);
}

static Box unflatten(Box box)
{
    const Point size = box_size(box);
    const double reach = fmax(size.x, size.y) > 0 ? fmax(size.x, size.y) / 3 : 3;
    const Point growth = {size.x > 0 ? 0 : reach, size.y > 0 ? 0 : reach};
    return (Box){point_subtract(box.min, growth), point_add(box.max, growth)};
}

static bool has_allowed_sign(const Problem *plane, int variable, double value)
{
    const Variable *restricted = problem_variable(plane, variable);
    const int bound = value < 0 ? restricted->lower : restricted->upper;
    return bound == NONE || problem_constraint(plane, bound)->kind != CONSTRAINT_SIGN;
}

/* Where the corners say little, as when there are none, the lines themselves are the picture. */
static void include_intercepts(Box *box, const Picture *picture)
{
    const Box everywhere = {{-INFINITY, -INFINITY}, {INFINITY, INFINITY}};
    const bool says_little = picture->region->dimension < 1 ||
                             region_n_corners(picture->region) == 0 ||
                             fmax(box_size(*box).x, box_size(*box).y) == 0;
    const Box within = says_little ? everywhere : surroundings(unflatten(*box), 0.35);
    g_auto(mpq_t) intercept = RATIONAL_ZERO;
    for (int i = 0; i < problem_n_constraints(picture->plane); i++) {
        const Constraint *constraint = problem_constraint(picture->plane, i);
        for (int k = 0; k < constraint->terms->length; k++) {
            const Entry *term = &constraint->terms->entries[k];
            mpq_div(intercept, constraint->rhs, term->value);
            const double value = mpq_get_d(intercept);
            const Point point = term->index == 0 ? (Point){value, 0} : (Point){0, value};
            if (box_contains(within, point) &&
                (says_little || has_allowed_sign(picture->plane, term->index, value)))
                frame_include(box, point);
        }
    }
}

/* Room to see an endless region set out, measured so that both axes count alike. */
static void include_directions(Box *box, const Region *region)
{
    const Point size = box_size(*box);
    const View unit = {.scale = {1 / size.x, 1 / size.y}};
    g_autoptr(GPtrArray) directions = region_directions(region);
    for (guint k = 0; k < directions->len; k++) {
        const Point heading = view_direction(&unit, directions->pdata[k]);
        const Point stride = {heading.x * size.x, -heading.y * size.y};
        for (int p = 0; p < (int)region->points->len; p++)
            frame_include(box, point_move(world_point(region_point(region, p)->at), stride,
                                          region->dimension == 1 ? 1.2 : 0.45));
    }
}

/* Room beyond the optimum for its cone. */
static void include_cone(Box *box, const Picture *picture)
{
    const Point size = box_size(*box);
    const View unit = {.scale = {1 / size.x, 1 / size.y}};
    g_autoptr(Vector) ascent = problem_ascent(picture->plane);
    const Point heading = view_covector(&unit, ascent);
    const Point stride = {copysign(size.x, heading.x), -copysign(size.y, heading.y)};
    if (picture->point && !picture->ray && !vector_is_zero(ascent))
        frame_include(box, point_move(world_point(picture->point), stride, 0.12));
}

static void include_points(Box *box, const Region *region)
{
    for (int k = 0; k < (int)region->points->len; k++)
        frame_include(box, world_point(region_point(region, k)->at));
}

Box picture_frame(const Picture *picture)
{
    const Region *region = picture->region;
    Box box = box_empty();
    include_points(&box, region);
    for (guint k = 0; k < picture->piece_regions->len; k++)
        include_points(&box, picture->piece_regions->pdata[k]);

    /* A small region far from the origin is shown alone. */
    if (is_flat(box) || box_contains(surroundings(box, 6), (Point){0, 0})) {
        frame_include(&box, (Point){0, 0});
        include_intercepts(&box, picture);
        Box walked = box;
        include_vectors(&walked, picture->path);
        const Box near = surroundings(unflatten(box), 1.5);
        if (box_contains(near, walked.min) && box_contains(near, walked.max))
            box = walked;
    }
    box = unflatten(box);
    include_cone(&box, picture);
    include_directions(&box, region);
    if (picture_is_line(picture))
        box = (Box){{box.min.x, -box_size(box).x / 5}, {box.max.x, box_size(box).x / 5}};
    return surroundings(box, region->dimension < 0 ? 0.12 : 0.06);
}

Box frame_widened(Box frame, const GPtrArray *points)
{
    const Box within_reason = surroundings(frame, 3);
    for (guint k = 0; k < points->len; k++)
        if (box_contains(within_reason, world_point(points->pdata[k])))
            frame_include(&frame, world_point(points->pdata[k]));
    return frame;
}

bool view_suits(const View *view, Box frame)
{
    const Box shown = box_grow(view_box(view), -1.5 * view->em);
    const View fitted = view_framing(frame, view->size, view->em);
    return box_contains(shown, view_to_screen(view, frame.min)) &&
           box_contains(shown, view_to_screen(view, frame.max)) &&
           view->scale.x > 0.6 * fitted.scale.x && view->scale.y > 0.6 * fitted.scale.y;
}

View view_framing_also(Box frame, Box wanted, Point size, double em)
{
    const View view = view_framing(frame, size, em);
    const Box shown = box_grow(view_box(&view), -em);
    const Box within_reason = surroundings(frame, 5);
    const Point corners[] = {wanted.min, wanted.max};
    Box wider = frame;
    for (size_t k = 0; k < G_N_ELEMENTS(corners); k++)
        if (box_contains(within_reason, corners[k]) &&
            !box_contains(shown, view_to_screen(&view, corners[k])))
            frame_include(&wider, corners[k]);
    return view_framing(wider, size, em);
}
