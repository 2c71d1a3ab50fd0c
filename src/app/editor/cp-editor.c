#include "app/editor/cp-editor.h"

#include "app/editor/cp-swatches.h"
#include "app/widgets/widgets.h"
#include "model/discrete.h"

#include <adwaita.h>

/* Past this many characters, colouring the text would make typing slow. */
enum {
    MOST_HIGHLIGHTED = 50000
};

struct _CpEditor {
    GtkSourceView parent_instance;
    CpDocument *document;
    CpAppearance *appearance;
    CpHighlight *highlight;
    CpSwatches *swatches;
    GtkTextTag *mistake;
    GtkTextTag *labels[N_ROW_COLOURS];
};

G_DEFINE_FINAL_TYPE(CpEditor, cp_editor, GTK_SOURCE_TYPE_VIEW)

static GtkTextBuffer *buffer_of(CpEditor *self)
{
    return GTK_TEXT_BUFFER(self->document);
}

/* Every line in the range is laid out again, whether it had the tag or not. */
static void remove_tag(CpEditor *self, GtkTextTag *tag)
{
    GtkTextIter start;
    GtkTextIter end;
    gtk_text_buffer_get_bounds(buffer_of(self), &start, &end);
    if (!gtk_text_iter_has_tag(&start, tag) && !gtk_text_iter_forward_to_tag_toggle(&start, tag))
        return;
    gtk_text_buffer_remove_tag(buffer_of(self), tag, &start, &end);
}

static void find_mistake(CpEditor *self, const Diagnostic *mistake, GtkTextIter *start,
                         GtkTextIter *end)
{
    gtk_text_buffer_get_iter_at_line_offset(buffer_of(self), start, mistake->line - 1,
                                            mistake->column - 1);
    *end = *start;
    for (int bytes = 0;
         bytes < mistake->span.end - mistake->span.start && !gtk_text_iter_is_end(end);) {
        bytes += g_unichar_to_utf8(gtk_text_iter_get_char(end), NULL);
        gtk_text_iter_forward_char(end);
    }
}

static void underline_mistake(CpEditor *self)
{
    const Diagnostic *mistake = cp_document_get_mistake(self->document);
    remove_tag(self, self->mistake);
    if (!mistake)
        return;
    GtkTextIter start;
    GtkTextIter end;
    find_mistake(self, mistake, &start, &end);
    /* Where something is missing, what stands before the gap is underlined. */
    if (gtk_text_iter_equal(&start, &end))
        gtk_text_iter_backward_char(&start);
    gtk_text_buffer_apply_tag(buffer_of(self), self->mistake, &start, &end);
}

void cp_editor_go_to_mistake(CpEditor *self)
{
    const Diagnostic *mistake = cp_document_get_mistake(self->document);
    if (!mistake)
        return;
    GtkTextIter start;
    GtkTextIter end;
    find_mistake(self, mistake, &start, &end);
    gtk_text_buffer_select_range(buffer_of(self), &start, &end);
    gtk_text_view_scroll_to_iter(GTK_TEXT_VIEW(self), &start, 0.1, FALSE, 0, 0);
    gtk_widget_grab_focus(GTK_WIDGET(self));
}

static void colour_label(CpEditor *self, const Constraint *row, const char *text)
{
    const char *label = text + row->source.statement.start;
    GtkTextTag *tag = self->labels[row->colour % N_ROW_COLOURS];
    GtkTextIter start;
    gtk_text_buffer_get_iter_at_offset(buffer_of(self), &start,
                                       (int)g_utf8_pointer_to_offset(text, label));
    GtkTextIter end = start;
    gtk_text_iter_forward_chars(&end, (int)g_utf8_strlen(label, (gssize)strcspn(label, ":\n")));
    gtk_text_buffer_apply_tag(buffer_of(self), tag, &start, &end);
}

/* Not during a drag, which leaves labels alone: a change of tags lays their lines out again. */
static void colour_labels(CpEditor *self)
{
    CpDocument *document = self->document;
    const bool is_short = gtk_text_buffer_get_char_count(buffer_of(self)) <= MOST_HIGHLIGHTED;
    if (cp_document_get_state(document) != DOCUMENT_CURRENT || cp_document_is_in_gesture(document))
        return;
    for (int k = 0; k < N_ROW_COLOURS; k++)
        remove_tag(self, self->labels[k]);
    const Problem *problem = cp_document_get_study(document)->problem;
    for (int i = 0; is_short && i < problem_n_written(problem); i++)
        if (problem_written(problem, i)->source.is_labelled)
            colour_label(self, problem_written(problem, i), cp_document_get_studied_text(document));
}

static void on_text_changed(CpEditor *self)
{
    gtk_source_buffer_set_highlight_syntax(GTK_SOURCE_BUFFER(buffer_of(self)),
                                           gtk_text_buffer_get_char_count(buffer_of(self)) <=
                                               MOST_HIGHLIGHTED);
}

static void on_studied(CpEditor *self)
{
    underline_mistake(self);
    colour_labels(self);
}

static void apply_theme(CpEditor *self)
{
    const Theme *theme = cp_appearance_get_theme(self->appearance);
    const bool is_dark = adw_style_manager_get_dark(adw_style_manager_get_default());
    gtk_source_buffer_set_style_scheme(
        GTK_SOURCE_BUFFER(buffer_of(self)),
        gtk_source_style_scheme_manager_get_scheme(gtk_source_style_scheme_manager_get_default(),
                                                   is_dark ? "Adwaita-dark" : "Adwaita"));
    for (int k = 0; k < N_ROW_COLOURS; k++) {
        const GdkRGBA colour = colour_to_rgba(theme->rows[k]);
        g_object_set(self->labels[k], "foreground-rgba", &colour, NULL);
    }
    const GdkRGBA alarm = colour_to_rgba(theme->alarm);
    const GdkRGBA wash = colour_to_rgba(colour_fade(theme->alarm, 0.16));
    g_object_set(self->mistake, "underline-rgba", &alarm, "background-rgba", &wash, NULL);
}

/* Washes each line that is pointed at in its row's colour. */
static void cp_editor_snapshot_layer(GtkTextView *view, GtkTextViewLayer layer,
                                     GtkSnapshot *snapshot)
{
    CpEditor *self = CP_EDITOR(view);
    GTK_TEXT_VIEW_CLASS(cp_editor_parent_class)->snapshot_layer(view, layer, snapshot);
    CpDocument *document = self->document;
    if (layer != GTK_TEXT_VIEW_LAYER_BELOW_TEXT ||
        cp_document_get_state(document) != DOCUMENT_CURRENT)
        return;
    const Problem *problem = cp_document_get_study(document)->problem;
    const char *text = cp_document_get_studied_text(document);
    for (int i = 0; i < problem_n_written(problem); i++) {
        const Constraint *row = problem_written(problem, i);
        if (!cp_highlight_is_lit(self->highlight, i) || row->source.extent.end == 0)
            continue;
        GtkTextIter iter;
        GdkRectangle visible;
        int y = 0;
        int height = 0;
        gtk_text_buffer_get_iter_at_offset(buffer_of(self), &iter,
                                           (int)g_utf8_strlen(text, row->source.extent.start));
        gtk_text_view_get_line_yrange(view, &iter, &y, &height);
        gtk_text_view_get_visible_rect(view, &visible);
        snapshot_fill(
            snapshot,
            colour_fade(theme_row_colour(cp_appearance_get_theme(self->appearance), row->colour),
                        0.18),
            visible.x, y, visible.width, height);
    }
}

static void on_motion(CpEditor *self, double x, double y)
{
    GtkTextView *view = GTK_TEXT_VIEW(self);
    GtkTextIter iter;
    int top = 0;
    int height = 0;
    int buffer_y = 0;
    gtk_text_view_window_to_buffer_coords(view, GTK_TEXT_WINDOW_WIDGET, (int)x, (int)y, NULL,
                                          &buffer_y);
    gtk_text_view_get_line_at_y(view, &iter, buffer_y, NULL);
    gtk_text_view_get_line_yrange(view, &iter, &top, &height);
    cp_highlight_hover_constraint(
        self->highlight,
        buffer_y < top + height
            ? cp_swatches_constraint_on(self->swatches, gtk_text_iter_get_line(&iter))
            : NONE);
}

static void on_leave(CpEditor *self)
{
    cp_highlight_hover_constraint(self->highlight, NONE);
}

static void toggle_row(GtkWidget *widget, const char *action G_GNUC_UNUSED,
                       GVariant *parameter G_GNUC_UNUSED)
{
    CpEditor *self = CP_EDITOR(widget);
    GtkTextIter cursor;
    gtk_text_buffer_get_iter_at_mark(buffer_of(self), &cursor,
                                     gtk_text_buffer_get_insert(buffer_of(self)));
    cp_swatches_toggle(self->swatches, gtk_text_iter_get_line(&cursor));
}

static GtkSourceLanguage *find_language(void)
{
    static GtkSourceLanguageManager *languages;
    if (!languages) {
        languages = gtk_source_language_manager_new();
        gtk_source_language_manager_append_search_path(languages,
                                                       "resource://" RESOURCE_PATH "/highlighting");
    }
    return gtk_source_language_manager_get_language(languages, "lpp");
}

void cp_editor_attach(CpEditor *self, CpDocument *document, CpAppearance *appearance,
                      CpHighlight *highlight)
{
    self->document = g_object_ref(document);
    self->appearance = g_object_ref(appearance);
    self->highlight = g_object_ref(highlight);
    GtkTextBuffer *buffer = buffer_of(self);
    gtk_text_view_set_buffer(GTK_TEXT_VIEW(self), buffer);
    gtk_source_buffer_set_language(GTK_SOURCE_BUFFER(buffer), find_language());
    for (int k = 0; k < N_ROW_COLOURS; k++)
        self->labels[k] = gtk_text_buffer_create_tag(buffer, NULL, NULL);
    self->mistake =
        gtk_text_buffer_create_tag(buffer, NULL, "underline", PANGO_UNDERLINE_ERROR, NULL);
    self->swatches = cp_swatches_new(document, appearance);
    gtk_source_gutter_insert(
        gtk_source_view_get_gutter(GTK_SOURCE_VIEW(self), GTK_TEXT_WINDOW_LEFT),
        GTK_SOURCE_GUTTER_RENDERER(self->swatches), 0);

    CONNECT(buffer, "changed", on_text_changed, self);
    CONNECT(buffer, "notify::state", on_studied, self);
    CONNECT(highlight, "notify::hovered", gtk_widget_queue_draw, self);
    CONNECT(appearance, "notify::theme", apply_theme, self);
    apply_theme(self);
}

/* GtkSourceView 5.6 leaves a renderer in its gutter when it goes. */
static void cp_editor_dispose(GObject *object)
{
    CpEditor *self = CP_EDITOR(object);
    if (self->swatches)
        gtk_source_gutter_remove(
            gtk_source_view_get_gutter(GTK_SOURCE_VIEW(self), GTK_TEXT_WINDOW_LEFT),
            GTK_SOURCE_GUTTER_RENDERER(g_steal_pointer(&self->swatches)));
    g_clear_object(&self->document);
    g_clear_object(&self->appearance);
    g_clear_object(&self->highlight);
    G_OBJECT_CLASS(cp_editor_parent_class)->dispose(object);
}

static void cp_editor_class_init(CpEditorClass *class)
{
    G_OBJECT_CLASS(class)->dispose = cp_editor_dispose;
    GTK_TEXT_VIEW_CLASS(class)->snapshot_layer = cp_editor_snapshot_layer;
    gtk_widget_class_install_action(GTK_WIDGET_CLASS(class), "editor.toggle-row", NULL, toggle_row);
}

static void cp_editor_init(CpEditor *self)
{
    GtkEventController *motion = gtk_event_controller_motion_new();
    CONNECT(motion, "motion", on_motion, self);
    CONNECT(motion, "leave", on_leave, self);
    gtk_widget_add_controller(GTK_WIDGET(self), motion);

    /* It must come before the text view's own Ctrl+/, which selects all. */
    GtkEventController *keys = gtk_shortcut_controller_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(keys),
        gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_slash, GDK_CONTROL_MASK),
                         gtk_named_action_new("editor.toggle-row")));
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
}
