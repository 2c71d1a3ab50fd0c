/* A cut that is drawn or typed, and the verdict on it. */
#include "language/edit.h"
#include "language/fragment.h"
#include "lenses/integer/integer-words.h"
#include "lenses/integer/pages.h"

const Choice cut_choice = {"cut",
                           CHOICE_TEXT,
                           N_("Your Cut"),
                           N_("Test whether this inequality is a cut"),
                           N_("CONSTRAINT"),
                           .lifetime = LASTS_DOCUMENT};

static void *check_cut(const Inputs *inputs, GError **error)
{
    const char *text = choices_text(inputs->choices, &cut_choice);
    g_autoptr(Constraint) cut = text && text[strspn(text, " \t")]
                                    ? fragment_read_row(inputs->study->problem, text, error)
                                    : NULL;
    return cut ? cut_check_new(inputs->study->problem, cut, inputs->progress) : NULL;
}

const Analysis cut_check_analysis = {check_cut, (GDestroyNotify)cut_check_free,
                                     CHOICES(&cut_choice)};

void your_cut_drag(Event *event)
{
    g_autoptr(Typeset) set = typeset_new(event->context->study->problem, (TypesetOptions){0});
    if (event->drawn)
        choices_set(event->choices, &cut_choice, typeset_constraint(set, event->drawn));
}

static void keep(Event *event)
{
    const CutCheck *check = event->context->answer.value;
    int place = NONE;
    if (!check)
        return;
    event->reply =
        (Reply){REPLY_EDIT, lpp_edit_add_row(event->context->text, event->context->study->problem,
                                             check->cut, &place)};
    choices_set(event->choices, &cut_choice, NULL);
}

void your_cut_introduce(const Context *context, Page *page)
{
    page->area = AREA_FOOT;
    page_add_control(page, CONTROL_LABEL, "question", _("Your cut"), NULL);
    page_add_choice(page, context, &cut_choice)->tooltip = _("An inequality");
    page_add_control(page, CONTROL_PENCIL, "draw", _("Draw"), NULL);
    page->area = AREA_SECOND;
    page_add(
        page, BLOCK_HINT,
        _("A cut must keep every feasible point, and should cut off the relaxation’s optimum. Type "
          "one below the plot, or press Draw and drag across the plot. Holding Ctrl draws too."));
    page->area = AREA_BODY;
}

void your_cut_describe(const Context *context, Page *page)
{
    const CutCheck *check = context->answer.value;
    const Solution *relaxed = context->study->solution;
    const unsigned stale = context->answer.awaited ? STYLE_STALE : 0;
    page_add_paragraph(page, "ruling", STYLE_VERDICT | stale,
                       words_cut_check_verdict(check, relaxed));
    page_add_paragraph(page, "grounds",
                       STYLE_REASON | stale | (check->validity == CUT_INVALID ? STYLE_MISTAKE : 0),
                       words_cut_check(page->set, check, relaxed));
    if (check->validity == CUT_VALID)
        page_add_control(page, CONTROL_BUTTON, "keep", _("Add It to the Problem"), keep);
}
