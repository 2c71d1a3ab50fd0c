#include "app/lenses/integer/cp-hull-page.h"

#include "app/table/cp-table-view.h"
#include "app/widgets.h"
#include "language/writer.h"
#include "lenses/integer/hull.h"

#include <glib/gi18n.h>

typedef struct {
    const Region *relaxation; /* NULL, like the hull, past the limits */
    Region *own_relaxation;   /* unless the study's picture has it already */
    Region *hull;
    Formulation *formulation; /* only for unions */
} Work;

struct _CpHullPage {
    CpIntegerPage parent_instance;

    CpTableView *optima;
    GtkLabel *gap;
    GtkLabel *hull_heading;
    GtkLabel *hull_words;
    CpTableView *facets;
    GtkWidget *union_part;
    GtkLabel *formulation_words;
    CpTableView *formulation;
    GtkWidget *open;
};

G_DEFINE_FINAL_TYPE(CpHullPage, cp_hull_page, CP_TYPE_INTEGER_PAGE)

static void run(void *data, const Study *study, Progress *progress)
{
    Work *work = data;
    if (study->picture && study->picture->region->problem == study->problem)
        work->relaxation = study->picture->region;
    else if (study->picture || problem_n_variables(study->problem) <= LIMIT_HULL_VARIABLES)
        work->relaxation = work->own_relaxation = region_new(study->problem, progress, NULL);
    if (work->relaxation)
        work->hull = hull_new(work->relaxation, progress);
    if (study->problem->unions->len > 0)
        work->formulation = formulation_new(study->problem, progress);
}

static void clear_work(void *data)
{
    Work *work = data;
    g_clear_pointer(&work->formulation, formulation_free);
    g_clear_pointer(&work->hull, region_free);
    g_clear_pointer(&work->own_relaxation, region_free);
}

static const Search *search_of(CpHullPage *self)
{
    return cp_searcher_get_search(cp_session_get_searcher(cp_integer_page_get_session(self)));
}

static void show(CpIntegerPage *page, const Study *study)
{
    CpHullPage *self = CP_HULL_PAGE(page);
    if (cp_session_is_hurried(cp_integer_page_get_session(self)))
        return;
    const Work *work = cp_integer_page_get_work(self);
    g_autoptr(Typeset) set = cp_session_new_typeset(cp_integer_page_get_session(self));
    cp_table_view_set_table(self->optima, table_of_optima(set, study->solution, search_of(self)));
    label_show_text(self->gap, words_gap(set, study->solution, search_of(self)));
    label_show_text(self->hull_heading, problem_has_integers(study->problem)
                                            ? _("The integer hull")
                                            : _("The convex hull of the union"));
    label_show_text(self->hull_words, words_hull(set, work->hull, work->relaxation));
    cp_table_view_set_table(self->facets, table_of_hull(set, work->hull));
    gtk_widget_set_visible(self->union_part, work->formulation != NULL);
    if (!work->formulation)
        return;
    label_show_text(self->formulation_words, words_formulation(set, work->formulation));
    cp_table_view_set_table(self->formulation, table_of_formulation(set, work->formulation));
    gtk_widget_set_visible(self->open, work->formulation->problem != NULL);
}

static void on_searched(CpHullPage *self)
{
    if (cp_integer_page_get_work(self))
        cp_lens_update(CP_LENS(self));
}

static void on_open(CpHullPage *self)
{
    const Work *work = cp_integer_page_get_work(self);
    CpDocument *document = cp_session_get_document(cp_integer_page_get_session(self));
    g_autofree char *text = lpp_write(work->formulation->problem);
    g_autofree char *name = g_strdup_printf(_("Formulation of %s"), cp_document_get_name(document));
    gtk_widget_activate_action(GTK_WIDGET(self), "win.open-text-beside", "(ss)", name, text);
}

static void cp_hull_page_draw(CpLens *lens, Plot *plot)
{
    const Work *work = cp_integer_page_get_work(lens);
    if (work->hull)
        layer_hull(plot, work->hull);
    layer_optima(plot, search_of(CP_HULL_PAGE(lens)));
}

static void cp_hull_page_attach(CpLens *lens, CpSession *session)
{
    CpHullPage *self = CP_HULL_PAGE(lens);
    cp_table_view_attach(self->optima, session);
    cp_table_view_attach(self->facets, session);
    cp_table_view_attach(self->formulation, session);
    CONNECT(cp_session_get_searcher(session), "searched", on_searched, self);
}

static void cp_hull_page_class_init(CpHullPageClass *class)
{
    CpIntegerPageClass *page = CP_INTEGER_PAGE_CLASS(class);
    CP_LENS_CLASS(class)->attach = cp_hull_page_attach;
    CP_LENS_CLASS(class)->draw = cp_hull_page_draw;
    page->work_size = sizeof(Work);
    page->run = run;
    page->clear_work = clear_work;
    page->show = show;
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                RESOURCE_PATH "/cp-hull-page.ui");
    BIND_CHILD(class, CpHullPage, optima);
    BIND_CHILD(class, CpHullPage, gap);
    BIND_CHILD(class, CpHullPage, hull_heading);
    BIND_CHILD(class, CpHullPage, hull_words);
    BIND_CHILD(class, CpHullPage, facets);
    BIND_CHILD(class, CpHullPage, union_part);
    BIND_CHILD(class, CpHullPage, formulation_words);
    BIND_CHILD(class, CpHullPage, formulation);
    BIND_CHILD(class, CpHullPage, open);
    BIND_CALLBACK(class, on_open);
}

static void cp_hull_page_init(CpHullPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
