#include "app/lenses/duality/cp-duality-lens.h"

#include "app/lenses/cp-canvas.h"
#include "app/lenses/duality/cp-bound-page.h"
#include "app/lenses/duality/cp-dual-page.h"
#include "app/lenses/duality/cp-trial-page.h"
#include "app/widgets.h"
#include "app/worker.h"
#include "figures/plot/framing.h"

#include <glib/gi18n.h>

typedef struct {
    Study *study;
    Duality *duality;
} Job;

struct _CpDualityLens {
    CpPagedLens parent_instance;
    Worker *worker;
    Duality *duality; /* of the session's study; NULL while it is on its way */
    View view;        /* of the dual's plot, as it was last drawn */

    GtkWidget *busy;
    GtkWidget *content;
    GtkOrientable *halves;
    CpCanvas *dual_plot;
    GtkStack *pages;
};

G_DEFINE_FINAL_TYPE(CpDualityLens, cp_duality_lens, CP_TYPE_PAGED_LENS)

static CpSession *session_of(CpDualityLens *self)
{
    return cp_lens_get_session(CP_LENS(self));
}

static CpLens *page_of(CpDualityLens *self)
{
    return self->duality ? CP_LENS(gtk_stack_get_visible_child(self->pages)) : NULL;
}

static CpLens *cp_duality_lens_get_page(CpPagedLens *lens)
{
    return page_of(CP_DUALITY_LENS(lens));
}

static void show(CpDualityLens *self)
{
    CpLens *page = page_of(self);
    gtk_widget_set_visible(self->busy, !page);
    gtk_widget_set_visible(self->content, page != NULL);
    if (page) {
        gtk_widget_set_visible(GTK_WIDGET(self->dual_plot), self->duality->drawn != NULL);
        gtk_orientable_set_orientation(self->halves, self->duality->primal->picture
                                                         ? GTK_ORIENTATION_VERTICAL
                                                         : GTK_ORIENTATION_HORIZONTAL);
        cp_duality_page_set_duality(CP_DUALITY_PAGE(page), self->duality);
    }
    cp_paged_lens_show_control(CP_PAGED_LENS(self));
}

static void on_page_chosen(CpDualityLens *self)
{
    if (page_of(self))
        show(self);
}

static void job_free(void *data)
{
    Job *job = data;
    g_clear_pointer(&job->duality, duality_unref);
    study_unref(job->study);
    g_free(job);
}

static void job_run(void *data, Progress *progress)
{
    Job *job = data;
    job->duality = duality_new(job->study, progress);
}

static void job_deliver(void *owner, void *job)
{
    CpDualityLens *self = owner;
    self->duality = g_steal_pointer(&((Job *)job)->duality);
    show(self);
}

static void cp_duality_lens_update(CpLens *lens, const Study *study)
{
    CpDualityLens *self = CP_DUALITY_LENS(lens);
    if (self->duality && self->duality->primal == study) {
        show(self);
        return;
    }
    g_clear_pointer(&self->duality, duality_unref);
    worker_submit(self->worker, g_memdup2(&(Job){study_ref(study), NULL}, sizeof(Job)));
    if (!self->duality)
        show(self);
}

/* The view holds still for as long as it suits, so that the region can be seen to move. */
static Scene *draw_dual(void *owner, Point size, Fonts *fonts)
{
    CpDualityLens *self = owner;
    if (!page_of(self) || !self->duality->drawn)
        return NULL;
    const Box frame = duality_frame(self->duality);
    const bool is_held = cp_document_is_in_gesture(cp_session_get_document(session_of(self)));
    if (!is_held || point_distance(size, self->view.size) > 0 || !view_suits(&self->view, frame))
        self->view =
            view_framing(frame, size, theme_em(cp_session_get_theme(session_of(self)), size));
    const PlotState state = {.is_dual = true,
                             .numbers = cp_session_get_plot_state(session_of(self)).numbers};
    Plot *plot = plot_new(self->duality->drawn, &self->view, cp_session_get_theme(session_of(self)),
                          &state, fonts);
    layer_title(plot, _("Dual"));
    CP_DUALITY_PAGE_GET_CLASS(page_of(self))->draw_dual(CP_DUALITY_PAGE(page_of(self)), plot);
    return plot_finish(plot);
}

static void on_dual_touched(void *owner, Point pixel)
{
    CpDualityLens *self = owner;
    CpLens *page = page_of(self);
    if (!page || !self->duality->drawn || !CP_DUALITY_PAGE_GET_CLASS(page)->pick_dual)
        return;
    g_autoptr(Vector) y = picture_clicked_point(self->duality->drawn->picture, &self->view,
                                                cp_canvas_target_at(self->dual_plot, pixel), pixel);
    if (y)
        CP_DUALITY_PAGE_GET_CLASS(page)->pick_dual(CP_DUALITY_PAGE(page), y);
}

static void cp_duality_lens_attach(CpLens *lens, CpSession *session)
{
    CpDualityLens *self = CP_DUALITY_LENS(lens);
    cp_paged_lens_add(CP_PAGED_LENS(self), self->pages, CP_TYPE_DUAL_PAGE, "dual", _("The Dual"));
    cp_paged_lens_add(CP_PAGED_LENS(self), self->pages, CP_TYPE_BOUND_PAGE, "bounds", _("Bounds"));
    cp_paged_lens_add(CP_PAGED_LENS(self), self->pages, CP_TYPE_TRIAL_PAGE, "slackness",
                      _("Slackness"));
    cp_canvas_attach(self->dual_plot, draw_dual, on_dual_touched, self);
    CONNECT(session, "redraw", gtk_widget_queue_draw, self->dual_plot);
}

static void cp_duality_lens_dispose(GObject *object)
{
    CpDualityLens *self = CP_DUALITY_LENS(object);
    g_clear_pointer(&self->worker, worker_free);
    g_clear_pointer(&self->duality, duality_unref);
    G_OBJECT_CLASS(cp_duality_lens_parent_class)->dispose(object);
}

static void cp_duality_lens_class_init(CpDualityLensClass *class)
{
    CpLensClass *lens = CP_LENS_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = cp_duality_lens_dispose;
    lens->attach = cp_duality_lens_attach;
    lens->update = cp_duality_lens_update;
    CP_PAGED_LENS_CLASS(class)->get_page = cp_duality_lens_get_page;
    g_type_ensure(CP_TYPE_CANVAS);
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                RESOURCE_PATH "/cp-duality-lens.ui");
    BIND_CHILD(class, CpDualityLens, busy);
    BIND_CHILD(class, CpDualityLens, content);
    BIND_CHILD(class, CpDualityLens, halves);
    BIND_CHILD(class, CpDualityLens, dual_plot);
    BIND_CHILD(class, CpDualityLens, pages);

    BIND_CALLBACK(class, on_page_chosen);
}

static void cp_duality_lens_init(CpDualityLens *self)
{
    static const WorkerFunctions functions = {job_run, job_deliver, job_free};
    self->worker = worker_new(&functions, self);
    gtk_widget_init_template(GTK_WIDGET(self));
}
