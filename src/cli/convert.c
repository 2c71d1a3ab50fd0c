#include "cli/command.h"
#include "language/notation.h"
#include "lenses/integer/conversion.h"
#include "text/json.h"

static char *format_name;
static int format;
static gboolean wants_matrices;

static const GOptionEntry options[] = {
    {"to", 0, 0, G_OPTION_ARG_STRING, &format_name, N_("lpp, cplex, lpsolve, lindo, mps or csv"),
     N_("FORMAT")},
    {"matrices", 0, 0, G_OPTION_ARG_NONE, &wants_matrices, N_("Write lpp with A, b and c"), NULL},
    G_OPTION_ENTRY_NULL,
};

static bool check(GError **error)
{
    if (!format_name && !wants_matrices)
        return refuse_option(error, _("Say which format to write, with --to."));
    return command_choose("--to", format_name, format_names, &format, error) &&
           (format == FORMAT_LPP || !wants_matrices ||
            refuse_option(error, _("Only lpp has matrices.")));
}

static char *run(const Request *request, GError **error)
{
    g_autofree char *text = wants_matrices
                                ? lpp_convert_to_matrices(request->problem, error)
                                : convert_problem(request->problem, (Format)format, NULL, error);
    return text && request->wants_json ? json_of_text(text) : g_steal_pointer(&text);
}

const Command convert_command = {
    "convert", N_("Print the problem in another format"), {options}, check, run};
