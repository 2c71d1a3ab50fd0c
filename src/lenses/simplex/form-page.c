/* The derivation of the standard equality form, and the problem of the first phase. */
#include "lenses/simplex/form-words.h"
#include "lenses/simplex/pages.h"

void page_add_auxiliary(Page *page, const EqualityForm *form, Phase phase)
{
    if (phase != PHASE_ONE && phase != PHASE_BIG_M)
        return;
    page_add(page, BLOCK_PARAGRAPH, words_auxiliary(page->set, form, phase == PHASE_BIG_M));
    page_add_table(page, "auxiliary", _("Auxiliary problem"),
                   table_of_problem(page->set, form, phase));
}

void form_describe(const Context *context, Page *page)
{
    const EqualityForm *form = context->study->solution->walk->form;
    const Method method = (Method)choices_word(context->choices, &method_choice);
    const bool is_on_screen = context->medium == MEDIUM_SCREEN;
    g_autoptr(GArray) passages = words_derivation(page->set, form);
    page_add(page, BLOCK_SECTION, _("Standard equality form"));
    for (guint k = 0; k < passages->len; k++) {
        page_add(page, BLOCK_PARAGRAPH, g_array_index(passages, Passage, k).reason);
        page_add(page, BLOCK_DISPLAY, g_array_index(passages, Passage, k).equations)->style =
            STYLE_STRONG;
    }
    page_add(page, BLOCK_PARAGRAPH,
             passages->len > 0 ? _("The problem becomes:")
                               : _("The problem is in this form already."));
    page_add_table(page, "form", _("Standard equality form"),
                   table_of_problem(page->set, form, PHASE_TWO));
    page_add(page, BLOCK_HINT, _("with every variable ≥ 0"));
    const char *mapping = is_on_screen ? words_mapping(page->set, form, NULL) : "";
    page_add(page, BLOCK_SECTION, *mapping ? _("Back to the problem as written") : NULL);
    page_add(page, BLOCK_DISPLAY, mapping);
    if (!is_on_screen || form->n_columns == form->n_real || method == METHOD_DUAL)
        return;
    page_add(page, BLOCK_SECTION,
             method == METHOD_BIG_M ? _("The big-M problem") : _("The auxiliary problem"));
    page_add_auxiliary(page, form, method == METHOD_BIG_M ? PHASE_BIG_M : PHASE_ONE);
}
