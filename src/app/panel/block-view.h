/* The widget of one block of a page. It is made once, and shows that block on each later page. */
#pragma once

#include "app/state/cp-lens-state.h"

typedef struct {
    CpLensState *state;
    GtkWidget *widget;
    GtkWidget *part; /* of that: a table's view, a slider's scale, or the label of progress */
    Control control; /* as it was last shown; only its choice, handlers and flags are of use */
    bool is_showing; /* so that the widget does not answer back */
    const Analysis *awaited;
    guint progress_source;
} BlockView;

/* Sliders' names share the group's width. */
BlockView *block_view_new(CpLensState *state, const Block *block, GtkSizeGroup *names);
void block_view_free(BlockView *view);
/* Takes the block's table. */
void block_view_show(BlockView *view, Block *block, const Context *context);

/* controls.c */
GtkWidget *control_view_new(BlockView *view, const Block *block, GtkSizeGroup *names);
void control_view_show(BlockView *view, const Block *block, const Context *context);
