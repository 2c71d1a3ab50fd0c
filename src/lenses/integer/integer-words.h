/* Integer programs and unions in words and tables. */
#pragma once

#include "geometry/region.h"
#include "lenses/integer/cut-check.h"
#include "lenses/integer/cutting.h"
#include "lenses/integer/formulation.h"
#include "lenses/simplex/notation.h"
#include "solve/integer/search.h"

enum {
    MOST_VALUES = 8 /* of a point, in one line */
};

/* integer-words.c */

/* "Optimal: z = 40", or that the search has stopped short. */
const char *words_finding(Typeset *set, const Standing *standing);
/* "165/4", "∞" or "none". */
const char *words_level(Typeset *set, Status status, mpq_srcptr number);
/* Where; or the best that is known, and the best that is still possible. */
const char *words_finding_detail(Typeset *set, const Standing *standing);
/* The relaxation's optimum, the true one and the rounded one. NULL unless there is the first. The
 * standing may be NULL, here and in the next. */
Table *table_of_optima(Typeset *set, const Solution *relaxed, const Standing *standing);
/* The gap, and what rounding does. */
const char *words_gap(Typeset *set, const Solution *relaxed, const Standing *standing);

/* The hull may be NULL, for one that is past the limits. */
const char *words_hull(Typeset *set, const Region *hull, const Region *relaxation);
/* Its inequalities, each with the row that says the same, if any. NULL if it is empty. */
Table *table_of_hull(Typeset *set, const Region *hull);

const char *words_cut_check_verdict(const CutCheck *check, const Solution *relaxed);
const char *words_cut_check(Typeset *set, const CutCheck *check, const Solution *relaxed);

/* How it is made, or which bound it lacks. */
const char *words_formulation(Typeset *set, const Formulation *formulation);
/* A row for each constraint. */
Table *table_of_formulation(const Typeset *set, const Formulation *formulation);

/* tree-words.c. The root is node 1. */

/* "x ≤ 2", or "piece 2"; "" for the root. */
const char *words_choice(Typeset *set, const Node *node);
/* "x", or "the choice of a piece". */
const char *words_split(Typeset *set, Split split);
const char *words_fate(Fate fate);
/* "165/4", "∞", or "" for an infeasible node. */
const char *words_node_bound(Typeset *set, const Node *node);
/* The nodes there are after the step, as an outline. Row keys are their numbers. */
Table *table_of_nodes(Typeset *set, const Search *search, int step);
/* The incumbent and the best bound after the step. */
const char *words_standing(Typeset *set, const Search *search, int step);
/* What the step did; and after the last, how the search ends. */
const char *words_tree_step(Typeset *set, const Search *search, int step);
const char *words_node(Typeset *set, const Search *search, const Node *node, int step);

/* cut-words.c. Each makes a typesetter of its own, like the one given, for the rows of the round.
 */

/* What was done to the problem before the first cut; "" if nothing. */
const char *words_scaling(Typeset *set, const Cutting *cutting);
const char *words_frame_title(Typeset *set, const Cutting *cutting, Frame frame);
/* The tableau, with the source row or the pivot marked. NULL when it is too large. */
Table *table_of_frame(Typeset *set, const Cutting *cutting, Frame frame, Notation notation);
const char *words_frame(Typeset *set, const Cutting *cutting, Frame frame);
/* The source row split into whole and fractional parts. NULL unless the frame is that of the cut.
 */
Table *table_of_rounding(Typeset *set, const Cutting *cutting, Frame frame);
/* How the method ends. */
const char *words_cutting_end(Typeset *set, const Cutting *cutting);

const char *words_no_cuts_for_unions(void);
