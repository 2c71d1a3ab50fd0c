/* Looks after a long solve: stops it at a time limit or at Ctrl+C, and shows its progress on a
 * terminal. There is one watch at a time. */
#pragma once

#include "base/progress.h"

/* The limit may be INFINITY. Returns the progress that the work is to heed. */
Progress *watch_start(double seconds);
/* Clears the line of progress. Ctrl+C then ends the program again. */
void watch_stop(void);
/* If there was a Ctrl+C, ends the program as that would have, so that a script stops too. */
void watch_pass_on_interrupt(void);
