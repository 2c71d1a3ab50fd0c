/* The sensitivity report. The ranges come first, and then the one-sided prices, which can take far
 * longer. */
#include "lenses/sensitivity/pages.h"
#include "text/solution-words.h"

static void *find_ranges(const Inputs *inputs, GError **error G_GNUC_UNUSED)
{
    return ranges_new(inputs->study->solution, inputs->progress);
}

static void *find_one_sided(const Inputs *inputs, GError **error G_GNUC_UNUSED)
{
    return one_sided_prices_new(inputs->study->solution, inputs->earlier, inputs->progress);
}

static const Analysis ranges_analysis = {find_ranges, (GDestroyNotify)ranges_free};
static const Analysis one_sided_analysis = {find_one_sided, (GDestroyNotify)g_ptr_array_unref,
                                            .earlier = &ranges_analysis};

static PriceReport report_new(const Solution *solution)
{
    return (PriceReport){
        solution, .detail = solution->problem->sense != SENSE_NONE ? DETAIL_PRICES : DETAIL_VALUES};
}

PriceReport price_report(const Context *context, bool wants_ranges)
{
    PriceReport report = report_new(context->study->solution);
    if (wants_ranges && report.solution->status == STATUS_OPTIMAL)
        report.ranges = analysis_ask(&ranges_analysis, context).value;
    if (report.ranges &&
        (context->medium != MEDIUM_SCREEN || one_sided_prices_may_differ(report.ranges)))
        report.one_sided = analysis_ask(&one_sided_analysis, context).value;
    report.detail = report.ranges ? DETAIL_FULL : report.detail;
    return report;
}

static void *tabulate_variables(const Inputs *inputs, GError **error G_GNUC_UNUSED)
{
    g_autoptr(Typeset) set = typeset_new(inputs->study->problem, inputs->numbers);
    PriceReport report = report_new(inputs->study->solution);
    report.ranges = inputs->earlier;
    report.detail = report.ranges ? DETAIL_BRIEF : report.detail;
    return table_of_variables(set, report);
}

static const Analysis prices_table_analysis = {tabulate_variables, (GDestroyNotify)table_free,
                                               .is_typeset = true};
static const Analysis ranges_table_analysis = {tabulate_variables, (GDestroyNotify)table_free,
                                               .earlier = &ranges_analysis, .is_typeset = true};

Table *report_variables(const Context *context, Page *page, PriceReport report)
{
    const int most_at_once = 1000;
    if (context->medium != MEDIUM_SCREEN || problem_n_variables(page->problem) <= most_at_once)
        return table_of_variables(page->set, report);
    const Table *table = report.ranges ? analysis_ask(&ranges_table_analysis, context).value : NULL;
    if (!table)
        table = analysis_ask(&prices_table_analysis, context).value;
    return table ? table_copy(table) : NULL;
}

void page_add_prices(Page *page, PriceReport report)
{
    page_add_table(page, "variables", _("Variables"), table_of_variables(page->set, report));
    page_add_table(page, "rows", _("Rows"), table_of_rows(page->set, report));
    page_add(page, BLOCK_PARAGRAPH, report.solution ? words_two_prices(report) : NULL);
}

void page_add_solution(Page *page, PriceReport report)
{
    const Solution *solution = report.solution;
    Typeset *set = page->set;
    page_add_lines(page, words_verdict(set, solution), words_verdict_detail(set, solution));
    if (solution->status == STATUS_OPTIMAL)
        page_add_prices(page, report);
    page_add(page, BLOCK_PARAGRAPH,
             typeset_printf(set, _("Proof: %s"),
                            words_proof(set, solution->problem, solution->certificate)));
}

static void add_table(const Context *context, Page *page, PriceReport report, ParameterKind kind,
                      Parameter chosen, Handler choose)
{
    const bool is_rhs = kind == PARAMETER_RHS;
    Table *table =
        is_rhs ? table_of_rows(page->set, report) : report_variables(context, page, report);
    Block *block =
        page_add_table(page, is_rhs ? "rows" : "variables", is_rhs ? _("Rows") : _("Variables"),
                       table_choose_row(table, chosen.kind == kind ? chosen.index : NONE));
    block->style = STYLE_WIDE | STYLE_SHORT;
    block_listen(block, choose)->index = (int)kind;
}

void report_show(const Context *context, Page *page, Parameter chosen, Handler choose)
{
    PriceReport report = price_report(context, true);
    const bool awaits_ranges = report.solution->status == STATUS_OPTIMAL && !report.ranges;
    const bool awaits_prices =
        report.ranges && !report.one_sided && one_sided_prices_may_differ(report.ranges);
    report.detail = awaits_ranges ? DETAIL_PRICES : DETAIL_BRIEF;
    add_table(context, page, report, PARAMETER_RHS, chosen, choose);
    page_add_paragraph(page, "two_prices", STYLE_FAINT,
                       awaits_ranges ? _("Finding the allowable changes…")
                       : awaits_prices
                           ? _("The optimum is degenerate. Finding which rows have two prices…")
                           : words_two_prices(report));
    add_table(context, page, report, PARAMETER_COST, chosen, choose);
}
