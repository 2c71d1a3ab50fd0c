/* Turning the objective by its arrow. */
#include "figures/plane/plane.h"
#include "language/edit.h"

/* The objective as it was, and the normal of each edge, where there is a tie. */
static GPtrArray *list_favourites(const Picture *picture)
{
    GPtrArray *favourites = vector_list_new();
    g_ptr_array_add(favourites, problem_ascent(picture->plane));
    for (int i = 0; i < problem_n_constraints(picture->plane); i++) {
        if (!plane_has_edge(picture->region, i))
            continue;
        Vector *normal = constraint_outward_normal(problem_constraint(picture->plane, i), 2);
        vector_make_primitive(normal);
        g_ptr_array_add(favourites, normal);
    }
    return favourites;
}

/* Scales the new direction by a round number, so that z stays of the size that it had. */
static void match_size(Vector *ascent, const Vector *before, const View *view)
{
    const double ratio = view_level_per_pixel(view, before) / view_level_per_pixel(view, ascent);
    if (!isnormal(ratio))
        return;
    g_auto(mpq_t) unit = RATIONAL_ZERO;
    g_auto(mpq_t) factor = RATIONAL_ZERO;
    /* Costs that were whole numbers, or all in tens, stay so. */
    long exponent = (long)floor(log10(ratio / 1.5));
    rational_gcd(factor, before->at[0], before->at[1]);
    for (long zeros = 0; rational_is_integer(factor); zeros++) {
        exponent = MAX(exponent, zeros);
        mpq_set_ui(unit, 10, 1);
        mpq_div(factor, factor, unit);
    }
    rational_set_power_of_ten(unit, exponent);
    mpq_set_d(factor, ratio);
    rational_round(factor, factor, unit);
    vector_scale(ascent, rational_is_zero(factor) ? unit : factor);
}

char *drag_objective(const PlotDrag *drag, Motion motion)
{
    const Problem *problem = drag->study->problem;
    const Point direction = point_subtract(motion.pointer, drag->target.pivot);
    if (hypot(direction.x, direction.y) < 6)
        return NULL;
    g_autoptr(GPtrArray) favourites = list_favourites(drag->study->picture);
    g_autoptr(Vector) ascent = snap_covector(&drag->view, direction, favourites, motion);
    if (vector_compare(ascent, favourites->pdata[0]) == 0)
        return g_strdup(drag->text);

    match_size(ascent, favourites->pdata[0], &drag->view);
    if (problem->sense == SENSE_MINIMIZE)
        vector_negate(ascent);
    g_autoptr(Sparse) costs = sparse_new_from_vector(ascent);
    return lpp_edit_objective(drag->text, problem, costs);
}
