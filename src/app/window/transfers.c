#include "app/window/transfers.h"

#include "app/document/import.h"
#include "app/widgets/dialog.h"
#include "app/widgets/widgets.h"
#include "formats/decode.h"
#include "formats/unsupported.h"
#include "language/reader.h"

/* A whole problem takes the text's place, as an edit that can be undone. In the editor, only one in
 * another format does. Returns whether it did. */
static bool take_problem(CpWindow *self, const char *given, bool is_in_editor)
{
    g_autoptr(GBytes) bytes = g_bytes_new_static(given, strlen(given));
    g_autoptr(Diagnostic) mistake = NULL;
    g_autofree char *text = decode_text(bytes, &mistake);
    g_autoptr(GError) error = NULL;
    g_auto(Import) import = {0};
    if (cp_document_is_in_gesture(cp_window_get_document(self)))
        return false;
    if (!text)
        set_error_at(&error, mistake);
    const bool is_read = text && import_text(&import, text, NULL, &error);
    g_autoptr(Problem) own =
        is_read && import.format == FORMAT_LPP && !is_in_editor ? lpp_read(text, NULL, NULL) : NULL;
    const bool is_whole = own ? problem_n_constraints(own) > 0 : import.has_rows;
    if (is_whole)
        cp_document_edit(cp_window_get_document(self), import.text);
    if (error && (import.is_unsupported || (mistake && mistake->span.end == 0)))
        dialog_tell(GTK_WINDOW(self), _("This Format Is Not Read"), error->message);
    else if (error || (is_whole ? import.message != NULL : !is_in_editor))
        cp_document_tell(cp_window_get_document(self),
                         error      ? error->message
                         : is_whole ? import.message
                                    : _("That text is not a whole problem."));
    return is_whole;
}

static bool holds_picture(GdkClipboard *clipboard)
{
    return gdk_content_formats_contain_gtype(gdk_clipboard_get_formats(clipboard),
                                             GDK_TYPE_TEXTURE);
}

static void on_text_pasted(GObject *clipboard, GAsyncResult *result, void *data)
{
    g_autoptr(GtkWidget) receiver = data;
    g_autofree char *text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);
    GtkRoot *root = gtk_widget_get_root(receiver);
    if (!root || !cp_window_get_document(CP_WINDOW(root)))
        return;
    if (!text) {
        if (holds_picture(GDK_CLIPBOARD(clipboard)))
            dialog_tell(GTK_WINDOW(root), _("This Format Is Not Read"),
                        unsupported_picture_message());
        return;
    }
    const bool is_in_editor = GTK_IS_TEXT_VIEW(receiver);
    if (!take_problem(CP_WINDOW(root), text, is_in_editor) && is_in_editor)
        GTK_TEXT_VIEW_GET_CLASS(receiver)->paste_clipboard(GTK_TEXT_VIEW(receiver));
}

static gboolean paste(GtkWidget *receiver, GVariant *arguments G_GNUC_UNUSED,
                      void *data G_GNUC_UNUSED)
{
    gdk_clipboard_read_text_async(gtk_widget_get_clipboard(receiver), NULL, on_text_pasted,
                                  g_object_ref(receiver));
    return TRUE;
}

static void paste_in_editor(GtkWidget *editor)
{
    g_signal_stop_emission_by_name(editor, "paste-clipboard");
    paste(editor, NULL, NULL);
}

static gboolean on_drop(CpWindow *self, const GValue *value)
{
    if (G_VALUE_HOLDS_STRING(value))
        return take_problem(self, g_value_get_string(value), false);
    if (G_VALUE_HOLDS(value, GDK_TYPE_TEXTURE)) {
        dialog_tell(GTK_WINDOW(self), _("This Format Is Not Read"), unsupported_picture_message());
        return FALSE;
    }
    for (const GSList *files = g_value_get_boxed(value), *each = files; each; each = each->next) {
        g_autofree char *uri = g_file_get_uri(each->data);
        g_action_group_activate_action(G_ACTION_GROUP(self),
                                       each == files ? "open-uri" : "open-uri-beside",
                                       g_variant_new_string(uri));
    }
    return TRUE;
}

static void accept_drops(CpWindow *self, GType type, GtkPropagationPhase phase)
{
    GtkEventController *target = GTK_EVENT_CONTROLLER(gtk_drop_target_new(type, GDK_ACTION_COPY));
    gtk_event_controller_set_propagation_phase(target, phase);
    CONNECT(target, "drop", on_drop, self);
    gtk_widget_add_controller(GTK_WIDGET(self), target);
}

void transfers_attach(CpWindow *self, GtkWidget *editor)
{
    /* Files are caught before the editor can take their names for text. */
    accept_drops(self, GDK_TYPE_FILE_LIST, GTK_PHASE_CAPTURE);
    accept_drops(self, GDK_TYPE_TEXTURE, GTK_PHASE_BUBBLE);
    accept_drops(self, G_TYPE_STRING, GTK_PHASE_BUBBLE);
    g_signal_connect(editor, "paste-clipboard", G_CALLBACK(paste_in_editor), NULL);
    widget_add_shortcut(GTK_WIDGET(self), GDK_KEY_v, GDK_CONTROL_MASK, paste);
}
