#include "solve/picture.h"

#include "model/discrete.h"

static Region *find_region(const Picture *picture, const Problem *plane, const Progress *progress)
{
    if (!picture_is_line(picture))
        return region_new(plane, progress, NULL);
    g_autoptr(Problem) on_line = problem_copy(plane);
    Constraint *floor = constraint_new_sign(1);
    floor->relation = RELATION_EQUAL;
    problem_add_constraint(on_line, floor);
    return region_new(on_line, progress, NULL);
}

Region *picture_region_of(const Picture *picture, const Problem *problem)
{
    g_autoptr(Problem) plane = projection_of_problem(picture->projection, problem);
    return find_region(picture, plane, NULL);
}

GPtrArray *picture_project_all(const Picture *picture, const GPtrArray *points)
{
    GPtrArray *projected = vector_list_new();
    for (guint k = 0; k < points->len; k++)
        g_ptr_array_add(projected, projection_of_vector(picture->projection, points->pdata[k]));
    return projected;
}

/* Once a walk is in the region it stays there, and so is in view already. */
static GPtrArray *find_path(const Picture *picture, const Walk *walk, const Progress *progress)
{
    const int most_steps = 50;
    int n_outside = 0;
    while (n_outside < walk_length(walk) && walk_step(walk, n_outside)->phase == PHASE_ONE)
        n_outside++;
    g_autoptr(GPtrArray) points =
        n_outside <= most_steps ? walk_points(walk, n_outside, progress) : NULL;
    return points ? picture_project_all(picture, points) : vector_list_new();
}

Picture *picture_new(const Solution *solution, Axes wanted, const Progress *progress)
{
    g_autoptr(Picture) picture = g_new0(Picture, 1);
    picture->projection = projection_new(solution->problem, wanted);
    if (!picture->projection)
        return NULL;
    picture->plane = projection_of_problem(picture->projection, solution->problem);
    picture->region = find_region(picture, picture->plane, progress);
    if (!picture->region)
        return NULL;
    picture->solid = picture->projection->n_coordinates == 3 ? solid_new(picture->region) : NULL;
    picture->path = find_path(picture, solution->walk, progress);
    picture->pieces =
        problem_is_discrete(solution->problem) ? problem_pieces(solution->problem) : NULL;
    picture->piece_regions = g_ptr_array_new_with_free_func((GDestroyNotify)region_free);
    for (guint k = 0;
         solution->problem->unions->len > 0 && picture->pieces && k < picture->pieces->len; k++)
        g_ptr_array_add(picture->piece_regions,
                        picture_region_of(picture, picture->pieces->pdata[k]));
    picture->is_redundant = region_find_redundant(picture->region);
    const Certificate *proof = solution->certificate;
    picture->point = proof->point ? projection_of_vector(picture->projection, proof->point) : NULL;
    picture->ray = proof->ray ? projection_of_vector(picture->projection, proof->ray) : NULL;
    return g_steal_pointer(&picture);
}

void picture_free(Picture *picture)
{
    g_clear_pointer(&picture->solid, solid_free);
    g_clear_pointer(&picture->region, region_free);
    g_clear_pointer(&picture->path, g_ptr_array_unref);
    g_clear_pointer(&picture->pieces, g_ptr_array_unref);
    g_clear_pointer(&picture->piece_regions, g_ptr_array_unref);
    g_clear_pointer(&picture->plane, problem_unref);
    g_clear_pointer(&picture->projection, projection_free);
    g_free(picture->is_redundant);
    vector_free(picture->point);
    vector_free(picture->ray);
    g_free(picture);
}

Vector *picture_crossing(const Picture *picture, const int constraints[3])
{
    const Problem *problem = picture->region->problem;
    if (MAX(MAX(constraints[0], constraints[1]), constraints[2]) >=
            problem_n_constraints(problem) ||
        (constraints[2] != NONE) != (picture->solid != NULL))
        return NULL;
    return picture->solid ? solid_crossing(problem, constraints)
                          : plane_crossing(problem_constraint(problem, constraints[0]),
                                           problem_constraint(problem, constraints[1]));
}

bool picture_next_level(const Picture *picture, mpq_ptr level, bool has_level, int direction)
{
    const int rising = direction * problem_sense_sign(picture->plane);
    g_auto(mpq_t) nearest = RATIONAL_ZERO;
    g_auto(mpq_t) value = RATIONAL_ZERO;
    bool is_found = false;
    for (int k = 0; k < (int)picture->region->points->len; k++) {
        sparse_dot(value, picture->plane->costs, region_point(picture->region, k)->at);
        const bool is_ahead = has_level ? rational_compare(value, level) == rising : direction > 0;
        if (is_ahead && (!is_found || rational_compare(nearest, value) == rising)) {
            mpq_swap(nearest, value);
            is_found = true;
        }
    }
    if (is_found)
        mpq_swap(level, nearest);
    return is_found;
}
