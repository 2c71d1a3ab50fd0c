#include "app/widgets/dialog.h"

#include <glib/gi18n.h>

/* A dialog whose answer closes the window outlives it, and GTK 4.8 would go on using the window. */
static void leave_parent(GtkWindow *dialog)
{
    gtk_window_set_transient_for(dialog, NULL);
}

void dialog_present(GtkWindow *parent, AdwMessageDialog *dialog)
{
    g_signal_connect_after(dialog, "unrealize", G_CALLBACK(leave_parent), NULL);
    if (gtk_widget_get_mapped(GTK_WIDGET(parent)))
        gtk_window_present(GTK_WINDOW(dialog));
    else
        g_signal_connect_object(parent, "map", G_CALLBACK(gtk_window_present), dialog,
                                G_CONNECT_SWAPPED | G_CONNECT_AFTER);
}

void dialog_tell(GtkWindow *parent, const char *heading, const char *body)
{
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(adw_message_dialog_new(parent, heading, body));
    adw_message_dialog_add_response(dialog, "close", _("_Close"));
    dialog_present(parent, dialog);
}

void dialog_tell_failure(GtkWindow *parent, const char *heading, GFile *file, const char *format,
                         const GError *error)
{
    g_autofree char *name = g_file_get_parse_name(file);
    g_autofree char *body = g_strdup_printf(format, name, error->message);
    dialog_tell(parent, heading, body);
}
