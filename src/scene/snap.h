/* The numbers that a teacher would write, at a given zoom. */
#pragma once

#include "scene/view.h"

/* The first of 1, 2, 5, 10, 20, … (and below 1: 0.5, 0.25, 0.1, …) that is at least `least`. */
void snap_step(mpq_ptr step, double least);
/* The same with 0.2 for 0.25, as ticks have it. */
void snap_tick_step(mpq_ptr step, double least);

/* Rounds to a step of at least `least`. Returns false if the value is not finite. */
bool snap_value(mpq_ptr result, double value, double least);
/* The nearest point of a grid whose lines are at least that many pixels apart, or NULL. */
Vector *snap_point(const View *view, Point pixel, double pixels);
