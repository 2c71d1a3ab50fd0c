/* The derivation of the standard equality form, and the problem of the first phase. */
#pragma once

#include "app/lenses/simplex/cp-walker.h"

#include <adwaita.h>

#define CP_TYPE_FORM_PAGE (cp_form_page_get_type())
G_DECLARE_FINAL_TYPE(CpFormPage, cp_form_page, CP, FORM_PAGE, AdwBin)

void cp_form_page_attach(CpFormPage *self, CpWalker *walker);
