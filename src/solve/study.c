#include "solve/study.h"

#include "solve/projected-region.h"

Study *study_new_undrawn(const Problem *problem, Progress *progress, GError **error)
{
    g_autoptr(Study) study = g_atomic_rc_box_new0(Study);
    study->problem = problem_ref(problem);
    study->solution = solution_new(problem, progress, error);
    return study->solution ? g_steal_pointer(&study) : NULL;
}

bool study_can_be_projected(const Study *study)
{
    return !study->picture && problem_n_variables(study->problem) > 3;
}

/* On a variable that ends at 0, there may be nothing of the walk to see. */
static int suggest_axis(const Study *study, int taken)
{
    const Vector *point = study->solution->certificate->point;
    for (int j = 0; point && j < problem_n_variables(study->problem); j++)
        if (j != taken && !rational_is_zero(point->at[j]))
            return j;
    return taken == 0;
}

static void project(Study *study, Axes axes, Progress *progress)
{
    for (int k = 0; k < 2; k++) {
        const int taken = k > 0 ? axes.of[0] : NONE;
        if (axes.of[k] == NONE || axes.of[k] == taken ||
            axes.of[k] >= problem_n_variables(study->problem))
            axes.of[k] = suggest_axis(study, taken);
    }
    g_autoptr(Problem) projected = projected_region_new(study->problem, axes, progress);
    study->projected = projected ? study_new(projected, ANY_AXES, progress, NULL) : NULL;
    study->projected_axes = axes;
}

Study *study_new(const Problem *problem, Axes axes, Progress *progress, GError **error)
{
    g_autoptr(Study) study = study_new_undrawn(problem, progress, error);
    if (study)
        study->picture = picture_new(study->solution, axes, progress);
    if (study && axes.wants_projection && study_can_be_projected(study))
        project(study, axes, progress);
    return study && progress_check(progress, error) ? g_steal_pointer(&study) : NULL;
}

Study *study_ref(const Study *study)
{
    return g_atomic_rc_box_acquire((Study *)study);
}

static void study_clear(void *data)
{
    Study *study = data;
    g_clear_pointer(&study->projected, study_unref);
    g_clear_pointer(&study->picture, picture_free);

    g_clear_pointer(&study->solution, solution_free);
    problem_unref(study->problem);
}

void study_unref(Study *study)
{
    g_atomic_rc_box_release_full(study, study_clear);
}
