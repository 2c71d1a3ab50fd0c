#include "cli/options.h"
#include "lenses/integer/pages.h"
#include "lenses/simplex/json.h"
#include "lenses/simplex/pages.h"
#include "lenses/simplex/step-words.h"
#include "text/solution-words.h"

#include <string.h>
#include <unistd.h>

/* The pages that are printed, without their figures, which this program cannot draw. */
static const Lens walk = {
    .analysis = &walk_analysis, .count_steps = walk_count_frames, .describe = walk_describe};
static const Lens cuts = {.analysis = &cuts_analysis,
                          .count_steps = cuts_count_steps,
                          .describe = cuts_describe,
                          .json = cuts_json};
static const Lens tree = {.analysis = &tree_analysis,
                          .count_steps = tree_count_steps,
                          .describe = tree_describe,
                          .json = tree_json};

static const char *integer_page;

static const Choice *const *list_choices(void)
{
    static const Choice *const list[] = {
        WALK_CHOICES,     &compare_choice,        &order_choice, &node_limit_choice,
        NOTATION_CHOICES, &row_operations_choice, NULL};
    return list;
}

static bool check(GError **error)
{
    return options_take_integer_method(&integer_page, error) && options_take(list_choices(), error);
}

static size_t length_of_step(const Lens *lens, Context context, int step)
{
    g_autoptr(Page) page = page_new(context.study->problem, context.state.numbers);
    context.position = step;
    lens_describe(lens, &context, page);
    g_autofree char *text = page_as_text(page);
    return strlen(text);
}

/* Every step; but on a terminal, only as many as can be read there. Returns whether that is all. */
static bool add_steps(Page *page, const Lens *lens, const Context *context)
{
    const size_t most_on_a_terminal = 100000;
    const int count = MAX(lens_count_steps(lens, context), 1);
    int n_shown = isatty(STDOUT_FILENO) ? 0 : count;
    for (size_t length = 0; n_shown < count; n_shown++) {
        length += length_of_step(lens, *context, n_shown);
        if (length > most_on_a_terminal)
            break;
    }
    lens_describe_first(lens, context, n_shown, page);
    if (n_shown < count)
        page_add(
            page, BLOCK_PARAGRAPH,
            typeset_printf(page->set,
                           ngettext("%d step is left out, as too long for a terminal. To get "
                                    "everything, add “> steps.txt” or “| less -S” to the command.",
                                    "%d steps are left out, as too long for a terminal. To get "
                                    "everything, add “> steps.txt” or “| less -S” to the command.",
                                    count - n_shown),
                           count - n_shown));
    return n_shown == count;
}

static char *print_steps(const Context *context, const Lens *lens)
{
    g_autoptr(Page) page = page_new(context->study->problem, context->state.numbers);
    add_steps(page, lens, context);
    return page_as_text(page);
}

static char *print_walk(const Context *context)
{
    const SimplexRun *simplex = context->answer.value;
    g_autoptr(Page) page = page_new(context->study->problem, context->state.numbers);
    if (!add_steps(page, &walk, context))
        page_add(page, BLOCK_PARAGRAPH, words_verdict(page->set, context->study->solution));
    else if (simplex->proof)
        page_add_proof(page, simplex->proof);
    if (simplex->by_rule[0].walk)
        page_add_table(page, "rules", NULL, table_of_rules(simplex));
    return page_as_text(page);
}

static char *run(const Request *request, GError **error)
{
    const Lens *lens = !integer_page ? &walk : g_str_equal(integer_page, "cuts") ? &cuts : &tree;
    g_autoptr(Study) study = study_new_undrawn(request->problem, NULL, error);
    Context context = request_context(request, study);
    if (lens == &walk)
        command_notice_relaxation(request);
    if (!study || !context_compute(&context, lens, error))
        return NULL;
    if (lens != &walk)
        return request->wants_json ? lens->json(&context) : print_steps(&context, lens);
    command_notice_walk(request, context.answer.value);
    return request->wants_json ? json_of_run(context.answer.value) : print_walk(&context);
}

const Command steps_command = {"steps", N_("Show the simplex method, pivot by pivot"),
                               {NULL},  check,
                               run,     .list_choices = list_choices};
