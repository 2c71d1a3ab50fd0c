#include "app/table/cp-table-view.h"

#include "app/table/cp-table-view-private.h"
#include "app/widgets/widgets.h"
#include "model/discrete.h"

/* A widget that shows whichever cell is at its place in the view. */
typedef struct {
    GtkInscription *widget;
    GtkAccessibleRole role;
    int row;
    int column;
    Colour colour;
    bool is_bold;
} Slot;

G_DEFINE_FINAL_TYPE_WITH_CODE(CpTableView, cp_table_view, GTK_TYPE_WIDGET,
                              G_IMPLEMENT_INTERFACE(GTK_TYPE_SCROLLABLE, NULL))

enum {
    PROP_HADJUSTMENT = 1,
    PROP_VADJUSTMENT,
    PROP_HSCROLL_POLICY,
    PROP_VSCROLL_POLICY,
};

static void measure_table(CpTableView *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    if (!self->layout)
        self->layout = table_layout_new(gtk_widget_get_pango_context(widget), widget_em(widget));
    self->least_width = 0;
    if (self->table)
        self->least_width = table_layout_measure(self->layout, self->table, self->is_steady);
}

static void cp_table_view_measure(GtkWidget *widget, GtkOrientation orientation,
                                  int for_size G_GNUC_UNUSED, int *minimum, int *natural,
                                  int *minimum_baseline G_GNUC_UNUSED,
                                  int *natural_baseline G_GNUC_UNUSED)
{
    CpTableView *self = CP_TABLE_VIEW(widget);
    *minimum = *natural = 0;
    if (self->table)
        *natural = orientation == GTK_ORIENTATION_HORIZONTAL
                       ? self->least_width
                       : self->table->n_rows * self->layout->row_height;
}

static Colour colour_of(CpTableView *self, const Cell *cell)
{
    const Theme *theme = cp_appearance_get_theme(self->appearance);
    if (cell->style & CELL_PIVOT)
        return theme_get(false, false).ink;
    if (cell->constraint != NONE && cell->constraint < problem_n_written(self->problem)) {
        const int colour = problem_written(self->problem, cell->constraint)->colour;
        return colour == NONE ? theme->ink : theme_row_colour(theme, colour);
    }
    if (cell->constraint != NONE) /* one that is only being tried out */
        return theme_row_colour(theme, problem_next_colour(self->problem));
    return cell->style & CELL_FAINT ? theme->faint : theme->ink;
}

static void dress(CpTableView *self, Slot *slot, const Cell *cell)
{
    const Colour colour = colour_of(self, cell);
    gtk_inscription_set_text(slot->widget, cell->text);
    if (slot->is_bold == cell_is_bold(cell) && slot->colour.red == colour.red &&
        slot->colour.green == colour.green && slot->colour.blue == colour.blue)
        return;
    slot->colour = colour;
    slot->is_bold = cell_is_bold(cell);
    g_autoptr(PangoAttrList) attributes = cell_attributes_new(slot->is_bold);
    pango_attr_list_insert(attributes,
                           pango_attr_foreground_new((guint16)(colour.red * G_MAXUINT16),
                                                     (guint16)(colour.green * G_MAXUINT16),
                                                     (guint16)(colour.blue * G_MAXUINT16)));
    gtk_inscription_set_attributes(slot->widget, attributes);
}

/* A column's header is a cell too, since GTK 4.8 tells a screen reader that one is mere filler. */
static GtkAccessibleRole role_at(const Table *table, int row, int column)
{
    return row >= table->n_heading_rows && column < table->n_heading_columns
               ? GTK_ACCESSIBLE_ROLE_ROW_HEADER
               : GTK_ACCESSIBLE_ROLE_CELL;
}

/* GTK 4.8 would leak its attributes. */
static void remove_slot(GtkInscription *widget)
{
    gtk_inscription_set_attributes(widget, NULL);
    gtk_widget_unparent(GTK_WIDGET(widget));
}

/* A widget's role cannot change, so one in the wrong role is replaced. */
static Slot *next_slot(CpTableView *self, GtkAccessibleRole role)
{
    g_array_set_size(self->slots, MAX(self->slots->len, self->n_shown + 1));
    Slot *slot = &g_array_index(self->slots, Slot, self->n_shown++);
    GtkWidget *old = GTK_WIDGET(slot->widget);
    if (old && slot->role == role)
        return slot;
    *slot = (Slot){g_object_new(GTK_TYPE_INSCRIPTION, "accessible-role", role, "min-chars", 0,
                                "min-lines", 0, "wrap-mode", PANGO_WRAP_WORD, "can-target", FALSE,
                                NULL),
                   role,
                   NONE,
                   NONE,
                   {-1}};
    gtk_widget_insert_before(GTK_WIDGET(slot->widget), GTK_WIDGET(self), old);
    if (old)
        remove_slot(GTK_INSCRIPTION(old));
    return slot;
}

static void show_cell(CpTableView *self, int row, int column)
{
    Slot *slot = next_slot(self, role_at(self->table, row, column));
    const Cell *cell = table_cell(self->table, row, column);
    if (slot->row != row || slot->column != column)
        gtk_accessible_update_relation(GTK_ACCESSIBLE(slot->widget),
                                       GTK_ACCESSIBLE_RELATION_ROW_INDEX, row + 1,
                                       GTK_ACCESSIBLE_RELATION_COL_INDEX, column + 1, -1);
    slot->row = row;
    slot->column = column;
    dress(self, slot, cell);

    int width = 0;
    const int indent = table_layout_place_text(self->layout, cell, column, &width);
    const GtkAllocation place = {table_axis_start(&self->columns, column) + indent,
                                 table_axis_start(&self->rows, row),
                                 width + 2 * self->layout->padding, self->layout->row_height};
    gtk_widget_set_child_visible(GTK_WIDGET(slot->widget), TRUE);
    gtk_widget_measure(GTK_WIDGET(slot->widget), GTK_ORIENTATION_HORIZONTAL, -1, NULL, NULL, NULL,
                       NULL);
    gtk_widget_size_allocate(GTK_WIDGET(slot->widget), &place, -1);
}

static void on_scrolled(CpTableView *self)
{
    gtk_widget_queue_allocate(GTK_WIDGET(self));
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

/* Brings the line into view, unless it is NONE. */
static void scroll(CpTableView *self, GtkAdjustment *adjustment, TableAxis *axis, int line)
{
    if (!adjustment)
        return;
    axis->scrolled = (int)gtk_adjustment_get_value(adjustment);
    const double value =
        line == NONE ? gtk_adjustment_get_value(adjustment) : table_axis_reveal(axis, line);
    g_signal_handlers_block_by_func(adjustment, on_scrolled, self);
    gtk_adjustment_configure(adjustment, value, 0, MAX(axis->page, axis->edges[axis->count]),
                             self->layout->row_height, 0.7 * axis->page, axis->page);
    g_signal_handlers_unblock_by_func(adjustment, on_scrolled, self);
    axis->scrolled = (int)gtk_adjustment_get_value(adjustment);
}

static void show_cells(CpTableView *self, int width, int height)
{
    const Table *table = self->table;
    table_layout_spread(self->layout, width, table->is_tight);
    self->columns = table_axis_new(self->layout->edges, table->n_heading_columns,
                                   table->n_total_columns, width);
    self->rows =
        table_axis_new(self->layout->row_edges, table->n_heading_rows, table->n_total_rows, height);
    scroll(self, self->adjustments[GTK_ORIENTATION_HORIZONTAL], &self->columns,
           self->wanted.column);
    scroll(self, self->adjustments[GTK_ORIENTATION_VERTICAL], &self->rows, self->wanted.row);
    self->wanted = (Place){NONE, NONE};
    for (int row = 0; row < table->n_rows; row++) {
        const guint before = self->n_shown;
        for (int column = 0; column < table->n_columns && table_axis_shows(&self->rows, row);
             column++)
            if (table_axis_shows(&self->columns, column))
                show_cell(self, row, column);
        self->n_across = self->n_shown > before ? self->n_shown - before : self->n_across;
    }
}

static void cp_table_view_size_allocate(GtkWidget *widget, int width, int height,
                                        int baseline G_GNUC_UNUSED)
{
    CpTableView *self = CP_TABLE_VIEW(widget);
    self->n_shown = 0;
    if (self->table)
        show_cells(self, width, height);
    for (guint k = self->n_shown; k < self->slots->len; k++) {
        gtk_inscription_set_text(g_array_index(self->slots, Slot, k).widget, "");
        gtk_widget_set_child_visible(GTK_WIDGET(g_array_index(self->slots, Slot, k).widget), FALSE);
    }
    if (self->menu)
        gtk_popover_present(self->menu);
}

static bool is_lit(CpTableView *self, const Slot *slot, Colour *colour)
{
    const Cell *headings[] = {table_cell(self->table, slot->row, 0),
                              table_cell(self->table, 0, slot->column)};
    for (size_t k = 0; k < G_N_ELEMENTS(headings); k++) {
        if (headings[k]->constraint != NONE &&
            cp_highlight_is_lit(self->highlight, headings[k]->constraint)) {
            *colour = colour_of(self, headings[k]);
            return true;
        }
    }
    return false;
}

static void snapshot_frame(GtkSnapshot *snapshot, Colour colour, int x, int y, int width,
                           int height)
{
    const GdkRGBA ink = colour_to_rgba(colour);
    const graphene_rect_t bounds = {{(float)x, (float)y}, {(float)width, (float)height}};
    GskRoundedRect outline;
    gtk_snapshot_append_border(snapshot, gsk_rounded_rect_init_from_rect(&outline, &bounds, 6),
                               (const float[]){2, 2, 2, 2}, (const GdkRGBA[]){ink, ink, ink, ink});
}

static void snapshot_cell(CpTableView *self, GtkSnapshot *snapshot, const Slot *slot)
{
    const Theme *theme = cp_appearance_get_theme(self->appearance);
    const Cell *cell = table_cell(self->table, slot->row, slot->column);
    const int x = table_axis_start(&self->columns, slot->column);
    const int y = table_axis_start(&self->rows, slot->row);
    const int width = table_axis_size(&self->columns, slot->column);
    const int height = self->layout->row_height;
    Colour colour;
    if (cell->style & CELL_MARKED ||
        g_hash_table_contains(self->table->chosen_keys, GINT_TO_POINTER(cell->row_key)))
        snapshot_fill(snapshot, colour_fade(theme->highlight, 0.2), x, y, width, height);
    if (is_lit(self, slot, &colour))
        snapshot_fill(snapshot, colour_fade(colour, 0.16), x, y, width, height);
    if (cell->style & CELL_PIVOT)
        snapshot_fill_rounded(
            snapshot, theme->highlight,
            (graphene_rect_t){{(float)x + 1, (float)y + 1}, {(float)width - 2, (float)height - 2}},
            6);
    if (slot->row == self->cursor.row && slot->column == self->cursor.column &&
        gtk_widget_has_focus(GTK_WIDGET(self)))
        snapshot_frame(snapshot, theme->ink, x, y, width, height);
    if (cell->style & CELL_RULE_ABOVE)
        snapshot_fill(snapshot, colour_fade(theme->ink, 0.35), x, y, width, 1);
    if (cell->style & CELL_RULE_LEFT)
        snapshot_fill(snapshot, colour_fade(theme->ink, 0.35), x, y, 1, height);
    gtk_widget_snapshot_child(GTK_WIDGET(self), GTK_WIDGET(slot->widget), snapshot);
}

static graphene_rect_t bounds_of(CpTableView *self, int column, Zone down)
{
    const Zone across = table_axis_zone(&self->columns, column);
    const int start = table_axis_start(&self->columns, column);
    const int left = MAX(start, table_axis_zone_start(&self->columns, across));
    const int right = MIN(start + table_axis_size(&self->columns, column),
                          table_axis_zone_start(&self->columns, across + 1));
    const int top = table_axis_zone_start(&self->rows, down);
    const int bottom = table_axis_zone_start(&self->rows, down + 1);
    return (graphene_rect_t){{(float)left, (float)top},
                             {(float)(right - left), (float)(bottom - top)}};
}

/* A shadow on each side where more of the body lies hidden, since scroll bars hide themselves. */
static void snapshot_shadows(CpTableView *self, GtkSnapshot *snapshot, const TableAxis *axis,
                             bool is_across)
{
    const int depth = 12;
    const int breadth = MIN((is_across ? &self->rows : &self->columns)->page,
                            is_across ? self->table->n_rows * self->layout->row_height
                                      : table_layout_edge(self->layout, self->table->n_columns));
    for (int side = -1; side <= 1; side += 2) {
        if (side < 0 ? axis->scrolled <= 0
                     : axis->scrolled >= axis->edges[axis->count] - axis->page)
            continue;
        const int edge = table_axis_zone_start(axis, side < 0 ? ZONE_BODY : ZONE_TOTALS);
        for (int k = 1; k <= 4; k++) {
            const int size = depth * k * k / 16 + 1;
            const int start = side < 0 ? edge : edge - size;
            const Colour shade = colour_fade(cp_appearance_get_theme(self->appearance)->ink, 0.09);
            snapshot_fill(snapshot, shade, is_across ? start : 0, is_across ? 0 : start,
                          is_across ? size : breadth, is_across ? breadth : size);
        }
    }
}

/* Each column is clipped by itself. That also lets GTK repaint only the columns that change. */
static void cp_table_view_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    CpTableView *self = CP_TABLE_VIEW(widget);
    const Slot *slots = (const Slot *)(const void *)self->slots->data;
    for (guint first = 0; first < MIN(self->n_across, self->n_shown); first++) {
        for (guint k = first; k < self->n_shown;) {
            const Zone down = table_axis_zone(&self->rows, slots[k].row);
            const graphene_rect_t bounds = bounds_of(self, slots[k].column, down);
            gtk_snapshot_push_clip(snapshot, &bounds);
            for (; k < self->n_shown && table_axis_zone(&self->rows, slots[k].row) == down;
                 k += self->n_across)
                snapshot_cell(self, snapshot, &slots[k]);
            gtk_snapshot_pop(snapshot);
        }
    }
    if (self->n_shown > 0) {
        snapshot_shadows(self, snapshot, &self->columns, true);
        snapshot_shadows(self, snapshot, &self->rows, false);
    }
}

/* The template's limit on the height is for type of the usual size. */
static void scale_height_limit(CpTableView *self)
{
    const double usual_em = 11 * 96.0 / 72;
    GtkScrolledWindow *scroller = GTK_SCROLLED_WINDOW(gtk_widget_get_parent(GTK_WIDGET(self)));
    if (!scroller)
        return;
    if (self->usual_height_limit == 0)
        self->usual_height_limit = gtk_scrolled_window_get_max_content_height(scroller);
    if (self->usual_height_limit > 0)
        gtk_scrolled_window_set_max_content_height(
            scroller, (int)(self->usual_height_limit * fmax(1, self->layout->em / usual_em)));
}

static void cp_table_view_css_changed(GtkWidget *widget, GtkCssStyleChange *change)
{
    CpTableView *self = CP_TABLE_VIEW(widget);
    GTK_WIDGET_CLASS(cp_table_view_parent_class)->css_changed(widget, change);
    if (self->layout && self->layout->em == widget_em(widget))
        return;
    g_clear_pointer(&self->layout, table_layout_free);
    self->n_shown = 0;
    measure_table(self);
    scale_height_limit(self);
    gtk_widget_queue_resize(widget);
}

void cp_table_view_set_table(CpTableView *self, Table *table, const Problem *problem,
                             bool is_steady)
{
    GtkWidget *widget = GTK_WIDGET(self);
    const int old_rows = self->table ? self->table->n_rows : 0;
    const int old_width = self->least_width;
    g_clear_pointer(&self->table, table_free);
    self->table = table;
    g_clear_pointer(&self->problem, problem_unref);
    self->problem = problem_ref(problem);
    self->is_steady = is_steady;
    self->n_shown = 0;
    self->wanted = (Place){NONE, NONE};
    if (!table || self->cursor.row >= table->n_rows || self->cursor.column >= table->n_columns)
        self->cursor = (Place){0, 0};
    measure_table(self);
    if (!table || table->n_rows != old_rows || self->least_width != old_width)
        gtk_widget_queue_resize(widget);
    gtk_widget_queue_allocate(widget);
    gtk_widget_queue_draw(widget);
}

void cp_table_view_reveal_pivot(CpTableView *self)
{
    const Table *table = self->table;
    for (int k = 0; table && k < (int)table->cells->len; k++)
        if (g_array_index(table->cells, Cell, k).style & CELL_PIVOT)
            self->wanted = (Place){k / table->n_columns, k % table->n_columns};
    gtk_widget_queue_allocate(GTK_WIDGET(self));
}

CpTableView *cp_table_view_new(CpAppearance *appearance, CpHighlight *highlight)
{
    CpTableView *self = g_object_new(CP_TYPE_TABLE_VIEW, NULL);
    self->appearance = g_object_ref(appearance);
    self->highlight = g_object_ref(highlight);
    CONNECT(highlight, "notify::hovered", gtk_widget_queue_draw, self);
    return self;
}

static void cp_table_view_set_property(GObject *object, guint id, const GValue *value,
                                       GParamSpec *spec G_GNUC_UNUSED)
{
    CpTableView *self = CP_TABLE_VIEW(object);
    if (id > PROP_VADJUSTMENT)
        return;
    GtkAdjustment **adjustment = &self->adjustments[id - PROP_HADJUSTMENT];
    if (*adjustment)
        g_signal_handlers_disconnect_by_data(*adjustment, self);
    g_set_object(adjustment, g_value_get_object(value));
    if (*adjustment)
        CONNECT(*adjustment, "value-changed", on_scrolled, self);
}

static void cp_table_view_get_property(GObject *object, guint id, GValue *value,
                                       GParamSpec *spec G_GNUC_UNUSED)
{
    if (id > PROP_VADJUSTMENT)
        g_value_set_enum(value, GTK_SCROLL_NATURAL);
    else
        g_value_set_object(value, CP_TABLE_VIEW(object)->adjustments[id - PROP_HADJUSTMENT]);
}

static void cp_table_view_dispose(GObject *object)
{
    CpTableView *self = CP_TABLE_VIEW(object);
    for (guint k = 0; self->slots && k < self->slots->len; k++)
        remove_slot(g_array_index(self->slots, Slot, k).widget);
    if (self->menu)
        gtk_widget_unparent(GTK_WIDGET(g_steal_pointer(&self->menu)));
    g_clear_pointer(&self->slots, g_array_unref);
    g_clear_pointer(&self->table, table_free);
    g_clear_pointer(&self->layout, table_layout_free);
    g_clear_object(&self->adjustments[GTK_ORIENTATION_HORIZONTAL]);
    g_clear_object(&self->adjustments[GTK_ORIENTATION_VERTICAL]);
    g_clear_object(&self->appearance);
    g_clear_object(&self->highlight);
    g_clear_pointer(&self->problem, problem_unref);
    G_OBJECT_CLASS(cp_table_view_parent_class)->dispose(object);
}

static void cp_table_view_class_init(CpTableViewClass *class)
{
    GObjectClass *object = G_OBJECT_CLASS(class);
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);
    object->dispose = cp_table_view_dispose;
    object->get_property = cp_table_view_get_property;
    object->set_property = cp_table_view_set_property;
    widget->measure = cp_table_view_measure;
    widget->size_allocate = cp_table_view_size_allocate;
    widget->snapshot = cp_table_view_snapshot;
    widget->css_changed = cp_table_view_css_changed;
    gtk_widget_class_set_css_name(widget, "tableview");
    gtk_widget_class_set_accessible_role(widget, GTK_ACCESSIBLE_ROLE_TABLE);
    g_object_class_override_property(object, PROP_HADJUSTMENT, "hadjustment");
    g_object_class_override_property(object, PROP_VADJUSTMENT, "vadjustment");
    g_object_class_override_property(object, PROP_HSCROLL_POLICY, "hscroll-policy");
    g_object_class_override_property(object, PROP_VSCROLL_POLICY, "vscroll-policy");
    cp_table_view_class_init_input(class);
}

static void cp_table_view_init(CpTableView *self)
{
    self->slots = g_array_new(FALSE, TRUE, sizeof(Slot));
    self->wanted = (Place){NONE, NONE};
    cp_table_view_init_input(self);
}
