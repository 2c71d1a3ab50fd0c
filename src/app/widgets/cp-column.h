/* Stacks its children, each as tall as it needs to be at the column's width.
 *
 * GtkBox would also search for the width that suits a height, laying every wrapped label out again
 * and again. With labels that change on each frame of a drag, that search costs more than the plot.
 * When room is short, only children that can shrink, such as scrolled tables, do. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

#define CP_TYPE_COLUMN (cp_column_get_type())
G_DECLARE_FINAL_TYPE(CpColumn, cp_column, CP, COLUMN, GtkWidget)

/* Sets the children side by side instead, in equal widths. */
void cp_column_set_abreast(CpColumn *self, bool is_abreast);
