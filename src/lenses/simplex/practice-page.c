/* Practice: takes the student's pivots and calls, checks them, and gives hints. */
#include "lenses/simplex/pages.h"
#include "lenses/simplex/practice-words.h"
#include "lenses/simplex/run.h"

/* What is said to them starts with one of these, or with the number of hints so far. */
enum {
    MISTAKE = '!',
    MOST_HINTS = 3,
};

static void say_mistake(Event *event, const char *words)
{
    g_autofree char *text = g_strdup_printf("%c%s", MISTAKE, words);
    choices_set(event->choices, &feedback_choice, text);
}

static void mark(Event *event, Marks marks)
{
    choices_set_list(
        event->choices, &marks_choice, 0,
        (const int[]){marks.row, marks.column, marks.has_ratios, marks.has_dual_ratios}, 4);
}

static int count_moves(const Choices *choices)
{
    g_autoptr(GArray) numbers = choices_list(choices, &moves_choice);
    return (int)numbers->len / 3;
}

static void make_move(Event *event, Step move)
{
    choices_set_list(event->choices, &moves_choice, 3 * count_moves(event->choices),
                     (const int[]){move.move, move.entering, move.row}, 3);
    forget_feedback(event);
}

static void take_back(Event *event)
{
    choices_set_list(event->choices, &moves_choice, 3 * (count_moves(event->choices) - 1), NULL, 0);
    choices_set(event->choices, &other_optimum_choice, NULL);
    forget_feedback(event);
}

/* The tableau that awaits a move, or NULL. */
static Tableau *open_tableau(const Context *context)
{
    const SimplexRun *simplex = context->answer.value;
    const Walk *walk = simplex ? simplex->route.walk : NULL;
    return walk && walk_ending(walk)->move == MOVE_OPEN && !tableau_is_too_large(walk->form)
               ? tableau_new(walk, walk_length(walk) - 1)
               : NULL;
}

static Tableau *sound_tableau(Event *event)
{
    g_autoptr(Tableau) tableau = open_tableau(event->context);
    if (!tableau || tableau_is_sound(tableau))
        return g_steal_pointer(&tableau);
    event->reply = (Reply){REPLY_TELL, g_strdup(_("Take back the last pivot first."))};
    return NULL;
}

static void try_pivot(Event *event, const Tableau *tableau, int row, int column)
{
    g_autoptr(Typeset) set = context_new_typeset(event->context);
    if (check_pivot(tableau, row, column).kind >= PIVOT_ON_ZERO)
        say_mistake(event, words_pivot_verdict(set, tableau, row, column));
    else
        make_move(event, (Step){.move = MOVE_PIVOT, .entering = column, .row = row});
}

/* An entry is a whole pivot. A heading is half of one, and waits, with its ratios, for the other.
 */
static void choose_cell(Event *event)
{
    g_autoptr(Tableau) tableau = sound_tableau(event);
    if (!tableau)
        return;
    g_auto(Shown) waiting = walk_shown(event->context);
    const bool is_dual = phase_is_dual(tableau->step.phase);
    int row = event->row;
    int column = event->column;
    if (row == NONE && is_dual)
        row = waiting.marks.row;
    else if (column == NONE && (!is_dual || waiting.marks.row == NONE))
        column = waiting.marks.column;
    if (row != NONE && column != NONE)
        try_pivot(event, tableau, row, column);
    else
        mark(event, (Marks){row, column, column != NONE && !is_dual, row != NONE && is_dual});
}

void practice_click(Event *event)
{
    if (!target_is_corner(event->target) || !event->point) {
        event->reply.kind = REPLY_DECLINE;
        return;
    }
    g_autoptr(Tableau) tableau = sound_tableau(event);
    int row = NONE;
    int column = NONE;
    if (tableau && find_pivot_to(tableau, event->point, &row, &column))
        try_pivot(event, tableau, row, column);
    else if (tableau)
        say_mistake(event, _("No one pivot leads there. A pivot lets go of one tight constraint, "
                             "and moves along the rest."));
}

static void call(Event *event)
{
    g_autoptr(Tableau) tableau = sound_tableau(event);
    if (!tableau)
        return;
    g_autoptr(Typeset) set = context_new_typeset(event->context);
    const CallVerdict verdict = check_call(tableau, (Move)event->index);
    if (verdict.kind == CALL_RIGHT)
        make_move(event, verdict.step);
    else
        say_mistake(event, words_call_verdict(set, tableau, (Move)event->index));
}

static void hint(Event *event)
{
    g_autoptr(Tableau) tableau = sound_tableau(event);
    if (!tableau)
        return;
    g_autoptr(Typeset) set = context_new_typeset(event->context);
    const char *said = choices_text(event->choices, &feedback_choice);
    const int level =
        said && *said != MISTAKE ? MIN(g_ascii_digit_value(*said) + 1, MOST_HINTS) : 1;
    Marks marks;
    const char *words =
        words_hint(set, tableau, (Rule)choices_word(event->choices, &rule_choice), level, &marks);
    choices_set(event->choices, &feedback_choice, typeset_printf(set, "%d%s", level, words));
    mark(event, marks);
}

static const char *words_feedback(const Context *context, Typeset *set, bool *is_mistake)
{
    const Walk *walk = ((const SimplexRun *)context->answer.value)->route.walk;
    const char *said = choices_text(context->choices, &feedback_choice);
    const int last = walk_length(walk) - 1;
    *is_mistake = said && *said == MISTAKE;
    if (said)
        return said + 1;
    if (walk_ending(walk)->move != MOVE_OPEN)
        return walk_ending(walk)->is_chosen ? _("Right.") : NULL;
    if (last == 0 || count_moves(context->choices) == 0)
        return context->study->picture ? _("Choose the entry to pivot on, or the next corner in "
                                           "the plot. Or say how it ends.")
                                       : _("Choose the entry to pivot on, or say how it ends.");
    if (!walk_step(walk, last - 1)->is_chosen)
        return _("Right. The real objective is back: go on from here.");
    g_autoptr(Tableau) before = tableau_new(walk, last - 1);
    *is_mistake = check_pivot(before, before->step.row, before->step.entering).kind >= PIVOT_LOSES;
    return words_pivot_verdict(set, before, before->step.row, before->step.entering);
}

static void add_button(Page *page, const char *name, const char *text, Move ending, bool is_open)
{
    Control *button =
        page_add_control(page, CONTROL_BUTTON, name, text, ending == MOVE_OPEN ? hint : call);
    button->index = (int)ending;
    button->is_disabled = !is_open;
}

void practice_describe(const Context *context, Page *page)
{
    const Phase phase = walk_ending(((const SimplexRun *)context->answer.value)->route.walk)->phase;
    g_autoptr(Tableau) tableau = open_tableau(context);
    const bool is_open = tableau && tableau_is_sound(tableau);
    bool is_mistake = false;
    const char *feedback = words_feedback(context, page->set, &is_mistake);
    block_listen(walk_show(context, page, feedback, is_mistake), choose_cell);
    page_add_control(page, CONTROL_EXERCISES, "exercise", NULL, NULL);
    page->area = AREA_FOOT;
    add_button(page, "optimal",
               phase == PHASE_ONE || phase == PHASE_DUAL_ONE ? _("Feasible") : _("Optimal"),
               MOVE_OPTIMAL, is_open);
    add_button(page, "unbounded", _("Unbounded"), MOVE_UNBOUNDED, is_open);
    add_button(page, "infeasible", _("Infeasible"), MOVE_INFEASIBLE, is_open);
    add_button(page, "hint", _("Hint"), MOVE_OPEN, is_open);
    page_add_take_back(page, take_back, count_moves(context->choices) > 0);
}
