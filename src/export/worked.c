#include "export/worked.h"

#include "base/translation.h"
#include "export/document.h"
#include "lens/plot.h"
#include "lenses/duality/lens.h"
#include "lenses/registry.h"
#include "lenses/simplex/choices.h"
#include "lenses/simplex/lens.h"
#include "text/statement.h"

enum {
    MOST_COLUMNS = 100,
    MOST_STEPS = 300,
};

bool worked_can_be_written(const Study *study, GError **error)
{
    const EqualityForm *form = study->solution->walk->form;
    const bool fits = MAX(form->n_real, form->n_equations) <= MOST_COLUMNS;
    if (!fits)
        g_set_error(
            error, FAILURE, FAILURE_TOO_LARGE,
            _("The problem is larger than the limit of %d rows or columns for a worked solution."),
            MOST_COLUMNS);
    return fits;
}

/* Moves the blocks that are for print, and draws the lens's second figure where it is asked for. */
static void print_blocks(Page *page, Page *step, const Lens *lens, const Context *context)
{
    Context low = *context;
    /* On a slide it has half the width, so it is drawn small for its type to come out large. */
    low.figure_size = context->medium == MEDIUM_SLIDES
                          ? (Point){400, 280}
                          : (Point){low.figure_size.x, 0.6 * low.figure_size.y};
    for (guint k = 0; k < step->blocks->len; k++) {
        Block *block = page_block(step, k);
        if (block_is_control(block, CONTROL_FIGURE)) {
            page_add_figure(page, &low, lens_figure(lens, &low, true));
        } else if (block->kind <= BLOCK_FIGURE) {
            page_append(page, *block);
            *block = (Block){BLOCK_HINT};
        }
    }
}

static void add_problem(Page *page, const char *note)
{
    page_add(page, BLOCK_SECTION, _("The problem"));
    page_add_table(page, "problem", NULL, table_of_statement(page->set));
    page_add(page, BLOCK_DISPLAY, words_restrictions(page->set));
    page_add(page, BLOCK_PARAGRAPH, note);
}

/* The order is that in which a course comes to them. */
static void add_summaries(Page *page, const Context *context)
{
    const Lens *const first[] = {&simplex_lens, &duality_lens};
    g_autoptr(Page) parts = page_new(page->problem, page->set->options);
    for (size_t k = 0; k < G_N_ELEMENTS(first); k++)
        first[k]->summarize(context, parts);
    for (const Lens *const *lens = all_lenses(); *lens; lens++)
        if ((*lens)->summarize && *lens != first[0] && *lens != first[1] &&
            !lens_objection(*lens, context))
            (*lens)->summarize(context, parts);
    print_blocks(page, parts, &simplex_lens, context);
}

static void add_steps(Page *page, const Lens *lens, Context *context)
{
    const int count = MAX(lens_count_steps(lens, context), 1);
    page_add(page, BLOCK_SECTION, _(lens->title));
    context->position = count - 1;
    page_add_figure(page, context, lens_figure(lens, context, false));
    for (int step = 0; step < count; step++) {
        g_autoptr(Page) described = page_new(page->problem, page->set->options);
        context->position = step;
        lens_describe(lens, context, described);
        print_blocks(page, described, lens, context);
    }
}

static bool shows_relaxation(const Lens *lens, const Context *context)
{
    const Lens *truth = lenses_find_verdict(context);
    return truth && truth != lens;
}

/* Under the step's own first heading, or else the lens's title. Where there is no plot, the second
 * figure stands in for it. */
static void add_slide(Page *page, const Lens *lens, const Context *context)
{
    g_autoptr(Page) step = page_new(page->problem, page->set->options);
    const Lens *shown = lens_page(lens, context->choices);
    const char *heading = NULL;
    Figure *figure = lens_figure(lens, context, false);
    lens_describe(lens, context, step);
    for (guint k = 0; k < step->blocks->len; k++) {
        Block *block = page_block(step, k);
        if (!figure && block_is_control(block, CONTROL_FIGURE)) {
            figure = lens_figure(lens, context, true);
            block->kind = BLOCK_HINT;
        }
        if (block->kind != BLOCK_HEADING)
            continue;
        block->kind = heading ? BLOCK_SECTION : BLOCK_HINT;
        heading = heading ? heading : block->text;
    }
    if (!heading && lens_count_steps(lens, context) > 1)
        heading = typeset_printf(page->set, _("Step %d"), (int)context->position);
    if (!heading)
        heading =
            shown == lens
                ? _(lens->title)
                : _(lens->choices[0]->titles[choices_word(context->choices, lens->choices[0])]);
    page_add(page, BLOCK_HEADING,
             shows_relaxation(lens, context)
                 ? typeset_join(page->set, _("Relaxation"), " · ", heading)
                 : heading);
    page_add_figure(page, context, figure);
    print_blocks(page, step, lens, context);
}

/* As Page Down or Page Up would, or with 0, as the lens first comes into view. Returns false at the
 * end. */
static bool turn_page(const Lens *lens, Context *context, Choices *choices, int direction)
{
    const Handler turn = lens_page(lens, choices)->turn_page;
    Event event = {context, choices, .direction = direction};
    if (turn)
        turn(&event);
    lens_compute(lens, context);
    return turn && event.reply.kind == REPLY_NONE;
}

/* One for each step; or if there are none, for each press of the clicker, from as far back as that
 * goes. After a relaxation comes the true answer. */
static void add_slides(Page *page, const Lens *lens, Context *context, Choices *choices)
{
    const int count = lens_count_steps(lens, context);
    const bool turns = count == 0 && !lens->pages;
    if (turns)
        turn_page(lens, context, choices, 0);
    for (int k = 0; turns && k < MOST_STEPS / 2 && turn_page(lens, context, choices, -1);)
        k++;
    for (int k = 0;
         k < MAX(count, 1) || (turns && k < MOST_STEPS && turn_page(lens, context, choices, 1));
         k++) {
        context->position = MIN(k, MAX(count - 1, 0));
        add_slide(page, lens, context);
    }
    if (!shows_relaxation(lens, context))
        return;
    g_autoptr(Page) truth = page_new(page->problem, page->set->options);
    lenses_find_verdict(context)->summarize(context, truth);
    if (truth->blocks->len == 0)
        return;
    page_block(truth, 0)->kind = BLOCK_HEADING;
    if (page_block(truth, truth->blocks->len - 1)->kind == BLOCK_FIGURE)
        g_ptr_array_insert(truth->blocks, 1,
                           g_ptr_array_steal_index(truth->blocks, truth->blocks->len - 1));
    print_blocks(page, truth, lens, context);
}

static bool can_follow(const Lens *lens, const Context *context, GError **error)
{
    const int count = lens_count_steps(lens, context);
    if (count > MOST_STEPS)
        g_set_error(error, FAILURE, FAILURE_TOO_LARGE,
                    _("The method takes more than the limit of %d steps for a worked solution. "
                      "Another rule or order may be quicker."),
                    MOST_STEPS);
    /* What is next best, such as the usual start, will do. */
    return count <= MOST_STEPS && (context->answer.value || lens_check(lens, context, error));
}

static GBytes *set_page(const Page *page, WorkedKind kind, const FigureState *state)
{
    if (kind != WORKED_LATEX)
        return (kind == WORKED_PDF ? page_as_pdf : page_as_slides)(page, &state->theme,
                                                                   state->fonts);
    char *text = page_as_latex(page);
    return g_bytes_new_take(text, strlen(text));
}

GBytes *worked_write(const Context *given, const WorkedOptions *options, GError **error)
{
    g_return_val_if_fail(given->study && given->runner && given->text, NULL);
    g_auto(English) english G_GNUC_UNUSED = english_unless(options->translates);
    const Problem *problem = given->study->problem;
    const Lens *lens = options->lens ? options->lens : &simplex_lens;
    const bool wants_slides = options->kind == WORKED_SLIDES;
    g_autoptr(Fonts) fonts = fonts_new(FIGURE_FONT);
    g_autoptr(Choices) choices = choices_copy(given->choices, NULL);
    Context context = {given->study,
                       given->text,
                       choices,
                       given->runner,
                       wants_slides ? MEDIUM_SLIDES : MEDIUM_PAPER,
                       {options->is_for_print ? theme_for_print() : theme_get(false, false), fonts,
                        given->state.numbers},
                       wants_slides ? (Point){600, 600} : (Point){760, 580}};
    if (lens == &simplex_lens &&
        (!options->lens || choices_word(choices, &simplex_page_choice) == PAGE_PRACTICE))
        choices_set(choices, &simplex_page_choice, NULL);
    lens_complete(lens, context.study, choices);
    lens_compute(lens, &context);
    if (!can_follow(lens, &context, error))
        return NULL;
    g_autoptr(Page) page = page_new(problem, context.state.numbers);
    const char *title =
        problem->title
            ? typeset_take(page->set, g_strndup(problem->title, strcspn(problem->title, "\n")))
            : _("Worked solution");
    page_append(page, (Block){BLOCK_TITLE, .text = title});
    if (wants_slides) {
        add_slides(page, lens, &context, choices);
    } else if (options->lens) {
        add_problem(page, shows_relaxation(lens, &context)
                              ? _("What follows is about its linear relaxation.")
                              : NULL);
        add_steps(page, lens, &context);
    } else {
        add_problem(page, shows_relaxation(lens, &context)
                              ? _("All but the last section are about its linear relaxation.")
                              : NULL);
        add_summaries(page, &context);
    }
    return set_page(page, options->kind, &context.state);
}
