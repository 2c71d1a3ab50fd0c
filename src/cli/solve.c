#include "cli/options.h"
#include "lenses/integer/integer-words.h"
#include "lenses/integer/json.h"
#include "lenses/sensitivity/csv.h"
#include "lenses/sensitivity/json.h"
#include "lenses/sensitivity/pages.h"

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
    return node_limit > 0 || refuse_option(error, _("--node-limit must be 1 or more."));
}

static void add_search(Page *page, const Standing *search, const Solution *relaxed)
{
    Typeset *set = page->set;
    page_add_lines(page, words_finding(set, search), words_finding_detail(set, search));
    if (search->point && !search->ray)
        page_add_prices(page, (PriceReport){.point = search->point});
    page_add(page, BLOCK_PARAGRAPH, words_gap(set, relaxed, search));
    if (search->finding == FINDING_OPTIMAL || search->finding == FINDING_INFEASIBLE)
        page_add(
            page, BLOCK_PARAGRAPH,
            typeset_printf(
                set,
                ngettext(
                    "Proof: branch and bound on a tightened problem, with %u node solved exactly.",
                    "Proof: branch and bound on a tightened problem, with %u nodes solved exactly.",
                    search->n_nodes),
                search->n_nodes));
}

static char *run_csv(const Request *request, const Solution *solution, GError **error)
{
    command_notice_relaxation(request);
    g_autofree char *text = csv_of_report(solution, NULL, error);
    return text && request->wants_json ? json_of_text(text) : g_steal_pointer(&text);
}

static char *run(const Request *request, GError **error)
{
    g_autoptr(Study) study = study_new_undrawn(request->problem, NULL, error);
    if (!study)
        return NULL;
    const Solution *solution = study->solution;
    if (wants_csv)
        return run_csv(request, solution, error);
    const Context context = request_context(request, study);
    const PriceReport report = price_report(&context, wants_ranges);
    g_autoptr(Standing) search = problem_is_discrete(request->problem) && !relaxes
                                     ? optimum_find_with_tie(request->problem, node_limit, NULL)
                                     : NULL;
    if (request->wants_json)
        return search ? json_of_standing(search, solution, report.ranges, report.one_sided)
                      : json_of_solution(solution, report.ranges, report.one_sided);
    g_autoptr(Page) page = page_new(request->problem, request->numbers);
    if (search && solution->status != STATUS_INFEASIBLE)
        add_search(page, search, solution);
    if (report.ranges || page->blocks->len == 0)
        page_add_solution(page, report);
    return page_as_text(page);
}

const Command solve_command = {
    "solve", N_("Find the optimum and its prices, with a proof"), {options}, check, run};
