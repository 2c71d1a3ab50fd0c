#include "lens/analysis.h"

#include <string.h>

typedef struct Job Job;
struct Job {
    const Analysis *analysis;
    Study *study;
    char *text;
    TypesetOptions numbers;
    Choices *choices;
    Job *earlier;
    void *value;
    GError *error;
};

static void job_unref(void *job);

static void job_clear(void *data)
{
    Job *job = data;
    if (job->value)
        job->analysis->free(job->value);
    g_clear_error(&job->error);
    g_clear_pointer(&job->earlier, job_unref);
    g_hash_table_unref(job->choices);
    g_ref_string_release(job->text);
    study_unref(job->study);
}

static void job_unref(void *job)
{
    g_atomic_rc_box_release_full(job, job_clear);
}

static void job_run(void *data, Progress *progress)
{
    Job *job = data;
    const Inputs inputs = {job->study,
                           job->text,
                           job->numbers,
                           job->choices,
                           job->earlier ? job->earlier->value : NULL,
                           progress};
    job->value = job->analysis->run(&inputs, &job->error);
}

static gboolean has_equal_inputs(const void *one, const void *other)
{
    const Job *a = one;
    const Job *b = other;
    return a->study == b->study && a->earlier == b->earlier &&
           (!a->analysis->is_typeset || memcmp(&a->numbers, &b->numbers, sizeof a->numbers) == 0) &&
           choices_equal(a->choices, b->choices);
}

static void start(const Analysis *analysis, const Context *context, Job *earlier)
{
    static const Task task = {job_run, job_unref, .has_equal_inputs = has_equal_inputs,
                              .is_plain_data = true};
    Job *job = g_atomic_rc_box_new(Job);
    *job =
        (Job){analysis,
              study_ref(context->study),
              g_ref_string_acquire((char *)context->text),
              context->state.numbers,
              analysis->choices ? choices_copy(context->choices, analysis->choices) : choices_new(),
              earlier ? g_atomic_rc_box_acquire(earlier) : NULL};
    runner_start(context->runner, analysis, &task, job);
}

void analysis_start(const Analysis *analysis, const Context *context)
{
    g_assert(!analysis->earlier);
    start(analysis, context, NULL);
}

/* Sets the job that gave the value, if one did. */
static Answer ask(const Analysis *analysis, const Context *context, Job **job)
{
    Job *earlier = NULL;
    const Answer basis =
        analysis->earlier ? ask(analysis->earlier, context, &earlier) : (Answer){0};
    if (analysis->earlier && (basis.awaited || !basis.value))
        return (Answer){NULL, basis.error, basis.awaited};
    start(analysis, context, earlier);
    /* For a large problem, the waits of one frame would add up to a pause. */
    const int most_awaited_variables = 300;
    *job = problem_n_variables(context->study->problem) > most_awaited_variables
               ? runner_peek(context->runner, analysis)
               : runner_await(context->runner, analysis);
    const Analysis *awaited =
        runner_state(context->runner, analysis) == WORK_IDLE ? NULL : analysis;
    if (!*job || (*job)->study != context->study || (*job)->earlier != earlier)
        return (Answer){.awaited = awaited};
    return (Answer){(*job)->value, (*job)->error, awaited};
}

Answer analysis_ask(const Analysis *analysis, const Context *context)
{
    Job *job = NULL;
    return ask(analysis, context, &job);
}
