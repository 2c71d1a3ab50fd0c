#include "cli/command.h"
#include "lenses/simplex/json.h"
#include "lenses/simplex/start-words.h"
#include "text/page.h"

static char *run(const Request *request, GError **error)
{
    command_notice_relaxation(request);
    g_autoptr(Solution) solution = solution_new(request->problem, NULL, error);
    if (!solution)
        return NULL;
    const EqualityForm *form = solution->walk->form;
    g_autoptr(GPtrArray) bases = list_bases(solution, NULL);
    if (!bases) {
        g_set_error_literal(error, FAILURE, FAILURE_TOO_LARGE, words_bases(NULL, NULL));
        return NULL;
    }
    if (request->wants_json)
        return json_of_bases(form, bases);
    g_autoptr(Page) page = page_new(request->problem, request->numbers);
    page_add(page, BLOCK_PARAGRAPH, words_bases(page->set, bases));
    page_add_table(page, "bases", NULL, table_of_bases(page->set, form, bases));
    return page_as_text(page);
}

const Command bases_command = {
    "bases", N_("List every basis of a small problem, with its solution"), {NULL}, NULL, run};
