#include "app/table/table-menu.h"

#include "text/latex.h"
#include "text/spreadsheet.h"

#include <glib/gi18n.h>

void table_to_clipboard(const Table *table, const char *style, GdkClipboard *clipboard)
{
    g_autofree char *cells = g_str_equal(style, "cells") ? cells_of_table(table) : NULL;
    g_autoptr(GString) text = g_string_new(cells);
    if (g_str_equal(style, "latex"))
        latex_append_table(text, table, "tabular");
    else if (!cells)
        table_print(table, text);
    gdk_clipboard_set_text(clipboard, text->str);
}

GtkPopover *table_menu_new(GtkWidget *view)
{
    g_autoptr(GMenu) entries = g_menu_new();
    g_menu_append(entries, _("Copy as _Text"), "table.copy::text");
    g_menu_append(entries, _("Copy as _LaTeX"), "table.copy::latex");
    g_menu_append(entries, _("Copy as Spreadsheet _Cells"), "table.copy::cells");
    GtkWidget *menu = gtk_popover_menu_new_from_model(G_MENU_MODEL(entries));
    gtk_popover_set_has_arrow(GTK_POPOVER(menu), FALSE);
    gtk_widget_set_halign(menu, GTK_ALIGN_START);
    gtk_widget_set_parent(menu, view);
    return GTK_POPOVER(menu);
}
