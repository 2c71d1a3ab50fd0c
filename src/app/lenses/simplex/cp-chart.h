/* The chart of the objective by step. Clicking or dragging in it goes to a step. */
#pragma once

#include "app/lenses/simplex/cp-walker.h"

#include <adwaita.h>

#define CP_TYPE_CHART (cp_chart_get_type())
G_DECLARE_FINAL_TYPE(CpChart, cp_chart, CP, CHART, GtkWidget)

void cp_chart_attach(CpChart *self, CpWalker *walker);
