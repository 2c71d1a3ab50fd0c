/* The walk, a step at a time: its tableau and its reason, and at the last, the proof. */
#include "lenses/simplex/form-words.h"
#include "lenses/simplex/pages.h"
#include "lenses/simplex/start-words.h"
#include "lenses/simplex/step-words.h"

static SimplexRun *follow(const Inputs *inputs, GArray *moves, GError **error)
{
    const Choices *choices = inputs->choices;
    const EqualityForm *form = inputs->study->solution->walk->form;
    const char *names = choices_text(choices, &basis_choice);
    const char *complaint = NULL;
    g_autoptr(Typeset) set = typeset_new(form->problem, inputs->numbers);
    g_autoptr(GArray) start =
        names && *names ? read_column_names(set, form, names, &complaint) : NULL;
    const WalkOptions options = {(Method)choices_word(choices, &method_choice),
                                 (Rule)choices_word(choices, &rule_choice),
                                 .escapes_cycles = choices_flag(choices, &escape_choice),
                                 .visits_tie = choices_flag(choices, &other_optimum_choice),
                                 .stops_after_choices = moves != NULL};
    SimplexRun *simplex = simplex_run_new(
        inputs->study, &(RunRequest){options, start, moves, choices_flag(choices, &compare_choice)},
        inputs->progress);
    if (simplex && start && !simplex->uses_start)
        complaint = words_start(set, form, start, simplex->start);
    if (complaint)
        g_set_error_literal(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, complaint);
    return simplex;
}

static void *follow_rule(const Inputs *inputs, GError **error)
{
    return follow(inputs, NULL, error);
}

static void *follow_student(const Inputs *inputs, GError **error)
{
    g_autoptr(GArray) numbers = choices_list(inputs->choices, &moves_choice);
    g_autoptr(GArray) moves = g_array_new(FALSE, FALSE, sizeof(Step));
    for (guint k = 0; k < numbers->len; k += 3) {
        const int *move = &g_array_index(numbers, int, k);
        g_array_append_vals(moves,
                            &(Step){.move = (Move)move[0], .entering = move[1], .row = move[2]}, 1);
    }
    return follow(inputs, moves, error);
}

const Analysis walk_analysis = {follow_rule, (GDestroyNotify)simplex_run_free,
                                CHOICES(WALK_CHOICES, &compare_choice)};
const Analysis practice_analysis = {follow_student, (GDestroyNotify)simplex_run_free,
                                    CHOICES(WALK_CHOICES, &moves_choice)};

static const Walk *walk_of(const Context *context)
{
    return ((const SimplexRun *)context->answer.value)->route.walk;
}

static bool is_practice(const Context *context)
{
    return choices_word(context->choices, &simplex_page_choice) == PAGE_PRACTICE;
}

static int count_beats(const Context *context, int step)
{
    const Move move = walk_step(walk_of(context), step)->move;
    return context->medium == MEDIUM_SCREEN && (move == MOVE_PIVOT || move == MOVE_TIE) &&
                   choices_flag(context->choices, &three_beats_choice)
               ? 3
               : 1;
}

int walk_frame_of(const Context *context, int step)
{
    int frame = 0;
    for (int k = 0; k < step; k++)
        frame += count_beats(context, k);
    return frame;
}

int walk_count_frames(const Context *context)
{
    return walk_frame_of(context, walk_length(walk_of(context)));
}

/* With no tableau. In practice it is always the last. */
static Shown shown_at(const Context *context, int frame)
{
    const int last = walk_length(walk_of(context)) - 1;
    int step = is_practice(context) ? last : 0;
    for (; step < last && frame >= count_beats(context, step); step++)
        frame -= count_beats(context, step);
    const Beat beat = count_beats(context, step) == 1 ? BEAT_WHOLE : (Beat)(BEAT_CHOICE + frame);
    return (Shown){step + (beat == BEAT_DONE), beat};
}

double walk_place(const Context *context)
{
    const int frame = (int)context->position;
    const int from = shown_at(context, frame).step;
    return from + (shown_at(context, frame + 1).step - from) * (context->position - frame);
}

Shown walk_shown(const Context *context)
{
    Shown shown = shown_at(context, (int)context->position);
    g_autoptr(GArray) marks = choices_list(context->choices, &marks_choice);
    const int *given = (const int *)(const void *)marks->data;
    shown.tableau = tableau_new(walk_of(context), shown.step);
    shown.marks = marks->len > 0 ? (Marks){given[0], given[1], given[2], given[3]}
                                 : marks_of(shown.tableau, shown.beat);
    return shown;
}

/* The reader keeps their step. */
static void count_beats_anew(Event *event)
{
    Context after = *event->context;
    after.choices = event->choices;
    if (after.answer.value && choices_word(after.choices, &simplex_page_choice) == PAGE_STEPS)
        event->reply =
            (Reply){REPLY_GO_TO, .step = walk_frame_of(&after, (int)walk_place(event->context))};
}

const Choice three_beats_choice = {NULL, CHOICE_FLAG, N_("Pivot in Three Beats"),
                                   .setting = "three-beats", .on_change = count_beats_anew};

void page_add_step(Page *page, const Walk *walk, int step, const Choices *choices)
{
    const Notation notation = chosen_notation(choices);
    g_autoptr(Typeset) set = typeset_new(walk->form->problem, page->set->options);
    g_autoptr(Tableau) tableau = tableau_new(walk, step);
    page_add(page, BLOCK_HEADING, words_step_heading(set, walk, tableau, step));
    page_add_table(page, "table", _("Tableau"),
                   table_of_step(set, tableau, notation, marks_of(tableau, BEAT_WHOLE)));
    page_add(page, BLOCK_PARAGRAPH, words_step_reason(set, walk, tableau, BEAT_WHOLE));
    if (choices_flag(choices, &row_operations_choice))
        page_add(page, BLOCK_DISPLAY, words_row_operations(set, tableau, notation));
}

void page_add_proof(Page *page, const Certificate *proof)
{
    page_add(page, BLOCK_PARAGRAPH, words_proof_table(page->set, proof));
    page_add_table(page, "proof", _("Proof"), table_of_proof(page->set, proof));
}

static void escape(Event *event)
{
    event_choose(event, &escape_choice, "yes");
}

static void visit_other_optimum(Event *event)
{
    event_choose(event, &other_optimum_choice, "yes");
    event->reply.kind = REPLY_STEP_ON;
}

static void start_as_usual(Event *event)
{
    event_choose(event, &basis_choice, NULL);
}

/* In practice, those of the pivot that the student has just made. */
static const char *words_operations(const Context *context, Typeset *set, const Shown *shown)
{
    const bool looks_back =
        shown->beat == BEAT_DONE || (shown->tableau->step.move == MOVE_OPEN && shown->step > 0);
    if (!choices_flag(context->choices, &row_operations_choice) ||
        (!looks_back && shown->beat != BEAT_WHOLE))
        return NULL;
    g_autoptr(Tableau) before = looks_back ? tableau_new(walk_of(context), shown->step - 1) : NULL;
    return words_row_operations(set, before ? before : shown->tableau,
                                chosen_notation(context->choices));
}

static void show_details(const Context *context, Page *page, const Shown *shown)
{
    const SimplexRun *simplex = context->answer.value;
    const Walk *walk = simplex->route.walk;
    const bool is_last = shown->step == walk_length(walk) - 1 && shown->beat != BEAT_DONE;
    const char *start = choices_text(context->choices, &basis_choice);
    if (is_last && walk_ending(walk)->move == MOVE_CYCLED)
        page_add_control(page, CONTROL_BUTTON, "escape", _("Continue under Bland’s Rule"), escape)
            ->is_suggested = true;
    if (is_last && walk->has_tie)
        page_add_control(page, CONTROL_BUTTON, "other_optimum", _("Pivot to the Other Optimum"),
                         visit_other_optimum);
    page_add(page, BLOCK_DISPLAY, words_operations(context, page->set, shown));
    page_add(page, BLOCK_DISPLAY, is_last ? words_cycle(page->set, walk) : NULL);
    if (simplex->uses_start)
        page_add_paragraph(
            page, "start", 0,
            words_start(page->set, walk->form, simplex->start_columns, simplex->start));
    if (start && *start)
        page_add_control(page, CONTROL_BUTTON, "usual_start", _("Back to the Usual Start"),
                         start_as_usual);
    if (simplex->by_rule[0].walk)
        page_add_table(page, "rules", _("Rules"),
                       table_choose_row(table_of_rules(simplex),
                                        choices_word(context->choices, &rule_choice)));
    if (!is_last || !simplex->proof)
        return;
    g_autoptr(Vector) values =
        simplex->proof->status == STATUS_OPTIMAL ? basis_solution(shown->tableau->basis) : NULL;
    page_add(page, BLOCK_DISPLAY, values ? words_mapping(page->set, walk->form, values) : NULL);
    page_add(page, BLOCK_SECTION, _("Proof"));
    page_add_proof(page, simplex->proof);
}

Block *walk_show(const Context *context, Page *page, const char *feedback, bool is_mistake)
{
    const Walk *walk = walk_of(context);
    Typeset *set = page->set;
    g_auto(Shown) shown = walk_shown(context);
    g_autoptr(Tableau) before = shown.beat == BEAT_DONE ? tableau_new(walk, shown.step - 1) : NULL;
    g_autoptr(Vector) point = basis_point(shown.tableau->basis);
    Table *table =
        table_of_step(set, shown.tableau, chosen_notation(context->choices), shown.marks);
    page->area = AREA_HEAD;
    page_add_paragraph(page, "heading", STYLE_STRONG, words_step_title(set, walk, shown.step));
    page_add_paragraph(page, "point", 0, typeset_assignment(set, point, 12));
    page_add(page, BLOCK_HINT, table ? NULL : words_tableau_too_large());
    Block *block = page_add_table(page, "table", _("Tableau"), table);
    page_add_paragraph(
        page, "reason", STYLE_REASON | (is_mistake ? STYLE_MISTAKE : 0),
        typeset_join(set, feedback, " ",
                     words_step_reason(set, walk, before ? before : shown.tableau, shown.beat)));
    page->area = AREA_BODY;
    show_details(context, page, &shown);
    return block;
}

void walk_describe(const Context *context, Page *page)
{
    const Walk *walk = walk_of(context);
    const int step = (int)context->position;
    if (context->medium == MEDIUM_SCREEN) {
        walk_show(context, page, NULL, false);
        return;
    }
    if (step == 0 && context->medium == MEDIUM_PAPER) {
        page_add(page, BLOCK_PARAGRAPH,
                 tableau_is_too_large(walk->form) ? words_tableau_too_large() : NULL);
        page_add_auxiliary(page, walk->form, walk_step(walk, 0)->phase);
    }
    page_add_step(page, walk, step, context->choices);
    if (step == walk_length(walk) - 1)
        page_add(page, BLOCK_DISPLAY, words_cycle(page->set, walk));
}
