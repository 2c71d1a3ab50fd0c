#include "app/widgets/speech.h"

#include <glib/gi18n.h>

void speech_mend(GtkWidget *widget)
{
    GtkWidget *first = gtk_widget_get_first_child(widget);
    /* The focus goes to a drop-down's inner button. */
    if (GTK_IS_DROP_DOWN(widget))
        gtk_accessible_update_relation(GTK_ACCESSIBLE(first), GTK_ACCESSIBLE_RELATION_LABELLED_BY,
                                       widget, NULL, -1);
    else if (GTK_IS_STACK_SWITCHER(widget))
        gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                       _("Pages"), -1);
    for (GtkWidget *child = first; child; child = gtk_widget_get_next_sibling(child))
        speech_mend(child);
}
