/* Which part of the plane is worth showing. */
#pragma once

#include "analysis/picture.h"
#include "scene/view.h"

/* The corners, the walk and, where they are near, the origin and the intercepts. Never flat. */
Box picture_frame(const Picture *picture);

/* Whether the view still shows the frame whole and large enough, so that it need not move. */
bool view_suits(const View *view, Box frame);

/* Leaves out a point so far away that it would overflow when added to or scaled. */
void frame_include(Box *box, Point point);
