/* Options that several commands have. Each group's check must pass before it is asked for more. */
#pragma once

#include "cli/command.h"
#include "lenses/sensitivity/at-theta.h"
#include "lenses/simplex/notation.h"
#include "solve/integer/search.h"

/* walk-options.c */

/* After those of the simplex method itself. */
enum {
    METHOD_CUTS = N_METHODS,
    METHOD_BRANCH,
};

extern const GOptionEntry walk_entries[];
bool walk_options_check(GError **error);
int walk_options_method(void);
/* Whether any of them was given. */
bool walk_options_are_given(void);
/* For the simplex method itself. Fails on a starting basis that cannot be used. */
SimplexRun *walk_options_run(const Request *request, const Study *study, GError **error);
/* For METHOD_BRANCH. */
Search *walk_options_search(const Solution *relaxed);

/* notation-options.c */

extern const GOptionEntry notation_entries[];
bool notation_options_check(GError **error);
Notation notation_options_get(void);
bool notation_options_show_row_operations(void);

/* change-options.c */

extern const GOptionEntry change_entries[];
extern const GOptionEntry named_change_entries[];
bool change_options_are_given(void);
bool change_options_check(GError **error);
WhatIf *change_options_what_if(const Request *request, const Study *study, GError **error);
bool change_options_have_theta(void);
/* At that θ, or else at 0. */
AtTheta *change_options_at_theta(const WhatIf *what_if);
