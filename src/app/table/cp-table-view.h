/* Shows a Table in a scrolled window, under fixed headings. Only the cells in view are widgets,
 * so a large table costs no more than a small one.
 *
 * Signals:  "cell-activated"  with the cell's row_key and column_key;
 *           "row-hovered"     with the row_key under the pointer, or NONE. */
#pragma once

#include "app/cp-session.h"
#include "text/table.h"

#define CP_TYPE_TABLE_VIEW (cp_table_view_get_type())
G_DECLARE_FINAL_TYPE(CpTableView, cp_table_view, CP, TABLE_VIEW, GtkWidget)

void cp_table_view_attach(CpTableView *self, CpSession *session);
/* Takes the table. With NULL, the view and its scrolled window are hidden. */
void cp_table_view_set_table(CpTableView *self, Table *table);
/* Marks the row with this key, or with NONE no row. */
void cp_table_view_choose_row(CpTableView *self, int row_key);
void cp_table_view_choose_also(CpTableView *self, int row_key);
/* Scrolls so that the pivot is in view. */
void cp_table_view_reveal_pivot(CpTableView *self);
