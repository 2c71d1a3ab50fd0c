#include "solve/integer/plane-hull.h"

#include "geometry/plane.h"
#include "solve/integer/tighten.h"

bool plane_hull_suits(const Problem *problem)
{
    return problem_n_variables(problem) == 2 && problem_is_integer(problem, 0) &&
           problem_is_integer(problem, 1);
}

/* normal · x ≤ level, rounded. */
static void add_side(Problem *sides, const Vector *normal, mpq_srcptr level)
{
    Constraint *side =
        constraint_new(CONSTRAINT_ROW, sparse_new_from_vector(normal), RELATION_AT_MOST, level);
    constraint_round_inward(side);
    problem_add_constraint(sides, side);
}

/* A basis of the lattice for the line a · x = level: `along` runs on it toward b's boundary, and
 * `inward` lowers a · x by 1. */
static void find_steps(Vector *along, Vector *inward, const Vector *a, const Vector *b)
{
    g_auto(mpq_t) number = RATIONAL_ZERO;
    mpz_gcdext(mpq_numref(number), mpq_numref(inward->at[0]), mpq_numref(inward->at[1]),
               mpq_numref(a->at[0]), mpq_numref(a->at[1]));
    vector_negate(inward);
    mpq_neg(along->at[0], a->at[1]);
    mpq_set(along->at[1], a->at[0]);
    vector_dot(number, along, b);
    if (rational_sign(number) < 0)
        vector_negate(along);
}

/* Adds the most multiples of `step` that leave b · point at or below the level. */
static void advance(Vector *point, const Vector *step, const Vector *b, mpq_srcptr level)
{
    g_auto(mpq_t) count = RATIONAL_ZERO;
    g_auto(mpq_t) rate = RATIONAL_ZERO;
    vector_dot(count, b, point);
    mpq_sub(count, level, count);
    vector_dot(rate, b, step);
    g_assert(rational_sign(rate) > 0);
    mpq_div(count, count, rate);
    rational_floor(count, count);
    vector_add_multiple(point, count, step);
}

/* `toward` raises b · x and `away` lowers it. Euclid's algorithm adds each to the other, until
 * `toward` fits in the room that is left: it is then the next edge of the hull. */
static void find_edge(Vector *toward, Vector *away, const Vector *b, mpq_srcptr room)
{
    g_auto(mpq_t) rise = RATIONAL_ZERO;
    g_auto(mpq_t) fall = RATIONAL_ZERO;
    g_auto(mpq_t) count = RATIONAL_ZERO;

    for (vector_dot(rise, b, toward); rational_compare(rise, room) > 0;
         vector_dot(rise, b, toward)) {
        mpq_set_si(fall, -1, 1);
        advance(away, toward, b, fall);
        vector_dot(fall, b, away);
        mpq_sub(count, rise, room);
        mpq_div(count, count, fall);
        rational_floor(count, count);
        mpq_neg(count, count);
        rational_add_product(rise, count, fall);
        if (rational_sign(rise) <= 0)
            mpz_sub_ui(mpq_numref(count), mpq_numref(count), 1);
        vector_add_multiple(toward, count, away);
    }
}

/* Walks the hull from the last lattice point on the first side to the first one on the second. */
static void cut_corner(Problem *sides, const Constraint *first, const Constraint *second)
{
    g_autoptr(Vector) a = sparse_to_vector(first->terms, 2);
    g_autoptr(Vector) b = sparse_to_vector(second->terms, 2);
    g_autoptr(Vector) toward = vector_new(2);
    g_autoptr(Vector) away = vector_new(2);
    g_autoptr(Vector) point = vector_new(2);
    g_autoptr(Vector) normal = vector_new(2);
    g_auto(mpq_t) number = RATIONAL_ZERO;
    find_steps(toward, away, a, b);
    plane_cross(number, toward, away);
    const int turn = rational_sign(number);
    g_assert(turn != 0);
    mpq_neg(number, first->rhs);
    vector_add_multiple(point, number, away);
    advance(point, toward, b, second->rhs);

    for (constraint_slack(number, second, point); !rational_is_zero(number);
         constraint_slack(number, second, point)) {
        find_edge(toward, away, b, number);
        rational_set_signed(normal->at[0], turn, toward->at[1]);
        rational_set_signed(normal->at[1], -turn, toward->at[0]);
        vector_dot(number, normal, point);
        add_side(sides, normal, number);
        advance(point, toward, b, second->rhs);
    }
}

static Problem *rounded_sides(const Problem *problem)
{
    Problem *sides = problem_copy_unconstrained(problem);
    g_auto(mpq_t) level = RATIONAL_ZERO;
    for (int i = 0; i < problem_n_constraints(problem); i++) {
        const Constraint *constraint = problem_constraint(problem, i);
        g_autoptr(Vector) normal = sparse_to_vector(constraint->terms, 2);
        if (constraint->relation != RELATION_AT_LEAST)
            add_side(sides, normal, constraint->rhs);
        vector_negate(normal);
        mpq_neg(level, constraint->rhs);
        if (constraint->relation != RELATION_AT_MOST)
            add_side(sides, normal, level);
    }
    return sides;
}

/* The sides that matter, and the cuts. NULL if there is nothing to cut. */
static Problem *cut_corners(const Region *region)
{
    Problem *sides = NULL;
    for (int k = 0; k < region_n_corners(region); k++) {
        const Generator *corner = region_point(region, k);
        int pair[2];
        if (problem_is_integral_at(region->problem, corner->at))
            continue;
        sides = sides ? sides : region_essential_problem(region);
        plane_corner_pair(region, corner, pair);
        cut_corner(sides, problem_constraint(region->problem, pair[0]),
                   problem_constraint(region->problem, pair[1]));
    }
    return sides;
}

Region *plane_hull_new(const Problem *problem, const Progress *progress)
{
    g_assert(plane_hull_suits(problem));
    Problem *sides = rounded_sides(problem);
    Region *region = NULL;
    while (sides) {
        g_clear_pointer(&region, region_free);
        region = region_new(sides, progress, NULL);
        problem_unref(sides);
        sides = region ? cut_corners(region) : NULL;
    }
    return region;
}
