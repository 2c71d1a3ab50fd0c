#include "lens/control.h"

void event_choose(Event *event, const Choice *choice, const char *text)
{
    choices_set(event->choices, choice, text);
    if (choice->on_change)
        choice->on_change(event);
}

static void control_free(void *data)
{
    Control *control = data;
    g_ptr_array_unref(control->items);
    vector_free(control->stops);
    g_free(control);
}

Control *block_listen(Block *block, Handler act)
{
    static _Thread_local Control unused;
    if (block->kind < BLOCK_TABLE)
        return &unused;
    block->free_object = control_free;
    block->object = g_memdup2(&(Control){.act = act,
                                         .items = g_ptr_array_new_null_terminated(1, NULL, TRUE),
                                         .constraint = NONE},
                              sizeof(Control));
    return block->object;
}

Control *page_add_control(Page *page, ControlKind kind, const char *name, const char *text,
                          Handler act)
{
    g_assert(name);
    Control *control =
        block_listen(page_append(page, (Block){BLOCK_CONTROL, .name = name, .text = text}), act);
    control->kind = kind;
    return control;
}

Control *page_add_choice(Page *page, const Context *context, const Choice *choice)
{
    g_assert(choice->title);
    const ControlKind kind = choice->kind == CHOICE_WORD   ? CONTROL_MENU
                             : choice->kind == CHOICE_FLAG ? CONTROL_CHECK
                                                           : CONTROL_ENTRY;
    Control *control = page_add_control(page, kind, choice->key ? choice->key : choice->title,
                                        _(choice->title), NULL);
    control->choice = choice;
    control->value = typeset_take(page->set, g_strdup(choices_text(context->choices, choice)));
    if (kind == CONTROL_CHECK)
        control->selected = choices_flag(context->choices, choice);
    if (kind == CONTROL_MENU)
        control->selected = choices_word(context->choices, choice);
    for (int k = 0; kind == CONTROL_MENU && choice->words[k]; k++)
        g_ptr_array_add(control->items,
                        (char *)(choice->titles ? _(choice->titles[k]) : choice->words[k]));
    return control;
}

void page_add_take_back(Page *page, Handler take_back, bool is_enabled)
{
    Control *button =
        page_add_control(page, CONTROL_BUTTON, "take_back", _("Take Back"), take_back);
    button->icon = "edit-undo-symbolic";
    button->is_disabled = !is_enabled;
}
