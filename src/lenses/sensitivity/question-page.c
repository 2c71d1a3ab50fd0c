/* Where θ is to go: the kind of change, and the report, the matrix or the entry that names it. */
#include "language/fragment.h"
#include "lenses/sensitivity/pages.h"
#include "lenses/sensitivity/questions.h"

/* The words of the question are this, and then each kind of change in its own order. */
enum {
    ASKS_REPORT
};

static bool check_change(const Choice *choice, const Problem *problem, const char *text,
                         GError **error)
{
    g_autoptr(Change) change =
        fragment_read_change(problem, (ChangeKind)(choice - change_choices), text, error);
    return change != NULL;
}

static void forget_theta(Event *event)
{
    choices_set(event->choices, &theta_choice, NULL);
}

static void forget_change(Choices *choices)
{
    while (chosen_change(choices))
        choices_set(choices, chosen_change(choices), NULL);
    choices_set(choices, &theta_choice, NULL);
}

static void ask_afresh(Event *event)
{
    forget_change(event->choices);
    if (choices_word(event->choices, &question_choice) == 1 + CHANGE_NEW_ROW)
        choices_set(event->choices, &answer_page_choice, NULL);
    event->reply = (Reply){REPLY_GO_TO, .step = 0};
}

#define CHANGE_CHOICE(key, help, argument)                                                         \
    {                                                                                              \
        key, CHOICE_TEXT, N_("The Change"), help, argument,                                        \
            .lifetime = LASTS_DOCUMENT, .check = check_change, .on_change = forget_theta           \
    }

const Choice change_choices[N_CHANGE_KINDS] = {
    CHANGE_CHOICE("rhs", N_("Add θ to a right-hand side, or to several: wood=1,hours=-2"),
                  N_("ROW")),
    CHANGE_CHOICE("cost", N_("Add θ to a cost, or to several: x=1,y=-2"), N_("VARIABLE")),
    CHANGE_CHOICE("entry", N_("Add θ to an entry of the matrix"), N_("ROW,VARIABLE")),
    CHANGE_CHOICE("new-variable",
                  N_("Add a variable with this column, and θ as its cost: wood=2,hours=1"),
                  N_("COLUMN")),
    CHANGE_CHOICE("new-row", N_("Add a constraint, with θ on its right-hand side"),
                  N_("CONSTRAINT")),
};

const Choice let_choice = {"let", .help = N_("Add θ to a named number, wherever it stands"),
                           .argument = N_("NAME"), .lifetime = LASTS_DOCUMENT};

const Choice question_choice = {
    NULL,
    CHOICE_WORD,
    N_("Kind of Change"),
    .words = WORDS("report", "rhs", "cost", "entry", "new-variable", "new-row"),
    .titles = WORDS(N_("One right-hand side or cost"), N_("Several right-hand sides"),
                    N_("Several costs"), N_("An entry of the matrix"), N_("A new variable"),
                    N_("A new constraint")),
    .lifetime = LASTS_DOCUMENT,
    .on_change = ask_afresh};

const Choice *chosen_change(const Choices *choices)
{
    for (const Choice *const *choice = CHOICES(CHANGE_CHOICES); *choice; choice++)
        if (choices_text(choices, *choice))
            return *choice;
    return NULL;
}

/* The row and the variable that θ touches, for a change of one number. Either may be NONE. */
typedef struct {
    int row;
    int variable;
} Spot;

static Spot chosen_spot(const Problem *problem, const Choices *choices)
{
    for (ChangeKind kind = 0; kind <= CHANGE_ENTRY; kind++) {
        const char *text = choices_text(choices, &change_choices[kind]);
        g_autoptr(Change) change = text ? fragment_read_change(problem, kind, text, NULL) : NULL;
        if (change && change_is_single(change, NULL))
            return (Spot){kind == CHANGE_COST ? NONE : change_row(change),
                          kind == CHANGE_RHS ? NONE : change_variable(change)};
    }
    return (Spot){NONE, NONE};
}

static void choose_spot(Choices *choices, const Problem *problem, Spot spot)
{
    g_autoptr(Typeset) set = typeset_new(NULL, (TypesetOptions){0});
    const char *row = spot.row == NONE ? NULL : problem_constraint(problem, spot.row)->name;
    const char *variable =
        spot.variable == NONE ? NULL : problem_variable(problem, spot.variable)->name;
    const Choice *choice = &change_choices[row && variable ? CHANGE_ENTRY
                                           : row           ? CHANGE_RHS
                                                           : CHANGE_COST];
    choices_set(choices, choice, typeset_join(set, row, ", ", variable));
}

void question_complete(const Study *study, Choices *choices)
{
    const Choice *change = chosen_change(choices);
    if (change == &let_choice)
        return;
    const Spot spot = chosen_spot(study->problem, choices);
    if (change && !choices_text(choices, &question_choice))
        choices_set_word(choices, &question_choice,
                         (spot.row == NONE) != (spot.variable == NONE)
                             ? ASKS_REPORT
                             : 1 + (int)(change - change_choices));
    const int question = choices_word(choices, &question_choice);
    const bool is_picked = question == ASKS_REPORT || question == 1 + CHANGE_ENTRY;
    if (is_picked ? spot.row != NONE || spot.variable != NONE : change != NULL)
        return;
    if (change)
        forget_change(choices);
    g_autoptr(Typeset) set = typeset_new(study->problem, (TypesetOptions){0});
    const Parameter usual = suggest_parameter(study->solution);
    const int row = suggest_row(study->solution);
    if (question == ASKS_REPORT && study->problem->sense != SENSE_NONE)
        choose_spot(choices, study->problem,
                    usual.kind == PARAMETER_RHS ? (Spot){usual.index, NONE}
                                                : (Spot){NONE, usual.index});
    else if (question == 1 + CHANGE_ENTRY && row != NONE)
        choose_spot(choices, study->problem, (Spot){row, suggest_variable(study->solution)});
    else if (!is_picked &&
             (row != NONE || question == 1 + CHANGE_COST || question == 1 + CHANGE_NEW_ROW))
        choices_set(choices, &change_choices[question - 1],
                    suggest_change(set, study->solution, (ChangeKind)(question - 1)));
}

static void pick(Event *event, Spot spot)
{
    forget_change(event->choices);
    choose_spot(event->choices, event->context->study->problem, spot);
}

static void pick_in_report(Event *event)
{
    if (event->row != NONE)
        pick(event,
             event->index == PARAMETER_RHS ? (Spot){event->row, NONE} : (Spot){NONE, event->row});
}

static void pick_in_matrix(Event *event)
{
    const Spot before = chosen_spot(event->context->study->problem, event->choices);
    pick(event, (Spot){event->row == NONE ? before.row : event->row,
                       event->column == NONE ? before.variable : event->column});
}

void question_click(Event *event)
{
    const Problem *problem = event->context->study->problem;
    const Target target = event->target;
    const int question = choices_word(event->choices, &question_choice);
    const Spot before = chosen_spot(problem, event->choices);
    const int count = problem_n_variables(problem);
    const bool is_row = target.kind == TARGET_LINE &&
                        target.index < problem_n_constraints(problem) &&
                        problem_constraint(problem, target.index)->kind == CONSTRAINT_ROW;
    if (!chosen_change(event->choices))
        return;
    if (is_row && question == ASKS_REPORT)
        pick(event, (Spot){target.index, NONE});
    else if (is_row && question == 1 + CHANGE_ENTRY)
        pick(event, (Spot){target.index, (before.variable + (target.index == before.row)) % count});
    else if (target.kind == TARGET_ARROW && question == ASKS_REPORT)
        pick(event, (Spot){NONE, (before.variable + 1) % count});
}

void question_describe(const Context *context, Page *page)
{
    const int question = choices_word(context->choices, &question_choice);
    const ChangeKind kind = (ChangeKind)(question - 1);
    const Spot spot = chosen_spot(page->problem, context->choices);
    page_add_choice(page, context, &question_choice);
    if (question == ASKS_REPORT) {
        report_show(context, page,
                    spot.row != NONE ? (Parameter){PARAMETER_RHS, spot.row}
                                     : (Parameter){PARAMETER_COST, spot.variable},
                    pick_in_report);
        return;
    }
    page_add(page, BLOCK_HINT, words_prompt(page->set, kind));
    if (kind != CHANGE_ENTRY) {
        page_add_choice(page, context, &change_choices[kind])->keeps_empty = true;
    } else if (spot.row != NONE) {
        Block *matrix = page_add_table(page, "matrix", _("Matrix"),
                                       table_of_matrix(page->set, spot.row, spot.variable));
        matrix->style = STYLE_SHORT;
        block_listen(matrix, pick_in_matrix);
    }
}
