/* Where θ is to go: the kind of change, and the report, the matrix or the entry that names it. */
#pragma once

#include "app/lenses/sensitivity/cp-inquiry.h"
#include "language/lesson.h"

#include <adwaita.h>

#define CP_TYPE_QUESTION_VIEW (cp_question_view_get_type())
G_DECLARE_FINAL_TYPE(CpQuestionView, cp_question_view, CP, QUESTION_VIEW, AdwBin)

void cp_question_view_attach(CpQuestionView *self, CpInquiry *inquiry);
/* Shows the study, and if it is a new one, puts the same question to it. */
void cp_question_view_update(CpQuestionView *self, const Study *study);
/* A line stands for its row, and the arrow for each cost in turn. */
void cp_question_view_pick(CpQuestionView *self, Target target);

/* There must be a moment. */
void cp_question_view_keep(CpQuestionView *self, Lesson *lesson);
/* Asks the lesson's question at θ, which is NULL if it gives none. */
void cp_question_view_recall(CpQuestionView *self, Lesson *lesson, mpq_srcptr theta);
