/* The region, its corners and their cones, in sentences and tables. */
#pragma once

#include "solve/study.h"
#include "text/table.h"
#include "text/typeset.h"

/* "The region is a polygon with 5 corners." */
const char *words_region(Typeset *set, const Region *region);
/* The recession directions, or "" when the region is bounded. */
const char *words_directions(Typeset *set, const Region *region);

/* A, B, …, Z, A₁, … */
const char *words_corner_letter(Typeset *set, int corner);
/* Row keys are the indices of corners. A picture's region comes with its projection. */
Table *table_of_corners(Typeset *set, const Region *region, const Projection *projection);
const char *words_no_picture(void);

/* The basic solution where two constraints cross, or in a solid three, a fact to a line: its
 * objective, the tight constraints, its basis, and whether it is degenerate or infeasible. */
const char *words_crossing(Typeset *set, const Study *study, const int crossing[3]);

/* "c", or "−c" for a minimization: the direction in which the objective improves. In a
 * projection it is c̄, since the other variables' costs have been worked into it. */
const char *words_ascent(const Typeset *set, const Problem *plane);
/* "c = 2·(5, 2) + 3·(0, 1)", or "" when the normals do not even span c. */
const char *words_cone_equation(Typeset *set, const Problem *plane, const ConeTest *test);
/* At a corner, along an edge or on a face, whose dimension is 0, 1 or 2. */
const char *words_cone_verdict(Typeset *set, const Problem *plane, const ConeTest *test,
                               int dimension);
