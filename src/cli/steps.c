#include "cli/options.h"
#include "lenses/integer/integer-words.h"
#include "lenses/integer/json.h"
#include "lenses/integer/text.h"
#include "lenses/simplex/json.h"
#include "lenses/simplex/text.h"

#include <glib/gi18n.h>

static bool check(GError **error)
{
    return walk_options_check(error) && notation_options_check(error);
}

static char *run_branch(const Request *request, const Solution *relaxed)
{
    g_autoptr(Search) search = walk_options_search(relaxed);
    return request->wants_json ? json_of_tree(search) : text_of_tree(search, request->numbers);
}

/* With nothing to cut from, it takes a search to tell unbounded from infeasible. */
static Finding finding_of(const Cutting *cutting)
{
    g_autoptr(Search) search = cutting->end == CUTTING_NO_OPTIMUM
                                   ? search_quickly(cutting->problem, LIMIT_NODES, NULL)
                                   : NULL;
    if (search)
        return search->finding;
    return cutting->end == CUTTING_INTEGRAL     ? FINDING_OPTIMAL
           : cutting->end == CUTTING_INFEASIBLE ? FINDING_INFEASIBLE
                                                : FINDING_LIMIT;
}

static char *run_cuts(const Request *request, GError **error)
{
    if (request->problem->unions->len > 0) {
        command_refuse(error, words_no_cuts_for_unions());
        return NULL;
    }
    g_autoptr(Cutting) cutting = cutting_new(request->problem, NULL, NULL);
    return request->wants_json ? json_of_cutting(cutting, finding_of(cutting))
                               : text_of_cutting(cutting, request->numbers, notation_options_get());
}

static char *run(const Request *request, GError **error)
{
    g_autoptr(Study) study = study_new_undrawn(request->problem, NULL, error);
    if (!study)
        return NULL;
    if (walk_options_method() >= METHOD_CUTS)
        return walk_options_method() == METHOD_CUTS ? run_cuts(request, error)
                                                    : run_branch(request, study->solution);
    command_notice_relaxation(request);
    g_autoptr(SimplexRun) simplex = walk_options_run(request, study, error);
    if (!simplex)
        return NULL;
    return request->wants_json ? json_of_run(simplex)
                               : text_of_run(simplex, request->numbers, notation_options_get(),
                                             notation_options_show_row_operations());
}

const Command steps_command = {"steps",
                               N_("Show the simplex method, pivot by pivot"),
                               {walk_entries, notation_entries},
                               check,
                               run};
