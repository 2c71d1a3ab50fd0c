/* Which part of the plane is worth showing. */
#pragma once

#include "draw/view.h"
#include "solve/picture.h"

/* The corners, the walk and, where they are near, the origin and the intercepts. Never flat. */
Box picture_frame(const Picture *picture);

/* The frame, widened to those of the points that are within reason. */
Box frame_widened(Box frame, const GPtrArray *points);

/* Whether the view still shows the frame whole and large enough, so that it need not move. */
bool view_suits(const View *view, Box frame);

/* Frames the frame; or if that leaves the wanted box out of view, both, within reason. */
View view_framing_also(Box frame, Box wanted, Point size, double em);
