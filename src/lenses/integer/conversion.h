/* A problem in any format, with nothing left out. */
#pragma once

#include "base/progress.h"
#include "formats/format.h"

/* For other programs, unions become their mixed-integer formulation. That fails if it lacks a
 * bound. */
char *convert_problem(const Problem *problem, Format format, Progress *progress, GError **error);
