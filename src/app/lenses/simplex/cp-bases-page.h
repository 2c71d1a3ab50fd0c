/* Every basis of a small problem, to point at or to start from; and a place to name one.
 *
 * Signal:  "started"  a start has been chosen that the walk can use. */
#pragma once

#include "app/lenses/simplex/cp-walker.h"

#include <adwaita.h>

#define CP_TYPE_BASES_PAGE (cp_bases_page_get_type())
G_DECLARE_FINAL_TYPE(CpBasesPage, cp_bases_page, CP, BASES_PAGE, AdwBin)

void cp_bases_page_attach(CpBasesPage *self, CpWalker *walker);
