/* Finds the true optimum of a problem with integer variables or unions, apart from its study, so
 * that the relaxation is shown however long that takes.
 *
 * Signal:  "searched"  the search has ended, been cancelled, or begun again. */
#pragma once

#include "solve/integer/search.h"

#include <glib-object.h>

#define CP_TYPE_SEARCHER (cp_searcher_get_type())
G_DECLARE_FINAL_TYPE(CpSearcher, cp_searcher, CP, SEARCHER, GObject)

CpSearcher *cp_searcher_new(void);
/* Forgets the last search, without a signal. There is none to make for NULL, or a linear program.
 */
void cp_searcher_start(CpSearcher *self, const Problem *problem);
void cp_searcher_cancel(CpSearcher *self);
void cp_searcher_resume(CpSearcher *self);

bool cp_searcher_is_busy(CpSearcher *self);
int cp_searcher_count_nodes(CpSearcher *self);
/* NULL while it is busy, and once it is cancelled. */
const Search *cp_searcher_get_search(CpSearcher *self);
