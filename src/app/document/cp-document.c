#include "app/document/cp-document.h"

#include "app/document/cp-document-private.h"
#include "app/widgets/widgets.h"
#include "formats/format.h"

G_DEFINE_FINAL_TYPE(CpDocument, cp_document, GTK_SOURCE_TYPE_BUFFER)

enum {
    PROP_STUDY = 1,
    PROP_STATE,
    N_PROPERTIES
};

static GParamSpec *properties[N_PROPERTIES];
static guint analysed_signal;
static guint message_signal;
static guint replaced_signal;

static void reading_clear(Reading *reading)
{
    g_clear_pointer(&reading->text, g_ref_string_release);
    g_clear_pointer(&reading->notices, g_ptr_array_unref);
    g_clear_pointer(&reading->mistake, diagnostic_free);
    g_clear_pointer(&reading->study, study_unref);
}

static void reading_free(void *reading)
{
    reading_clear(reading);
    g_free(reading);
}

static void reading_run(void *job, Progress *progress)
{
    Reading *reading = job;
    g_autoptr(GError) error = NULL;
    g_autoptr(Problem) problem =
        format_read_own(reading->text, reading->notices, &reading->mistake);
    if (problem)
        reading->study = study_new(problem, reading->axes, progress, &error);
    if (error)
        reading->mistake =
            diagnostic_new(DIAGNOSTIC_ERROR, "", (Span){0, 0}, g_strdup(error->message));
}

static void set_state(CpDocument *self, DocumentState state)
{
    self->state = state;
    g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_STATE]);
}

static void adopt(CpDocument *self, Reading *reading)
{
    const Reading old = self->good;
    self->good = *reading;
    *reading = old;
    self->state = DOCUMENT_CURRENT;
    g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_STUDY]);
    set_state(self, DOCUMENT_CURRENT);
}

static void adopt_held(void *data)
{
    CpDocument *self = data;
    self->settle_source = 0;
    adopt(self, &self->held);
    reading_clear(&self->held);
}

static void drop_held(CpDocument *self)
{
    g_clear_handle_id(&self->settle_source, g_source_remove);
    reading_clear(&self->held);
}

/* On the way to x2, the x alone is a third variable. The picture should not flash away for that. */
static bool loses_picture(const CpDocument *self, const Reading *reading)
{
    const Picture *before = self->good.study ? self->good.study->picture : NULL;
    const Picture *after = reading->study->picture;
    return reading->is_typed && before && (!after || (after->solid && !before->solid));
}

static void reading_deliver(void *owner, void *job)
{
    const guint settling_milliseconds = 900;
    CpDocument *self = owner;
    Reading *reading = job;
    if (self->restudy_source)
        return; /* the text has changed again */
    self->mistake = g_steal_pointer(&reading->mistake);
    if (self->mistake) {
        set_state(self, DOCUMENT_MISTAKEN);
    } else if (loses_picture(self, reading)) {
        self->held = *reading;
        *reading = (Reading){0};
        self->settle_source = g_timeout_add_once(settling_milliseconds, adopt_held, self);
        set_state(self, DOCUMENT_SETTLING);
    } else {
        adopt(self, reading);
    }
}

char *cp_document_copy_text(CpDocument *self)
{
    GtkTextIter start;
    GtkTextIter end;
    gtk_text_buffer_get_bounds(GTK_TEXT_BUFFER(self), &start, &end);
    return gtk_text_buffer_get_text(GTK_TEXT_BUFFER(self), &start, &end, TRUE);
}

static void study_text(CpDocument *self, bool is_typed)
{
    drop_held(self);
    g_clear_handle_id(&self->restudy_source, g_source_remove);
    g_clear_pointer(&self->mistake, diagnostic_free);
    static const Task task = {reading_run, reading_free, reading_deliver, .is_plain_data = true};
    g_autofree char *text = cp_document_copy_text(self);
    const Reading reading = {
        g_ref_string_new(text), diagnostic_list_new(), NULL, NULL, self->axes, is_typed};
    self->state = DOCUMENT_SOLVING;
    runner_start(self->runner, self, &task, g_memdup2(&reading, sizeof reading));
    const size_t most_awaited_bytes = 100000;
    if (strlen(text) <= most_awaited_bytes)
        runner_await(self->runner, self);
    if (runner_state(self->runner, self) == WORK_BUSY)
        set_state(self, DOCUMENT_SOLVING);
}

void cp_document_restudy(CpDocument *self)
{
    study_text(self, false);
}

void cp_document_set_axes(CpDocument *self, Axes axes)
{
    self->axes = axes;
    cp_document_restudy(self);
}

Axes cp_document_get_axes(CpDocument *self)
{
    return self->axes;
}

static void restudy_when_idle(void *data)
{
    CpDocument *self = data;
    self->restudy_source = 0;
    study_text(self, true);
}

/* One keystroke or undo can change the text many times. It is studied once, before the frame. */
static void cp_document_changed(GtkTextBuffer *buffer)
{
    CpDocument *self = CP_DOCUMENT(buffer);
    GTK_TEXT_BUFFER_CLASS(cp_document_parent_class)->changed(buffer);
    self->state = DOCUMENT_SOLVING;
    drop_held(self);
    if (self->restudy_source)
        return;
    self->restudy_source = g_idle_add_once(restudy_when_idle, self);
    g_source_set_priority(g_main_context_find_source_by_id(NULL, self->restudy_source),
                          G_PRIORITY_HIGH_IDLE);
}

void cp_document_cancel(CpDocument *self)
{
    if (runner_state(self->runner, self) != WORK_BUSY)
        return;
    runner_cancel(self->runner, self);
    set_state(self, DOCUMENT_CANCELLED);
}

void cp_document_replace(CpDocument *self, const char *text, GFile *file, const char *name)
{
    GtkTextBuffer *buffer = GTK_TEXT_BUFFER(self);
    reading_clear(&self->good);
    self->axes = ANY_AXES;
    gtk_text_buffer_begin_irreversible_action(buffer);
    gtk_text_buffer_set_text(buffer, text, -1);
    gtk_text_buffer_end_irreversible_action(buffer);
    GtkTextIter start;
    gtk_text_buffer_get_start_iter(buffer, &start);
    gtk_text_buffer_place_cursor(buffer, &start);
    cp_document_set_origin(self, file, name);
    g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_STUDY]);
    g_signal_emit(self, replaced_signal, 0);
    cp_document_restudy(self);
}

static bool starts_character(char byte)
{
    return ((guchar)byte & 0xC0) != 0x80;
}

void cp_document_edit(CpDocument *self, const char *text)
{
    GtkTextBuffer *buffer = GTK_TEXT_BUFFER(self);
    g_autofree char *old = cp_document_copy_text(self);
    if (g_str_equal(old, text))
        return;
    const size_t old_length = strlen(old);
    const size_t length = strlen(text);
    size_t head = 0;
    size_t tail = 0;
    while (old[head] == text[head])
        head++;
    while (!starts_character(old[head]) || !starts_character(text[head]))
        head--;
    while (head + tail < MIN(old_length, length) &&
           old[old_length - tail - 1] == text[length - tail - 1])
        tail++;
    while (!starts_character(text[length - tail]))
        tail--;

    if (self->before_gesture && self->n_gesture_edits++ == 0)
        gtk_text_buffer_begin_user_action(buffer);
    GtkTextIter start;
    GtkTextIter end;
    gtk_text_buffer_get_iter_at_offset(buffer, &start, (int)g_utf8_strlen(old, (gssize)head));
    gtk_text_buffer_get_iter_at_offset(buffer, &end,
                                       (int)g_utf8_strlen(old, (gssize)(old_length - tail)));
    gtk_text_buffer_begin_user_action(buffer);
    gtk_text_buffer_delete(buffer, &start, &end);
    gtk_text_buffer_insert(buffer, &start, text + head, (int)(length - head - tail));
    gtk_text_buffer_end_user_action(buffer);
    cp_document_restudy(self);
}

void cp_document_begin_gesture(CpDocument *self)
{
    self->before_gesture = cp_document_copy_text(self);
}

bool cp_document_is_in_gesture(CpDocument *self)
{
    return self->before_gesture != NULL;
}

void cp_document_end_gesture(CpDocument *self, bool keep)
{
    GtkTextBuffer *buffer = GTK_TEXT_BUFFER(self);
    g_autofree char *before = g_steal_pointer(&self->before_gesture);
    const int n_edits = self->n_gesture_edits;
    if (n_edits == 0)
        return;
    self->n_gesture_edits = 0;
    gtk_text_buffer_end_user_action(buffer);
    g_autofree char *after = cp_document_copy_text(self);
    const bool has_effect = keep && !g_str_equal(before, after);
    if (has_effect && n_edits == 1)
        return;

    /* The history holds an edit for each frame. A new action, even an empty one, replaces them. */
    GtkTextIter cursor;
    gtk_text_buffer_get_iter_at_mark(buffer, &cursor, gtk_text_buffer_get_insert(buffer));
    const int line = gtk_text_iter_get_line(&cursor);
    const int column = gtk_text_iter_get_line_offset(&cursor);
    gtk_text_buffer_undo(buffer);
    gtk_text_buffer_begin_user_action(buffer);
    if (has_effect)
        cp_document_edit(self, after);
    else
        cp_document_restudy(self);
    gtk_text_buffer_end_user_action(buffer);
    gtk_text_buffer_get_iter_at_line_offset(buffer, &cursor, line, column);
    gtk_text_buffer_place_cursor(buffer, &cursor);
}

DocumentState cp_document_get_state(CpDocument *self)
{
    return self->state;
}

const Study *cp_document_get_study(CpDocument *self)
{
    return self->good.study;
}

const char *cp_document_get_studied_text(CpDocument *self)
{
    return self->good.text;
}

const GPtrArray *cp_document_get_notices(CpDocument *self)
{
    return self->good.notices;
}

const Diagnostic *cp_document_get_mistake(CpDocument *self)
{
    return self->mistake;
}

Runner *cp_document_get_runner(CpDocument *self)
{
    return self->runner;
}

void cp_document_tell(CpDocument *self, const char *message)
{
    g_signal_emit(self, message_signal, 0, message);
}

bool cp_document_can_edit(CpDocument *self)
{
    if (self->state != DOCUMENT_CURRENT)
        cp_document_tell(self, self->state == DOCUMENT_MISTAKEN
                                   ? _("Mend the mistake in the text first.")
                                   : _("The text has not been solved yet."));
    return self->state == DOCUMENT_CURRENT;
}

void cp_document_apply_edit(CpDocument *self, char *text)
{
    if (text)
        cp_document_edit(self, text);
    else
        cp_document_tell(self, _("This change has to be made in the text."));
    g_free(text);
}

static void on_analysed(void *self)
{
    g_signal_emit(self, analysed_signal, 0);
}

static void cp_document_get_property(GObject *object, guint id, GValue *value,
                                     GParamSpec *spec G_GNUC_UNUSED)
{
    CpDocument *self = CP_DOCUMENT(object);
    g_value_set_pointer(value, id == PROP_STUDY ? (void *)self->good.study : &self->state);
}

static void cp_document_finalize(GObject *object)
{
    CpDocument *self = CP_DOCUMENT(object);
    g_clear_handle_id(&self->restudy_source, g_source_remove);
    runner_free(self->runner);
    drop_held(self);
    reading_clear(&self->good);
    g_clear_pointer(&self->mistake, diagnostic_free);
    g_clear_object(&self->file);
    g_clear_object(&self->folder);
    g_free(self->name);
    file_state_clear(&self->seen);
    g_free(self->base);
    g_free(self->before_gesture);
    G_OBJECT_CLASS(cp_document_parent_class)->finalize(object);
}

static void cp_document_class_init(CpDocumentClass *class)
{
    G_OBJECT_CLASS(class)->finalize = cp_document_finalize;
    GTK_TEXT_BUFFER_CLASS(class)->changed = cp_document_changed;
    G_OBJECT_CLASS(class)->get_property = cp_document_get_property;
    properties[PROP_STUDY] = POINTER_PROPERTY("study");
    properties[PROP_STATE] = POINTER_PROPERTY("state");
    g_object_class_install_properties(G_OBJECT_CLASS(class), N_PROPERTIES, properties);
    analysed_signal = signal_new_plain(class, "analysed");
    message_signal = g_signal_new("message", CP_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
    replaced_signal = signal_new_plain(class, "replaced");
    signal_new_plain(class, "filed");
}

static void cp_document_init(CpDocument *self)
{
    self->runner = runner_new(on_analysed, self);
    self->axes = ANY_AXES;
    self->state = DOCUMENT_SOLVING;
}

CpDocument *cp_document_new(void)
{
    return g_object_new(CP_TYPE_DOCUMENT, "implicit-trailing-newline", FALSE, NULL);
}
