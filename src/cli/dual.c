#include "cli/command.h"
#include "language/fragment.h"
#include "lenses/duality/dual-words.h"
#include "lenses/duality/json.h"
#include "lenses/duality/text.h"
#include "text/json.h"

#include <glib/gi18n.h>

static gboolean explains;
static gboolean compares;
static char *multipliers_text;
static char *point_text;

static const GOptionEntry options[] = {
    {"explain", 0, 0, G_OPTION_ARG_NONE, &explains,
     N_("Put the rule for each sign first, as comments"), NULL},
    {"compare", 0, 0, G_OPTION_ARG_NONE, &compares,
     N_("Instead, compare the two outcomes, with the complementary pairs"), NULL},
    {"multipliers", 0, 0, G_OPTION_ARG_STRING, &multipliers_text,
     N_("Instead, find the bound that these values of y prove"), N_("Y1,Y2")},
    {"point", 0, 0, G_OPTION_ARG_STRING, &point_text,
     N_("Instead, test whether this point is optimal"), N_("X1,X2")},
    G_OPTION_ENTRY_NULL,
};

static bool check(GError **error)
{
    return explains + compares + (multipliers_text != NULL) + (point_text != NULL) <= 1 ||
           command_refuse(
               error, _("Give at most one of --explain, --compare, --multipliers and --point."));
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

static char *run(const Request *request, GError **error)
{
    command_notice_relaxation(request);
    if (!compares && !multipliers_text && !point_text)
        return print_dual(request);
    g_autoptr(Study) study = study_new_undrawn(request->problem, NULL, error);
    if (!study)
        return NULL;
    g_autoptr(Duality) duality = duality_new(study, NULL);
    if (compares)
        return request->wants_json ? json_of_pairing(duality)
                                   : text_of_pairing(duality, request->numbers);

    g_autoptr(Vector) point =
        point_text ? fragment_read_point(request->problem, point_text, error)
                   : fragment_read_point(duality->dual->problem, multipliers_text, error);
    if (!point && multipliers_text)
        g_prefix_error(error, "%s ",
                       _("The multipliers are the dual’s variables, one for each row and bound."));
    if (!point)
        return NULL;
    if (multipliers_text)
        return request->wants_json ? json_of_bound(duality, point)
                                   : text_of_bound(duality, point, request->numbers);
    g_autoptr(SlacknessCheck) check = slackness_check_new(duality, point, NULL);
    return request->wants_json ? json_of_slackness(check)
                               : text_of_slackness(check, request->numbers);
}

const Command dual_command = {"dual", N_("Print the dual, as a problem"), {options}, check, run};
