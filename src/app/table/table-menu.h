/* Copying a table, from its context menu. */
#pragma once

#include "text/table.h"

#include <gtk/gtk.h>

/* The style is "text", "latex" or "cells". */
void table_to_clipboard(const Table *table, const char *style, GdkClipboard *clipboard);
/* A child of the view, whose entries activate its "table.copy". */
GtkPopover *table_menu_new(GtkWidget *view);
