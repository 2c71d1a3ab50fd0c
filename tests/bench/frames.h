/* Times whole frames of a real window, from the frame clock's before-paint to its after-paint. */
#pragma once

#include "app/window/cp-window.h"

/* Does what a hand would do in one frame. It is part of the frame's time. */
typedef void (*FrameAction)(CpWindow *window, int frame, void *data);

/* In milliseconds. */
typedef struct {
    double median;
    double high; /* the 95th percentile */
} FrameTimes;

FrameTimes time_frames(CpWindow *window, int count, FrameAction action, void *data);
/* Of a 1920 × 1080 drawing area that does nothing but stroke 20 labelled lines. */
FrameTimes time_bare_frames(int count);

/* Prints the times, and returns whether the 95th percentile is within 16 ms. */
bool measure_frames(CpWindow *window, const char *name, FrameAction action, void *data);
