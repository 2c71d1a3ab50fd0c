/* Pointing at a table's cells, with the pointer or with the keyboard's cursor. */
#include "app/table/cp-table-view-private.h"

#include "app/table/table-menu.h"
#include "app/widgets/widgets.h"

static guint activated_signal;
static guint hovered_signal;

static const Cell *cell_at(CpTableView *self, Place place)
{
    return self->table && place.row != NONE && place.column != NONE
               ? table_cell(self->table, place.row, place.column)
               : NULL;
}

static Place place_at(CpTableView *self, double x, double y)
{
    return self->n_shown > 0
               ? (Place){table_axis_line_at(&self->rows, y), table_axis_line_at(&self->columns, x)}
               : (Place){NONE, NONE};
}

static void hover(CpTableView *self, Place place)
{
    const Cell *cell = cell_at(self, place);
    const Cell *owner =
        cell && cell->constraint == NONE ? table_cell(self->table, place.row, 0) : cell;
    if (g_signal_has_handler_pending(self, hovered_signal, 0, FALSE))
        g_signal_emit(self, hovered_signal, 0, cell ? cell->row_key : NONE);
    else
        cp_highlight_hover_constraint(self->highlight, owner ? owner->constraint : NONE);
}

static void activate(CpTableView *self, const Cell *cell)
{
    if (cell && (cell->row_key != NONE || cell->column_key != NONE))
        g_signal_emit(self, activated_signal, 0, cell->row_key, cell->column_key);
}

static void on_motion(CpTableView *self, double x, double y)
{
    const Cell *cell = cell_at(self, place_at(self, x, y));
    const bool is_active = cell && cell->row_key != NONE &&
                           g_signal_has_handler_pending(self, activated_signal, 0, FALSE);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), is_active ? "pointer" : NULL);
    hover(self, place_at(self, x, y));
}

static void on_leave(CpTableView *self)
{
    cp_highlight_hover_constraint(self->highlight, NONE);
}

static void on_focus_moved(CpTableView *self)
{
    gtk_widget_queue_draw(GTK_WIDGET(self));
    if (self->highlight && !gtk_widget_has_focus(GTK_WIDGET(self)))
        on_leave(self);
}

static void on_released(CpTableView *self, int n_presses G_GNUC_UNUSED, double x, double y)
{
    activate(self, cell_at(self, place_at(self, x, y)));
}

static void on_menu_requested(CpTableView *self, int n_presses G_GNUC_UNUSED, double x, double y)
{
    if (!self->menu)
        self->menu = table_menu_new(GTK_WIDGET(self));
    gtk_popover_set_pointing_to(self->menu, &(GdkRectangle){(int)x, (int)y, 1, 1});
    gtk_popover_popup(self->menu);
}

static void copy(GtkWidget *widget, const char *action G_GNUC_UNUSED, GVariant *style)
{
    if (CP_TABLE_VIEW(widget)->table)
        table_to_clipboard(CP_TABLE_VIEW(widget)->table, g_variant_get_string(style, NULL),
                           gtk_widget_get_clipboard(widget));
}

/* The cursor's cell and its headings become the table's description, which is what gets spoken. */
static void describe_cursor(CpTableView *self)
{
    const Place at = self->cursor;
    g_autofree char *words =
        g_strdup_printf("%s, %s: %s", table_cell(self->table, at.row, 0)->text,
                        table_cell(self->table, 0, at.column)->text, cell_at(self, at)->text);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, words,
                                   -1);
}

static gboolean move_cursor(GtkWidget *widget, GVariant *steps, void *data G_GNUC_UNUSED)
{
    CpTableView *self = CP_TABLE_VIEW(widget);
    Place step;
    g_variant_get(steps, "(ii)", &step.row, &step.column);
    if (!self->table || self->table->n_rows == 0)
        return FALSE;
    self->wanted = self->cursor =
        (Place){CLAMP(self->cursor.row + step.row, 0, self->table->n_rows - 1),
                CLAMP(self->cursor.column + step.column, 0, self->table->n_columns - 1)};
    describe_cursor(self);
    gtk_window_set_focus_visible(GTK_WINDOW(gtk_widget_get_root(widget)), TRUE);
    gtk_widget_queue_allocate(widget);
    gtk_widget_queue_draw(widget);
    hover(self, self->cursor);
    return TRUE;
}

static gboolean activate_cursor(GtkWidget *widget, GVariant *arguments G_GNUC_UNUSED,
                                void *data G_GNUC_UNUSED)
{
    CpTableView *self = CP_TABLE_VIEW(widget);
    if (self->n_shown > 0)
        activate(self, cell_at(self, self->cursor));
    return TRUE;
}

static gboolean show_menu(GtkWidget *widget, GVariant *arguments G_GNUC_UNUSED,
                          void *data G_GNUC_UNUSED)
{
    on_menu_requested(CP_TABLE_VIEW(widget), 1, 0, 0);
    return TRUE;
}

void cp_table_view_class_init_input(CpTableViewClass *class)
{
    static const struct {
        guint key;
        Place step;
    } moves[] = {
        {GDK_KEY_Up, {-1, 0}},   {GDK_KEY_Down, {1, 0}},           {GDK_KEY_Left, {0, -1}},
        {GDK_KEY_Right, {0, 1}}, {GDK_KEY_Home, {0, -G_MAXSHORT}}, {GDK_KEY_End, {0, G_MAXSHORT}}};
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);
    for (size_t k = 0; k < G_N_ELEMENTS(moves); k++)
        gtk_widget_class_add_binding(widget, moves[k].key, 0, move_cursor, "(ii)",
                                     moves[k].step.row, moves[k].step.column);
    gtk_widget_class_add_binding(widget, GDK_KEY_Return, 0, activate_cursor, NULL);
    gtk_widget_class_add_binding(widget, GDK_KEY_KP_Enter, 0, activate_cursor, NULL);
    gtk_widget_class_add_binding(widget, GDK_KEY_space, 0, activate_cursor, NULL);
    gtk_widget_class_add_binding(widget, GDK_KEY_Menu, 0, show_menu, NULL);
    gtk_widget_class_add_binding(widget, GDK_KEY_F10, GDK_SHIFT_MASK, show_menu, NULL);
    gtk_widget_class_install_action(widget, "table.copy", "s", copy);
    gtk_widget_class_add_binding_action(widget, GDK_KEY_c, GDK_CONTROL_MASK, "table.copy", "s",
                                        "text");
    activated_signal = g_signal_new("cell-activated", CP_TYPE_TABLE_VIEW, G_SIGNAL_RUN_LAST, 0,
                                    NULL, NULL, NULL, G_TYPE_NONE, 2, G_TYPE_INT, G_TYPE_INT);
    hovered_signal = g_signal_new("row-hovered", CP_TYPE_TABLE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL,
                                  NULL, NULL, G_TYPE_NONE, 1, G_TYPE_INT);
}

void cp_table_view_init_input(CpTableView *self)
{
    gtk_widget_set_focusable(GTK_WIDGET(self), TRUE);
    g_signal_connect(self, "notify::has-focus", G_CALLBACK(on_focus_moved), NULL);
    GtkEventController *motion = gtk_event_controller_motion_new();
    CONNECT(motion, "motion", on_motion, self);
    CONNECT(motion, "leave", on_leave, self);
    gtk_widget_add_controller(GTK_WIDGET(self), motion);
    GtkGesture *click = gtk_gesture_click_new();
    CONNECT(click, "released", on_released, self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(click));
    GtkGesture *right_click = gtk_gesture_click_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(right_click), GDK_BUTTON_SECONDARY);
    CONNECT(right_click, "pressed", on_menu_requested, self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(right_click));
}
