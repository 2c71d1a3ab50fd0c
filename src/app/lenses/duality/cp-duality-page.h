/* A page of the Duality lens is a small lens of its own, which also draws in the dual's plot. Its
 * functions are called only while it has a duality. */
#pragma once

#include "app/lenses/cp-lens.h"
#include "lenses/duality/layers.h"

#define CP_TYPE_DUALITY_PAGE (cp_duality_page_get_type())
G_DECLARE_DERIVABLE_TYPE(CpDualityPage, cp_duality_page, CP, DUALITY_PAGE, CpLens)

struct _CpDualityPageClass {
    CpLensClass parent_class;
    void (*draw_dual)(CpDualityPage *self, Plot *plot);
    /* A point of the dual's plot was touched. May be NULL. */
    void (*pick_dual)(CpDualityPage *self, const Vector *y);
};

/* Shows it. */
void cp_duality_page_set_duality(CpDualityPage *self, const Duality *duality);
/* These three take any kind of page. */
const Duality *cp_duality_page_get_duality(void *self);
CpSession *cp_duality_page_get_session(void *self);
Typeset *cp_duality_page_new_typeset(void *self);
