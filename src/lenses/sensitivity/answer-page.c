/* What the change does: in sentences, and on tabs for the range, the pieces, the tableau and, for a
 * new constraint, the dual pivots. */
#include "draw/snap.h"
#include "language/change.h"
#include "language/fragment.h"
#include "language/named.h"
#include "lens/lens.h"
#include "lenses/sensitivity/extent.h"
#include "lenses/sensitivity/pages.h"
#include "lenses/sensitivity/range-words.h"
#include "lenses/sensitivity/theta-tables.h"
#include "lenses/sensitivity/what-if-words.h"
#include "lenses/simplex/pages.h"
#include "lenses/simplex/step-words.h"

typedef enum {
    TAB_RANGE,
    TAB_PIECES,
    TAB_TABLEAU,
    TAB_PIVOTS,
} Tab;

const Choice theta_choice = {"theta",      CHOICE_NUMBER,
                             "θ",          N_("Show what happens at this θ"),
                             N_("NUMBER"), .lifetime = LASTS_PROBLEM,
                             .alias = "θ"};

const Choice answer_page_choice = {PAGE_CHOICE, WORDS("range", "pieces", "tableau", "pivots"),
                                   WORDS(N_("Range"), N_("Pieces"), N_("Tableau"), N_("Pivots"))};

static void *sweep(const Inputs *inputs, GError **error)
{
    const Study *study = inputs->study;
    const Choice *asked = chosen_change(inputs->choices);
    if (!asked)
        return refuse_option(error, _("This problem has no rows."));
    const char *text = choices_text(inputs->choices, asked);
    const bool is_named = asked == &let_choice;
    g_autoptr(Change) change =
        is_named ? lpp_change_named(inputs->text, study->problem, text, error)
                 : fragment_read_change(study->problem, (ChangeKind)(asked - change_choices), text,
                                        error);
    if (change && !is_named && change_is_of_costs(change) && study->problem->sense == SENSE_NONE)
        return refuse_option(error, _("This problem has no objective, and so no costs to change."));
    /* A named number in a bound makes that a row, and so the problem another. */
    g_autoptr(Study) own = !change ? NULL
                           : is_named && change->problem != study->problem
                               ? study_new_undrawn(change->problem, inputs->progress, error)
                               : study_ref(study);
    return own ? what_if_new(own, g_steal_pointer(&change), inputs->progress) : NULL;
}

static void *solve_at_theta(const Inputs *inputs, GError **error G_GNUC_UNUSED)
{
    g_auto(mpq_t) theta = RATIONAL_ZERO;
    choices_number(theta, inputs->choices, &theta_choice);
    return at_theta_new(inputs->earlier, theta, inputs->progress);
}

const Analysis sweep_analysis = {sweep, (GDestroyNotify)what_if_free, CHOICES(CHANGE_CHOICES)};
const Analysis at_theta_analysis = {solve_at_theta, (GDestroyNotify)at_theta_free,
                                    CHOICES(&theta_choice), &sweep_analysis};

void page_add_what_if(Page *page, const WhatIf *what_if, const AtTheta *at_theta,
                      const Choices *choices, bool shows_tableau)
{
    g_autoptr(Typeset) set = typeset_new(what_if->change->problem, page->set->options);
    page_add_lines(
        page, words_change(set, what_if->change),
        typeset_join(set, words_home_formula(set, what_if), "  ", words_home_range(set, what_if)));
    page_add_lines(page, words_meaning(set, what_if), words_safe_range(set, what_if));
    page_add_table(page, "conditions", NULL, table_of_conditions(set, what_if));
    page_add_lines(page, words_end(set, what_if, END_LOW), words_end(set, what_if, END_HIGH));
    page_add_table(page, "pieces", NULL, table_of_pieces(set, what_if));
    if (!at_theta)
        return;
    const Walk *repair = at_theta->repair.walk;
    page_add_lines(
        page, typeset_join(set, words_result(set, at_theta), "\n", words_outcome(set, at_theta)),
        words_share(set, at_theta));
    if (shows_tableau)
        page_add_table(page, "tableau", NULL,
                       table_of_theta_tableau(set, at_theta->tableau, chosen_notation(choices)));
    for (int k = 0; repair && walk_length(repair) > 1 && k < walk_length(repair); k++)
        page_add_step(page, repair, k, choices);
}

/* Until one is chosen, pivots are the thing to look at. One that has gone gives way to the first.
 */
static Tab tab_of(const Context *context)
{
    const AtTheta *at_theta = context->answer.value;
    const Tab tab = choices_text(context->choices, &answer_page_choice)
                        ? (Tab)choices_word(context->choices, &answer_page_choice)
                        : TAB_PIVOTS;
    if (tab == TAB_PIVOTS && at_theta->repair.walk)
        return tab;
    return tab == TAB_PIECES || tab == TAB_TABLEAU ? tab
           : at_theta->what_if->home               ? TAB_RANGE
                                                   : TAB_PIECES;
}

int answer_count_steps(const Context *context)
{
    const AtTheta *at_theta = context->answer.value;
    return tab_of(context) == TAB_PIVOTS && walk_length(at_theta->repair.walk) > 1
               ? walk_length(at_theta->repair.walk)
               : 0;
}

void answer_turn_page(Event *event)
{
    const Context *context = event->context;
    const WhatIf *what_if = analysis_ask(&sweep_analysis, context).value;
    const int direction = event->direction;
    event->reply.kind = REPLY_DECLINE;
    if (!what_if || direction == 0 || context->state.hides[LAYER_OPTIMUM] ||
        (context->answer.value && answer_count_steps(context) > 0))
        return;
    const Interval extent = what_if_extent(what_if);
    g_autoptr(Vector) stops = what_if_stops(what_if);
    g_auto(mpq_t) theta = RATIONAL_ZERO;
    g_auto(mpq_t) next = RATIONAL_ZERO;
    choices_number(theta, event->choices, &theta_choice);
    snap_value(next, direction > 0 ? extent.high : extent.low, (extent.high - extent.low) / 100);
    for (int k = 0; k < stops->length; k++) {
        mpq_srcptr stop = stops->at[direction > 0 ? stops->length - 1 - k : k];
        if (rational_compare(stop, theta) == direction)
            mpq_set(next, stop);
    }
    if (rational_compare(next, theta) != direction)
        return;
    choices_set_number(event->choices, &theta_choice, next);
    event->reply.kind = REPLY_NONE;
}

static void apply(Event *event)
{
    const WhatIf *what_if = analysis_ask(&sweep_analysis, event->context).value;
    g_auto(mpq_t) theta = RATIONAL_ZERO;
    if (!what_if)
        return;
    choices_number(theta, event->choices, &theta_choice);
    char *edited =
        lpp_edit_change(event->context->text, what_if->study->problem, what_if->change, theta);
    if (edited && what_if->change->problem != what_if->study->problem)
        event_choose(event, &question_choice, NULL);
    event->reply = (Reply){REPLY_EDIT, edited};
}

void answer_add_slider(const Context *context, Page *page)
{
    const Answer answer = analysis_ask(&sweep_analysis, context);
    const WhatIf *what_if = answer.awaited ? NULL : answer.value;
    g_auto(mpq_t) theta = RATIONAL_ZERO;
    choices_number(theta, context->choices, &theta_choice);
    Control *slider = page_add_choice(page, context, &theta_choice);
    slider->kind = CONTROL_SWEEP;
    slider->is_disabled = !what_if;
    if (!what_if)
        return;
    slider->track = what_if_extent(what_if);
    slider->stops = what_if_stops(what_if);
    if (what_if->range)
        slider->band = interval_within((Interval){-INFINITY, INFINITY}, what_if->range);
    if (!what_if->change->name &&
        (what_if->change->problem != what_if->study->problem || !rational_is_zero(theta)))
        slider->act = apply;
}

static void show_pieces(Page *page, Typeset *set, const AtTheta *at_theta)
{
    const Sweep *pieces = at_theta->what_if->sweep;
    const Beside place = {at_theta->theta, 0};
    const Stretch *stretch = sweep_find_stretch(pieces, place);
    const int chosen = stretch->typical->status == STATUS_OPTIMAL ? sweep_find_piece(pieces, place)
                                                                  : stretch->first;
    page_add_table(page, "pieces", _("Pieces"),
                   table_choose_row(table_of_pieces(set, at_theta->what_if), chosen))
        ->style = STYLE_WIDE;
}

static void show_pivot(const Context *context, Page *page, const Walk *walk)
{
    g_autoptr(Typeset) set = typeset_new(walk->form->problem, page->set->options);
    g_autoptr(Tableau) tableau = tableau_new(walk, (int)context->position);
    if (walk_length(walk) > 1)
        page_add_control(page, CONTROL_TRANSPORT, "transport", NULL, NULL);
    page_add_table(page, "pivot", _("Tableau"),
                   table_of_step(set, tableau, chosen_notation(context->choices),
                                 marks_of(tableau, BEAT_WHOLE)));
    page_add_paragraph(page, "pivot_reason", STYLE_REASON,
                       words_step_reason(set, walk, tableau, BEAT_WHOLE));
}

static void show_tab(const Context *context, Page *page, Typeset *set)
{
    const AtTheta *at_theta = context->answer.value;
    const WhatIf *what_if = at_theta->what_if;
    const Tab tab = tab_of(context);
    Control *tabs = page_add_choice(page, context, &answer_page_choice);
    tabs->kind = CONTROL_TABS;
    tabs->selected = (int)tab;
    tabs->hidden =
        (what_if->home ? 0 : 1U << TAB_RANGE) | (at_theta->repair.walk ? 0 : 1U << TAB_PIVOTS);
    if (tab == TAB_PIVOTS) {
        show_pivot(context, page, at_theta->repair.walk);
    } else if (tab == TAB_TABLEAU) {
        Table *table =
            table_of_theta_tableau(set, at_theta->tableau, chosen_notation(context->choices));
        page_add(page, BLOCK_HINT,
                 table               ? NULL
                 : at_theta->tableau ? words_tableau_too_large()
                                     : _("No tableau on either side reaches this θ."));
        page_add_table(page, "tableau", _("Tableau with θ"), table)->style = STYLE_WIDE;
    } else if (tab == TAB_PIECES || context->medium == MEDIUM_SLIDES) {
        show_pieces(page, set, at_theta);
    } else {
        page_add_table(page, "conditions", _("Conditions"), table_of_conditions(set, what_if))
            ->style = STYLE_WIDE;
        page_add_paragraph(page, "ends", 0,
                           typeset_join(set, words_end(set, what_if, END_LOW), "\n",
                                        words_end(set, what_if, END_HIGH)));
    }
}

void answer_describe(const Context *context, Page *page)
{
    const AtTheta *at_theta = context->answer.value;
    const WhatIf *what_if = at_theta->what_if;
    g_autoptr(Typeset) set = typeset_new(what_if->change->problem, page->set->options);
    const char *outcome =
        typeset_join(set, words_outcome(set, at_theta), " ", words_share(set, at_theta));
    if (context->medium == MEDIUM_PAPER) {
        if (context->position > 0)
            return;
        page_add_what_if(page, what_if, at_theta, context->choices, tab_of(context) == TAB_TABLEAU);
        page_add_control(page, CONTROL_FIGURE, "curve", NULL, NULL);
    } else if (context->medium == MEDIUM_SLIDES) {
        page_add(page, BLOCK_HEADING, words_result(set, at_theta));
        page_add_lines(page, words_change(set, what_if->change), outcome);
        if (tab_of(context) >= TAB_TABLEAU)
            show_tab(context, page, set);
        else
            page_add_control(page, CONTROL_FIGURE, "curve", NULL, NULL);
    } else {
        page_add_paragraph(page, "change", STYLE_STRONG, words_change(set, what_if->change));
        page_add_paragraph(page, "formula",
                           STYLE_FORMULA |
                               (what_if_is_home(what_if, at_theta->theta) ? 0 : STYLE_FAINT),
                           words_home_formula(set, what_if));
        page_add_paragraph(page, "allowed", 0,
                           typeset_join(set, words_home_range(set, what_if), "\n",
                                        words_safe_range(set, what_if)));
        page_add_paragraph(page, "meaning", 0, words_meaning(set, what_if));
        page_add_paragraph(page, "result",
                           STYLE_STRONG | (context->answer.awaited ? STYLE_STALE : 0),
                           words_result(set, at_theta));
        page_add_paragraph(page, "outcome", STYLE_REASON, outcome);
        show_tab(context, page, set);
    }
}
