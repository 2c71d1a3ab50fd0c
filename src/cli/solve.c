#include "cli/command.h"
#include "lenses/integer/json.h"
#include "lenses/integer/text.h"
#include "lenses/sensitivity/csv.h"
#include "lenses/sensitivity/json.h"
#include "lenses/sensitivity/one-sided-prices.h"
#include "lenses/sensitivity/text.h"
#include "text/spreadsheet.h"

#include <glib/gi18n.h>

static gboolean wants_ranges;
static gboolean wants_csv;
static gboolean relaxes;
static int node_limit = LIMIT_NODES;

static const GOptionEntry options[] = {
    {"ranges", 0, 0, G_OPTION_ARG_NONE, &wants_ranges,
     N_("Add the allowable range of each cost and right-hand side"), NULL},
    {"csv", 0, 0, G_OPTION_ARG_NONE, &wants_csv, N_("Instead, print the sensitivity report as CSV"),
     NULL},
    {"relax", 0, 0, G_OPTION_ARG_NONE, &relaxes,
     N_("Leave out “integer”, “binary” and “either … or”"), NULL},
    {"node-limit", 0, 0, G_OPTION_ARG_INT, &node_limit,
     N_("Stop branch and bound after this many nodes, 50000 unless given"), "N"},
    G_OPTION_ENTRY_NULL,
};

static bool check(GError **error)
{
    return node_limit > 0 || command_refuse(error, _("--node-limit must be 1 or more."));
}

static char *run_search(const Request *request, const Solution *relaxed, const Ranges *ranges,
                        const GPtrArray *one_sided)
{
    g_autoptr(Search) search = search_solve(request->problem, node_limit, NULL);
    if (request->wants_json)
        return json_of_search(search, relaxed, ranges, one_sided);
    g_autofree char *text = relaxed->status == STATUS_INFEASIBLE
                                ? NULL
                                : text_of_search(search, relaxed, request->numbers);
    g_autofree char *of_relaxed =
        ranges || !text ? text_of_solution(relaxed, ranges, one_sided, request->numbers) : NULL;
    return g_strconcat(text ? text : "", text && of_relaxed ? "\n" : "", of_relaxed, NULL);
}

static char *run_csv(const Request *request, const Solution *solution, GError **error)
{
    command_notice_relaxation(request);
    g_autofree char *text = csv_of_report(solution, NULL, error);
    return text && request->wants_json ? json_of_text(text) : g_steal_pointer(&text);
}

static char *run(const Request *request, GError **error)
{
    g_autoptr(Solution) solution = solution_new(request->problem, NULL, error);
    if (!solution)
        return NULL;
    if (wants_csv)
        return run_csv(request, solution, error);
    g_autoptr(Ranges) ranges =
        wants_ranges && solution->status == STATUS_OPTIMAL ? ranges_new(solution, NULL) : NULL;
    g_autoptr(GPtrArray) one_sided = ranges ? one_sided_prices_new(solution, ranges, NULL) : NULL;
    if (problem_is_discrete(request->problem) && !relaxes)
        return run_search(request, solution, ranges, one_sided);
    return request->wants_json ? json_of_solution(solution, ranges, one_sided)
                               : text_of_solution(solution, ranges, one_sided, request->numbers);
}

const Command solve_command = {
    "solve", N_("Find the optimum and its prices, with a proof"), {options}, check, run};
