#include "cli/command.h"
#include "report/json.h"
#include "report/text.h"

#include <glib/gi18n.h>

static char *rule_name;
static int rule;

static const GOptionEntry options[] = {
    {"rule", 0, 0, G_OPTION_ARG_STRING, &rule_name,
     N_("The pivot rule: dantzig (the default), bland, greatest or steepest"), N_("RULE")},
    G_OPTION_ENTRY_NULL,
};

static bool check(GError **error)
{
    static const char *const rules[N_RULES + 1] = {[RULE_DANTZIG] = "dantzig",
                                                   [RULE_BLAND] = "bland",
                                                   [RULE_GREATEST] = "greatest",
                                                   [RULE_STEEPEST] = "steepest"};
    return command_choose("--rule", rule_name, rules, &rule, error);
}

static char *run(const Request *request, GError **error G_GNUC_UNUSED)
{
    g_autoptr(EqualityForm) form = equality_form_new(request->problem);
    g_autoptr(Walk) walk = simplex_walk(form, &(WalkOptions){.rule = (Rule)rule}, NULL);
    return request->wants_json ? json_of_walk(walk) : text_of_walk(walk, request->numbers);
}

const Command steps_command = {"steps", N_("Show the simplex method, tableau by tableau"), options,
                               check, run};
