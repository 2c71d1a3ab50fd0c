/* What is asked about a text's named numbers from outside it. Errors are in G_OPTION_ERROR, since
 * the fault is in an option and not in the file. */
#pragma once

#include "model/change.h"

/* The text with other values, given as "price=35" or "price=35, demand=[4 6]". A text that cannot
 * be parsed is returned as it is, for the reader to say why. */
char *lpp_set_named(const char *text, const char *settings, GError **error);

/* The change that adds θ to the named number. The problem is the one that the text gives. */
Change *lpp_change_named(const char *text, const Problem *problem, const char *name,
                         GError **error);
