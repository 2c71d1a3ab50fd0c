#include "cli/options.h"
#include "language/fragment.h"
#include "language/named.h"
#include "language/reader.h"

#include <glib/gi18n.h>

static char *asked[N_CHANGE_KINDS];
static char *named;
static char *theta_text;
static ChangeKind kind;

const GOptionEntry change_entries[] = {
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
    {"theta", 0, 0, G_OPTION_ARG_STRING, &theta_text, N_("Show what happens at this θ"),
     N_("NUMBER")},
    G_OPTION_ENTRY_NULL,
};

const GOptionEntry named_change_entries[] = {
    {"let", 0, 0, G_OPTION_ARG_STRING, &named, N_("Add θ to a named number, wherever it stands"),
     N_("NAME")},
    G_OPTION_ENTRY_NULL,
};

bool change_options_are_given(void)
{
    bool is_given = theta_text != NULL;
    for (ChangeKind each = 0; each < N_CHANGE_KINDS; each++)
        is_given |= asked[each] != NULL;
    return is_given;
}

bool change_options_check(GError **error)
{
    int count = named != NULL;
    for (ChangeKind each = 0; each < N_CHANGE_KINDS; each++) {
        count += asked[each] != NULL;
        kind = asked[each] ? each : kind;
    }
    g_auto(mpq_t) theta = RATIONAL_ZERO;
    if (count != 1)
        return command_refuse(error, _("Give one of --rhs, --cost, --entry, --new-variable and "
                                       "--new-row; or to sweep, --let."));
    return !theta_text || lpp_read_constant(theta, theta_text) ||
           command_refuse(error, _("--theta takes a number, such as -3/2."));
}

static WhatIf *follow_named(const Request *request, const Study *study, GError **error)
{
    g_autoptr(Change) change = lpp_change_named(request->text, study->problem, named, error);
    g_autoptr(Study) own = !change ? NULL
                           : change->problem == study->problem
                               ? study_ref(study)
                               : study_new_undrawn(change->problem, NULL, error);
    return own ? what_if_new(own, g_steal_pointer(&change), NULL) : NULL;
}

WhatIf *change_options_what_if(const Request *request, const Study *study, GError **error)
{
    if (named)
        return follow_named(request, study, error);
    g_autoptr(Change) change = fragment_read_change(study->problem, kind, asked[kind], error);
    if (change && change_is_of_costs(change) && study->problem->sense == SENSE_NONE) {
        command_refuse(error, _("This problem has no objective, and so no costs to change."));
        return NULL;
    }
    return change ? what_if_new(study, g_steal_pointer(&change), NULL) : NULL;
}

bool change_options_have_theta(void)
{
    return theta_text != NULL;
}

AtTheta *change_options_at_theta(const WhatIf *what_if)
{
    g_auto(mpq_t) theta = RATIONAL_ZERO;
    if (theta_text)
        lpp_read_constant(theta, theta_text);
    return at_theta_new(what_if, theta, NULL);
}
