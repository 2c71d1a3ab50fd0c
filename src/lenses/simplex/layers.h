/* What the Simplex lens draws: in the plot, and as a chart where there is no plot. */
#pragma once

#include "figures/plot/plot.h"
#include "lens/analysis.h"
#include "lenses/simplex/notation.h"
#include "lenses/simplex/run.h"

/* The numbered trail, up to a place between two steps. The route must have a path. */
void layer_steps(Plot *plot, const Route *route, double position);
/* The same, with the cone and the iso-line that go along with the marker. */
void layer_walk(Plot *plot, const Route *route, double position);
/* The choice of a pivot at the tableau's corner: the improving edges, unless an entering column is
 * marked with its ratios, and then that edge extended to every line that it meets. */
void layer_pivot(Plot *plot, const Tableau *tableau, Marks marks);
/* The paths of all the rules, with a legend of their pivot counts. */
void layer_rules(Plot *plot, const SimplexRun *simplex);

Pen rule_pen(const Theme *theme, Rule rule, double em);
/* Hangs from its top right corner. Returns the room that it takes. */
Box rules_legend(Scene *scene, Fonts *fonts, const SimplexRun *simplex, const Theme *theme,
                 Point corner, double em);

/* The objective by step, for a run whose route has points. */
Figure *progress_chart_new(const Context *context);
