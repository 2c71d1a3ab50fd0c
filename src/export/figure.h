/* The lenses' pictures, drawn with no window. Each is NULL if its problem cannot be drawn. */
#pragma once

#include "figures/plot/plot.h"
#include "lenses/duality/duality.h"
#include "lenses/integer/cutting.h"
#include "lenses/sensitivity/at-theta.h"

typedef struct {
    Point size;
    Theme theme;
    PlotState state;
    Fonts *fonts;
    const Attitude *attitude; /* for a solid; NULL for the usual one */
    bool translates;          /* its words, which are otherwise English */
} Easel;

/* The typeface of pictures in files. What "Sans" stands for depends on the locale. */
#define FIGURE_FONT "Cantarell, DejaVu Sans, Sans"

Scene *figure_of_region(const Easel *easel, const Study *study);
/* With or without the choice of the step's pivot. */
Scene *figure_of_walk(const Easel *easel, const SimplexRun *simplex, int step, bool shows_pivot);
/* The simplex may be NULL. */
Scene *figure_of_projection(const Easel *easel, const Study *study, const SimplexRun *simplex,
                            int step);
/* The objective by step. */
Scene *figure_of_progress(const Easel *easel, const SimplexRun *simplex, int step);
Scene *figure_of_at_theta(const Easel *easel, const AtTheta *at_theta);
/* The optimum by θ. */
Scene *figure_of_curve(const Easel *easel, const AtTheta *at_theta);
/* The dual's plane, with the dual basic solutions up to the step. */
Scene *figure_of_dual(const Easel *easel, const Duality *duality, int step);

/* Of an integer problem: at most one of the hull, the cuts and the nodes, over the lattice. */
typedef struct {
    const Search *search;
    const Region *hull;
    const Cutting *cutting;
    bool shows_nodes;
    int step; /* a frame of the cuts, or a step of the search */
} IntegerView;

Scene *figure_of_integers(const Easel *easel, const Study *study, IntegerView view);
Scene *figure_of_tree(const Easel *easel, const Search *search, int step);
