#include "lenses/simplex/choices.h"

#include "lens/lens.h"
#include "lenses/simplex/start-words.h"

void forget_feedback(Event *event)
{
    choices_set(event->choices, &feedback_choice, NULL);
    choices_set(event->choices, &marks_choice, NULL);
}

static void forget_moves(Event *event)
{
    if (choices_text(event->choices, &moves_choice))
        choices_set(event->choices, &other_optimum_choice, NULL);
    choices_set(event->choices, &moves_choice, NULL);
    forget_feedback(event);
}

static void start_over(Event *event)
{
    forget_moves(event);
    choices_set(event->choices, &escape_choice, NULL);
    choices_set(event->choices, &other_optimum_choice, NULL);
    event->reply = (Reply){REPLY_GO_TO, .step = 0};
}

const Choice method_choice = {"method",
                              CHOICE_WORD,
                              N_("Method"),
                              N_("primal (two-phase, the default), big-m, dual, cuts or branch"),
                              N_("METHOD"),
                              method_names,
                              WORDS(N_("Two-phase"), N_("Big M"), N_("Dual")),
                              .on_change = start_over};

const Choice rule_choice = {
    "rule",
    CHOICE_WORD,
    N_("Pivot Rule"),
    N_("dantzig (the default), bland, greatest or steepest"),
    N_("RULE"),
    rule_names,
    WORDS(N_("Dantzig"), N_("Bland"), N_("Greatest gain"), N_("Steepest edge")),
    .on_change = start_over};

const Choice basis_choice = {"basis",
                             CHOICE_TEXT,
                             N_("Basis"),
                             N_("Start from these variables and slacks, or columns counted from 1"),
                             N_("A,B"),
                             .lifetime = LASTS_SHAPE,
                             .on_change = start_over};

const Choice escape_choice = {"escape-cycles", CHOICE_FLAG,
                              .help = N_("Where a basis repeats, go on under Bland’s rule"),
                              .lifetime = LASTS_DOCUMENT};

const Choice other_optimum_choice = {"other-optimum", CHOICE_FLAG,
                                     .help = N_("At a tied optimum, make one more pivot"),
                                     .lifetime = LASTS_PROBLEM};

const Choice compare_choice = {"compare", CHOICE_FLAG, N_("Compare the Rules"),
                               N_("Also count the pivots of every rule"),
                               .setting = "compare-rules"};

const Choice notation_choice = {
    "notation",
    CHOICE_WORD,
    NULL,
    N_("tableau (the default), dictionary, canonical or matrix"),
    N_("NAME"),
    WORDS("tableau", "dictionary", "canonical", "matrix"),
    WORDS(N_("Tableau"), N_("Dictionary"), N_("Canonical Form"), N_("Matrix Form")),
    .setting = "notation",
    .is_minor = true};

const Choice objective_row_choice = {"objective-row",
                                     CHOICE_WORD,
                                     N_("Objective Row"),
                                     N_("bottom (the default) or top"),
                                     N_("PLACE"),
                                     WORDS("bottom", "top"),
                                     WORDS(N_("At the Bottom"), N_("On Top")),
                                     .setting = "objective-row",
                                     .is_minor = true};

const Choice objective_sign_choice = {"objective-sign",
                                      CHOICE_WORD,
                                      N_("Signs in the Objective Row"),
                                      N_("z-c (the default) or c-z"),
                                      N_("SIGN"),
                                      WORDS("z-c", "c-z"),
                                      WORDS("zⱼ − cⱼ", "cⱼ − zⱼ"),
                                      .setting = "objective-sign",
                                      .is_minor = true};

const Choice row_operations_choice = {"row-operations",
                                      CHOICE_FLAG,
                                      N_("Row Operations"),
                                      N_("Show the row operations of each pivot"),
                                      .setting = "row-operations",
                                      .is_minor = true};

const Choice simplex_page_choice = {PAGE_CHOICE, WORDS("steps", "practice", "form", "bases"),
                                    WORDS(N_("Steps"), N_("Practice"), N_("Form"), N_("Bases")),
                                    .on_change = forget_moves};

const Choice moves_choice = {.lifetime = LASTS_PROBLEM};
const Choice feedback_choice = {.lifetime = LASTS_PROBLEM};
const Choice marks_choice = {.lifetime = LASTS_PROBLEM};

Notation chosen_notation(const Choices *choices)
{
    return (Notation){(NotationKind)choices_word(choices, &notation_choice),
                      choices_word(choices, &objective_row_choice) == 1,
                      choices_word(choices, &objective_sign_choice) == 1};
}

static const char *list_columns(Typeset *set, const EqualityForm *form, const GArray *columns,
                                bool by_name)
{
    const char *list = "";
    for (guint k = 0; k < columns->len; k++) {
        const int column = g_array_index(columns, int, k);
        list = typeset_join(set, list, ", ",
                            by_name ? typeset_column_as_typed(set, form, column)
                                    : typeset_printf(set, "%d", column + 1));
    }
    return list;
}

/* By name, unless the names would be read as other columns. */
void choose_start(Event *event, const GArray *columns)
{
    const EqualityForm *form = event->context->study->solution->walk->form;
    g_autoptr(Typeset) set = typeset_new(form->problem, event->context->state.numbers);
    const char *names = list_columns(set, form, columns, true);
    const char *numbers = list_columns(set, form, columns, false);
    const char *complaint = NULL;
    g_autoptr(GArray) read = read_column_names(set, form, names, &complaint);
    event_choose(event, &basis_choice,
                 read && g_str_equal(list_columns(set, form, read, false), numbers) ? names
                                                                                    : numbers);
}
