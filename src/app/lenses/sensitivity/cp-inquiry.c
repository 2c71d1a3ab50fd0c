#include "app/lenses/sensitivity/cp-inquiry.h"

#include "app/widgets.h"
#include "app/worker.h"
#include "language/change.h"

/* Starts from a study and a change, or from a what-if that is known already. */
typedef struct {
    Study *study;
    Change *change;
    WhatIf *what_if;
    mpq_t theta;
    AtTheta *at_theta;
} Job;

struct _CpInquiry {
    GObject parent_instance;
    CpSession *session;
    Worker *worker;
    mpq_t theta;
    AtTheta *at_theta;
};

G_DEFINE_FINAL_TYPE(CpInquiry, cp_inquiry, G_TYPE_OBJECT)

static guint answered_signal;
static guint moved_signal;
static guint added_signal;

static void job_free(void *data)
{
    Job *job = data;
    g_clear_pointer(&job->at_theta, at_theta_free);
    g_clear_pointer(&job->what_if, what_if_unref);
    g_clear_pointer(&job->change, change_free);
    g_clear_pointer(&job->study, study_unref);
    mpq_clear(job->theta);
    g_free(job);
}

static void job_run(void *data, Progress *progress)
{
    Job *job = data;
    if (job->change)
        job->what_if = what_if_new(job->study, g_steal_pointer(&job->change), progress);
    if (job->what_if)
        job->at_theta = at_theta_new(job->what_if, job->theta, progress);
}

static void job_deliver(void *owner, void *data)
{
    CpInquiry *self = owner;
    Job *job = data;
    g_clear_pointer(&self->at_theta, at_theta_free);
    self->at_theta = g_steal_pointer(&job->at_theta);
    g_signal_emit(self, job->study || !self->at_theta ? answered_signal : moved_signal, 0);
}

static void submit(CpInquiry *self, Study *study, Change *change, WhatIf *what_if)
{
    Job *job = g_new(Job, 1);
    *job = (Job){study, change, what_if, RATIONAL_ZERO, NULL};
    mpq_set(job->theta, self->theta);
    worker_submit(self->worker, job);
}

CpInquiry *cp_inquiry_new(CpSession *session)
{
    CpInquiry *self = g_object_new(CP_TYPE_INQUIRY, NULL);
    self->session = g_object_ref(session);
    return self;
}

CpSession *cp_inquiry_get_session(CpInquiry *self)
{
    return self->session;
}

void cp_inquiry_ask(CpInquiry *self, Change *change, mpq_srcptr theta)
{
    if (theta)
        mpq_set(self->theta, theta);
    else
        mpq_set_ui(self->theta, 0, 1);
    worker_cancel(self->worker);
    if (change)
        submit(self, study_ref(cp_session_get_study(self->session)), change, NULL);
    if (!change || worker_is_busy(self->worker)) {
        g_clear_pointer(&self->at_theta, at_theta_free);
        g_signal_emit(self, answered_signal, 0);
    }
}

bool cp_inquiry_is_busy(CpInquiry *self)
{
    return worker_is_busy(self->worker);
}

void cp_inquiry_show_again(CpInquiry *self)
{
    g_signal_emit(self, answered_signal, 0);
}

mpq_srcptr cp_inquiry_get_theta(CpInquiry *self)
{
    return self->theta;
}

void cp_inquiry_set_theta(CpInquiry *self, mpq_srcptr theta)
{
    if (!self->at_theta)
        return;
    mpq_set(self->theta, theta);
    submit(self, NULL, NULL, what_if_ref(self->at_theta->what_if));
    if (worker_is_busy(self->worker))
        g_signal_emit(self, moved_signal, 0);
}

void cp_inquiry_apply(CpInquiry *self)
{
    if (!self->at_theta || !cp_session_can_edit(self->session))
        return;
    const WhatIf *what_if = self->at_theta->what_if;
    const bool adds = what_if->change->problem != what_if->study->problem;
    char *edited =
        lpp_edit_change(cp_document_get_studied_text(cp_session_get_document(self->session)),
                        what_if->study->problem, what_if->change, self->theta);
    if (edited && adds)
        g_signal_emit(self, added_signal, 0);
    cp_session_apply_edit(self->session, edited);
}

const AtTheta *cp_inquiry_get_at_theta(CpInquiry *self)
{
    return self->at_theta;
}

Typeset *cp_inquiry_new_typeset(CpInquiry *self)
{
    return typeset_new(self->at_theta->what_if->change->problem,
                       cp_session_get_plot_state(self->session).numbers);
}

static void cp_inquiry_finalize(GObject *object)
{
    CpInquiry *self = CP_INQUIRY(object);
    worker_free(self->worker);
    g_clear_pointer(&self->at_theta, at_theta_free);
    mpq_clear(self->theta);
    g_clear_object(&self->session);
    G_OBJECT_CLASS(cp_inquiry_parent_class)->finalize(object);
}

static void cp_inquiry_class_init(CpInquiryClass *class)
{
    G_OBJECT_CLASS(class)->finalize = cp_inquiry_finalize;
    answered_signal = signal_new_plain(class, "answered");
    moved_signal = signal_new_plain(class, "moved");
    added_signal = signal_new_plain(class, "added");
}

static void cp_inquiry_init(CpInquiry *self)
{
    static const WorkerFunctions functions = {job_run, job_deliver, job_free};
    self->worker = worker_new(&functions, self);
    mpq_init(self->theta);
}
