/* Times whole frames: from the frame clock's before-paint, through the change that the frame is to
 * show, to after-paint. */
#pragma once

#include "../support/desktop.h"

typedef void (*FrameAction)(CpWindow *window, int frame, void *data);

/* Prints a line of figures, and returns whether the 95th percentile is within 16 ms. */
bool measure_frames(CpWindow *window, const char *name, FrameAction action, void *data);
