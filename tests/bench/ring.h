/* The benchmarks' problem, whose every row touches a quarter circle, and a hand that drags one. */
#pragma once

#include "app/window/cp-window.h"

char *ring_of(int n_rows, bool is_integer);
/* Opens it in that lens, and takes hold of its middle row. Returns where. */
Point ring_grip(CpWindow *window, int n_rows, const char *lens);
/* A FrameAction, whose data is the grip: back and forth in fine steps, so that every frame has a
 * new problem to solve and show. */
void ring_pull(CpWindow *window, int frame, void *grip);
