#include "draw/camera.h"

Triple triple_cross(Triple a, Triple b)
{
    Triple product;
    for (int k = 0; k < 3; k++)
        product.at[k] =
            a.at[(k + 1) % 3] * b.at[(k + 2) % 3] - a.at[(k + 2) % 3] * b.at[(k + 1) % 3];
    return product;
}

Triple triple_unit(Triple a)
{
    const double length = triple_length(a);
    return isnormal(length) ? triple_scale(a, 1 / length) : (Triple){0};
}

Triple triple_of(const Vector *vector)
{
    return (Triple){{rational_to_drawable(vector->at[0]), rational_to_drawable(vector->at[1]),
                     rational_to_drawable(vector->at[2])}};
}

Camera camera_framing(Triple low, Triple high, Attitude attitude)
{
    const double most_squashing = 3;
    const Triple half = triple_scale(triple_move(high, low, -1), 0.5);
    const double longest = fmax(fmax(half.at[0], half.at[1]), half.at[2]);
    const bool is_even = longest <= most_squashing * fmin(fmin(half.at[0], half.at[1]), half.at[2]);
    Camera camera = {.middle = triple_between(low, high, 0.5)};
    for (int k = 0; k < 3; k++) {
        camera.unit.at[k] = is_even ? longest : half.at[k];
        camera.reach.at[k] = half.at[k] / camera.unit.at[k];
    }
    camera_turn_to(&camera, attitude);
    return camera;
}

void camera_turn_to(Camera *camera, Attitude attitude)
{
    attitude.elevation = CLAMP(attitude.elevation, -G_PI_2, G_PI_2);
    const Point round = point_at_angle(attitude.azimuth);
    const Point rise = point_at_angle(attitude.elevation);
    camera->attitude = attitude;
    camera->eye = (Triple){{rise.x * round.x, rise.x * round.y, rise.y}};
    camera->right = (Triple){{-round.y, round.x, 0}};
    camera->up = triple_cross(camera->eye, camera->right);
}

Attitude attitude_along(int axis)
{
    static const Attitude attitudes[] = {{0, 0}, {G_PI_2, 0}, {-G_PI_2, G_PI_2}};
    return attitudes[axis];
}

Triple camera_model(const Camera *camera, Triple point)
{
    for (int k = 0; k < 3; k++)
        point.at[k] = (point.at[k] - camera->middle.at[k]) / camera->unit.at[k];
    return point;
}

/* Divides by the largest entry while the numbers are exact, so that none overflows a double. */
static Triple stretched(const Camera *camera, const Vector *vector, bool is_covector, mpq_ptr size)
{
    g_auto(mpq_t) entry = RATIONAL_ZERO;
    Triple result = {0};
    for (int k = 0; k < 3; k++) {
        mpq_abs(entry, vector->at[k]);
        if (mpq_cmp(entry, size) > 0)
            mpq_swap(entry, size);
    }
    for (int k = 0; k < 3 && !rational_is_zero(size); k++) {
        mpq_div(entry, vector->at[k], size);
        result.at[k] =
            mpq_get_d(entry) * (is_covector ? camera->unit.at[k] : 1 / camera->unit.at[k]);
    }
    return result;
}

Triple camera_direction(const Camera *camera, const Vector *direction)
{
    g_auto(mpq_t) size = RATIONAL_ZERO;
    return triple_unit(stretched(camera, direction, false, size));
}

Triple camera_normal(const Camera *camera, const Vector *covector)
{
    g_auto(mpq_t) size = RATIONAL_ZERO;
    return triple_unit(stretched(camera, covector, true, size));
}

double camera_level_per_unit(const Camera *camera, const Vector *covector)
{
    g_auto(mpq_t) size = RATIONAL_ZERO;
    const double length = triple_length(stretched(camera, covector, true, size));
    return length * mpq_get_d(size);
}

HalfSpace camera_half_space(const Camera *camera, const Vector *covector, mpq_srcptr level)
{
    g_auto(mpq_t) size = RATIONAL_ZERO;
    const Triple slope = stretched(camera, covector, true, size);
    const Triple normal = triple_unit(slope);
    mpq_div(size, level, size);
    return (HalfSpace){normal, rational_to_drawable(size) / triple_length(slope) +
                                   triple_dot(normal, camera_model(camera, (Triple){{0}}))};
}

HalfSpace camera_constraint(const Camera *camera, const Constraint *constraint)
{
    g_autoptr(Vector) terms = sparse_to_vector(constraint->terms, 3);
    const HalfSpace half = camera_half_space(camera, terms, constraint->rhs);
    return constraint->relation == RELATION_AT_LEAST ? half_space_opposite(half) : half;
}
