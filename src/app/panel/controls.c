/* The widget of each kind of control. */
#include "app/panel/block-view.h"
#include "app/panel/cp-exercise-button.h"
#include "app/panel/cp-slider.h"
#include "app/panel/cp-sweep-bar.h"
#include "app/panel/cp-transport.h"
#include "app/widgets/widgets.h"
#include "model/discrete.h"

static void act(BlockView *view)
{
    cp_lens_state_send(view->state, view->control.act, (Event){.index = view->control.index});
}

/* Sets its choice to the text, or if it has none, tells its handler. */
static void change(BlockView *view, const char *text, Event event)
{
    event.index = view->control.index;
    if (view->is_showing)
        return;
    if (view->control.choice)
        cp_lens_state_choose(view->state, view->control.choice, text);
    else
        cp_lens_state_send(view->state, view->control.act, event);
}

static void pick(BlockView *view, int item)
{
    change(view, view->control.choice ? view->control.choice->words[item] : NULL,
           (Event){.row = item});
}

static void on_checked(BlockView *view, GtkCheckButton *check)
{
    const bool is_on = gtk_check_button_get_active(check);
    change(view, is_on ? "yes" : "no", (Event){.row = is_on});
}

static void on_selected(BlockView *view)
{
    if (!view->is_showing)
        pick(view, (int)gtk_drop_down_get_selected(GTK_DROP_DOWN(view->widget)));
}

static void on_tab(BlockView *view, GtkToggleButton *tab)
{
    int place = 0;
    for (GtkWidget *before = GTK_WIDGET(tab); (before = gtk_widget_get_prev_sibling(before));)
        place++;
    if (gtk_toggle_button_get_active(tab))
        pick(view, place);
}

static void on_typed(BlockView *view, GtkEditable *entry)
{
    const char *text = gtk_editable_get_text(entry);
    g_autoptr(Choices) scratch = choices_new();
    const bool is_unset = !*text && !view->control.keeps_empty;
    const bool is_good = is_unset || choices_read(scratch, view->control.choice, "", text, NULL);
    widget_set_css_class(GTK_WIDGET(entry), "error", !is_good);
    if (is_good)
        change(view, is_unset ? NULL : text, (Event){0});
}

static void on_slid(BlockView *view, CpExactScale *scale)
{
    g_autofree char *text = rational_to_string(cp_exact_scale_get_value(scale));
    change(view, text, (Event){.number = cp_exact_scale_get_value(scale)});
}

static void on_moved(BlockView *view, CpTransport *transport)
{
    if (!view->is_showing)
        cp_lens_state_set_position(view->state, cp_transport_get_position(transport));
}

static Runner *runner_of(const BlockView *view)
{
    return cp_document_get_runner(cp_lens_state_get_document(view->state));
}

static void on_stop_or_go(BlockView *view)
{
    (runner_state(runner_of(view), view->awaited) == WORK_BUSY ? runner_cancel : runner_resume)(
        runner_of(view), view->awaited);
}

static void *listen(void *widget, const char *signal, GCallback callback, BlockView *view)
{
    g_signal_connect_swapped(widget, signal, callback, view);
    return widget;
}

static GtkWidget *new_tabs(BlockView *view, const Control *control)
{
    GtkWidget *tabs = g_object_new(GTK_TYPE_BOX, "homogeneous", TRUE, "hexpand", TRUE, NULL);
    gtk_widget_add_css_class(tabs, "pages");
    for (guint k = 0; k < control->items->len; k++) {
        g_autofree char *name = g_strconcat(control->choice->words[k], "_tab", NULL);
        void *tab = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "label", control->items->pdata[k], "name",
                                 name, "group", gtk_widget_get_first_child(tabs), NULL);
        gtk_box_append(GTK_BOX(tabs), listen(tab, "toggled", G_CALLBACK(on_tab), view));
    }
    return tabs;
}

/* A list with no title is a section by itself. Then come the submenus, and then the switches. */
static GtkWidget *new_preferences(const Lens *lens, const char *title)
{
    g_autoptr(GPtrArray) choices = g_ptr_array_new();
    g_autoptr(GMenu) menu = g_menu_new();
    g_autoptr(GMenu) submenus = g_menu_new();
    g_autoptr(GMenu) switches = g_menu_new();
    lens_list_choices(lens, choices);
    for (guint k = 0; k < choices->len; k++) {
        const Choice *choice = choices->pdata[k];
        if (!choice->setting)
            continue;
        g_autofree char *action = g_strconcat("app.", choice->setting, NULL);
        g_autoptr(GMenu) words = g_menu_new();
        for (int w = 0; choice->words && choice->words[w]; w++) {
            g_autofree char *detailed = g_strconcat(action, "::", choice->words[w], NULL);
            g_menu_append(words, _(choice->titles[w]), detailed);
        }
        if (!choice->words)
            g_menu_append(switches, _(choice->title), action);
        else if (choice->title)
            g_menu_append_submenu(submenus, _(choice->title), G_MENU_MODEL(words));
        else
            g_menu_append_section(menu, NULL, G_MENU_MODEL(words));
    }
    g_menu_append_section(menu, NULL, G_MENU_MODEL(submenus));
    g_menu_append_section(menu, NULL, G_MENU_MODEL(switches));
    return g_object_new(GTK_TYPE_MENU_BUTTON, "label", title, "menu-model", menu, NULL);
}

static GtkWidget *new_progress(BlockView *view)
{
    GtkWidget *box = g_object_new(GTK_TYPE_BOX, "spacing", 8, "hexpand", TRUE, NULL);
    view->part = label_new_wrapping();
    gtk_widget_set_hexpand(view->part, TRUE);
    gtk_box_append(GTK_BOX(box), gtk_spinner_new());
    gtk_box_append(GTK_BOX(box), view->part);
    gtk_box_append(GTK_BOX(box), listen(g_object_new(GTK_TYPE_BUTTON, "name", "stop_or_go", NULL),
                                        "clicked", G_CALLBACK(on_stop_or_go), view));
    return box;
}

static GtkWidget *new_slider(BlockView *view, bool sweeps, GtkSizeGroup *names)
{
    CpExactScale *scale = NULL;
    GtkWidget *apply = NULL;
    void *widget = sweeps ? (void *)cp_sweep_bar_new(view->state, &scale, &apply)
                          : cp_slider_new(cp_lens_state_get_appearance(view->state), names, &scale);
    listen(scale, "slid", G_CALLBACK(on_slid), view);
    if (apply)
        listen(apply, "clicked", G_CALLBACK(act), view);
    gtk_widget_set_hexpand(widget, TRUE);
    return widget;
}

static GtkWidget *new_widget(BlockView *view, const Control *control, const char *text,
                             GtkSizeGroup *names)
{
    switch (control->kind) {
    case CONTROL_BUTTON:
        return listen(control->icon ? gtk_button_new_from_icon_name(control->icon)
                                    : gtk_button_new(),
                      "clicked", G_CALLBACK(act), view);
    case CONTROL_LABEL:
        return gtk_label_new(text);
    case CONTROL_CHECK:
        return listen(gtk_check_button_new_with_label(text), "toggled", G_CALLBACK(on_checked),
                      view);
    case CONTROL_MENU:
        return listen(gtk_drop_down_new_from_strings((const char *const[]){NULL}),
                      "notify::selected", G_CALLBACK(on_selected), view);
    case CONTROL_TABS:
        return new_tabs(view, control);
    case CONTROL_ENTRY:
        return listen(listen(g_object_new(GTK_TYPE_ENTRY, "hexpand", TRUE, "width-chars", 8,
                                          "placeholder-text", control->tooltip, NULL),
                             "changed", G_CALLBACK(on_typed), view),
                      "activate", G_CALLBACK(act), view);
    case CONTROL_SLIDER:
    case CONTROL_SWEEP:
        return new_slider(view, control->kind == CONTROL_SWEEP, names);
    case CONTROL_PREFERENCES:
        return new_preferences(cp_lens_state_get_lens(view->state), text);
    case CONTROL_TRANSPORT:
        return listen(g_object_new(CP_TYPE_TRANSPORT, "hexpand", TRUE, NULL), "moved",
                      G_CALLBACK(on_moved), view);
    case CONTROL_PENCIL:
        return g_object_new(GTK_TYPE_TOGGLE_BUTTON, "label", text, "action-name", "win.draw", NULL);
    case CONTROL_EXERCISES:
        return g_object_new(CP_TYPE_EXERCISE_BUTTON, NULL);
    case CONTROL_PROGRESS:
        return new_progress(view);
    default:
        g_assert_not_reached(); /* the panel has its own place for a figure */
    }
}

GtkWidget *control_view_new(BlockView *view, const Block *block, GtkSizeGroup *names)
{
    const Control *control = block->object;
    const bool has_no_text = control->kind == CONTROL_MENU || control->icon;
    GtkWidget *widget = new_widget(view, control, block->text, names);
    if (has_no_text || control->kind == CONTROL_ENTRY || control->kind == CONTROL_PREFERENCES)
        widget_set_spoken_name(widget, block->text);
    if (control->kind != CONTROL_ENTRY)
        gtk_widget_set_tooltip_text(widget, has_no_text ? block->text : control->tooltip);
    if (control->kind != CONTROL_SWEEP)
        gtk_widget_set_valign(widget, GTK_ALIGN_CENTER);
    widget_set_css_class(widget, "suggested-action", control->is_suggested);
    return widget;
}

static void show_menu(GtkDropDown *menu, const Control *control)
{
    GtkStringList *list = GTK_STRING_LIST(gtk_drop_down_get_model(menu));
    const guint count = g_list_model_get_n_items(G_LIST_MODEL(list));
    bool is_same = count == control->items->len;
    for (guint k = 0; is_same && k < count; k++)
        is_same = g_str_equal(gtk_string_list_get_string(list, k), control->items->pdata[k]);
    if (!is_same)
        gtk_string_list_splice(list, 0, count, (const char *const *)control->items->pdata);
    gtk_drop_down_set_selected(menu, (guint)control->selected);
}

static void show_tabs(GtkWidget *tabs, const Control *control)
{
    int place = 0;
    for (GtkWidget *tab = gtk_widget_get_first_child(tabs); tab;
         tab = gtk_widget_get_next_sibling(tab), place++) {
        gtk_widget_set_visible(tab, !(control->hidden & 1U << place));
        if (place == control->selected)
            gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(tab), TRUE);
    }
}

static gboolean show_progress(void *data)
{
    BlockView *view = data;
    const bool is_busy = runner_state(runner_of(view), view->awaited) == WORK_BUSY;
    const int nodes = runner_progress(runner_of(view), view->awaited)->nodes;
    g_autofree char *counted = g_strdup_printf(
        ngettext("Working… %d node so far", "Working… %d nodes so far", nodes), nodes);
    label_show_text(GTK_LABEL(view->part), !is_busy    ? _("The work was cancelled.")
                                           : nodes > 0 ? counted
                                                       : _("Working…"));
    gtk_spinner_set_spinning(GTK_SPINNER(gtk_widget_get_first_child(view->widget)), is_busy);
    gtk_button_set_label(GTK_BUTTON(gtk_widget_get_last_child(view->widget)),
                         is_busy ? _("Cancel") : _("Try Again"));
    view->progress_source = is_busy ? g_timeout_add(200, show_progress, view) : 0;
    return G_SOURCE_REMOVE;
}

void control_view_show(BlockView *view, const Block *block, const Context *context)
{
    const Control *control = block->object;
    void *widget = view->widget;
    const char *value = control->value ? control->value : "";
    if (control->kind == CONTROL_BUTTON && !control->icon) {
        gtk_button_set_label(widget, block->text);
    } else if (control->kind == CONTROL_CHECK) {
        gtk_check_button_set_active(widget, control->selected);
    } else if (control->kind == CONTROL_MENU) {
        show_menu(widget, control);
    } else if (control->kind == CONTROL_TABS) {
        show_tabs(widget, control);
    } else if (control->kind == CONTROL_ENTRY &&
               !g_str_equal(gtk_editable_get_text(widget), value)) {
        gtk_editable_set_text(widget, value);
    } else if (control->kind == CONTROL_SLIDER) {
        const int colour =
            control->constraint == NONE
                ? NONE
                : problem_written(context->study->problem, control->constraint)->colour;
        cp_slider_show(widget, block->text, theme_row_colour(&context->state.theme, colour),
                       control);
    } else if (control->kind == CONTROL_SWEEP) {
        cp_sweep_bar_show(widget, control, context->answer.awaited != NULL);
    } else if (control->kind == CONTROL_TRANSPORT) {
        cp_transport_set_length(widget,
                                lens_count_steps(cp_lens_state_get_lens(view->state), context));
        if (cp_transport_get_position(widget) != context->position)
            cp_transport_jump(widget, (int)context->position);
        return;
    } else if (control->kind == CONTROL_PROGRESS) {
        view->awaited = context->answer.awaited;
        g_clear_handle_id(&view->progress_source, g_source_remove);
        show_progress(view);
    }
    if (control->kind != CONTROL_PENCIL)
        gtk_widget_set_sensitive(widget, !control->is_disabled);
}
