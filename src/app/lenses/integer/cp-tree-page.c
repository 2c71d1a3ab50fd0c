#include "app/lenses/integer/cp-tree-page.h"

#include "app/lenses/cp-canvas.h"
#include "app/lenses/cp-transport.h"
#include "app/table/cp-table-view.h"
#include "app/widgets.h"

#include <glib/gi18n.h>

typedef struct {
    Order order;
    GArray *choices;
    Search *search;
} Work;

struct _CpTreePage {
    CpIntegerPage parent_instance;
    GArray *choices;
    int step;
    int chosen; /* the node that was clicked, or NONE */

    GtkDropDown *order;
    GtkLabel *standing;
    CpCanvas *tree;
    GtkLabel *story;
    CpTableView *nodes;
    CpTransport *transport;
    GtkWidget *chooser;
    GtkDropDown *split;
    GtkWidget *branch;
    GtkWidget *take_back;
};

G_DEFINE_FINAL_TYPE(CpTreePage, cp_tree_page, CP_TYPE_INTEGER_PAGE)

static const char *const order_names[] = {"depth", "breadth", "best", "chosen", NULL};

static bool is_choosing(CpTreePage *self)
{
    return gtk_drop_down_get_selected(self->order) == ORDER_CHOSEN;
}

static void prepare(CpIntegerPage *page, void *data)
{
    CpTreePage *self = CP_TREE_PAGE(page);
    *(Work *)data =
        (Work){(Order)gtk_drop_down_get_selected(self->order), g_array_copy(self->choices), NULL};
}

static void run(void *data, const Study *study, Progress *progress)
{
    Work *work = data;
    work->search = search_new(
        study->problem,
        &(SearchOptions){work->order, LIMIT_TREE_NODES, work->choices, study->solution->basis},
        progress);
}

static void clear_work(void *data)
{
    g_clear_pointer(&((Work *)data)->search, search_unref);
    g_array_unref(((Work *)data)->choices);
}

static const Search *search_of(CpTreePage *self)
{
    const Work *work = cp_integer_page_get_work(self);
    return work ? work->search : NULL;
}

/* The node that was clicked; else the one that is branched next, or that the student might. */
static const Node *lit_node(CpTreePage *self)
{
    const Search *search = search_of(self);
    if (self->chosen != NONE && self->chosen < (int)search->nodes->len &&
        search_node(search, self->chosen)->born <= self->step)
        return search_node(search, self->chosen);
    if (self->step < search_last_step(search))
        return search->steps->pdata[self->step + 1];
    return search_best_bound_at(search, self->step);
}

static GArray *splits_on_offer(CpTreePage *self)
{
    const Node *node = lit_node(self);
    return node && node->fate == FATE_OPEN ? node_splits(node, search_of(self)->problem)
                                           : g_array_new(FALSE, FALSE, sizeof(Split));
}

static void offer_splits(CpTreePage *self, Typeset *set)
{
    g_autoptr(GArray) splits = splits_on_offer(self);
    GtkStringList *names = GTK_STRING_LIST(gtk_drop_down_get_model(self->split));
    gtk_string_list_splice(names, 0, g_list_model_get_n_items(G_LIST_MODEL(names)), NULL);
    for (guint k = 0; k < splits->len; k++)
        gtk_string_list_append(names, words_split(set, g_array_index(splits, Split, k)));
    gtk_widget_set_sensitive(self->branch, splits->len > 0);
    gtk_widget_set_sensitive(GTK_WIDGET(self->split), splits->len > 0);
    gtk_widget_set_sensitive(self->take_back, self->step > 0);
}

static void show_step(CpTreePage *self)
{
    const Search *search = search_of(self);
    g_autoptr(Typeset) set = cp_session_new_typeset(cp_integer_page_get_session(self));
    self->step = is_choosing(self) ? search_last_step(search)
                                   : (int)cp_transport_get_position(self->transport);
    const Node *lit = lit_node(self);
    label_show_text(self->standing, words_standing(set, search, self->step));
    label_show_text(self->story, lit && lit->number == self->chosen
                                     ? words_node(set, search, lit, self->step)
                                     : words_tree_step(set, search, self->step));
    cp_table_view_set_table(self->nodes, table_of_nodes(set, search, self->step));
    cp_table_view_choose_row(self->nodes, lit ? lit->number : NONE);
    if (is_choosing(self))
        offer_splits(self, set);
    gtk_widget_queue_draw(GTK_WIDGET(self->tree));
    cp_session_redraw(cp_integer_page_get_session(self));
}

static void show(CpIntegerPage *page, const Study *study G_GNUC_UNUSED)
{
    CpTreePage *self = CP_TREE_PAGE(page);
    gtk_widget_set_visible(self->chooser, is_choosing(self));
    gtk_widget_set_visible(GTK_WIDGET(self->transport), !is_choosing(self));
    cp_transport_set_length(self->transport, search_last_step(search_of(self)) + 1);
    show_step(self);
}

static void on_moved(CpTreePage *self)
{
    if (search_of(self) && (int)cp_transport_get_position(self->transport) != self->step) {
        self->chosen = NONE;
        show_step(self);
    }
}

static void on_node_chosen(CpTreePage *self, int number)
{
    self->chosen = number;
    show_step(self);
}

static void start_over(CpTreePage *self)
{
    g_array_set_size(self->choices, 0);
    self->chosen = NONE;
    cp_transport_jump(self->transport, 0);
}

static void on_order_chosen(CpTreePage *self)
{
    start_over(self);
    cp_integer_page_redo(self);
}

static void on_branch(CpTreePage *self)
{
    g_autoptr(GArray) splits = splits_on_offer(self);
    const guint selected = gtk_drop_down_get_selected(self->split);
    if (selected >= splits->len)
        return;
    const Choice choice = {lit_node(self)->number, g_array_index(splits, Split, selected)};
    g_array_set_size(self->choices, (guint)self->step);
    g_array_append_val(self->choices, choice);
    self->chosen = NONE;
    cp_integer_page_redo(self);
}

static void on_take_back(CpTreePage *self)
{
    g_array_set_size(self->choices, (guint)MAX(self->step - 1, 0));
    self->chosen = NONE;
    cp_integer_page_redo(self);
}

static Scene *draw_tree(void *owner, Point size, Fonts *fonts)
{
    CpTreePage *self = owner;
    CpSession *session = cp_integer_page_get_session(self);
    if (!search_of(self))
        return NULL;
    return tree_draw(&(Tree){search_of(self), self->step, lit_node(self), size,
                             widget_em(GTK_WIDGET(self->tree)), *cp_session_get_theme(session),
                             cp_session_get_plot_state(session).numbers},
                     fonts);
}

static void on_tree_touched(void *owner, Point point)
{
    CpTreePage *self = owner;
    const Target target = cp_canvas_target_at(self->tree, point);
    if (search_of(self))
        on_node_chosen(self, target.kind == TARGET_NODE ? target.index : NONE);
}

static void cp_tree_page_draw(CpLens *lens, Plot *plot)
{
    CpTreePage *self = CP_TREE_PAGE(lens);
    layer_nodes(plot, search_of(self), self->step, lit_node(self));
}

static bool cp_tree_page_step(CpLens *lens, int direction)
{
    CpTreePage *self = CP_TREE_PAGE(lens);
    if (!is_choosing(self))
        return cp_transport_step(self->transport, direction);
    (direction > 0 ? on_branch : on_take_back)(self);
    return true;
}

static void cp_tree_page_keep(CpLens *lens, Lesson *lesson)
{
    lesson_put_choice(lesson, "order", order_names,
                      (int)gtk_drop_down_get_selected(CP_TREE_PAGE(lens)->order));
}

static void cp_tree_page_recall(CpLens *lens, Lesson *lesson)
{
    gtk_drop_down_set_selected(CP_TREE_PAGE(lens)->order,
                               (guint)lesson_take_choice(lesson, "order", order_names));
}

static void cp_tree_page_attach(CpLens *lens, CpSession *session)
{
    CpTreePage *self = CP_TREE_PAGE(lens);
    cp_table_view_attach(self->nodes, session);
    cp_canvas_attach(self->tree, draw_tree, on_tree_touched, self);
    CONNECT(cp_session_get_document(session), "replaced", start_over, self);
}

static void cp_tree_page_finalize(GObject *object)
{
    g_array_unref(CP_TREE_PAGE(object)->choices);
    G_OBJECT_CLASS(cp_tree_page_parent_class)->finalize(object);
}

static void cp_tree_page_class_init(CpTreePageClass *class)
{
    CpIntegerPageClass *page = CP_INTEGER_PAGE_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = cp_tree_page_finalize;
    CP_LENS_CLASS(class)->attach = cp_tree_page_attach;
    CP_LENS_CLASS(class)->draw = cp_tree_page_draw;
    CP_LENS_CLASS(class)->step = cp_tree_page_step;
    CP_LENS_CLASS(class)->keep = cp_tree_page_keep;
    CP_LENS_CLASS(class)->recall = cp_tree_page_recall;
    page->work_size = sizeof(Work);
    page->prepare = prepare;
    page->run = run;
    page->clear_work = clear_work;
    page->show = show;
    g_type_ensure(CP_TYPE_CANVAS);
    g_type_ensure(CP_TYPE_TRANSPORT);
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                RESOURCE_PATH "/cp-tree-page.ui");
    BIND_CHILD(class, CpTreePage, order);
    BIND_CHILD(class, CpTreePage, standing);
    BIND_CHILD(class, CpTreePage, tree);
    BIND_CHILD(class, CpTreePage, story);
    BIND_CHILD(class, CpTreePage, nodes);
    BIND_CHILD(class, CpTreePage, transport);
    BIND_CHILD(class, CpTreePage, chooser);
    BIND_CHILD(class, CpTreePage, split);
    BIND_CHILD(class, CpTreePage, branch);
    BIND_CHILD(class, CpTreePage, take_back);
    BIND_CALLBACK(class, on_moved);
    BIND_CALLBACK(class, on_node_chosen);
    BIND_CALLBACK(class, on_order_chosen);
    BIND_CALLBACK(class, on_branch);
    BIND_CALLBACK(class, on_take_back);
}

static void cp_tree_page_init(CpTreePage *self)
{
    self->choices = g_array_new(FALSE, FALSE, sizeof(Choice));
    self->chosen = NONE;
    gtk_widget_init_template(GTK_WIDGET(self));
}
