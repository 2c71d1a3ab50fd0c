/* Whether a region has too many corners to list, without listing them. */
#pragma once

#include "model/problem.h"

/* Solves for random objectives, and counts how often a corner comes up again. With no more corners
 * than the limit, that would be often, as with birthdays. So true is all but certain: it is wrong
 * less than once in a million. False says nothing. */
bool corners_are_past(const Problem *problem, int limit);
