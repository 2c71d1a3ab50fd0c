#include "app/panel/cp-panel.h"

#include "app/panel/block-view.h"
#include "app/panel/cp-canvas.h"
#include "app/panel/cp-transport.h"
#include "app/table/cp-table-view.h"
#include "app/widgets/cp-column.h"
#include "app/widgets/widgets.h"

struct _CpPanel {
    AdwBin parent_instance;
    CpLensState *state;
    GHashTable *views; /* of BlockView, by where the block goes and what it is called */
    GHashTable *lines; /* of GtkBox, each for the controls that join the first one */
    GtkSizeGroup *names;
    CpTransport *transport; /* on the page now, or NULL */
    const Lens *page;       /* that was last shown, and at which step */
    int step;
    GtkWidget *algebra;
    GtkWidget *head;
    CpCanvas *above;
    GtkScrolledWindow *scroller;
    CpColumn *halves;
    GtkWidget *body;
    GtkWidget *second;
    CpCanvas *beside;
    GtkWidget *foot;
};

G_DEFINE_FINAL_TYPE(CpPanel, cp_panel, ADW_TYPE_BIN)

/* Fills a container in order. Widgets that it had before are kept, and hidden while unused. */
typedef struct {
    GtkWidget *parent;
    GtkWidget *last;
} Filling;

static void place(Filling *filling, GtkWidget *widget)
{
    if (gtk_widget_get_parent(widget) != filling->parent ||
        gtk_widget_get_prev_sibling(widget) != filling->last)
        gtk_widget_insert_after(widget, filling->parent, filling->last);
    gtk_widget_set_visible(widget, TRUE);
    filling->last = widget;
}

static void finish(Filling *filling)
{
    if (!filling->parent)
        return;
    for (GtkWidget *unused = filling->last ? gtk_widget_get_next_sibling(filling->last)
                                           : gtk_widget_get_first_child(filling->parent);
         unused; unused = gtk_widget_get_next_sibling(unused))
        gtk_widget_set_visible(unused, FALSE);
    gtk_widget_set_visible(filling->parent, filling->last != NULL);
}

typedef struct {
    CpPanel *panel;
    const Context *context;
    Filling areas[N_AREAS];
    Filling line;
    bool has_menus; /* the line starts with one, and they share its width */
    int n_unnamed[N_AREAS];
    bool is_new_step;
    const Block *figure;
} Layout;

static void start_line(Layout *layout, const Block *block)
{
    g_autofree char *key = g_strdup_printf("%d %s", block->area, block->name);
    GtkWidget *line = g_hash_table_lookup(layout->panel->lines, key);
    if (!line) {
        line = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 4);
        gtk_widget_add_css_class(line, "line");
        g_hash_table_insert(layout->panel->lines, g_steal_pointer(&key), line);
    }
    finish(&layout->line);
    place(&layout->areas[block->area], line);
    layout->line = (Filling){line};
    layout->has_menus = ((const Control *)block->object)->kind == CONTROL_MENU;
}

static BlockView *view_for(Layout *layout, const Filling *filling, const Block *block)
{
    CpPanel *self = layout->panel;
    g_autofree char *key =
        block->name ? g_strdup_printf("%p %d %s", (void *)filling->parent, block->kind, block->name)
                    : g_strdup_printf("%d %d", block->area, layout->n_unnamed[block->area]++);
    BlockView *view = g_hash_table_lookup(self->views, key);
    if (!view) {
        view = block_view_new(self->state, block, self->names);
        g_hash_table_insert(self->views, g_steal_pointer(&key), view);
    }
    return view;
}

static void add_block(Layout *layout, Block *block)
{
    const Control *control = block->kind == BLOCK_CONTROL ? block->object : NULL;
    const bool is_in_line = control && block->area != AREA_FOOT;
    if (block->kind == BLOCK_FIGURE || block_is_control(block, CONTROL_FIGURE)) {
        layout->figure = control ? block : layout->figure;
        return;
    }
    if (is_in_line && !(control->joins && layout->line.parent))
        start_line(layout, block);
    Filling *filling = is_in_line ? &layout->line : &layout->areas[block->area];
    BlockView *view = view_for(layout, filling, block);
    place(filling, view->widget);
    block_view_show(view, block, layout->context);
    if (is_in_line && control->kind == CONTROL_MENU)
        gtk_widget_set_hexpand(view->widget, layout->has_menus);
    if (block_is_control(block, CONTROL_TRANSPORT))
        layout->panel->transport = CP_TRANSPORT(view->widget);
    if (block->kind == BLOCK_TABLE && layout->is_new_step)
        cp_table_view_reveal_pivot(CP_TABLE_VIEW(view->part));
}

/* Returns whether it is beside the rest. */
static bool show_figure(CpPanel *self, const Block *block, const Context *context, bool has_plot)
{
    const int least_algebra = 440;
    g_autofree Figure *figure =
        block ? lens_figure(cp_lens_state_get_lens(self->state), context, true) : NULL;
    const bool is_beside = figure && block->area == AREA_SECOND && !has_plot;
    GtkWidget *shown = GTK_WIDGET(is_beside ? self->beside : self->above);
    gtk_widget_set_visible(GTK_WIDGET(self->above), figure && !is_beside);
    gtk_widget_set_visible(GTK_WIDGET(self->beside), is_beside);
    const bool has_half = is_beside && block->style & STYLE_WIDE;
    gtk_box_set_homogeneous(GTK_BOX(gtk_widget_get_parent(self->algebra)), has_half);
    gtk_widget_set_size_request(self->algebra, is_beside && !has_half ? least_algebra : -1, -1);
    if (figure && !g_str_equal(gtk_widget_get_name(shown), block->name)) {
        gtk_widget_set_name(shown, block->name);
        widget_set_spoken_name(shown, block->text);
    }
    return is_beside;
}

void cp_panel_fill(CpPanel *self, bool has_plot)
{
    const Context context = cp_lens_state_get_context(self->state);
    const Lens *shown = cp_lens_state_get_page(self->state);
    Layout layout = {self,
                     &context,
                     {[AREA_BODY] = {self->body},
                      [AREA_SECOND] = {self->second},
                      [AREA_HEAD] = {self->head},
                      [AREA_FOOT] = {self->foot}},
                     .is_new_step = shown != self->page || (int)context.position != self->step ||
                                    !self->transport};
    g_autoptr(Page) page = context.study && !cp_lens_state_is_held_back(self->state)
                               ? page_new(context.study->problem, context.state.numbers)
                               : NULL;
    if (page)
        lens_describe(cp_lens_state_get_lens(self->state), &context, page);
    self->transport = NULL;
    for (guint k = 0; page && k < page->blocks->len; k++)
        add_block(&layout, page_block(page, k));
    finish(&layout.line);
    for (Area area = 0; area < N_AREAS; area++)
        finish(&layout.areas[area]);
    const bool has_figure_beside = show_figure(self, layout.figure, &context, has_plot);
    gtk_widget_set_visible(GTK_WIDGET(self->scroller),
                           layout.areas[AREA_BODY].last || layout.areas[AREA_SECOND].last);
    cp_column_set_abreast(self->halves, !has_plot && !has_figure_beside);
    gtk_widget_set_halign(self->foot,
                          gtk_widget_compute_expand(self->foot, GTK_ORIENTATION_HORIZONTAL)
                              ? GTK_ALIGN_FILL
                              : GTK_ALIGN_CENTER);
    widget_set_css_class(self->foot, "alone", !has_plot);
    if (shown != self->page)
        gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->scroller), 0);
    self->page = shown;
    self->step = (int)context.position;
}

bool cp_panel_step(CpPanel *self, int direction)
{
    return cp_lens_state_send(self->state, cp_lens_state_get_page(self->state)->turn_page,
                              (Event){.direction = direction}) ||
           (self->transport && cp_transport_step(self->transport, direction));
}

GtkWidget *cp_panel_get_foot(CpPanel *self)
{
    return self->foot;
}

CpPanel *cp_panel_new(CpLensState *state)
{
    CpPanel *self = g_object_new(CP_TYPE_PANEL, NULL);
    self->state = g_object_ref(state);
    cp_canvas_attach(self->above, state, NULL);
    cp_canvas_attach(self->beside, state, NULL);
    return self;
}

/* The widgets go first, since they call back with their views. */
static void cp_panel_dispose(GObject *object)
{
    CpPanel *self = CP_PANEL(object);
    for (GtkWidget *child = NULL; self->foot && (child = gtk_widget_get_first_child(self->foot));)
        gtk_widget_unparent(child);
    g_clear_object(&self->foot);
    G_OBJECT_CLASS(cp_panel_parent_class)->dispose(object);
}

static void cp_panel_finalize(GObject *object)
{
    CpPanel *self = CP_PANEL(object);
    g_hash_table_unref(self->views);
    g_hash_table_unref(self->lines);
    g_object_unref(self->names);
    g_object_unref(self->state);
    G_OBJECT_CLASS(cp_panel_parent_class)->finalize(object);
}

static void cp_panel_class_init(CpPanelClass *class)
{
    G_OBJECT_CLASS(class)->dispose = cp_panel_dispose;
    G_OBJECT_CLASS(class)->finalize = cp_panel_finalize;
    g_type_ensure(CP_TYPE_CANVAS);
    g_type_ensure(CP_TYPE_COLUMN);
    USE_TEMPLATE(class, "cp-panel");
    BIND_CHILD(class, CpPanel, algebra);
    BIND_CHILD(class, CpPanel, head);
    BIND_CHILD(class, CpPanel, above);
    BIND_CHILD(class, CpPanel, scroller);
    BIND_CHILD(class, CpPanel, halves);
    BIND_CHILD(class, CpPanel, body);
    BIND_CHILD(class, CpPanel, second);
    BIND_CHILD(class, CpPanel, beside);
}

static void cp_panel_init(CpPanel *self)
{
    self->views =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)block_view_free);
    self->lines = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    self->names = gtk_size_group_new(GTK_SIZE_GROUP_HORIZONTAL);
    self->foot = g_object_ref_sink(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6));
    gtk_widget_init_template(GTK_WIDGET(self));
}
