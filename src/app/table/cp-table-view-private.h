/* Shared by the table view's two files: its cells, and the pointer and keys. */
#pragma once

#include "app/table/cp-table-view.h"
#include "app/table/table-axis.h"
#include "app/table/table-layout.h"

typedef struct {
    int row;
    int column;
} Place;

struct _CpTableView {
    GtkWidget parent_instance;
    CpAppearance *appearance;
    CpHighlight *highlight;
    Problem *problem; /* whose rows give the cells their colours */
    bool is_steady;
    Table *table;
    TableLayout *layout;
    int least_width;
    int usual_height_limit;
    Place cursor;                  /* of the keyboard */
    Place wanted;                  /* to be scrolled to, unless it is NONE */
    GtkAdjustment *adjustments[2]; /* by GtkOrientation */
    TableAxis columns;             /* as last allocated, like the slots */
    TableAxis rows;
    GArray *slots; /* row by row */
    guint n_shown;
    guint n_across;
    GtkPopover *menu; /* once it has been asked for */
};

void cp_table_view_class_init_input(CpTableViewClass *class);
void cp_table_view_init_input(CpTableView *self);
