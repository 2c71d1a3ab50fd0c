#include "cli/options.h"
#include "cli/watch.h"
#include "lenses/integer/integer-words.h"
#include "lenses/integer/json.h"
#include "lenses/sensitivity/csv.h"
#include "lenses/sensitivity/json.h"
#include "lenses/sensitivity/pages.h"

#include <math.h>

static gboolean wants_ranges;
static gboolean wants_csv;
static gboolean relaxes;
static int node_limit = LIMIT_NODES;
static char *time_limit;
static double seconds = INFINITY;

static const GOptionEntry options[] = {
    {"ranges", 0, 0, G_OPTION_ARG_NONE, &wants_ranges,
     N_("Add the allowable range of each cost and right-hand side"), NULL},
    {"csv", 0, 0, G_OPTION_ARG_NONE, &wants_csv, N_("Instead, print the sensitivity report as CSV"),
     NULL},
    {"relax", 0, 0, G_OPTION_ARG_NONE, &relaxes,
     N_("Leave out “integer”, “binary” and “either … or”"), NULL},
    {"node-limit", 0, 0, G_OPTION_ARG_INT, &node_limit,
     N_("Stop branch and bound after this many nodes, 2000000 unless given"), "N"},
    {"time-limit", 0, 0, G_OPTION_ARG_STRING, &time_limit,
     N_("Stop after this many seconds, with the best that is known"), N_("SECONDS")},
    G_OPTION_ENTRY_NULL,
};

static bool check(GError **error)
{
    char *end = NULL;
    if (time_limit)
        seconds = g_ascii_strtod(time_limit, &end);
    if (!(seconds > 0) || (end && *end != '\0'))
        return refuse_option(
            error, _("--time-limit must be a number of seconds above 0, such as 10 or 0.5."));
    return node_limit > 0 || refuse_option(error, _("--node-limit must be 1 or more."));
}

static void add_standing(Page *page, const Standing *standing, const Solution *relaxed)
{
    Typeset *set = page->set;
    page_add_lines(page, words_finding(set, standing), words_finding_detail(set, standing));
    if (standing->point && !standing->ray)
        page_add_prices(page, (PriceReport){.point = standing->point});
    if (standing->finding != FINDING_LIMIT)
        page_add(page, BLOCK_PARAGRAPH, words_gap(set, relaxed, standing));
    if (standing->finding == FINDING_OPTIMAL || standing->finding == FINDING_INFEASIBLE)
        page_add(page, BLOCK_PARAGRAPH,
                 typeset_printf(set,
                                ngettext("Proof: exact branch and cut, with %d node.",
                                         "Proof: exact branch and cut, with %d nodes.",
                                         standing->n_nodes),
                                standing->n_nodes));
}

/* For a solve that was stopped before it had anything to print. */
static char *print_nothing_known(const Request *request, GError **error)
{
    if (wants_csv) {
        g_set_error_literal(error, FAILURE, FAILURE_CANCELLED,
                            _("The solve was stopped before the ranges were found."));
        return NULL;
    }
    g_autoptr(Standing) standing = standing_new(request->problem, node_limit);
    return request->wants_json
               ? json_of_standing(standing, NULL, NULL, NULL)
               : g_strconcat(_("Stopped before the linear program was solved"), "\n", NULL);
}

static char *print_csv(const Request *request, const Solution *solution, Progress *progress,
                       GError **error)
{
    command_notice_relaxation(request);
    g_autofree char *text = csv_of_report(solution, progress, error);
    return text && request->wants_json ? json_of_text(text) : g_steal_pointer(&text);
}

static char *print_report(const Request *request, const Standing *standing, PriceReport report)
{
    const Solution *solution = report.solution;
    if (wants_ranges && solution->status == STATUS_OPTIMAL && !report.one_sided)
        command_notice(request,
                       report.ranges
                           ? _("The solve was stopped before the one-sided prices were found.")
                           : _("The solve was stopped before the ranges were found."));
    if (request->wants_json)
        return standing ? json_of_standing(standing, solution, report.ranges, report.one_sided)
                        : json_of_solution(solution, report.ranges, report.one_sided);
    g_autoptr(Page) page = page_new(request->problem, request->numbers);
    if (standing && solution->status != STATUS_INFEASIBLE)
        add_standing(page, standing, solution);
    if (report.ranges || page->blocks->len == 0)
        page_add_solution(page, report);
    return page_as_text(page);
}

static char *run(const Request *request, GError **error)
{
    Progress *progress = watch_start(seconds);
    g_autoptr(Runner) runner = runner_new_in_place(progress);
    g_autoptr(Study) study = study_new_undrawn(request->problem, progress, error);
    if (!study || wants_csv) {
        char *text = study ? print_csv(request, study->solution, progress, error) : NULL;
        watch_stop();
        if (!g_error_matches(*error, FAILURE, FAILURE_CANCELLED))
            return text;
        g_clear_error(error);
        return print_nothing_known(request, error);
    }
    g_autoptr(Standing) standing =
        problem_is_discrete(request->problem) && !relaxes
            ? optimum_find_with_tie(study->solution, node_limit, progress)
            : NULL;
    Context context = request_context(request, study);
    context.runner = runner;
    const PriceReport report = price_report(&context, wants_ranges);
    watch_stop();
    return print_report(request, standing, report);
}

const Command solve_command = {
    "solve", N_("Find the optimum and its prices, with a proof"), {options}, check, run};
