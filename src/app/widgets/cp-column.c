#include "app/widgets/cp-column.h"

enum {
    SPACING = 7,
    GUTTER = 24,
};

struct _CpColumn {
    GtkWidget parent_instance;
};

G_DEFINE_FINAL_TYPE(CpColumn, cp_column, GTK_TYPE_WIDGET)

static GArray *measure_children(GtkWidget *column, GtkOrientation orientation, int width)
{
    GArray *sizes = g_array_new(FALSE, FALSE, sizeof(GtkRequestedSize));
    for (GtkWidget *child = gtk_widget_get_first_child(column); child;
         child = gtk_widget_get_next_sibling(child)) {
        GtkRequestedSize size = {child, 0, 0};
        if (!gtk_widget_should_layout(child))
            continue;
        gtk_widget_measure(child, orientation, width, &size.minimum_size, &size.natural_size, NULL,
                           NULL);
        g_array_append_val(sizes, size);
    }
    return sizes;
}

static void cp_column_measure(GtkWidget *widget, GtkOrientation orientation, int for_size,
                              int *minimum, int *natural, int *minimum_baseline G_GNUC_UNUSED,
                              int *natural_baseline G_GNUC_UNUSED)
{
    const bool is_vertical = orientation == GTK_ORIENTATION_VERTICAL;
    g_autoptr(GArray) sizes = measure_children(widget, orientation, is_vertical ? for_size : -1);
    *minimum = *natural = is_vertical ? SPACING * MAX((int)sizes->len - 1, 0) : 0;
    for (guint k = 0; k < sizes->len; k++) {
        const GtkRequestedSize *size = &g_array_index(sizes, GtkRequestedSize, k);
        *minimum = is_vertical ? *minimum + size->minimum_size : MAX(*minimum, size->minimum_size);
        *natural = is_vertical ? *natural + size->natural_size : *minimum;
    }
}

static void cp_column_size_allocate(GtkWidget *widget, int width, int height,
                                    int baseline G_GNUC_UNUSED)
{
    g_autoptr(GArray) list = measure_children(widget, GTK_ORIENTATION_VERTICAL, width);
    GtkRequestedSize *sizes = (GtkRequestedSize *)(void *)list->data;
    int spare = height + SPACING;
    int n_expanding = 0;
    for (guint k = 0; k < list->len; k++) {
        spare -= sizes[k].minimum_size + SPACING;
        n_expanding += gtk_widget_get_vexpand(sizes[k].data);
    }
    if (list->len > 0)
        spare = gtk_distribute_natural_allocation(MAX(spare, 0), list->len, sizes);

    GtkAllocation place = {0, 0, width, 0};
    for (guint k = 0; k < list->len; k++) {
        const int extra = gtk_widget_get_vexpand(sizes[k].data) ? spare / n_expanding : 0;
        place.height = sizes[k].minimum_size + extra;
        gtk_widget_size_allocate(sizes[k].data, &place, -1);
        place.y += place.height + SPACING;
    }
}

static GtkSizeRequestMode cp_column_get_request_mode(GtkWidget *widget G_GNUC_UNUSED)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

void cp_column_set_abreast(CpColumn *self, bool is_abreast)
{
    if (is_abreast == (gtk_widget_get_layout_manager(GTK_WIDGET(self)) != NULL))
        return;
    GtkLayoutManager *row =
        is_abreast ? g_object_new(GTK_TYPE_BOX_LAYOUT, "homogeneous", TRUE, "spacing", GUTTER, NULL)
                   : NULL;
    gtk_widget_set_layout_manager(GTK_WIDGET(self), row);
}

static void cp_column_dispose(GObject *object)
{
    while (gtk_widget_get_first_child(GTK_WIDGET(object)))
        gtk_widget_unparent(gtk_widget_get_first_child(GTK_WIDGET(object)));
    G_OBJECT_CLASS(cp_column_parent_class)->dispose(object);
}

static void cp_column_class_init(CpColumnClass *class)
{
    G_OBJECT_CLASS(class)->dispose = cp_column_dispose;
    GTK_WIDGET_CLASS(class)->measure = cp_column_measure;
    GTK_WIDGET_CLASS(class)->size_allocate = cp_column_size_allocate;
    GTK_WIDGET_CLASS(class)->get_request_mode = cp_column_get_request_mode;
}

static void cp_column_init(CpColumn *self G_GNUC_UNUSED)
{
}
