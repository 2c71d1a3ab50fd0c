/* What is said of a change, in cases that have been worked by hand. */
#include "language/change.h"
#include "language/fragment.h"
#include "language/reader.h"
#include "support/lenses.h"
#include "support/support.h"

static const char WORKSHOP[] =
    "max 30 x + 40 y\nwood: x + 2 y <= 16\nhours: 3 x + 2 y <= 24\nx, y >= 0\n";
static const char DEGENERATE[] = "max x + y; right: x <= 2; top: y <= 2; x + 2y <= 6; x, y >= 0";

static void assert_told(const char *text, ChangeKind kind, const char *asked, const char *at,
                        const char *expected)
{
    g_autoptr(Study) study = study_text(text);
    g_autoptr(WhatIf) what_if =
        what_if_new(study, fragment_read_change(study->problem, kind, asked, NULL), NULL);
    g_auto(mpq_t) theta = RATIONAL_ZERO;
    g_assert_true(lpp_read_constant(theta, at));
    g_autoptr(AtTheta) at_theta = at_theta_new(what_if, theta, NULL);
    g_autofree char *told = what_if_text(what_if, at_theta, true);
    assert_contains(told, expected);
}

static void test_signs_in_sentences(void)
{
    assert_told("max 3x; r: x <= 2", CHANGE_RHS, "r", "0",
                "loosens it. Each unit more raises z by 3");
    assert_told("max -3x; r: x >= 2", CHANGE_RHS, "r", "0",
                "tightens it. Each unit more lowers z by 3");
    assert_told("min 3x; r: x >= 2", CHANGE_RHS, "r", "0",
                "tightens it. Each unit more raises z by 3");
    assert_told("min -3x; r: x <= 2", CHANGE_RHS, "r", "0",
                "loosens it. Each unit more lowers z by 3");
    assert_told("min -3x; r: x <= 2", CHANGE_RHS, "r", "0", "Each unit less raises z by 3");
}

static void test_ends(void)
{
    assert_told(WORKSHOP, CHANGE_RHS, "wood", "0",
                "Above θ = 8, x would be negative. s₁ enters the basis and x leaves.");
    assert_told(WORKSHOP, CHANGE_RHS, "wood", "10", "prices promise 510, which is 30 too good.");
    assert_told(WORKSHOP, CHANGE_RHS, "wood", "-20", "It is infeasible for θ < −16.");
    assert_told(WORKSHOP, CHANGE_COST, "x", "0", "z(θ) = 360 + 4θ  for −10 ≤ θ ≤ 30");
    assert_told("min x; x >= 0", CHANGE_COST, "x", "0",
                "Below θ = −1, it pays to raise x. The problem turns unbounded.");
}

static void test_degeneracy(void)
{
    assert_told(DEGENERATE, CHANGE_RHS, "top", "0",
                "More leaves z as it is, for θ ≥ 0. Each unit less lowers z by 1, for −2 ≤ θ ≤ 0.");
    assert_told("max x; a: x <= 4; b: x + y >= 2; x, y >= 0", CHANGE_RHS, "a", "0",
                "The basis holds only for θ ≥ −2, but its price of 1 holds for θ ≥ −4.");
}

static void test_hundred_percent_rule(void)
{
    assert_told(WORKSHOP, CHANGE_RHS, "1, 1", "0", "z(θ) = 360 + 20θ  for θ ≥ −12");
    assert_told(WORKSHOP, CHANGE_RHS, "1, 1", "3", "guarantees only −4 ≤ θ ≤ 6");
    assert_told(WORKSHOP, CHANGE_RHS, "1, 1", "3",
                "use 50% of what is allowable, so by the 100% rule the basis holds.");
    assert_told(WORKSHOP, CHANGE_RHS, "1, 1", "9",
                "use 150% of what is allowable, so the 100% rule says nothing. In fact the basis "
                "still holds.");
}

static void test_singular_entry(void)
{
    const char *text = "max x; r: 2x <= 6; x >= 0";
    assert_told(text, CHANGE_ENTRY, "r, x", "0", "z(θ) = 6/(2 + θ)  for θ > −2");
    assert_told(
        text, CHANGE_ENTRY, "r, x", "-2",
        "At θ = −2 the basis is singular: its determinant is 0. It is unbounded for θ ≤ −2.");
    assert_told("max x; r: x = 0; x <= 5; x >= 0", CHANGE_ENTRY, "r, x", "-1",
                "Here z(θ) = 5, for θ = −1.");
}

static void test_what_is_new(void)
{
    assert_told(WORKSHOP, CHANGE_NEW_VARIABLE, "2, 1", "0",
                "yᵀa = 15·2 + 5·1 = 35. It breaks even at a profit of θ = 35");
    assert_told("max x; a: x <= 1; b: x <= 1; x >= 0", CHANGE_NEW_VARIABLE, "b", "0",
                "other prices ask more of it. It breaks even at a profit of θ = 1");
    assert_told(WORKSHOP, CHANGE_NEW_ROW, "x + y <= 11", "0", "changes nothing");
    assert_told(WORKSHOP, CHANGE_NEW_ROW, "y <= 3", "0",
                "Dual simplex · After 1 pivot: x = 6, y = 3");
}

static void test_without_an_optimum(void)
{
    const char *infeasible = "max x; low: x <= 1; high: x >= 3; other: y <= 1";
    const char *unbounded = "max x + y; r: x <= 1; x, y >= 0";
    assert_told(infeasible, CHANGE_RHS, "low", "0", "It has an optimum for θ ≥ 2.");
    assert_told(infeasible, CHANGE_RHS, "other", "0", "No θ makes it feasible");
    assert_told(infeasible, CHANGE_COST, "x", "0", "costs have no say");
    assert_told(unbounded, CHANGE_COST, "y", "0", "It has an optimum for θ ≤ −1.");
    assert_told(unbounded, CHANGE_ENTRY, "r, y", "0", "It has an optimum for θ > 0.");
    assert_told(unbounded, CHANGE_RHS, "r", "0", "cannot turn it to cut off the ray");
}

static void assert_point(const char *typed, const char *expected)
{
    g_autoptr(Problem) problem = read_problem("max x1 + x2; x1 + x2 <= 1");
    g_autoptr(GError) error = NULL;
    g_autoptr(Vector) point = fragment_read_point(problem, typed, &error);
    g_autoptr(Typeset) set = typeset_new(problem, (TypesetOptions){0});
    g_assert_cmpstr(point ? typeset_tuple(set, point) : error->message, ==, expected);
}

static void test_typed_values(void)
{
    static const char *const same[] = {"1/2, -3",        "(0.5, −3)", "x = (1/2,-3)",
                                       "[0,5; -3]",      " 1/2  -3 ", "x₂ = -3, X_1 = 1/2",
                                       "x1: .5, x2: -3,"};
    for (size_t k = 0; k < G_N_ELEMENTS(same); k++)
        assert_point(same[k], "(1/2, −3)");
    assert_point("x2", "(0, 1)");
    assert_point("1", "Give 2 numbers, one for each variable.");
    assert_point("", "Give 2 numbers, one for each variable.");
    assert_point("1, 1/0", "“1/0” is not a number.");
    assert_point("x1 = 1, x1 = 2", "“x1” is named twice.");
    assert_point("x3 = 1", "There is no variable “x3”.");
}

static void test_new_variable_is_written(void)
{
    g_autoptr(Problem) problem = read_problem(WORKSHOP);
    g_autoptr(Change) change = fragment_read_change(problem, CHANGE_NEW_VARIABLE, "wood = 2", NULL);
    g_auto(mpq_t) theta = RATIONAL_ZERO;
    mpq_set_ui(theta, 50, 1);
    g_autofree char *text = lpp_edit_change(WORKSHOP, problem, change, theta);
    g_assert_cmpstr(
        text, ==,
        "max 30 x + 40 y + 50 newcomer\nwood: x + 2 y + 2 newcomer <= 16\nhours: 3 x + 2 y <= "
        "24\nx, y >= 0\nnewcomer >= 0\n");
}

/* The report and the matrix choose a change by its names, which must then be read back. */
static void test_any_name_can_be_chosen(void)
{
    static const char *const texts[] = {
        "max x + y\n2: x <= 1\n1: y <= 2\n1/2: x + y <= 9",
        "max x + y\na b: x <= 1\nR&D: y <= 2\na=1: x + y <= 9\na: x <= 8\n(b): x <= 7",
        "max sum(i in 1..2, j in 1..2) x[i,j]\ncap[i,j]: x[i,j] <= i for i in 1..2, j in 1..2",
    };
    for (size_t k = 0; k < G_N_ELEMENTS(texts); k++) {
        g_autoptr(Problem) problem = read_problem(texts[k]);
        for (int i = 0; i < problem_n_constraints(problem); i++) {
            const char *row = problem_constraint(problem, i)->name;
            g_autoptr(Change) rhs = fragment_read_change(problem, CHANGE_RHS, row, NULL);
            g_test_message("%s", row);
            g_assert_true(rhs && change_is_single(rhs, NULL) && change_row(rhs) == i);
            for (int j = 0; j < problem_n_variables(problem); j++) {
                const char *variable = problem_variable(problem, j)->name;
                g_autofree char *both = g_strconcat(row, ", ", variable, NULL);
                g_autoptr(Change) cost = fragment_read_change(problem, CHANGE_COST, variable, NULL);
                g_autoptr(Change) entry = fragment_read_change(problem, CHANGE_ENTRY, both, NULL);
                g_assert_true(cost && change_variable(cost) == j);
                g_assert_true(entry && change_row(entry) == i && change_variable(entry) == j);
            }
        }
    }
}

static void test_named_number(void)
{
    static const char text[] =
        "let wood = 16\nmax 30 x + 40 y\nx + 2 y <= wood\n3 x + 2 y <= 24\nx, y >= 0";
    g_autoptr(Study) study = study_text(text);
    g_autoptr(Shot) shot = shot_new(study, text, "#@ lens: sensitivity\n#@ let: wood\n#@ theta: 2");
    g_autofree char *told = shot_describe(shot);
    assert_contains(told, "z = 390");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/what-if/signs", test_signs_in_sentences);
    g_test_add_func("/what-if/ends", test_ends);
    g_test_add_func("/what-if/degeneracy", test_degeneracy);
    g_test_add_func("/what-if/hundred-percent", test_hundred_percent_rule);
    g_test_add_func("/what-if/singular", test_singular_entry);
    g_test_add_func("/what-if/new", test_what_is_new);
    g_test_add_func("/what-if/no-optimum", test_without_an_optimum);
    g_test_add_func("/what-if/typed-values", test_typed_values);
    g_test_add_func("/what-if/apply", test_new_variable_is_written);
    g_test_add_func("/what-if/any-name", test_any_name_can_be_chosen);
    g_test_add_func("/what-if/named-number", test_named_number);
    return g_test_run();
}
