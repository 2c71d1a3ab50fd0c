#include "app/lenses/simplex/cp-walker.h"

#include "app/widgets.h"
#include "app/worker.h"

typedef struct {
    int step;
    Beat beat;
} Frame;

typedef struct {
    Study *study;
    RunRequest request;
    SimplexRun *simplex;
} Job;

struct _CpWalker {
    GObject parent_instance;
    CpSession *session;
    Worker *worker;
    RunRequest request;
    Problem *problem; /* that the request was last made for */
    SimplexRun *simplex;
    GArray *frames;
    double position;
    Shown shown;
};

G_DEFINE_FINAL_TYPE(CpWalker, cp_walker, G_TYPE_OBJECT)

static guint changed_signal;
static guint stepped_signal;
static guint moved_signal;

static void request_clear(RunRequest *request)
{
    g_clear_pointer(&request->start, g_array_unref);
    g_clear_pointer(&request->choices, g_array_unref);
}

static void job_free(void *data)
{
    Job *job = data;
    g_clear_pointer(&job->simplex, simplex_run_free);
    request_clear(&job->request);
    study_unref(job->study);
    g_free(job);
}

static void job_run(void *data, Progress *progress)
{
    Job *job = data;
    job->simplex = simplex_run_new(job->study, &job->request, progress);
}

static Frame frame_at(CpWalker *self, double position)
{
    return g_array_index(self->frames, Frame, CLAMP((int)position, 0, (int)self->frames->len - 1));
}

static int step_shown_in(Frame frame)
{
    return frame.step + (frame.beat == BEAT_DONE);
}

static void shown_clear(Shown *shown)
{
    if (shown->told != shown->tableau)
        tableau_free(shown->told);
    g_clear_pointer(&shown->tableau, tableau_free);
    shown->told = NULL;
}

static void show_frame(CpWalker *self)
{
    const Frame frame = frame_at(self, self->position);
    Shown *shown = &self->shown;
    shown_clear(shown);
    shown->step = step_shown_in(frame);
    shown->beat = frame.beat;
    shown->tableau = tableau_new(self->simplex->route.walk, shown->step);
    shown->told = shown->step == frame.step ? shown->tableau
                                            : tableau_new(self->simplex->route.walk, frame.step);
    shown->marks = marks_of(shown->tableau, frame.beat);
}

static void list_frames(CpWalker *self)
{
    const Walk *walk = self->simplex->route.walk;
    const bool has_beats =
        g_settings_get_boolean(cp_session_get_settings(self->session), "three-beats") &&
        !self->request.choices;
    g_array_set_size(self->frames, 0);
    for (int k = 0; k < walk_length(walk); k++) {
        const bool is_told = has_beats && (walk_step(walk, k)->move == MOVE_PIVOT ||
                                           walk_step(walk, k)->move == MOVE_TIE);
        for (Frame frame = {k, is_told ? BEAT_CHOICE : BEAT_WHOLE};
             frame.beat <= (is_told ? BEAT_DONE : BEAT_WHOLE); frame.beat++)
            g_array_append_val(self->frames, frame);
    }
}

int cp_walker_frame_of(CpWalker *self, int step)
{
    int frame = 0;
    while (frame + 1 < (int)self->frames->len && frame_at(self, frame).step < step)
        frame++;
    return frame;
}

static void job_deliver(void *owner, void *data)
{
    CpWalker *self = owner;
    Job *job = data;
    if (!job->simplex)
        return;
    /* The reader keeps their step. One who was at the end stays there while the problem changes. */
    const int old_count = (int)self->frames->len;
    const int step = self->simplex ? frame_at(self, self->position).step : 0;
    const bool follows_end = self->simplex && old_count > 1 && self->position == old_count - 1 &&
                             self->simplex->study != job->study;
    g_clear_pointer(&self->simplex, simplex_run_free);
    self->simplex = g_steal_pointer(&job->simplex);
    list_frames(self);
    if (follows_end || self->request.choices)
        self->position = self->frames->len - 1;
    else if ((int)self->frames->len != old_count)
        self->position = cp_walker_frame_of(self, step);
    show_frame(self);
    g_signal_emit(self, changed_signal, 0);
}

static GArray *copy_or_null(GArray *array)
{
    return array ? g_array_copy(array) : NULL;
}

static bool has_same_columns(const Problem *a, const Problem *b)
{
    return problem_has_same_variables(a, b) && problem_n_constraints(a) == problem_n_constraints(b);
}

/* A start outlives a drag. A student's moves do not outlive any change to the problem. */
static void adapt_request(CpWalker *self, const Problem *problem)
{
    if (problem == self->problem)
        return;
    if (self->problem && !has_same_columns(self->problem, problem))
        g_clear_pointer(&self->request.start, g_array_unref);
    if (self->request.choices)
        g_array_set_size(self->request.choices, 0);
    self->request.walk.visits_tie = false;
    g_clear_pointer(&self->problem, problem_unref);
    self->problem = problem_ref(problem);
}

void cp_walker_refresh(CpWalker *self)
{
    const Study *study = cp_session_get_study(self->session);
    if (!study)
        return;
    adapt_request(self, study->problem);
    Job *job = g_new(Job, 1);
    *job = (Job){study_ref(study), self->request, NULL};
    job->request.start = copy_or_null(self->request.start);
    job->request.choices = copy_or_null(self->request.choices);
    job->request.walk.stops_after_choices = self->request.choices != NULL;
    job->request.compares_rules =
        !self->request.choices &&
        g_settings_get_boolean(cp_session_get_settings(self->session), "compare-rules");
    worker_submit(self->worker, job);
    if (worker_is_busy(self->worker))
        g_signal_emit(self, changed_signal, 0);
}

/* Forgets the start, the student's moves and the extra pivots, and goes back to the first step. */
static void start_over(CpWalker *self)
{
    g_clear_pointer(&self->request.start, g_array_unref);
    if (self->request.choices)
        g_array_set_size(self->request.choices, 0);
    self->request.walk.escapes_cycles = self->request.walk.visits_tie = false;
    self->position = 0;
}

void cp_walker_start_from(CpWalker *self, GArray *columns)
{
    start_over(self);
    self->request.start = columns;
    cp_walker_refresh(self);
}

static void forget_document(CpWalker *self)
{
    worker_cancel(self->worker);
    start_over(self);
    shown_clear(&self->shown);
    g_clear_pointer(&self->simplex, simplex_run_free);
    g_array_set_size(self->frames, 0);
}

bool cp_walker_is_busy(CpWalker *self)
{
    return worker_is_busy(self->worker);
}

void cp_walker_cancel(CpWalker *self)
{
    forget_document(self);
    g_signal_emit(self, changed_signal, 0);
}

CpSession *cp_walker_get_session(CpWalker *self)
{
    return self->session;
}

RunRequest *cp_walker_get_request(CpWalker *self)
{
    return &self->request;
}

const SimplexRun *cp_walker_get_run(CpWalker *self)
{
    return self->simplex;
}

Typeset *cp_walker_new_typeset(CpWalker *self)
{
    return typeset_new(self->simplex->study->problem,
                       cp_session_get_plot_state(self->session).numbers);
}

int cp_walker_count_frames(CpWalker *self)
{
    return MAX((int)self->frames->len, 1);
}

double cp_walker_get_position(CpWalker *self)
{
    return self->position;
}

void cp_walker_set_position(CpWalker *self, double position)
{
    if (!self->simplex || position == self->position)
        return;
    const bool is_new_frame = (int)position != (int)self->position;
    self->position = position;
    if (is_new_frame) {
        show_frame(self);
        g_signal_emit(self, stepped_signal, 0);
    }
    g_signal_emit(self, moved_signal, 0);
}

double cp_walker_get_place(CpWalker *self)
{
    const int from = step_shown_in(frame_at(self, self->position));
    return from + (step_shown_in(frame_at(self, self->position + 1)) - from) *
                      (self->position - floor(self->position));
}

const Shown *cp_walker_get_shown(CpWalker *self)
{
    return &self->shown;
}

void cp_walker_mark(CpWalker *self, Marks marks)
{
    self->shown.marks = marks;
    g_signal_emit(self, stepped_signal, 0);
    g_signal_emit(self, moved_signal, 0);
}

static void cp_walker_finalize(GObject *object)
{
    CpWalker *self = CP_WALKER(object);
    forget_document(self);
    worker_free(self->worker);
    request_clear(&self->request);
    g_clear_pointer(&self->problem, problem_unref);
    g_array_unref(self->frames);
    g_object_unref(self->session);
    G_OBJECT_CLASS(cp_walker_parent_class)->finalize(object);
}

static void cp_walker_class_init(CpWalkerClass *class)
{
    G_OBJECT_CLASS(class)->finalize = cp_walker_finalize;
    changed_signal = signal_new_plain(class, "changed");
    stepped_signal = signal_new_plain(class, "stepped");
    moved_signal = signal_new_plain(class, "moved");
}

static void cp_walker_init(CpWalker *self)
{
    static const WorkerFunctions functions = {job_run, job_deliver, job_free};
    self->worker = worker_new(&functions, self);
    self->frames = g_array_new(FALSE, FALSE, sizeof(Frame));
}

CpWalker *cp_walker_new(CpSession *session)
{
    CpWalker *self = g_object_new(CP_TYPE_WALKER, NULL);
    self->session = g_object_ref(session);
    CONNECT(cp_session_get_document(session), "replaced", forget_document, self);
    return self;
}
