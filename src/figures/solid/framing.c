#include "figures/solid/framing.h"

typedef struct {
    Triple low;
    Triple high;
} Bounds;

static void include(Bounds *bounds, Triple point)
{
    for (int k = 0; k < 3; k++) {
        bounds->low.at[k] = fmin(bounds->low.at[k], point.at[k]);
        bounds->high.at[k] = fmax(bounds->high.at[k], point.at[k]);
    }
}

static void include_points(Bounds *bounds, const Region *region)
{
    for (int k = 0; k < (int)region->points->len; k++)
        include(bounds, triple_of(region_point(region, k)->at));
}

static double longest_side(Bounds bounds)
{
    const Triple size = triple_move(bounds.high, bounds.low, -1);
    return fmax(fmax(size.at[0], size.at[1]), size.at[2]);
}

/* Unless it is so far off that the rest would shrink to nothing. */
static void include_if_near(Bounds *bounds, Bounds core, Triple point)
{
    const double most_sides = 4;
    Bounds wider = core;
    include(&wider, point);
    if (!(longest_side(core) > 0) || longest_side(wider) <= most_sides * longest_side(core))
        include(bounds, point);
}

static void include_intercepts(Bounds *bounds, const Problem *problem)
{
    for (int i = 0; i < problem_n_constraints(problem); i++) {
        const Constraint *plane = problem_constraint(problem, i);
        for (const Entry *term = plane->terms->entries;
             plane->terms->length > 0 && term < plane->terms->entries + plane->terms->length;
             term++) {
            const double intercept = mpq_get_d(plane->rhs) / mpq_get_d(term->value);
            if (fabs(intercept) < 1e100)
                include(bounds, triple_scale(triple_axis(term->index), intercept));
        }
    }
}

/* Gives a flat side some depth, and then makes room along each endless direction. */
static void make_room(Bounds *bounds, const Region *region)
{
    const double far = triple_length(bounds->high);
    const double usual = longest_side(*bounds) > 1e-9 * far && longest_side(*bounds) > 1e-100
                             ? longest_side(*bounds)
                             : fmax(2, far / 2);
    g_autoptr(GPtrArray) directions = region_directions(region);
    for (int k = 0; k < 3; k++) {
        const double side = bounds->high.at[k] - bounds->low.at[k];
        const bool is_flat = side <= fmax(1e-9 * fabs(bounds->high.at[k]), 1e-100);
        bool runs[2] = {false, false};
        for (guint d = 0; d < directions->len; d++) {
            const int sign = rational_sign(((const Vector *)directions->pdata[d])->at[k]);
            runs[sign > 0] |= sign != 0;
        }
        bounds->low.at[k] -= runs[0] ? (is_flat ? usual : 0.6 * side) : 0;
        bounds->high.at[k] += runs[1]               ? (is_flat ? usual : 0.6 * side)
                              : is_flat && !runs[0] ? usual / 2
                                                    : 0;
    }
}

View view_framing_solid(const Picture *picture, Attitude attitude, Point size, double em)
{
    Bounds bounds = {{{INFINITY, INFINITY, INFINITY}}, {{-INFINITY, -INFINITY, -INFINITY}}};
    include_points(&bounds, picture->region);
    for (guint k = 0; k < picture->piece_regions->len; k++)
        include_points(&bounds, picture->piece_regions->pdata[k]);
    if (picture->region->dimension < 0)
        include_intercepts(&bounds, picture->plane);
    const Bounds core = bounds;
    include_if_near(&bounds, core, (Triple){0});
    for (guint k = 0; k < picture->path->len; k++)
        include_if_near(&bounds, core, triple_of(picture->path->pdata[k]));
    make_room(&bounds, picture->region);
    View view = {.is_solid = true, .camera = camera_framing(bounds.low, bounds.high, attitude)};
    view_fit_solid(&view, picture->region, size, em);
    return view;
}

void view_fit_solid(View *view, const Region *shown, Point size, double em)
{
    const double framed = triple_length(view->camera.reach);
    const double most = 3 * framed;
    double radius = framed;
    for (int k = 0; k < (int)shown->points->len; k++)
        radius =
            fmax(radius,
                 triple_length(camera_model(&view->camera, triple_of(region_point(shown, k)->at))));
    view->size = (Point){fmax(size.x, 1), fmax(size.y, 1)};
    const double room = fmax(fmin(view->size.x, view->size.y) / 2 - 1.6 * em, 1);
    view->em = em;
    view->centre = (Point){0, 0};
    view->scale.x = view->scale.y = room / fmin(radius, most);
}

bool view_suits_solid(const View *view, const View *fresh)
{
    for (int k = 0; k < 3; k++) {
        const double old = view->camera.reach.at[k] * view->camera.unit.at[k];
        const double new = fresh->camera.reach.at[k] * fresh->camera.unit.at[k];
        if (new < 0.6 * old ||
            fabs(fresh->camera.middle.at[k] - view->camera.middle.at[k]) + new > 1.001 * old)
            return false;
    }
    return true;
}
