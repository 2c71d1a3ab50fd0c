#include "export/worked.h"
#include "cli/options.h"
#include "lenses/simplex/json.h"

#include <glib/gi18n.h>

static char *output;
static gboolean wants_slides;
static gboolean is_for_print;
static gboolean translates;
static int kind;

static const GOptionEntry options[] = {
    {"output", 'o', 0, G_OPTION_ARG_FILENAME, &output,
     N_("The file to write: .pdf, or .tex for LaTeX"), N_("FILE")},
    {"slides", 0, 0, G_OPTION_ARG_NONE, &wants_slides,
     N_("Instead, write the walk as PDF slides, a page a step"), NULL},
    {"print", 0, 0, G_OPTION_ARG_NONE, &is_for_print, N_("Use only black, white and greys"), NULL},
    {"translate", 0, 0, G_OPTION_ARG_NONE, &translates,
     N_("Write its words in your language, not in English"), NULL},
    G_OPTION_ENTRY_NULL,
};

static bool check(GError **error)
{
    static const char *const endings[] = {[WORKED_LATEX] = ".tex", [WORKED_PDF] = ".pdf", NULL};
    if (!command_choose_ending(output, endings, &kind, error) || !walk_options_check(error) ||
        !notation_options_check(error))
        return false;
    if (walk_options_method() >= METHOD_CUTS)
        return command_refuse(
            error, _("A worked solution follows the simplex method: primal, big-m or dual."));
    return !wants_slides || kind == WORKED_PDF ||
           command_refuse(error, _("Slides are written as PDF."));
}

static char *run(const Request *request, GError **error)
{
    if (wants_slides)
        command_notice_relaxation(request);
    g_autoptr(Study) study = study_new(request->problem, ANY_AXES, NULL, error);
    g_autoptr(SimplexRun) simplex = study && worked_can_be_written(study, error)
                                        ? walk_options_run(request, study, error)
                                        : NULL;
    const WorkedOptions chosen = {
        wants_slides ? WORKED_SLIDES : (WorkedKind)kind, request->numbers, notation_options_get(),
        notation_options_show_row_operations(),          is_for_print,     translates};
    g_autoptr(GBytes) contents = simplex ? worked_write(simplex, &chosen, NULL, error) : NULL;
    if (!contents || !command_store(output, contents, error))
        return NULL;
    return request->wants_json ? json_of_run(simplex) : g_strdup("");
}

const Command worked_command = {
    "worked", WORKED_SUMMARY, {options, walk_entries, notation_entries}, check, run};
