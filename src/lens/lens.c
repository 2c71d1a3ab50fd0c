#include "lens/lens.h"

const Lens *lens_page(const Lens *lens, const Choices *choices)
{
    g_assert(!lens->pages || lens->choices[0]->kind == CHOICE_WORD);
    return lens->pages ? lens->pages[choices_word(choices, lens->choices[0])] : lens;
}

void lens_list_choices(const Lens *lens, GPtrArray *list)
{
    for (const Choice *const *choice = lens->choices; choice && *choice; choice++)
        if (!g_ptr_array_find(list, *choice, NULL))
            g_ptr_array_add(list, (void *)*choice);
    for (const Lens *const *page = lens->pages; page && *page; page++)
        lens_list_choices(*page, list);
}

const char *lens_objection(const Lens *lens, const Context *context)
{
    return lens->objection ? lens->objection(context) : NULL;
}

void lens_complete(const Lens *lens, const Study *study, Choices *choices)
{
    if (lens->complete)
        lens->complete(study, choices);
}

void lens_compute(const Lens *lens, Context *context)
{
    g_return_if_fail(context->study && context->runner);
    const Analysis *analysis = lens_page(lens, context->choices)->analysis;
    context->answer =
        analysis && !lens_objection(lens, context) ? analysis_ask(analysis, context) : (Answer){0};
}

bool lens_check(const Lens *lens, const Context *context, GError **error)
{
    const char *objection = lens_objection(lens, context);
    if (objection)
        g_set_error_literal(error, FAILURE, FAILURE_REFUSED, objection);
    else if (context->answer.error)
        g_propagate_error(error, g_error_copy(context->answer.error));
    return !objection && !context->answer.error;
}

static bool is_ready(const Lens *lens, const Context *context)
{
    return !lens_objection(lens, context) &&
           (context->answer.value || !lens_page(lens, context->choices)->analysis);
}

int lens_count_steps(const Lens *lens, const Context *context)
{
    const Lens *shown = lens_page(lens, context->choices);
    return shown->count_steps && is_ready(lens, context) ? shown->count_steps(context) : 0;
}

bool lens_hides_answer(const Lens *lens, const Context *context)
{
    const Lens *shown = lens_page(lens, context->choices);
    return shown->hides_answer && shown->hides_answer(context);
}

Figure *lens_figure(const Lens *lens, const Context *context, bool is_second)
{
    g_return_val_if_fail(context->study, NULL);
    const Lens *shown = lens_page(lens, context->choices);
    Figure *(*make)(const Context *) = is_second ? shown->second_figure : shown->figure;
    return make ? make(context) : NULL;
}

static void introduce(const Lens *lens, const Context *context, Page *page)
{
    page->area = AREA_HEAD;
    if (lens->introduce) {
        lens->introduce(context, page);
        return;
    }
    for (const Choice *const *choice = lens->choices; choice && *choice; choice++) {
        if (!(*choice)->title || (*choice)->setting)
            continue;
        Control *control = page_add_choice(page, context, *choice);
        control->kind = lens->pages && choice == lens->choices ? CONTROL_TABS : control->kind;
    }
    page->area = AREA_BODY;
}

static bool has_control(const Page *page, ControlKind kind)
{
    for (guint k = 0; k < page->blocks->len; k++)
        if (block_is_control(page_block(page, k), kind))
            return true;
    return false;
}

/* All that comes before the description itself. */
static void begin_panel(const Lens *lens, const Context *context, Page *page)
{
    const Answer answer = context->answer;
    const char *objection = lens_objection(lens, context);
    page_add(page, BLOCK_PARAGRAPH, objection);
    introduce(lens, context, page);
    if (lens->pages && !objection)
        introduce(lens_page(lens, context->choices), context, page);
    if (answer.awaited)
        page_add_control(page, CONTROL_PROGRESS, "progress", NULL, NULL);
    page_add_paragraph(page, "complaint", STYLE_MISTAKE,
                       answer.error ? answer.error->message : NULL);
}

void lens_describe(const Lens *lens, const Context *context, Page *page)
{
    g_return_if_fail(context->study && context->position >= 0);
    const Lens *shown = lens_page(lens, context->choices);
    if (context->medium == MEDIUM_SCREEN)
        begin_panel(lens, context, page);
    if (shown->describe && is_ready(lens, context))
        shown->describe(context, page);
    page->area = AREA_FOOT;
    if (context->medium == MEDIUM_SCREEN && lens_count_steps(lens, context) > 0 &&
        !has_control(page, CONTROL_TRANSPORT))
        page_add_control(page, CONTROL_TRANSPORT, "transport", NULL, NULL);
    page->area = AREA_BODY;
}

void lens_describe_first(const Lens *lens, const Context *context, int count, Page *page)
{
    Context at = *context;
    for (int step = 0; step < count; step++) {
        at.position = step;
        lens_describe(lens, &at, page);
    }
}

void lens_describe_all(const Lens *lens, const Context *context, Page *page)
{
    lens_describe_first(lens, context, MAX(lens_count_steps(lens, context), 1), page);
}
