#include "cli/options.h"
#include "language/diagnostic.h"
#include "lenses/duality/dual-words.h"
#include "lenses/duality/pages.h"
#include "text/json.h"

static gboolean explains;
static gboolean compares;

static const GOptionEntry options[] = {
    {"explain", 0, 0, G_OPTION_ARG_NONE, &explains,
     N_("Put the rule for each sign first, as comments"), NULL},
    {"compare", 0, 0, G_OPTION_ARG_NONE, &compares,
     N_("Instead, compare the two outcomes, with the complementary pairs"), NULL},
    G_OPTION_ENTRY_NULL,
};

static const Choice *const *list_choices(void)
{
    static const Choice *const list[] = {&multipliers_choice, &point_choice, NULL};
    return list;
}

static bool check(GError **error)
{
    if (explains + compares + (options_text("multipliers") != NULL) +
            (options_text("point") != NULL) >
        1)
        return refuse_option(
            error, _("Give at most one of --explain, --compare, --multipliers and --point."));
    return options_take(list_choices(), error);
}

static char *print_dual(const Request *request)
{
    g_autoptr(Dual) dual = dual_new(request->problem);
    g_autoptr(Typeset) set = typeset_new(request->problem, request->numbers);
    g_autofree char *text = dual_as_text(set, dual, explains);
    if (problem_n_variables(request->problem) > LIMIT_ROWS)
        command_notice(request, _("The dual has more than 1,000 rows, so it cannot be read back."));
    return request->wants_json ? json_of_text(text) : g_steal_pointer(&text);
}

static void describe_pairing(const Context *context, Page *page)
{
    page_add_pairing(page, context->answer.value, true);
}

static char *print_page(const Context *context, const Lens *lens)
{
    g_autoptr(Page) page = page_new(context->study->problem, context->state.numbers);
    lens_describe_all(lens, context, page);
    return page_as_text(page);
}

static char *run(const Request *request, GError **error)
{
    static const Lens pairing = {
        .analysis = &duality_analysis, .describe = describe_pairing, .json = dual_json};
    static const Lens bounds = {
        .analysis = &multipliers_analysis, .describe = bounds_describe, .json = bounds_json};
    static const Lens slackness = {
        .analysis = &slackness_analysis, .describe = slackness_describe, .json = slackness_json};
    const Lens *lens = compares                      ? &pairing
                       : options_text("multipliers") ? &bounds
                       : options_text("point")       ? &slackness
                                                     : NULL;
    command_notice_relaxation(request);
    if (!lens)
        return print_dual(request);
    g_autoptr(Study) study = study_new_undrawn(request->problem, NULL, error);
    Context context = request_context(request, study);
    if (!study || !context_compute(&context, lens, error))
        return NULL;
    return request->wants_json ? lens->json(&context) : print_page(&context, lens);
}

const Command dual_command = {"dual", N_("Print the dual, as a problem"), {options}, check,
                              run,    .list_choices = list_choices};
