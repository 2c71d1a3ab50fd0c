/* Which part of the plane is worth showing. */
#pragma once

#include "draw/view.h"
#include "solve/picture.h"

/* The corners, the walk and, where they are near, the origin and the intercepts. Never flat. */
Box picture_frame(const Picture *picture);

/* Round the points, an array of Vector that may be NULL. */
Box box_of_points(const GPtrArray *points);

/* The frame, widened to those of the points that are within reason. */
Box frame_widened(Box frame, const GPtrArray *points);

/* Whether the view still shows the frame whole and large enough, so that it need not move. */
bool view_suits(const View *view, Box frame);

/* Frames the frame; or if that leaves the wanted box out of view, both, within reason. */
View view_framing_also(Box frame, Box wanted, Point size, double em);

/* solid-framing.c */

View view_framing_solid(const Picture *picture, Attitude attitude, Point size, double em);
/* Undoes any zoom or pan. At this scale the frame fits, however it is turned; and so, within
 * reason, does a region that has grown out of it. */
void view_fit_solid(View *view, const Region *shown, Point size, double em);
/* Whether the view's frame holds the fresh one, without much to spare. */
bool view_suits_solid(const View *view, const View *fresh);
