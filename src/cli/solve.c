#include "cli/command.h"
#include "report/json.h"
#include "report/text.h"

#include <glib/gi18n.h>

static gboolean wants_ranges;

static const GOptionEntry options[] = {
    {"ranges", 0, 0, G_OPTION_ARG_NONE, &wants_ranges,
     N_("Add the allowable range of each cost and right-hand side"), NULL},
    G_OPTION_ENTRY_NULL,
};

static char *run(const Request *request, GError **error)
{
    g_autoptr(Solution) solution = solution_new(request->problem, NULL, error);
    if (!solution)
        return NULL;
    g_autoptr(Ranges) ranges =
        wants_ranges && solution->status == STATUS_OPTIMAL ? ranges_new(solution, NULL) : NULL;
    g_autoptr(GPtrArray) margins = ranges ? margins_new(solution, ranges, NULL) : NULL;
    return request->wants_json ? json_of_solution(solution, ranges, margins)
                               : text_of_solution(solution, ranges, margins, request->numbers);
}

const Command solve_command = {"solve", N_("Find the optimum and its prices, with a proof"),
                               options, NULL, run};
