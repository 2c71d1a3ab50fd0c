#include "cli/command.h"
#include "formats/fragment.h"
#include "formats/lpp-reader.h"
#include "report/json.h"
#include "report/text.h"

#include <glib/gi18n.h>

static char *asked[N_CHANGE_KINDS];
static char *theta_text;
static gboolean shows_tableau;

static const GOptionEntry options[] = {
    {"rhs", 0, 0, G_OPTION_ARG_STRING, &asked[CHANGE_RHS],
     N_("Add θ to a right-hand side, or to several: wood=1,hours=-2"), N_("ROW")},
    {"cost", 0, 0, G_OPTION_ARG_STRING, &asked[CHANGE_COST],
     N_("Add θ to a cost, or to several: x=1,y=-2"), N_("VARIABLE")},
    {"entry", 0, 0, G_OPTION_ARG_STRING, &asked[CHANGE_ENTRY],
     N_("Add θ to an entry of the matrix"), N_("ROW,VARIABLE")},
    {"new-variable", 0, 0, G_OPTION_ARG_STRING, &asked[CHANGE_NEW_VARIABLE],
     N_("Add a variable with this column, and θ as its cost: wood=2,hours=1"), N_("COLUMN")},
    {"new-row", 0, 0, G_OPTION_ARG_STRING, &asked[CHANGE_NEW_ROW],
     N_("Add a constraint, with θ on its right-hand side"), N_("CONSTRAINT")},
    {"theta", 0, 0, G_OPTION_ARG_STRING, &theta_text, N_("Also say what happens at this θ"),
     N_("NUMBER")},
    {"tableau", 0, 0, G_OPTION_ARG_NONE, &shows_tableau, N_("Show the tableau with θ in it"), NULL},
    G_OPTION_ENTRY_NULL,
};

static ChangeKind kind;

static bool check(GError **error)
{
    int count = 0;
    for (ChangeKind each = 0; each < N_CHANGE_KINDS; each++) {
        count += asked[each] != NULL;
        kind = asked[each] ? each : kind;
    }
    g_auto(mpq_t) theta = RATIONAL_ZERO;
    if (count != 1)
        return command_refuse(
            error, _("Give one of --rhs, --cost, --entry, --new-variable and --new-row."));
    return !theta_text || lpp_read_constant(theta, theta_text) ||
           command_refuse(error, _("--theta takes a number, such as -3/2."));
}

static char *run(const Request *request, GError **error)
{
    command_notice_relaxation(request);
    g_autoptr(Change) change = fragment_read_change(request->problem, kind, asked[kind], error);
    if (change && change_is_of_costs(change) && request->problem->sense == SENSE_NONE) {
        command_refuse(error, _("This problem has no objective, and so no costs to change."));
        return NULL;
    }
    g_autoptr(Study) study = change ? study_new_undrawn(request->problem, NULL, error) : NULL;
    if (!study)
        return NULL;
    g_autoptr(WhatIf) what_if = what_if_new(study, g_steal_pointer(&change), NULL);
    g_auto(mpq_t) theta = RATIONAL_ZERO;
    if (theta_text)
        lpp_read_constant(theta, theta_text);
    const bool has_moment = theta_text || shows_tableau || kind == CHANGE_NEW_ROW;
    g_autoptr(Moment) moment = has_moment ? moment_new(what_if, theta, NULL) : NULL;
    return request->wants_json ? json_of_what_if(what_if, moment)
                               : text_of_what_if(what_if, moment, request->numbers, shows_tableau);
}

const Command sweep_command = {"sweep", N_("Follow the optimum as θ changes the problem"), options,
                               check, run};
