#include "app/cp-searcher.h"

#include "app/widgets.h"
#include "app/worker.h"

typedef struct {
    Problem *problem;
    Search *search;
} Job;

struct _CpSearcher {
    GObject parent_instance;
    Worker *worker;
    Job done;
    bool is_starting; /* nobody has asked about this search yet, so nobody need be told */
};

G_DEFINE_FINAL_TYPE(CpSearcher, cp_searcher, G_TYPE_OBJECT)

static guint searched_signal;

static void job_clear(Job *job)
{
    g_clear_pointer(&job->search, search_unref);
    g_clear_pointer(&job->problem, problem_unref);
}

static void job_free(void *job)
{
    job_clear(job);
    g_free(job);
}

static void job_run(void *data, Progress *progress)
{
    Job *job = data;
    job->search = search_solve(job->problem, LIMIT_NODES, progress);
}

static void job_deliver(void *owner, void *job)
{
    CpSearcher *self = owner;
    self->done.search = g_steal_pointer(&((Job *)job)->search);
    if (!self->is_starting)
        g_signal_emit(self, searched_signal, 0);
}

CpSearcher *cp_searcher_new(void)
{
    return g_object_new(CP_TYPE_SEARCHER, NULL);
}

static void submit(CpSearcher *self)
{
    self->is_starting = true;
    worker_start(self->worker,
                 g_memdup2(&(Job){problem_ref(self->done.problem), NULL}, sizeof(Job)));
}

/* Not before the first question, so that a lens's own work goes on meanwhile. */
static void await(CpSearcher *self)
{
    if (self->is_starting)
        worker_await(self->worker);
    self->is_starting = false;
}

void cp_searcher_start(CpSearcher *self, const Problem *problem)
{
    worker_cancel(self->worker);
    job_clear(&self->done);
    if (problem && problem_is_discrete(problem)) {
        self->done.problem = problem_ref(problem);
        submit(self);
    }
}

void cp_searcher_cancel(CpSearcher *self)
{
    if (!worker_is_busy(self->worker))
        return;
    worker_cancel(self->worker);
    g_signal_emit(self, searched_signal, 0);
}

void cp_searcher_resume(CpSearcher *self)
{
    if (!self->done.problem || self->done.search)
        return;
    submit(self);
    g_signal_emit(self, searched_signal, 0);
}

bool cp_searcher_is_busy(CpSearcher *self)
{
    await(self);
    return worker_is_busy(self->worker);
}

int cp_searcher_count_nodes(CpSearcher *self)
{
    return worker_count_nodes(self->worker);
}

const Search *cp_searcher_get_search(CpSearcher *self)
{
    await(self);
    return self->done.search;
}

static void cp_searcher_finalize(GObject *object)
{
    worker_free(CP_SEARCHER(object)->worker);
    job_clear(&CP_SEARCHER(object)->done);
    G_OBJECT_CLASS(cp_searcher_parent_class)->finalize(object);
}

static void cp_searcher_class_init(CpSearcherClass *class)
{
    G_OBJECT_CLASS(class)->finalize = cp_searcher_finalize;
    searched_signal = signal_new_plain(class, "searched");
}

static void cp_searcher_init(CpSearcher *self)
{
    static const WorkerFunctions functions = {job_run, job_deliver, job_free};
    self->worker = worker_new(&functions, self);
}
