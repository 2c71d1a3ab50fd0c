/* Shows a Table in a scrolled window, under fixed headings. Only the cells in view are widgets,
 * so a large table costs no more than a small one.
 *
 * Signals:  "cell-activated"  with the cell's row_key and column_key;
 *           "row-hovered"     with the row_key under the pointer, or NONE. */
#pragma once

#include "app/state/cp-appearance.h"
#include "app/state/cp-highlight.h"
#include "text/table.h"

#define CP_TYPE_TABLE_VIEW (cp_table_view_get_type())
G_DECLARE_FINAL_TYPE(CpTableView, cp_table_view, CP, TABLE_VIEW, GtkWidget)

CpTableView *cp_table_view_new(CpAppearance *appearance, CpHighlight *highlight);
/* Takes the table. While it is steady, as in a drag, its columns do not narrow. */
void cp_table_view_set_table(CpTableView *self, Table *table, const Problem *problem,
                             bool is_steady);
/* Scrolls so that the pivot is in view. */
void cp_table_view_reveal_pivot(CpTableView *self);
