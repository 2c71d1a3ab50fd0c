/* The numbers that a teacher would write, at a given zoom. */
#pragma once

#include "draw/view.h"
#include "text/typeset.h"

/* The first of …, 0.2, 0.5, 1, 2, 5, 10, … that is at least `least`. */
void snap_step(mpq_ptr step, double least);

/* Ticks are decimals whatever the setting, and powers of ten when those grow long. */
const char *snap_tick_text(Typeset *set, mpq_srcptr value, mpq_srcptr step);

/* Rounds to a step of at least `least`. Returns false if the value is not finite. */
bool snap_value(mpq_ptr result, double value, double least);
/* The nearest point of a grid whose lines are at least that many pixels apart, or NULL. */
Vector *snap_point(const View *view, Point pixel, double pixels);
