/* The optima and the gap, the hull, and for unions, the mixed-integer formulation. */
#include "language/writer.h"
#include "lenses/integer/hull.h"
#include "lenses/integer/integer-words.h"
#include "lenses/integer/pages.h"
#include "lenses/sensitivity/price-tables.h"

static void *find_optimum(const Inputs *inputs, GError **error G_GNUC_UNUSED)
{
    g_autoptr(Standing) standing =
        optimum_find_with_tie(inputs->study->solution, LIMIT_NODES, inputs->progress);
    return progress_is_cancelled(inputs->progress) ? NULL : g_steal_pointer(&standing);
}

const Analysis optimum_analysis = {find_optimum, (GDestroyNotify)standing_free};

static void *find_hull(const Inputs *inputs, GError **error G_GNUC_UNUSED)
{
    const Study *study = inputs->study;
    Hull *found = g_new0(Hull, 1);
    if (study->picture && study->picture->region->problem == study->problem)
        found->relaxation = study->picture->region;
    else if (study->picture || problem_n_variables(study->problem) <= LIMIT_HULL_VARIABLES)
        found->relaxation = found->own_relaxation =
            region_new(study->problem, inputs->progress, NULL);
    if (found->relaxation)
        found->hull = hull_new(found->relaxation, inputs->progress);
    if (study->problem->unions->len > 0)
        found->formulation = formulation_new(study->problem, inputs->progress);
    return found;
}

static void hull_free(void *data)
{
    Hull *found = data;
    g_clear_pointer(&found->formulation, formulation_free);
    g_clear_pointer(&found->hull, region_free);
    g_clear_pointer(&found->own_relaxation, region_free);
    g_free(found);
}

const Analysis hull_analysis = {find_hull, hull_free};

void page_add_hull(Page *page, const Region *hull, const Region *relaxation)
{
    page_add_paragraph(page, "hull_words", 0, words_hull(page->set, hull, relaxation));
    page_add_table(page, "facets", _("The hull’s inequalities"), table_of_hull(page->set, hull));
}

void page_add_gap(Page *page, const Solution *relaxed, const Standing *standing)
{
    page_add_table(page, "optima", _("The optima"), table_of_optima(page->set, relaxed, standing))
        ->style = STYLE_WIDE;
    page_add_paragraph(page, "gap", STYLE_REASON, words_gap(page->set, relaxed, standing));
    if (standing && standing->point && standing->point->length > MOST_VALUES)
        page_add_table(page, "values", _("Variables"),
                       table_of_variables(page->set, (PriceReport){.point = standing->point}));
}

static void open_formulation(Event *event)
{
    const Hull *found = event->context->answer.value;
    if (found && found->formulation && found->formulation->problem)
        event->reply =
            (Reply){REPLY_OPEN, lpp_write(found->formulation->problem), _("Formulation of %s")};
}

void hull_describe(const Context *context, Page *page)
{
    const Hull *found = context->answer.value;
    page_add_gap(page, context->study->solution, analysis_ask(&optimum_analysis, context).value);
    page_add(page, BLOCK_SECTION,
             problem_has_integers(page->problem) ? _("The integer hull")
                                                 : _("The convex hull of the union"));
    page_add_hull(page, found->hull, found->relaxation);
    if (!found->formulation)
        return;
    page_add(page, BLOCK_SECTION, _("As a mixed-integer program"));
    page_add_paragraph(page, "formulation_words", 0,
                       words_formulation(page->set, found->formulation));
    page_add_table(page, "formulation", _("The formulation"),
                   table_of_formulation(page->set, found->formulation));
    if (found->formulation->problem)
        page_add_control(page, CONTROL_BUTTON, "open", _("Open the Formulation as a Document"),
                         open_formulation);
}
