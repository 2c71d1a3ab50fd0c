/* Edits, settings and sweeps of texts whose numbers have names or stand in matrices. */
#include "language/change.h"
#include "language/edit.h"
#include "language/named.h"
#include "language/notation.h"
#include "language/reader.h"
#include "lenses/sensitivity/what-if.h"
#include "support/support.h"

#define MATRICES "A = [1  4\n     1  1]\nb = (8,4)\nc = (2, 5)\nmax c'x\nAx <= b\nx >= 0\n"

static void test_matrix_edits(void)
{
    assert_row_edit(MATRICES, 1, "x1 + x2 <= 6.5",
                    "A = [1  4\n     1  1]\nb = (8,6.5)\nc = (2, 5)\nmax c'x\nAx <= b\nx >= 0\n");
    assert_row_edit(MATRICES, 0, "3x1 - x2 <= 8",
                    "A = [3 -1\n     1  1]\nb = (8,4)\nc = (2, 5)\nmax c'x\nAx <= b\nx >= 0\n");
    assert_row_edit("[1 4; 1 1] x <= 2 (4, 2)", 1, "x1 + x2 >= 1", "[1 4; -1 -1] x <= 2 (4, -0.5)");
    assert_row_edit("A = [1 4; 0 1]\nA^T y >= (2, 5)", 0, "y1 + 3y2 >= 2",
                    "A = [1 4; 3 1]\nA^T y >= (2, 5)");
    /* One relation of several cannot change, so the rows are written out. */
    assert_row_edit(MATRICES, 1, "x1 + x2 = 4",
                    "c = (2, 5)\nmax c'x\nx1 + 4 x2 <= 8\nx1 + x2 = 4\nx >= 0\n");

    g_autoptr(Problem) problem = read_problem(MATRICES);
    g_autoptr(Problem) target = read_problem("max -x1 + 0 x2");
    g_autofree char *turned = lpp_edit_objective(MATRICES, problem, target->costs);
    assert_contains(turned, "c = (-1, 0)\nmax c'x");
    g_autofree char *shorter = lpp_edit_delete(MATRICES, problem, 0);
    g_assert_cmpstr(shorter, ==, "c = (2, 5)\nmax c'x\nx1 + x2 <= 4\nx >= 0\n");
}

static void test_removal(void)
{
    const char *labelled = "(wood, hours): [1 2; 3 2] x <= (16, 24)";
    g_autoptr(Problem) matrix = read_problem(labelled);
    g_autofree char *shorter = lpp_edit_delete(labelled, matrix, 1);
    assert_reads(shorter, "wood: x₁ + 2x₂ ≤ 16");

    /* Without that line, the other dash would be a minus. */
    const char *bulleted = "- x + y <= 4\n- x, y >= 0";
    g_autoptr(Problem) list = read_problem(bulleted);
    g_assert_null(lpp_edit_switch_off(bulleted, list, 1, 2));
}

static void test_named_edits(void)
{
    assert_row_edit("let cap = 4 in 0..9\nx + y <= 2 cap + 1\ny <= cap", 0, "x + y <= 6",
                    "let cap = 2.5 in 0..9\nx + y <= 2 cap + 1\ny <= cap");
    assert_row_edit("let cap = 4\nx + 0y <= cap", 0, "x + 2y <= 5", "let cap = 5\nx + 2y <= cap");
    assert_row_edit("let cap = 4\nx <= cap\ny <= 1", 0, "x + 2y <= 5",
                    "let cap = 5\nx + 2 y <= cap\ny <= 1");
    assert_row_edit("let a = 1\nlet b = 2 a\nx <= b", 0, "x <= 0",
                    "let a = 0\nlet b = 2 a\nx <= b");
    assert_row_edit("x[t] <= t + 3 for t in 1..2", 1, "0x1 + x2 <= 1",
                    "x[t] <= t - 1 for t in 1..2");
    assert_row_edit("max x1 + x2\nx <= 40/3", 1, "0x1 + x2 <= 7", "max x1 + x2\nx <= 7");
    assert_row_edit("|x - y| <= 2", 1, "-x + y <= 3", "|x - y| <= 3");

    assert_row_edit("let cap = 4\nx + y <= cap\ny <= cap", 0, "3x + 2y <= 10",
                    "let cap = 4\n3 x + 2 y <= cap + 6\ny <= cap");

    /* What θ does to one row is written into that row alone. */
    const char *text = "let cap = 4\nx <= cap\ny <= cap";
    g_autoptr(Problem) problem = read_problem(text);
    g_autoptr(Change) change = change_new_rhs(problem, sparse_new_unit(0));
    g_autofree char *edited =
        lpp_edit_change(text, problem, change, problem_constraint(problem, 0)->rhs);
    assert_reads(edited, "c1: x ≤ 8 | c2: y ≤ 4");
}

static void test_switching_keeps_words(void)
{
    const char *rows = "# Workshop\nmaximize 3 x + 2 y\nsubject to\n  wood: x + 2 y <= 16\n  "
                       "hours: 3 x - y >= -4\n  x, y >= 0\n# a note\n#@ lens: simplex\n";
    g_autoptr(Problem) problem = read_problem(rows);
    g_autofree char *matrices = lpp_switch_notation(rows, problem, NULL);
    g_assert_cmpstr(matrices, ==,
                    "# Workshop\nv = (x, y)\nA = [1   2\n     3  -1]\nb = (16, -4)\nc = (3, "
                    "2)\nmaximize c'v\nsubject to\n"
                    "  (wood, hours): Av (<=, >=) b\n  v >= 0\n# a note\n#@ lens: simplex\n");
    g_autoptr(Problem) again = read_problem(matrices);
    g_autofree char *back = lpp_switch_notation(matrices, again, NULL);
    g_assert_cmpstr(back, ==, rows);
}

static void assert_set(const char *text, const char *settings, const char *meaning)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *edited = lpp_set_named(text, settings, &error);
    if (edited)
        assert_reads(edited, meaning);
    else
        assert_contains(error->message, meaning);
}

static void test_settings(void)
{
    const char *text = "let p = 3 in 0..9\nlet d = [1\n 2]\nlet n = 2\nmax p x\nx <= d[n]";
    assert_set(text, "p=-1/2", "max −1/2 x | c1: x ≤ 2");
    assert_set(text, "p = 5, d=(7, 8, 9), n=3", "max 5x | c1: x ≤ 9");
    assert_set("b = (1, 2)\nx <= b", "b=[3 4]", "c1: x₁ ≤ 3 | c2: x₂ ≤ 4");
    assert_set(text, "q=1", "no named number “q”");
    assert_set(text, "x=1", "no named number “x”");
    assert_set(text, "p", "price=35");
    assert_set(text, "p=1; x <= 2", "not a number");
}

/* The curve agrees with solving again at other values. */
static void assert_sweep(const char *text)
{
    g_autoptr(Problem) problem = read_problem(text);
    Change *change = lpp_change_named(text, problem, "p", NULL);
    g_assert_nonnull(change);
    g_autoptr(Study) study = study_new_undrawn(change->problem, NULL, NULL);
    g_autoptr(WhatIf) what_if = what_if_new(study, change, NULL);
    g_auto(mpq_t) theta = RATIONAL_ZERO;
    g_auto(mpq_t) optimum = RATIONAL_ZERO;
    for (int value = -6; value <= 12; value++) {
        g_autofree char *setting = g_strdup_printf("p=%d", value);
        g_autofree char *edited = lpp_set_named(text, setting, NULL);
        g_autoptr(Study) again = study_text(edited);
        mpq_set_si(theta, value, 1);
        mpq_sub(theta, theta, change->value);
        const Piece *piece = sweep_find_stretch(what_if->sweep, (Beside){theta, 0})->typical;
        g_assert_cmpint(piece->status, ==, again->solution->status);
        g_assert_true(piece->status != STATUS_OPTIMAL ||
                      (fraction_value(optimum, &piece->objective, theta) &&
                       mpq_equal(optimum, again->solution->objective)));
    }
}

static void assert_no_sweep(const char *text, const char *cause)
{
    g_autoptr(Problem) problem = read_problem(text);
    g_autoptr(GError) error = NULL;
    g_assert_null(lpp_change_named(text, problem, "p", &error));
    assert_contains(error->message, cause);
}

static void test_sweeps(void)
{
    assert_sweep("let p = 3\nmax 2x + y\nx + y <= 2p + 1\nx - y <= 4 - p\nx, y >= 0");
    assert_sweep("let p = 0\nlet q = 2p\nmin p x + (1 - q) y + 3p\nx + y <= 4\nx >= 1, y >= 0");
    assert_sweep("let p = 2\nmax x + 5p\nx <= 4");
    assert_sweep("let p = 2\nmax x + y\np x + y <= 6\nx + 2y <= 8\nx, y >= 0");
    assert_sweep("let p = 2\nmax 2x + y\nx + p (x + y - 1) <= 6\ny - 2p (x + y - 1) <= "
                 "8\nbounds\n1 <= x <= 7\ny >= 0");
    assert_sweep("let p = 2\nmax x + y\nx + 2y <= 8\nbounds\n0 <= x <= p\ny >= 0");
    assert_sweep("let p = 2\nmin |x - p| + 2|x - 5|");
    assert_sweep("let p = 2\nmin sum(t in 1..2) (t x[t] + p s[t])\ns[t] = s[t-1] + x[t] - 3 for t "
                 "in 1..2\ns[0] = 0\nx, s >= 0\nx <= 9");
    assert_no_sweep("let p = 2\nmax p x\nx <= p", "several places");
    assert_no_sweep("let p = 2\nmax x\nx <= p p", "linearly");
    assert_no_sweep("let p = 2\nmax x\nx <= 1/p", "linearly");
    assert_no_sweep("let p = 2\nmax x\nx <= |p|", "linearly");
    assert_no_sweep("let p = 2\nmax sum(i in 1..p) x[i]", "linearly");
    assert_no_sweep("let p = 2\nmax x", "Nothing");
    assert_no_sweep("max p", "does not name one number");
    assert_no_sweep("let p = [1 2]\nmax p x", "does not name one number");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/named/matrix-edits", test_matrix_edits);
    g_test_add_func("/named/removal", test_removal);
    g_test_add_func("/named/named-edits", test_named_edits);
    g_test_add_func("/named/switching", test_switching_keeps_words);
    g_test_add_func("/named/settings", test_settings);
    g_test_add_func("/named/sweeps", test_sweeps);
    return g_test_run();
}
