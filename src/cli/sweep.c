#include "cli/options.h"
#include "lenses/sensitivity/json.h"
#include "lenses/sensitivity/text.h"

#include <glib/gi18n.h>

static gboolean shows_tableau;

static const GOptionEntry options[] = {
    {"tableau", 0, 0, G_OPTION_ARG_NONE, &shows_tableau, N_("Show the tableau with θ in it"), NULL},
    G_OPTION_ENTRY_NULL,
};

static char *run(const Request *request, GError **error)
{
    command_notice_relaxation(request);
    g_autoptr(Study) study = study_new_undrawn(request->problem, NULL, error);
    g_autoptr(WhatIf) what_if = study ? change_options_what_if(request, study, error) : NULL;
    if (!what_if)
        return NULL;
    const bool has_at_theta =
        change_options_have_theta() || shows_tableau || what_if->change->kind == CHANGE_NEW_ROW;
    g_autoptr(AtTheta) at_theta = has_at_theta ? change_options_at_theta(what_if) : NULL;
    return request->wants_json
               ? json_of_what_if(what_if, at_theta)
               : text_of_what_if(what_if, at_theta, request->numbers, shows_tableau);
}

const Command sweep_command = {"sweep",
                               N_("Follow the optimum as θ changes the problem"),
                               {change_entries, named_change_entries, options},
                               change_options_check,
                               run};
