/* The map between the problem's coordinates and pixels. */
#pragma once

#include "draw/camera.h"

typedef struct {
    Point size;    /* in pixels */
    double em;     /* the size of type, from which all other sizes follow */
    Box frame;     /* the part of the plane that it is fitted to */
    Point centre;  /* in the problem's coordinates */
    Point scale;   /* pixels a unit, along each axis */
    bool is_solid; /* then those two are of what the camera sees, in model units */
    Camera camera;
} View;

/* Frames the box. The axes share one scale unless that would squash it. */
View view_framing(Box world, Point size, double em);
/* Whether it would. */
bool view_would_squash(Box world);
/* Shows just that box, as nearly as one scale for both axes allows, unless it is to be stretched.
 */
void view_show(View *view, Box world, bool is_stretched);
/* What is in view. */
Box view_world(const View *view);
void view_zoom(View *view, double factor, Point fixed_pixel);
void view_pan(View *view, Point pixels);

static inline Box view_box(const View *view)
{
    return (Box){{0, 0}, view->size};
}

Point world_point(const Vector *vector);
/* Round the points, an array of Vector that may be NULL. */
Box box_of_points(const GPtrArray *points);
Point view_to_screen(const View *view, Point world);
Point view_to_world(const View *view, Point pixel);
Point view_place(const View *view, const Vector *point);

Point view_place_model(const View *view, Triple model);
/* With the third coordinate ignored, unless it is a view of a solid. */
Point view_place_triple(const View *view, Triple point);

/* Both give a unit vector on screen. A direction stretches with the axes. A covector, such as a
 * normal or c, shrinks instead, and so stays at right angles to its lines. */
Point view_direction(const View *view, const Vector *direction);
Point view_covector(const View *view, const Vector *covector);

/* How much covector · x changes over one pixel across its lines. */
double view_level_per_pixel(const View *view, const Vector *covector);

/* In the plane: */

/* The side where covector · x ≤ level. The covector must not be zero. */
HalfPlane view_half_plane(const View *view, const Vector *covector, mpq_srcptr level);
/* The feasible side, or for an equation the ≤ side. */
HalfPlane view_constraint(const View *view, const Constraint *constraint);
