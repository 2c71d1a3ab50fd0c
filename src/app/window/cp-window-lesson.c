/* Keeping the view in the text, and going back to it. The plot and the lenses know their own lines.
 */
#include "app/window/cp-window-private.h"

#include "app/widgets.h"
#include "language/fragment.h"

#include <glib/gi18n.h>

static void keep_axes(CpWindow *self, const Study *study, Lesson *lesson)
{
    const bool is_chosen = cp_document_get_axes(self->document).of[0] != NONE && study->picture;
    const Axes axes = study->projected ? study->projected_axes
                      : is_chosen      ? study->picture->projection->axes
                                       : ANY_AXES;
    const char *names[4] = {NULL};
    for (int k = 0; k < 3 && axes.of[k] != NONE; k++)
        names[k] = problem_variable(study->problem, axes.of[k])->name;
    g_autofree char *list = g_strjoinv(", ", (char **)names);
    if (names[0])
        lesson_put(lesson, "axes", list);
}

static void recall_axes(CpWindow *self, Lesson *lesson)
{
    const Study *study = cp_session_get_study(self->session);
    const char *list = lesson_take(lesson, "axes");
    g_autoptr(GError) error = NULL;
    Axes axes = ANY_AXES;
    if (list && !fragment_read_axes(study->problem, list, axes.of, &error)) {
        lesson_refuse(lesson, "axes", error->message);
        return;
    }
    axes.wants_projection = axes_are_two(axes);
    if (!axes_equal(axes, cp_document_get_axes(self->document)))
        cp_document_set_axes(self->document, axes);
}

static void keep_layers(CpWindow *self, Lesson *lesson)
{
    const char *names[N_LAYERS + 1] = {NULL};
    for (Layer layer = 0, count = 0; layer < N_LAYERS; layer++)
        if (cp_session_hides(self->session, layer))
            names[count++] = layer_names[layer];
    g_autofree char *list = g_strjoinv(", ", (char **)names);
    if (names[0])
        lesson_put(lesson, "hide", list);
}

static void recall_layers(CpWindow *self, Lesson *lesson)
{
    const char *list = lesson_take(lesson, "hide");
    g_auto(GStrv) words = g_strsplit_set(list ? list : "", ",; \t", -1);
    bool hides[N_LAYERS] = {false};
    for (char **word = words; *word; word++) {
        const int layer = **word ? lesson_choose(lesson, "hide", *word, layer_names) : NONE;
        if (layer != NONE)
            hides[layer] = true;
    }
    for (Layer layer = 0; layer < N_LAYERS; layer++)
        cp_session_hide_layer(self->session, layer, hides[layer]);
}

static void keep(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED, void *data)
{
    CpWindow *self = data;
    if (cp_document_is_in_gesture(self->document) || !cp_session_can_edit(self->session))
        return;
    g_autoptr(Lesson) lesson = lesson_read("");
    lesson_put(lesson, "lens", gtk_stack_get_visible_child_name(self->lenses));
    for (const LensEntry *entry = lens_registry; entry->name; entry++)
        cp_lens_keep(CP_LENS(gtk_stack_get_child_by_name(self->lenses, entry->name)), lesson);
    keep_axes(self, cp_session_get_study(self->session), lesson);
    cp_plot_keep(self->plot, lesson);
    keep_layers(self, lesson);
    cp_session_apply_edit(self->session,
                          lesson_write(lesson, cp_document_get_studied_text(self->document)));
    cp_session_tell(self->session, _("The view is in the text, in the lines that start with #@."));
}

/* A lesson names rows and variables, so it waits for a study, and for another if it has axes. */
static gboolean recall_when_studied(void *data)
{
    CpWindow *self = data;
    g_autoptr(Lesson) lesson = NULL;
    if (cp_document_get_state(self->document) == DOCUMENT_CURRENT)
        lesson = lesson_read(cp_document_get_studied_text(self->document));
    if (lesson && !lesson_is_empty(lesson))
        recall_axes(self, lesson);
    self->lesson_source = 0;
    self->awaits_lesson = cp_document_get_state(self->document) != DOCUMENT_CURRENT;
    if (self->awaits_lesson || lesson_is_empty(lesson))
        return G_SOURCE_REMOVE;
    recall_layers(self, lesson);
    stack_recall_page(self->lenses, lesson, "lens");
    for (const LensEntry *entry = lens_registry; entry->name; entry++)
        cp_lens_recall(CP_LENS(gtk_stack_get_child_by_name(self->lenses, entry->name)), lesson);
    cp_plot_recall(self->plot, lesson);
    g_autofree char *complaint = lesson_complaint(lesson);
    if (complaint)
        cp_session_tell(self->session, complaint);
    return G_SOURCE_REMOVE;
}

static void on_studied(CpWindow *self)
{
    if (self->awaits_lesson && !self->lesson_source)
        self->lesson_source = g_idle_add_full(G_PRIORITY_HIGH, recall_when_studied, self, NULL);
}

static void on_replaced(CpWindow *self)
{
    self->awaits_lesson = true;
}

static void recall(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                   void *data)
{
    CpWindow *self = data;
    if (cp_document_is_in_gesture(self->document) || !cp_session_can_edit(self->session))
        return;
    g_autoptr(Lesson) lesson = lesson_read(cp_document_get_studied_text(self->document));
    if (lesson_is_empty(lesson))
        cp_session_tell(self->session, _("No view has been kept in this text."));
    self->awaits_lesson = true;
    on_studied(self);
}

void cp_window_init_lessons(CpWindow *self)
{
    static const GActionEntry actions[] = {{.name = "keep-view", .activate = keep},
                                           {.name = "recall-view", .activate = recall}};
    g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
    CONNECT(self->document, "replaced", on_replaced, self);
    CONNECT(self->document, "studied", on_studied, self);
}
