#include "app/lenses/duality/cp-trial-page.h"

#include "app/table/cp-table-view.h"
#include "app/widgets.h"
#include "app/worker.h"
#include "language/fragment.h"
#include "lenses/duality/dual-words.h"

#include <glib/gi18n.h>

typedef struct {
    Duality *duality;
    Vector *point;
    SlacknessCheck *trial;
} Job;

struct _CpTrialPage {
    CpDualityPage parent_instance;
    Worker *worker;
    SlacknessCheck *trial;

    GtkEditable *point; /* while it is empty, the solver's own point is on trial */
    GtkLabel *complaint;
    GtkLabel *judgement;
    GtkLabel *reason;
    GtkLabel *advice;
    CpTableView *pairs;
};

G_DEFINE_FINAL_TYPE(CpTrialPage, cp_trial_page, CP_TYPE_DUALITY_PAGE)

/* Takes the trial, which may be NULL. */
static void show(CpTrialPage *self, SlacknessCheck *trial, const char *complaint)
{
    g_autoptr(Typeset) set = cp_duality_page_new_typeset(self);
    g_clear_pointer(&self->trial, slackness_check_free);
    self->trial = trial;
    label_show_text(self->complaint, complaint);
    label_show_text(self->judgement, trial ? words_slackness_verdict(set, trial) : NULL);
    label_show_text(self->reason, trial ? words_slackness_reason(set, trial) : NULL);
    label_show_text(self->advice, trial ? words_slackness_advice(set, trial) : NULL);
    cp_table_view_set_table(self->pairs, trial ? table_of_pairs(set, trial) : NULL);
    cp_session_redraw(cp_duality_page_get_session(self));
}

static void job_free(void *data)
{
    Job *job = data;
    g_clear_pointer(&job->trial, slackness_check_free);
    vector_free(job->point);
    duality_unref(job->duality);
    g_free(job);
}

static void job_run(void *data, Progress *progress)
{
    Job *job = data;
    job->trial = slackness_check_new(job->duality, job->point, progress);
}

static void job_deliver(void *owner, void *job)
{
    show(owner, g_steal_pointer(&((Job *)job)->trial), NULL);
}

static Vector *read_point(CpTrialPage *self, const Solution *solution, GError **error)
{
    const char *text = gtk_editable_get_text(self->point);
    if (*text)
        return fragment_read_point(solution->problem, text, error);
    if (solution->certificate->point)
        return vector_copy(solution->certificate->point);
    g_set_error_literal(error, FAILURE, FAILURE_REFUSED,
                        _("The problem is infeasible, so no point is optimal. Name any point to "
                          "see which row it breaks."));
    return NULL;
}

static void try_point(CpTrialPage *self)
{
    const Duality *duality = cp_duality_page_get_duality(self);
    g_autoptr(GError) error = NULL;
    Vector *point = read_point(self, duality->primal->solution, &error);
    worker_cancel(self->worker);
    if (point)
        worker_submit(self->worker,
                      g_memdup2(&(Job){duality_ref(duality), point, NULL}, sizeof(Job)));
    if (!point || worker_is_busy(self->worker))
        show(self, NULL, error ? error->message : _("Testing the point…"));
}

static void cp_trial_page_update(CpLens *lens, const Study *study G_GNUC_UNUSED)
{
    try_point(CP_TRIAL_PAGE(lens));
}

static bool cp_trial_page_pick(CpLens *lens, Target target G_GNUC_UNUSED, const Vector *point)
{
    g_autoptr(Typeset) set = typeset_new(NULL, (TypesetOptions){0});
    if (point)
        gtk_editable_set_text(CP_TRIAL_PAGE(lens)->point, typeset_tuple(set, point));
    return true;
}

static void on_optimum(CpTrialPage *self)
{
    gtk_editable_set_text(self->point, "");
}

static void cp_trial_page_draw(CpLens *lens, Plot *plot)
{
    if (CP_TRIAL_PAGE(lens)->trial)
        layer_slackness(plot, CP_TRIAL_PAGE(lens)->trial);
}

static void cp_trial_page_draw_dual(CpDualityPage *page, Plot *plot)
{
    const SlacknessCheck *trial = CP_TRIAL_PAGE(page)->trial;
    if (trial && trial->y)
        layer_prices(plot, trial->y);
}

static void cp_trial_page_attach(CpLens *lens, CpSession *session)
{
    cp_table_view_attach(CP_TRIAL_PAGE(lens)->pairs, session);
    CONNECT(cp_session_get_document(session), "replaced", on_optimum, lens);
}

static void cp_trial_page_finalize(GObject *object)
{
    worker_free(CP_TRIAL_PAGE(object)->worker);
    g_clear_pointer(&CP_TRIAL_PAGE(object)->trial, slackness_check_free);
    G_OBJECT_CLASS(cp_trial_page_parent_class)->finalize(object);
}

static void cp_trial_page_class_init(CpTrialPageClass *class)
{
    CpLensClass *lens = CP_LENS_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = cp_trial_page_finalize;
    lens->attach = cp_trial_page_attach;
    lens->update = cp_trial_page_update;
    lens->draw = cp_trial_page_draw;
    lens->pick = cp_trial_page_pick;
    CP_DUALITY_PAGE_CLASS(class)->draw_dual = cp_trial_page_draw_dual;
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                RESOURCE_PATH "/cp-trial-page.ui");
    BIND_CHILD(class, CpTrialPage, point);
    BIND_CHILD(class, CpTrialPage, complaint);
    BIND_CHILD(class, CpTrialPage, judgement);
    BIND_CHILD(class, CpTrialPage, reason);
    BIND_CHILD(class, CpTrialPage, advice);
    BIND_CHILD(class, CpTrialPage, pairs);
    BIND_CALLBACK(class, try_point);
    BIND_CALLBACK(class, on_optimum);
}

static void cp_trial_page_init(CpTrialPage *self)
{
    static const WorkerFunctions functions = {job_run, job_deliver, job_free};
    self->worker = worker_new(&functions, self);
    gtk_widget_init_template(GTK_WIDGET(self));
}
