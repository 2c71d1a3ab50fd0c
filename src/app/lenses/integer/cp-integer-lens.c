#include "app/lenses/integer/cp-integer-lens.h"

#include "app/lenses/integer/cp-cuts-page.h"
#include "app/lenses/integer/cp-hull-page.h"
#include "app/lenses/integer/cp-judge-page.h"
#include "app/lenses/integer/cp-tree-page.h"
#include "app/widgets.h"
#include "language/edit.h"

#include <glib/gi18n.h>

struct _CpIntegerLens {
    CpPagedLens parent_instance;
    guint progress_source;

    GtkWidget *continuous;
    GtkWidget *content;
    GtkStack *pages;
    GtkWidget *waiting;
    GtkSpinner *spinner;
    GtkLabel *progress;
    GtkButton *stop_or_go;
};

G_DEFINE_FINAL_TYPE(CpIntegerLens, cp_integer_lens, CP_TYPE_PAGED_LENS)

static CpSession *session_of(CpIntegerLens *self)
{
    return cp_lens_get_session(CP_LENS(self));
}

static bool is_in_use(CpIntegerLens *self)
{
    const Study *study = cp_session_get_study(session_of(self));
    return study && problem_is_discrete(study->problem);
}

static CpLens *page_in_view(CpIntegerLens *self)
{
    return CP_LENS(gtk_stack_get_visible_child(self->pages));
}

static CpLens *cp_integer_lens_get_page(CpPagedLens *lens)
{
    CpIntegerLens *self = CP_INTEGER_LENS(lens);
    return is_in_use(self) && cp_integer_page_get_work(page_in_view(self)) ? page_in_view(self)
                                                                           : NULL;
}

static gboolean show_progress(void *data)
{
    CpIntegerLens *self = data;
    const int nodes = cp_integer_page_count_nodes(page_in_view(self));
    g_autofree char *text = g_strdup_printf(
        ngettext("Working… %d node so far", "Working… %d nodes so far", nodes), nodes);
    label_show_text(self->progress, nodes > 0 ? text : _("Working…"));
    return G_SOURCE_CONTINUE;
}

static void on_worked(CpIntegerLens *self)
{
    const bool is_busy = cp_integer_page_is_busy(page_in_view(self));
    g_clear_handle_id(&self->progress_source, g_source_remove);
    gtk_widget_set_visible(self->waiting, !cp_integer_page_get_work(page_in_view(self)));
    gtk_spinner_set_spinning(self->spinner, is_busy);
    gtk_button_set_label(self->stop_or_go, is_busy ? _("Cancel") : _("Try Again"));
    label_show_text(self->progress, is_busy ? _("Working…") : _("The work was cancelled."));
    if (is_busy)
        self->progress_source = g_timeout_add(200, show_progress, self);
    else
        cp_paged_lens_show_control(CP_PAGED_LENS(self));
    cp_session_redraw(session_of(self));
}

static void on_stop_or_go(CpIntegerLens *self)
{
    (cp_integer_page_is_busy(page_in_view(self)) ? cp_integer_page_cancel
                                                 : cp_integer_page_redo)(page_in_view(self));
}

static void update(CpIntegerLens *self)
{
    gtk_widget_set_visible(self->continuous, !is_in_use(self));
    gtk_widget_set_visible(self->content, is_in_use(self));
    if (is_in_use(self))
        cp_lens_update(page_in_view(self));
    else
        cp_paged_lens_show_control(CP_PAGED_LENS(self));
}

static void cp_integer_lens_update(CpLens *lens, const Study *study G_GNUC_UNUSED)
{
    update(CP_INTEGER_LENS(lens));
}

static void on_make_integer(CpIntegerLens *self)
{
    CpSession *session = session_of(self);
    if (cp_session_can_edit(session))
        cp_session_apply_edit(
            session,
            lpp_edit_make_integer(cp_document_get_studied_text(cp_session_get_document(session)),
                                  cp_session_get_study(session)->problem));
}

/* The true optimum, and enough round the relaxation's point for some of the lattice to show. */
static void cp_integer_lens_adjust(CpLens *lens, PlotState *state)
{
    CpSession *session = cp_lens_get_session(lens);
    state->wanted = box_of_optima(cp_session_get_study(session),
                                  cp_searcher_get_search(cp_session_get_searcher(session)));
    CP_LENS_CLASS(cp_integer_lens_parent_class)->adjust(lens, state);
}

static void cp_integer_lens_draw(CpLens *lens, Plot *plot)
{
    layer_pieces(plot);
    CP_LENS_CLASS(cp_integer_lens_parent_class)->draw(lens, plot);
    layer_lattice(plot);
}

static void cp_integer_lens_attach(CpLens *lens, CpSession *session G_GNUC_UNUSED)
{
    CpIntegerLens *self = CP_INTEGER_LENS(lens);
    const struct {
        GType type;
        const char *name;
        const char *title;
    } pages[] = {{CP_TYPE_HULL_PAGE, "hull", _("Hull")},
                 {CP_TYPE_CUTS_PAGE, "cuts", _("Cuts")},
                 {CP_TYPE_JUDGE_PAGE, "your-cut", _("Your Cut")},
                 {CP_TYPE_TREE_PAGE, "tree", _("Tree")}};
    for (size_t k = 0; k < G_N_ELEMENTS(pages); k++)
        CONNECT(cp_paged_lens_add(CP_PAGED_LENS(self), self->pages, pages[k].type, pages[k].name,
                                  pages[k].title),
                "worked", on_worked, self);
    CONNECT(self->pages, "notify::visible-child", update, self);
}

static void cp_integer_lens_dispose(GObject *object)
{
    g_clear_handle_id(&CP_INTEGER_LENS(object)->progress_source, g_source_remove);
    G_OBJECT_CLASS(cp_integer_lens_parent_class)->dispose(object);
}

static void cp_integer_lens_class_init(CpIntegerLensClass *class)
{
    CpLensClass *lens = CP_LENS_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = cp_integer_lens_dispose;
    lens->relaxes = false;
    lens->attach = cp_integer_lens_attach;
    lens->update = cp_integer_lens_update;
    lens->adjust = cp_integer_lens_adjust;
    lens->draw = cp_integer_lens_draw;
    CP_PAGED_LENS_CLASS(class)->get_page = cp_integer_lens_get_page;
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                RESOURCE_PATH "/cp-integer-lens.ui");
    BIND_CHILD(class, CpIntegerLens, continuous);
    BIND_CHILD(class, CpIntegerLens, content);
    BIND_CHILD(class, CpIntegerLens, pages);
    BIND_CHILD(class, CpIntegerLens, waiting);
    BIND_CHILD(class, CpIntegerLens, spinner);
    BIND_CHILD(class, CpIntegerLens, progress);
    BIND_CHILD(class, CpIntegerLens, stop_or_go);
    BIND_CALLBACK(class, on_stop_or_go);
    BIND_CALLBACK(class, on_make_integer);
}

static void cp_integer_lens_init(CpIntegerLens *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
