#include "export/worked.h"
#include "cli/draw/lens-options.h"
#include "lenses/sensitivity/json.h"
#include "lenses/simplex/lens.h"

static char *output;
static gboolean wants_slides;
static int kind;
static const Lens *lens;

static const GOptionEntry options[] = {
    {"output", 'o', 0, G_OPTION_ARG_FILENAME, &output,
     N_("The file to write: .pdf, or .tex for LaTeX"), N_("FILE")},
    {"slides", 0, 0, G_OPTION_ARG_NONE, &wants_slides,
     N_("Instead, write PDF slides, a page a step"), NULL},
    G_OPTION_ENTRY_NULL,
};

static bool check(GError **error)
{
    static const char *const endings[] = {[WORKED_LATEX] = ".tex", [WORKED_PDF] = ".pdf", NULL};
    if (!command_choose_ending(output, endings, &kind, error))
        return false;
    lens = options_take_lens(&simplex_lens, error);
    return lens && (!wants_slides || kind == WORKED_PDF ||
                    refuse_option(error, _("Slides are written as PDF.")));
}

static char *run(const Request *request, GError **error)
{
    g_autoptr(Study) study = study_new(request->problem, ANY_AXES, NULL, error);
    Context context = request_context(request, study);
    if (!study || !worked_can_be_written(study, error) || !context_compute(&context, lens, error))
        return NULL;
    const bool is_complete = lens == &simplex_lens && !options_name_lens() && !wants_slides;
    if (is_complete)
        command_notice_walk(request, context.answer.value);
    else
        request_notice_lens(request, lens, &context);
    const Lens *page = lens_page(lens, context.choices);
    g_autofree char *answer = !request->wants_json ? g_strdup("")
                              : page->json && context.answer.value
                                  ? page->json(&context)
                                  : json_of_solution(study->solution, NULL, NULL);
    const WorkedOptions chosen = {wants_slides ? WORKED_SLIDES : (WorkedKind)kind,
                                  is_complete ? NULL : lens, option_is_for_print,
                                  option_translates};
    g_autoptr(GBytes) contents = worked_write(&context, &chosen, error);
    return contents && command_store(output, contents, error) ? g_steal_pointer(&answer) : NULL;
}

const Command worked_command = {
    "worked", WORKED_SUMMARY, {options, lens_entries}, check, run, .list_choices = all_choices};
