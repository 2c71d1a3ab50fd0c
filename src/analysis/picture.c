#include "analysis/picture.h"

Picture *picture_new(const Solution *solution, const Walk *walk, const Progress *progress)
{
    if (problem_n_variables(solution->problem) != 2)
        return NULL;
    g_autoptr(Picture) picture = g_new0(Picture, 1);
    picture->plane = problem_ref(solution->problem);
    picture->region = region_new(picture->plane, progress, NULL);
    picture->path = walk_points(walk, progress);
    if (!picture->region || !picture->path)
        return NULL;
    picture->is_redundant = region_find_redundant(picture->region);
    const Certificate *proof = solution->certificate;
    picture->point = proof->point ? vector_copy(proof->point) : NULL;
    picture->ray = proof->ray ? vector_copy(proof->ray) : NULL;
    return g_steal_pointer(&picture);
}

void picture_free(Picture *picture)
{
    g_clear_pointer(&picture->region, region_free);
    g_clear_pointer(&picture->path, g_ptr_array_unref);
    g_free(picture->is_redundant);
    vector_free(picture->point);
    vector_free(picture->ray);
    problem_unref(picture->plane);
    g_free(picture);
}
