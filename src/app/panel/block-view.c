#include "app/panel/block-view.h"

#include "app/table/cp-table-view.h"
#include "app/widgets/speech.h"
#include "app/widgets/widgets.h"

static void on_cell_activated(BlockView *view, int row, int column)
{
    cp_lens_state_send(view->state, view->control.act,
                       (Event){.index = view->control.index, .row = row, .column = column});
}

static void on_row_hovered(BlockView *view, int row)
{
    cp_lens_state_send(view->state, view->control.hover, (Event){.row = row});
}

/* In the head, it may take all the room there is. */
static GtkWidget *new_table(BlockView *view, const Block *block)
{
    const Control *control = block->object;
    view->part = GTK_WIDGET(cp_table_view_new(cp_lens_state_get_appearance(view->state),
                                              cp_lens_state_get_highlight(view->state)));
    widget_set_spoken_name(view->part, block->text);
    g_signal_connect_swapped(view->part, "cell-activated", G_CALLBACK(on_cell_activated), view);
    if (control && control->hover)
        g_signal_connect_swapped(view->part, "row-hovered", G_CALLBACK(on_row_hovered), view);
    return g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", view->part, "focusable", FALSE,
                        "propagate-natural-height", TRUE, "max-content-height",
                        block->area == AREA_HEAD     ? -1
                        : block->style & STYLE_SHORT ? 200
                                                     : 360,
                        NULL);
}

BlockView *block_view_new(CpLensState *state, const Block *block, GtkSizeGroup *names)
{
    BlockView *view = g_memdup2(&(BlockView){state}, sizeof(BlockView));
    view->widget = block->kind == BLOCK_CONTROL ? control_view_new(view, block, names)
                   : block->kind == BLOCK_TABLE ? new_table(view, block)
                                                : label_new_wrapping();
    if (block->name)
        gtk_widget_set_name(block->kind == BLOCK_TABLE ? view->part : view->widget, block->name);
    speech_mend(view->widget);
    return view;
}

void block_view_free(BlockView *view)
{
    g_clear_handle_id(&view->progress_source, g_source_remove);
    g_free(view);
}

static void show_text(GtkWidget *label, const Block *block)
{
    static const char *const classes[] = {"reason",    "formula", "headline", "heading",
                                          "dim-label", "mistake", "stale"};
    const unsigned style = block->style | (block->kind <= BLOCK_HEADING ? STYLE_STRONG
                                           : block->kind == BLOCK_HINT  ? STYLE_FAINT
                                                                        : 0);
    for (size_t bit = 0; bit < G_N_ELEMENTS(classes); bit++)
        widget_set_css_class(label, classes[bit], style & 1U << bit);
    widget_set_css_class(label, "section", block->kind == BLOCK_SECTION);
    widget_set_css_class(label, "display", block->kind == BLOCK_DISPLAY);
    label_show_text(GTK_LABEL(label), block->text);
}

void block_view_show(BlockView *view, Block *block, const Context *context)
{
    view->control = block->object ? *(const Control *)block->object : (Control){0};
    view->is_showing = true;
    if (block->kind == BLOCK_CONTROL) {
        control_view_show(view, block, context);
    } else if (block->kind == BLOCK_TABLE) {
        widget_set_css_class(view->part, "wide", block->style & STYLE_WIDE);
        cp_table_view_set_table(CP_TABLE_VIEW(view->part), g_steal_pointer(&block->table),
                                context->study->problem,
                                cp_document_is_in_gesture(cp_lens_state_get_document(view->state)));
    } else {
        show_text(view->widget, block);
    }
    view->is_showing = false;
}
