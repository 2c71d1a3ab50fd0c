/* How a line that is turned finds its numbers. */
#include "figures/plane/plane.h"

static const double DEGREE = G_PI / 180;

Aim aim_through(const View *view, const Vector *covector, Point pixel)
{
    return (Aim){point_dot(world_point(covector), view_to_world(view, pixel)),
                 view_level_per_pixel(view, covector)};
}

static double angle_between(Point a, Point b)
{
    return fabs(atan2(point_dot(point_turn(a), b), point_dot(a, b)));
}

static const Vector *find_favourite(const View *view, Point direction, const GPtrArray *favourites,
                                    Motion motion)
{
    const Vector *found = NULL;
    double nearest = motion.is_fine ? 0.2 * DEGREE : 2.2 * DEGREE;
    for (guint k = 0; k < favourites->len; k++) {
        const double angle = angle_between(direction, view_covector(view, favourites->pdata[k]));
        if (!vector_is_zero(favourites->pdata[k]) && angle < nearest - 1e-9) {
            nearest = angle;
            found = favourites->pdata[k];
        }
    }
    return found;
}

Vector *snap_covector(const View *view, Point direction, const GPtrArray *favourites, Motion motion)
{
    const Vector *favourite = find_favourite(view, direction, favourites, motion);
    if (favourite)
        return vector_copy(favourite);

    /* Axes of different scales get a power of ten between their coefficients. Within that, each
     * candidate costs its error in angle, and a little more for each unit of size. */
    const double exponent = round(log10(view->scale.y) - log10(view->scale.x));
    const double stretch = pow(10, exponent + log10(view->scale.x) - log10(view->scale.y));
    const int most = motion.is_fine ? 50 : 9;
    const double cost_of_size = (motion.is_fine ? 0.012 : 0.5) * DEGREE;
    int best[2] = {1, 0};
    double least = INFINITY;
    for (int p = -most; p <= most; p++) {
        for (int q = -most; q <= most; q++) {
            const double cost = angle_between(direction, (Point){p, -q * stretch}) +
                                cost_of_size * MAX(ABS(p), ABS(q));
            if ((p != 0 || q != 0) && cost < least) {
                least = cost;
                best[0] = p;
                best[1] = q;
            }
        }
    }
    Vector *covector = vector_new(2);
    mpq_set_si(covector->at[0], best[0], 1);
    rational_set_power_of_ten(covector->at[1], (long)exponent);
    mpz_mul_si(mpq_numref(covector->at[1]), mpq_numref(covector->at[1]), best[1]);
    mpq_canonicalize(covector->at[1]);
    vector_make_primitive(covector);
    return covector;
}
