/* A lens made of pages, each a small lens of its own. The page in view does the drawing, takes the
 * clicks and gives the control. */
#pragma once

#include "app/lenses/cp-lens.h"

#define CP_TYPE_PAGED_LENS (cp_paged_lens_get_type())
G_DECLARE_DERIVABLE_TYPE(CpPagedLens, cp_paged_lens, CP, PAGED_LENS, CpLens)

/* The subclass's template has a GtkStack for the pages, and another as its control. */
struct _CpPagedLensClass {
    CpLensClass parent_class;
    /* The page in view, or NULL while it has nothing to show. */
    CpLens *(*get_page)(CpPagedLens *self);
};

CpLens *cp_paged_lens_add(CpPagedLens *self, GtkStack *pages, GType type, const char *name,
                          const char *title);
/* Shows that page's control, or none. */
void cp_paged_lens_show_control(CpPagedLens *self);
