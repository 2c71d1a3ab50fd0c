#include "app/window/cp-lessons.h"

#include "app/widgets/widgets.h"
#include "language/fragment.h"
#include "lenses/registry.h"

struct _CpLessons {
    GObject parent_instance;
    CpLensState *state;
    CpDocument *document; /* the state's */
    CpPlot *plot;
    bool awaits_lesson;
    guint lesson_source;
};

G_DEFINE_FINAL_TYPE(CpLessons, cp_lessons, G_TYPE_OBJECT)

static void keep_axes(CpLessons *self, const Study *study, Lesson *lesson)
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

static void recall_axes(CpLessons *self, Lesson *lesson)
{
    const Study *study = cp_document_get_study(self->document);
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

static void keep(CpLessons *self)
{
    if (cp_document_is_in_gesture(self->document) || !cp_document_can_edit(self->document))
        return;
    g_autoptr(Lesson) lesson = lesson_read("");
    const Context context = cp_lens_state_get_context(self->state);
    lenses_keep(cp_lens_state_get_lens(self->state), context.choices, lesson);
    keep_axes(self, cp_document_get_study(self->document), lesson);
    viewport_keep(cp_plot_get_viewport(self->plot), lesson);
    layers_keep(context.state.hides, lesson);
    cp_document_apply_edit(self->document,
                           lesson_write(lesson, cp_document_get_studied_text(self->document)));
    cp_document_tell(self->document,
                     _("The view is in the text, in the lines that start with #@."));
}

/* A lesson names rows and variables, so it waits for a study, and for another if it has axes. */
static gboolean recall_when_studied(void *data)
{
    CpLessons *self = data;
    g_autoptr(Lesson) lesson = NULL;
    if (cp_document_get_state(self->document) == DOCUMENT_CURRENT)
        lesson = lesson_read(cp_document_get_studied_text(self->document));
    if (lesson && !lesson_is_empty(lesson))
        recall_axes(self, lesson);
    self->lesson_source = 0;
    self->awaits_lesson = cp_document_get_state(self->document) != DOCUMENT_CURRENT;
    if (self->awaits_lesson || lesson_is_empty(lesson))
        return G_SOURCE_REMOVE;
    bool hides[N_LAYERS];
    layers_recall(hides, lesson);
    for (Layer layer = 0; layer < N_LAYERS; layer++)
        cp_layers_hide(cp_lens_state_get_layers(self->state), layer, hides[layer]);
    Choices *choices = choices_copy(cp_lens_state_get_choices(self->state), NULL);
    cp_lens_state_set(
        self->state, lenses_recall(choices, cp_document_get_study(self->document)->problem, lesson),
        choices);
    if (!cp_lens_state_get_page(self->state)->starts_at_end)
        cp_lens_state_set_position(self->state, 0);
    viewport_recall(cp_plot_get_viewport(self->plot), lesson);
    g_autofree char *complaint = lesson_complaint(lesson);
    if (complaint)
        cp_document_tell(self->document, complaint);
    return G_SOURCE_REMOVE;
}

static void on_studied(CpLessons *self)
{
    if (self->awaits_lesson && !self->lesson_source)
        self->lesson_source = g_idle_add_full(G_PRIORITY_HIGH, recall_when_studied, self, NULL);
}

static void on_replaced(CpLessons *self)
{
    self->awaits_lesson = true;
}

static void recall(CpLessons *self)
{
    if (cp_document_is_in_gesture(self->document) || !cp_document_can_edit(self->document))
        return;
    g_autoptr(Lesson) lesson = lesson_read(cp_document_get_studied_text(self->document));
    if (lesson_is_empty(lesson))
        cp_document_tell(self->document, _("No view has been kept in this text."));
    self->awaits_lesson = true;
    on_studied(self);
}

CpLessons *cp_lessons_new(GtkWindow *window, CpLensState *state, CpPlot *plot)
{
    static const Action actions[] = {
        {"keep-view", G_CALLBACK(keep)}, {"recall-view", G_CALLBACK(recall)}, {NULL}};
    CpLessons *self = g_object_new(CP_TYPE_LESSONS, NULL);
    self->state = g_object_ref(state);
    self->document = cp_lens_state_get_document(state);
    self->plot = plot;
    actions_add(window, actions, self);
    CONNECT(self->document, "replaced", on_replaced, self);
    CONNECT(self->document, "notify::state", on_studied, self);
    return self;
}

static void cp_lessons_dispose(GObject *object)
{
    CpLessons *self = CP_LESSONS(object);
    g_clear_handle_id(&self->lesson_source, g_source_remove);
    g_clear_object(&self->state);
    G_OBJECT_CLASS(cp_lessons_parent_class)->dispose(object);
}

static void cp_lessons_class_init(CpLessonsClass *class)
{
    G_OBJECT_CLASS(class)->dispose = cp_lessons_dispose;
}

static void cp_lessons_init(CpLessons *self G_GNUC_UNUSED)
{
}
