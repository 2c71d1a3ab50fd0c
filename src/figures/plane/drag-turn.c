/* Turning a line by one handle about the other, and drawing a new line. */
#include "figures/plane/plane.h"
#include "language/edit.h"
#include "model/discrete.h"

/* Shorter than this, in pixels, a line has no direction to speak of. */
static const double SHORTEST_ARM = 12;

/* Parallel to the objective, which makes a tie. */
static GPtrArray *objective_favourites(const Problem *problem)
{
    GPtrArray *favourites = vector_list_new();
    for (int k = 0; k < 2; k++) {
        Vector *costs = sparse_to_vector(problem->costs, 2);
        vector_make_primitive(costs);
        if (k == 1)
            vector_negate(costs);
        g_ptr_array_add(favourites, costs);
    }
    return favourites;
}

/* Gives the row this outward normal, written as people would: not as −x − y ≤ −4. */
static void set_normal(Constraint *row, const Vector *normal)
{
    g_autoptr(Vector) terms = vector_copy(normal);
    if (row->relation == RELATION_AT_LEAST)
        vector_negate(terms);
    if (rational_sign(terms->at[0]) <= 0 && rational_sign(terms->at[1]) <= 0) {
        vector_negate(terms);
        row->relation = -row->relation;
    }
    sparse_free(row->terms);
    row->terms = sparse_new_from_vector(terms);
}

static bool pass_through(Constraint *row, const PlotDrag *drag, Point pixel, Motion motion)
{
    g_autoptr(Vector) terms = sparse_to_vector(row->terms, 2);
    motion.pointer = pixel;
    return snap_level(row->rhs, aim_through(&drag->view, terms, motion.pointer), terms,
                      drag->others, NULL, motion);
}

char *drag_turn(const PlotDrag *drag, Motion motion)
{
    const Problem *problem = drag->study->problem;
    const Constraint *original = problem_written(problem, drag->target.index);
    const Point pivot = drag->target.pivot;
    if (point_distance(pivot, motion.pointer) < SHORTEST_ARM)
        return NULL;

    /* The feasible side turns with the line. */
    const Point was = view_constraint(&drag->view, original).normal;
    const double handedness =
        point_dot(was, point_turn(point_subtract(drag->start, pivot))) < 0 ? -1 : 1;
    const Point outward =
        point_scale(point_turn(point_subtract(motion.pointer, pivot)), handedness);
    g_autoptr(Vector) before = constraint_outward_normal(original, 2);
    g_autoptr(GPtrArray) favourites = objective_favourites(problem);
    g_ptr_array_insert(favourites, 0, vector_copy(before));
    g_autoptr(Vector) normal = snap_covector(&drag->view, outward, favourites, motion);
    if (vector_compare(normal, before) == 0)
        return g_strdup(drag->text);

    g_autoptr(Constraint) turned = constraint_copy(original);
    set_normal(turned, normal);
    return pass_through(turned, drag, pivot, motion)
               ? lpp_edit_constraint(drag->text, problem, drag->target.index, turned)
               : NULL;
}

/* The mean of the corners, or the origin: the side that a new constraint should keep. */
static Point side_to_keep(const PlotDrag *drag)
{
    const Region *region = drag->study->picture->region;
    Point sum = {0, 0};
    for (int k = 0; k < (int)region->points->len; k++)
        sum = point_add(sum, world_point(region_point(region, k)->at));
    Point mean = view_to_screen(&drag->view, point_scale(sum, 1.0 / MAX(region->points->len, 1)));
    for (int k = 0; k < (int)region->rays->len; k++)
        mean =
            point_move(mean, view_direction(&drag->view, region_ray(region, k)->at), drag->view.em);
    return mean;
}

Constraint *drag_drawn_row(const PlotDrag *drag, Motion motion)
{
    if (point_distance(drag->start, motion.pointer) < SHORTEST_ARM)
        return NULL;
    Point outward = point_turn(point_subtract(motion.pointer, drag->start));
    if (point_dot(outward, point_subtract(side_to_keep(drag), drag->start)) > 0)
        outward = point_scale(outward, -1);
    g_autoptr(GPtrArray) favourites = objective_favourites(drag->study->problem);
    g_autoptr(Vector) normal = snap_covector(&drag->view, outward, favourites, motion);

    g_auto(mpq_t) zero = RATIONAL_ZERO;
    g_autoptr(Constraint) row =
        constraint_new(CONSTRAINT_ROW, sparse_new(), RELATION_AT_MOST, zero);
    set_normal(row, normal);
    if (!pass_through(row, drag, point_between(drag->start, motion.pointer, 0.5), motion))
        return NULL;
    return g_steal_pointer(&row);
}

char *drag_draw(const PlotDrag *drag, Motion motion, int *index)
{
    g_autoptr(Constraint) row = drag_drawn_row(drag, motion);
    return row ? lpp_edit_add_row(drag->text, drag->study->problem, row, index) : NULL;
}
