/* Space in doubles, for drawing only, and a parallel view of it. Drawing works in model units, in
 * which the frame is centred on 0 and fits in the cube from −1 to 1. */
#pragma once

#include "draw/screen.h"
#include "model/problem.h"

typedef struct {
    double at[3];
} Triple;

/* The points p with normal · p ≤ offset, for a normal of length 1. */
typedef struct {
    Triple normal;
    double offset;
} HalfSpace;

static inline Triple triple_move(Triple from, Triple direction, double distance)
{
    for (int k = 0; k < 3; k++)
        from.at[k] += distance * direction.at[k];
    return from;
}

static inline Triple triple_scale(Triple a, double factor)
{
    return triple_move((Triple){0}, a, factor);
}

static inline Triple triple_between(Triple a, Triple b, double part)
{
    return triple_move(a, triple_move(b, a, -1), part);
}

static inline double triple_dot(Triple a, Triple b)
{
    return a.at[0] * b.at[0] + a.at[1] * b.at[1] + a.at[2] * b.at[2];
}

static inline double triple_length(Triple a)
{
    return hypot(hypot(a.at[0], a.at[1]), a.at[2]);
}

static inline Triple triple_axis(int axis)
{
    return (Triple){{axis == 0, axis == 1, axis == 2}};
}

Triple triple_cross(Triple a, Triple b);
/* Zero stays zero. */
Triple triple_unit(Triple a);
Triple triple_of(const Vector *vector);

static inline HalfSpace half_space_opposite(HalfSpace half)
{
    return (HalfSpace){triple_scale(half.normal, -1), -half.offset};
}

/* Positive outside. */
static inline double half_space_excess(HalfSpace half, Triple point)
{
    return triple_dot(half.normal, point) - half.offset;
}

/* In radians: round the third axis, from the first; and up from the plane of the first two. */
typedef struct {
    double azimuth;
    double elevation;
} Attitude;

#define USUAL_ATTITUDE ((Attitude){0.5, 0.38})

typedef struct {
    Triple middle; /* of the frame, in the problem's coordinates */
    Triple unit;   /* what a model unit is along each axis */
    Triple reach;  /* of the frame from its middle, in model units */
    Attitude attitude;
    Triple right;
    Triple up;
    Triple eye; /* towards it */
} Camera;

/* The axes share one unit unless that would squash the frame. */
Camera camera_framing(Triple low, Triple high, Attitude attitude);
void camera_turn_to(Camera *camera, Attitude attitude);
/* With that axis pointing at the eye. */
Attitude attitude_along(int axis);

/* From the problem's coordinates to model units. The last two are of length 1, or 0. */
Triple camera_model(const Camera *camera, Triple point);
Triple camera_direction(const Camera *camera, const Vector *direction);
Triple camera_normal(const Camera *camera, const Vector *covector);
/* How much covector · x changes over a model unit across its planes. */
double camera_level_per_unit(const Camera *camera, const Vector *covector);
/* The side where covector · x ≤ level. The covector must not be zero. */
HalfSpace camera_half_space(const Camera *camera, const Vector *covector, mpq_srcptr level);
/* The feasible side, or for an equation the ≤ side. */
HalfSpace camera_constraint(const Camera *camera, const Constraint *constraint);

/* To the right and up, in model units. */
static inline Point camera_flatten(const Camera *camera, Triple model)
{
    return (Point){triple_dot(model, camera->right), triple_dot(model, camera->up)};
}
