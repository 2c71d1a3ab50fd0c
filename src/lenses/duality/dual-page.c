/* The dual written out, the rule for each sign, the two outcomes, and the walk seen from the dual.
 */
#include "lenses/duality/dual-words.h"
#include "lenses/duality/json.h"
#include "lenses/duality/pages.h"
#include "lenses/simplex/step-words.h"

static void *find_duality(const Inputs *inputs, GError **error G_GNUC_UNUSED)
{
    return duality_new(inputs->study, inputs->progress);
}

const Analysis duality_analysis = {find_duality, (GDestroyNotify)duality_free};

static void open_dual(Event *event)
{
    const Duality *duality = event->context->answer.value;
    g_autoptr(Typeset) set = context_new_typeset(event->context);
    if (duality)
        event->reply =
            (Reply){REPLY_OPEN, dual_as_text(set, duality->dual, false), _("Dual of %s")};
}

static void add_pairings(Page *page, const Duality *duality)
{
    page_add_table(page, "pairings", _("Pairings of outcomes"), table_of_pairings(duality))->style =
        STYLE_WIDE;
    page_add_paragraph(page, "pairing_words", STYLE_FAINT, words_pairings());
}

void page_add_pairing(Page *page, const Duality *duality, bool lists_pairings)
{
    page_add(page, BLOCK_PARAGRAPH, words_pairing(page->set, duality));
    if (lists_pairings)
        add_pairings(page, duality);
    g_autoptr(SlacknessCheck) check =
        duality->optimum
            ? slackness_check_new(duality, duality->primal->solution->certificate->point, NULL)
            : NULL;
    if (check)
        page_add_table(page, "pairs", _("Complementary pairs"), table_of_pairs(page->set, check));
}

static void add_signs(Page *page, const Dual *dual)
{
    const int most_rules = 2000;
    const int n_rules = problem_n_variables(dual->primal) + problem_n_variables(dual->problem);
    page_add(page, BLOCK_SECTION, _("The signs"));
    page_add_table(page, "rules", _("The rule for each sign"),
                   n_rules <= most_rules ? table_of_sign_rules(page->set, dual) : NULL);
    page_add_paragraph(page, "rule_words", STYLE_FAINT, words_sign_rules(dual));
}

static void print_step(const Context *context, Page *page)
{
    const Duality *duality = context->answer.value;
    const Walk *walk = duality->route.points ? duality->route.walk : NULL;
    const int step = (int)context->position;
    if (context->medium == MEDIUM_PAPER && step == 0) {
        page_add_table(page, "dual", _("The dual"), table_of_dual(page->set, duality->dual));
        add_signs(page, duality->dual);
        page_add(page, BLOCK_SECTION, walk ? _("The walk, seen from the dual") : NULL);
    }
    page_add(page, BLOCK_HEADING, walk ? words_step_title(page->set, walk, step) : NULL);
    page_add(page, BLOCK_PARAGRAPH, walk ? words_dual_solution(page->set, duality, step) : NULL);
    const bool is_last = !walk || step == walk_length(walk) - 1;
    if (context->medium == MEDIUM_SLIDES && !duality->drawn)
        page_add_table(page, "dual", _("The dual"), table_of_dual(page->set, duality->dual));
    if (context->medium == MEDIUM_SLIDES || is_last)
        page_add_control(page, CONTROL_FIGURE, "dual_plot", NULL, NULL);
    if (context->medium == MEDIUM_PAPER && is_last) {
        page_add(page, BLOCK_SECTION, _("The four pairings of outcomes"));
        page_add_pairing(page, duality, true);
    } else if (is_last) {
        page_add(page, BLOCK_PARAGRAPH, words_pairing(page->set, duality));
    }
}

void dual_describe(const Context *context, Page *page)
{
    const Duality *duality = context->answer.value;
    if (context->medium != MEDIUM_SCREEN) {
        print_step(context, page);
        return;
    }
    if (duality->route.points)
        page_add_paragraph(page, "prices", STYLE_REASON,
                           words_dual_solution(page->set, duality, (int)context->position));
    page_add_table(page, "dual", _("The dual"), table_of_dual(page->set, duality->dual));
    page_add_control(page, CONTROL_BUTTON, "open", _("Open the Dual as a Document"), open_dual);
    page_add_paragraph(page, "pairing", 0, words_pairing(page->set, duality));
    add_signs(page, duality->dual);
    page->area = AREA_SECOND;
    page_add(page, BLOCK_SECTION, _("The four pairings of outcomes"));
    add_pairings(page, duality);
}

char *dual_json(const Context *context)
{
    return json_of_pairing(context->answer.value);
}
