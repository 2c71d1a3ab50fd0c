/* Complementary slackness, at the optimum or at any point that is typed or clicked. */
#pragma once

#include "app/lenses/duality/cp-duality-page.h"

#define CP_TYPE_TRIAL_PAGE (cp_trial_page_get_type())
G_DECLARE_FINAL_TYPE(CpTrialPage, cp_trial_page, CP, TRIAL_PAGE, CpDualityPage)
