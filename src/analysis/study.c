#include "analysis/study.h"

Study *study_new_undrawn(const Problem *problem, Progress *progress, GError **error)
{
    g_autoptr(Study) study = g_atomic_rc_box_new0(Study);
    study->problem = problem_ref(problem);
    study->solution = solution_new(problem, progress, error);
    return study->solution ? g_steal_pointer(&study) : NULL;
}

Study *study_new(const Problem *problem, Axes axes, Progress *progress, GError **error)
{
    g_autoptr(Study) study = study_new_undrawn(problem, progress, error);
    if (study)
        study->picture = picture_new(study->solution, axes, progress);
    return study && progress_check(progress, error) ? g_steal_pointer(&study) : NULL;
}

Study *study_ref(const Study *study)
{
    return g_atomic_rc_box_acquire((Study *)study);
}

static void study_clear(void *data)
{
    Study *study = data;
    g_clear_pointer(&study->picture, picture_free);

    g_clear_pointer(&study->solution, solution_free);
    problem_unref(study->problem);
}

void study_unref(Study *study)
{
    g_atomic_rc_box_release_full(study, study_clear);
}
