/* What the change does: in sentences, and on pages for the range, the pieces, the tableau and, for
 * a new constraint, the dual pivots. */
#pragma once

#include "app/lenses/sensitivity/cp-inquiry.h"
#include "language/lesson.h"

#include <adwaita.h>

#define CP_TYPE_ANSWER_VIEW (cp_answer_view_get_type())
G_DECLARE_FINAL_TYPE(CpAnswerView, cp_answer_view, CP, ANSWER_VIEW, AdwBin)

void cp_answer_view_attach(CpAnswerView *self, CpInquiry *inquiry);
/* The place among the dual pivots, or a negative number while none are shown. */
double cp_answer_view_get_pivot(CpAnswerView *self);
bool cp_answer_view_step_pivots(CpAnswerView *self, int direction);
void cp_answer_view_keep(CpAnswerView *self, Lesson *lesson);
void cp_answer_view_recall(CpAnswerView *self, Lesson *lesson);
