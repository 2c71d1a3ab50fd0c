#include "app/lenses/duality/cp-bound-page.h"

#include "app/lenses/duality/cp-multiplier.h"
#include "app/table/cp-table-view.h"
#include "app/widgets.h"
#include "lenses/duality/dual-words.h"

enum {
    MOST_SLIDERS = 100
};

struct _CpBoundPage {
    CpDualityPage parent_instance;
    Vector *y;
    GPtrArray *multipliers;
    GtkSizeGroup *names;

    GtkBox *sliders;
    GtkWidget *too_many;
    GtkLabel *combination;
    CpTableView *comparison;
    GtkLabel *bound;
    GtkWidget *use_prices;
};

G_DEFINE_FINAL_TYPE(CpBoundPage, cp_bound_page, CP_TYPE_DUALITY_PAGE)

static void show_bound(CpBoundPage *self)
{
    const Duality *duality = cp_duality_page_get_duality(self);
    g_autoptr(Typeset) set = cp_duality_page_new_typeset(self);
    label_show_text(self->combination, words_combination(set, duality->dual, self->y));
    cp_table_view_set_table(self->comparison, table_of_comparison(set, duality->dual, self->y));
    label_show_text(self->bound, words_bound(set, duality, self->y));
    cp_session_redraw(cp_duality_page_get_session(self));
}

static void on_slid(CpBoundPage *self)
{
    for (guint k = 0; k < self->multipliers->len; k++)
        mpq_set(self->y->at[k], cp_multiplier_get_value(self->multipliers->pdata[k]));
    show_bound(self);
}

static void keep_sliders(CpBoundPage *self, guint count)
{
    while (self->multipliers->len > count)
        gtk_box_remove(self->sliders,
                       g_ptr_array_steal_index(self->multipliers, self->multipliers->len - 1));
    while (self->multipliers->len < count) {
        CpMultiplier *multiplier =
            cp_multiplier_new(cp_duality_page_get_session(self), self->names);
        CONNECT(multiplier, "slid", on_slid, self);
        gtk_box_append(self->sliders, GTK_WIDGET(multiplier));
        g_ptr_array_add(self->multipliers, multiplier);
    }
}

/* Takes the multipliers; with NULL they are all 0. */
static void use(CpBoundPage *self, Vector *y)
{
    const Duality *duality = cp_duality_page_get_duality(self);
    vector_free(self->y);
    self->y = y ? y : vector_new(problem_n_variables(duality->dual->problem));
    keep_sliders(self, duality->dual->constraint_of[0] == NONE
                           ? 0
                           : (guint)MIN(self->y->length, MOST_SLIDERS));
    for (guint k = 0; k < self->multipliers->len; k++)
        cp_multiplier_show(self->multipliers->pdata[k], duality, (int)k, self->y->at[k]);
    gtk_widget_set_visible(self->too_many, self->y->length > MOST_SLIDERS);
    gtk_widget_set_sensitive(self->use_prices, duality->optimum != NULL);
    show_bound(self);
}

static void cp_bound_page_update(CpLens *lens, const Study *study G_GNUC_UNUSED)
{
    CpBoundPage *self = CP_BOUND_PAGE(lens);
    const int count = problem_n_variables(cp_duality_page_get_duality(self)->dual->problem);
    use(self, self->y && self->y->length == count ? g_steal_pointer(&self->y) : NULL);
}

static void on_zero(CpBoundPage *self)
{
    use(self, NULL);
}

static void on_use_prices(CpBoundPage *self)
{
    use(self, vector_copy(cp_duality_page_get_duality(self)->optimum));
}

static void cp_bound_page_pick_dual(CpDualityPage *page, const Vector *y)
{
    use(CP_BOUND_PAGE(page), vector_copy(y));
}

static void cp_bound_page_draw(CpLens *lens, Plot *plot)
{
    if (CP_BOUND_PAGE(lens)->y)
        layer_combination(plot, cp_duality_page_get_duality(lens)->dual, CP_BOUND_PAGE(lens)->y);
}

static void cp_bound_page_draw_dual(CpDualityPage *page, Plot *plot)
{
    if (CP_BOUND_PAGE(page)->y)
        layer_prices(plot, CP_BOUND_PAGE(page)->y);
}

static void on_replaced(CpBoundPage *self)
{
    if (self->y)
        use(self, NULL);
}

static void cp_bound_page_attach(CpLens *lens, CpSession *session)
{
    cp_table_view_attach(CP_BOUND_PAGE(lens)->comparison, session);
    CONNECT(cp_session_get_document(session), "replaced", on_replaced, lens);
}

static void cp_bound_page_finalize(GObject *object)
{
    CpBoundPage *self = CP_BOUND_PAGE(object);
    vector_free(self->y);
    g_ptr_array_unref(self->multipliers);
    g_object_unref(self->names);
    G_OBJECT_CLASS(cp_bound_page_parent_class)->finalize(object);
}

static void cp_bound_page_class_init(CpBoundPageClass *class)
{
    CpLensClass *lens = CP_LENS_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = cp_bound_page_finalize;
    lens->attach = cp_bound_page_attach;
    lens->update = cp_bound_page_update;
    lens->draw = cp_bound_page_draw;
    CP_DUALITY_PAGE_CLASS(class)->draw_dual = cp_bound_page_draw_dual;
    CP_DUALITY_PAGE_CLASS(class)->pick_dual = cp_bound_page_pick_dual;
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                RESOURCE_PATH "/cp-bound-page.ui");
    BIND_CHILD(class, CpBoundPage, sliders);
    BIND_CHILD(class, CpBoundPage, too_many);
    BIND_CHILD(class, CpBoundPage, combination);
    BIND_CHILD(class, CpBoundPage, comparison);
    BIND_CHILD(class, CpBoundPage, bound);
    BIND_CHILD(class, CpBoundPage, use_prices);
    BIND_CALLBACK(class, on_zero);
    BIND_CALLBACK(class, on_use_prices);
}

static void cp_bound_page_init(CpBoundPage *self)
{
    self->multipliers = g_ptr_array_new();
    self->names = gtk_size_group_new(GTK_SIZE_GROUP_HORIZONTAL);
    gtk_widget_init_template(GTK_WIDGET(self));
}
