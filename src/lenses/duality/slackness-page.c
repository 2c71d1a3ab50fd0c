/* Complementary slackness, at the optimum or at any point that is typed or clicked. */
#include "language/fragment.h"
#include "lenses/duality/dual-words.h"
#include "lenses/duality/json.h"
#include "lenses/duality/pages.h"

const Choice point_choice = {"point",     CHOICE_TEXT,
                             N_("Point"), N_("Test whether this point is optimal"),
                             N_("X1,X2"), .lifetime = LASTS_DOCUMENT};

static void *check_point(const Inputs *inputs, GError **error)
{
    const Solution *solution = inputs->study->solution;
    const char *text = choices_text(inputs->choices, &point_choice);
    g_autoptr(Vector) typed = text ? fragment_read_point(solution->problem, text, error) : NULL;
    const Vector *point = text ? typed : solution->certificate->point;
    if (!text && !point)
        g_set_error_literal(error, FAILURE, FAILURE_REFUSED,
                            _("The problem is infeasible, so no point is optimal. Name any point "
                              "to see which row it breaks."));
    return point ? slackness_check_new(inputs->earlier, point, inputs->progress) : NULL;
}

const Analysis slackness_analysis = {check_point, (GDestroyNotify)slackness_check_free,
                                     CHOICES(&point_choice), &duality_analysis};

void slackness_click(Event *event)
{
    g_autoptr(Typeset) set = typeset_new(NULL, (TypesetOptions){0});
    if (event->point && !event->is_beside)
        choices_set(event->choices, &point_choice, typeset_tuple(set, event->point));
}

static void use_optimum(Event *event)
{
    choices_set(event->choices, &point_choice, NULL);
}

void slackness_introduce(const Context *context, Page *page)
{
    page->area = AREA_FOOT;
    page_add_control(page, CONTROL_LABEL, "question", _("Is this point optimal?"), NULL);
    page_add_choice(page, context, &point_choice)->tooltip = _("Type or click a point");
    page_add_control(page, CONTROL_BUTTON, "optimum", _("Back to the Optimum"), use_optimum)->icon =
        "edit-clear-symbolic";
    page->area = AREA_BODY;
}

void slackness_describe(const Context *context, Page *page)
{
    const SlacknessCheck *check = context->answer.value;
    Typeset *set = page->set;
    if (context->medium == MEDIUM_SCREEN) {
        page_add_paragraph(page, "verdict_words", STYLE_VERDICT,
                           words_slackness_verdict(set, check));
        page_add_paragraph(page, "reason", STYLE_REASON, words_slackness_reason(set, check));
        page_add_paragraph(page, "advice", 0, words_slackness_advice(set, check));
    } else {
        page_add_lines(page, words_slackness_verdict(set, check),
                       words_slackness_reason(set, check));
    }
    page_add_table(page, "pairs", _("Complementary pairs"), table_of_pairs(set, check))->style =
        STYLE_WIDE;
    page_add(page, BLOCK_PARAGRAPH,
             context->medium == MEDIUM_SCREEN ? NULL : words_slackness_advice(set, check));
    page_add(page, BLOCK_HINT,
             _("At an optimum, one of the two in each pair is 0, and no sign is wrong."));
}

char *slackness_json(const Context *context)
{
    return json_of_slackness(context->answer.value);
}
