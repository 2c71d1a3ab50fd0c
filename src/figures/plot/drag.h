/* Drags in the plot. Each turns the pointer's position into a new text, always starting from the
 * text as it was when the drag began, so a drag has no history and is undone by dropping it. */
#pragma once

#include "draw/scene.h"
#include "draw/view.h"
#include "model/discrete.h"
#include "solve/study.h"

typedef struct {
    char *text;
    Study *study;
    View view;
    Target target; /* TARGET_NONE draws a new constraint */
    Point start;
    Region *others; /* the region without the lines that move; its corners catch them */
} Drag;

typedef struct {
    Point pointer;
    bool is_fine; /* small steps, and no catching */
} Motion;

Drag *drag_new(const char *text, const Study *study, const View *view, Target target, Point start);
void drag_free(Drag *drag);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Drag, drag_free)

/* Whether dragging the target changes the problem. Sign restrictions stay put, and in a
 * projection or a solid, constraints can only be shifted. */
bool drag_can_edit(const Study *study, Target target);

/* The text with the pointer there, or NULL if there is none. *held is set to what is being held. */
char *drag_edit(const Drag *drag, Motion motion, Target *held);
/* The level c · x of the iso-line with the pointer there. It catches at every corner. */
bool drag_iso_level(mpq_ptr level, const Drag *drag, Motion motion);

/* The tools, one to a file */

/* The way on screen in which a line or a plane goes as its level rises. */
Point shift_heading(const View *view, const Vector *covector);
char *drag_shift(const Drag *drag, Motion motion);
char *drag_turn(const Drag *drag, Motion motion);
/* The line being drawn, or NULL while it is too short. */
Constraint *drag_drawn_row(const Drag *drag, Motion motion);
char *drag_draw(const Drag *drag, Motion motion, int *index);
char *drag_corner(const Drag *drag, Motion motion);
char *drag_objective(const Drag *drag, Motion motion);

/* What they share */

/* The pixels between round values, and those within which something special catches. */
double motion_step(Motion motion);
double motion_catch(Motion motion);

bool drag_can_move(const Problem *problem, int constraint);

/* Where the pointer would put a line or a plane of some covector. */
typedef struct {
    double level;
    double per_pixel;
} Aim;

/* In the plane: through the pixel. */
Aim aim_through(const View *view, const Vector *covector, Point pixel);
/* The level of a corner of the region if one is near, else `usual` if given and near, else a round
 * number. False if there is none. */
bool snap_level(mpq_ptr level, Aim aim, const Vector *covector, const Region *region,
                mpq_srcptr usual, Motion motion);

/* A covector of small whole numbers that points nearly this way on screen. One of the favourites,
 * an array of Vector, catches it first, and is then copied as it is. */
Vector *snap_covector(const View *view, Point direction, const GPtrArray *favourites,
                      Motion motion);
