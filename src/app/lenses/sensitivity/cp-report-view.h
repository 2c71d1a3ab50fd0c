/* The sensitivity report, in which one right-hand side or cost is chosen.
 *
 * Signal:  "chosen"  with a ParameterKind and an index. */
#pragma once

#include "app/cp-session.h"
#include "lenses/sensitivity/ranges.h"

#include <adwaita.h>

#define CP_TYPE_REPORT_VIEW (cp_report_view_get_type())
G_DECLARE_FINAL_TYPE(CpReportView, cp_report_view, CP, REPORT_VIEW, AdwBin)

void cp_report_view_attach(CpReportView *self, CpSession *session);
void cp_report_view_show(CpReportView *self, const Study *study, Parameter chosen);
