/* Which part of space is worth showing. */
#pragma once

#include "draw/view.h"
#include "solve/picture.h"

View view_framing_solid(const Picture *picture, Attitude attitude, Point size, double em);
/* Undoes any zoom or pan. At this scale the frame fits, however it is turned; and so, within
 * reason, does a region that has grown out of it. */
void view_fit_solid(View *view, const Region *shown, Point size, double em);
/* Whether the view's frame holds the fresh one, without much to spare. */
bool view_suits_solid(const View *view, const View *fresh);
