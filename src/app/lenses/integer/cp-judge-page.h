/* A cut that is drawn or typed, and the verdict on it. */
#pragma once

#include "app/lenses/integer/cp-integer-page.h"

#define CP_TYPE_JUDGE_PAGE (cp_judge_page_get_type())
G_DECLARE_FINAL_TYPE(CpJudgePage, cp_judge_page, CP, JUDGE_PAGE, CpIntegerPage)
