/* Practice: takes the student’s pivots and calls, judges them, and gives hints. */
#pragma once

#include "app/lenses/simplex/cp-step-view.h"

#include <adwaita.h>

#define CP_TYPE_PRACTICE_BAR (cp_practice_bar_get_type())
G_DECLARE_FINAL_TYPE(CpPracticeBar, cp_practice_bar, CP, PRACTICE_BAR, GtkBox)

void cp_practice_bar_attach(CpPracticeBar *self, CpWalker *walker);
/* Where it answers. */
void cp_practice_bar_set_view(CpPracticeBar *self, CpStepView *view);
void cp_practice_bar_choose_corner(CpPracticeBar *self, const Vector *point);
