#include "app/lenses/integer/cp-integer-page.h"

#include "app/widgets.h"
#include "app/worker.h"

typedef struct {
    const CpIntegerPageClass *class;
    Study *study;
    void *work;
} Job;

typedef struct {
    Worker *worker;
    Job done;
} CpIntegerPagePrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE(CpIntegerPage, cp_integer_page, CP_TYPE_LENS)

static guint worked_signal;

static CpIntegerPagePrivate *private_of(void *self)
{
    return cp_integer_page_get_instance_private(CP_INTEGER_PAGE(self));
}

CpSession *cp_integer_page_get_session(void *self)
{
    return cp_lens_get_session(CP_LENS(self));
}

static void job_clear(Job *job)
{
    if (job->work)
        job->class->clear_work(job->work);
    g_clear_pointer(&job->work, g_free);
    g_clear_pointer(&job->study, study_unref);
}

static void job_free(void *job)
{
    job_clear(job);
    g_free(job);
}

static void job_run(void *data, Progress *progress)
{
    Job *job = data;
    job->class->run(job->work, job->study, progress);
}

static void show(CpIntegerPage *self)
{
    const Job *done = &private_of(self)->done;
    gtk_widget_set_visible(adw_bin_get_child(ADW_BIN(self)), done->work != NULL);
    if (done->work)
        done->class->show(self, done->study);
    g_signal_emit(self, worked_signal, 0);
}

static void job_deliver(void *owner, void *data)
{
    Job *job = data;
    if (job->study != cp_session_get_study(cp_integer_page_get_session(owner)))
        return;
    private_of(owner)->done =
        (Job){job->class, g_steal_pointer(&job->study), g_steal_pointer(&job->work)};
    show(owner);
}

void cp_integer_page_redo(void *self)
{
    const CpIntegerPageClass *class = CP_INTEGER_PAGE_GET_CLASS(self);
    const Study *study = cp_session_get_study(cp_integer_page_get_session(self));
    if (!study)
        return;
    const Job job = {class, study_ref(study), g_malloc0(class->work_size)};
    if (class->prepare)
        class->prepare(self, job.work);
    job_clear(&private_of(self)->done);
    worker_submit(private_of(self)->worker, g_memdup2(&job, sizeof job));
    if (cp_integer_page_is_busy(self))
        show(self);
}

void cp_integer_page_cancel(void *self)
{
    worker_cancel(private_of(self)->worker);
    g_signal_emit(self, worked_signal, 0);
}

bool cp_integer_page_is_busy(void *self)
{
    return worker_is_busy(private_of(self)->worker);
}

int cp_integer_page_count_nodes(void *self)
{
    return worker_count_nodes(private_of(self)->worker);
}

const void *cp_integer_page_get_work(void *self)
{
    const Job *done = &private_of(self)->done;
    return done->study == cp_session_get_study(cp_integer_page_get_session(self)) ? done->work
                                                                                  : NULL;
}

static void cp_integer_page_update(CpLens *lens, const Study *study G_GNUC_UNUSED)
{
    if (cp_integer_page_get_work(lens))
        show(CP_INTEGER_PAGE(lens));
    else
        cp_integer_page_redo(lens);
}

static void cp_integer_page_finalize(GObject *object)
{
    worker_free(private_of(object)->worker);
    job_clear(&private_of(object)->done);
    G_OBJECT_CLASS(cp_integer_page_parent_class)->finalize(object);
}

static void cp_integer_page_class_init(CpIntegerPageClass *class)
{
    G_OBJECT_CLASS(class)->finalize = cp_integer_page_finalize;
    CP_LENS_CLASS(class)->update = cp_integer_page_update;
    worked_signal = signal_new_plain(class, "worked");
}

static void cp_integer_page_init(CpIntegerPage *self)
{
    static const WorkerFunctions functions = {job_run, job_deliver, job_free};
    private_of(self)->worker = worker_new(&functions, self);
}
