#include "cli/options.h"
#include "lenses/sensitivity/json.h"
#include "lenses/sensitivity/pages.h"

static gboolean shows_tableau;

static const GOptionEntry options[] = {
    {"tableau", 0, 0, G_OPTION_ARG_NONE, &shows_tableau, N_("Show the tableau with θ in it"), NULL},
    G_OPTION_ENTRY_NULL,
};

static const Choice *const *list_choices(void)
{
    static const Choice *const list[] = {CHANGE_CHOICES, &theta_choice, NULL};
    return list;
}

static bool check(GError **error)
{
    return options_check_change(1, error) && options_take(list_choices(), error);
}

static char *run(const Request *request, GError **error)
{
    command_notice_relaxation(request);
    g_autoptr(Study) study = study_new_undrawn(request->problem, NULL, error);
    Context context = request_context(request, study);
    if (!study || !context_compute(&context, &(Lens){.analysis = &sweep_analysis}, error))
        return NULL;
    const WhatIf *what_if = context.answer.value;
    const bool has_theta =
        options_text("theta") || shows_tableau || what_if->change->kind == CHANGE_NEW_ROW;
    const AtTheta *at_theta = has_theta ? analysis_ask(&at_theta_analysis, &context).value : NULL;
    if (request->wants_json)
        return json_of_what_if(what_if, at_theta);
    g_autoptr(Page) page = page_new(request->problem, request->numbers);
    page_add_what_if(page, what_if, at_theta, context.choices, shows_tableau);
    return page_as_text(page);
}

const Command sweep_command = {"sweep",   N_("Follow the optimum as θ changes the problem"),
                               {options}, check,
                               run,       .list_choices = list_choices};
