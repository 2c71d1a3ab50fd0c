#include "base/store.h"
#include "language/edit.h"
#include "support/support.h"

#include <gio/gio.h>
#include <glib/gstdio.h>

static void test_right_hand_sides(void)
{
    assert_row_edit("a:  3 x +   y <= 120  # hours\n", 0, "3x + y <= 97.5",
                    "a:  3 x +   y <= 97.5  # hours\n");
    assert_row_edit("x + y <= 4", 0, "x + y <= -1/3", "x + y <= -1/3");
    assert_row_edit("x + y >= -4", 0, "x + y >= 2", "x + y >= 2");
    assert_row_edit("y <= 120 - 3*x", 0, "3x + y <= 90", "y <= 90 - 3*x");
    assert_row_edit("80 >= x/2 + y", 0, "x/2 + y <= 70", "70 >= x/2 + y");
    assert_row_edit("x <= y", 0, "x - y <= -3", "x <= y - 3");
    assert_row_edit("x <= y - 3", 0, "x - y <= 0", "x <= y");
    assert_row_edit("2(x + y) <= 3", 0, "2x + 2y <= 5", "2(x + y) <= 5");
    assert_row_edit("1 <= x + y <= 4", 0, "x + y >= 2", "2 <= x + y <= 4");
    assert_row_edit("x, y <= 5", 1, "0x + y <= 6", "x <= 5\ny <= 6");
    assert_row_edit("x <= 3", 0, "x <= 0", "c1: x <= 0");
    assert_row_edit("bounds\n 2 <= x <= 9", 0, "x >= 0", "bounds\n 0 <= x <= 9");
    assert_row_edit("& x_1 &\\le 35 \\\\", 0, "x1 <= 8", "& x_1 &\\le 8 \\\\");
}

static void test_terms_and_relations(void)
{
    assert_row_edit("3 x +   y <= 120", 0, "x - 2y <= 5", "x -   2 y <= 5");
    assert_row_edit("−x₁ − 2x₂ ≥ −160", 0, "x1 - 3x2 <= 4", "x₁ − 3x₂ ≤ 4");
    assert_row_edit("max 2x_1 + x_2\nx_2 \\le 5", 0, "2x1 + 3x2 >= 6",
                    "max 2x_1 + x_2\n2x_1 + 3x_2 \\ge 6");
    assert_row_edit("x + y <= 4", 0, "0x + y <= 4", "0 x + y <= 4");
    assert_row_edit("max x + y\nx + y <= 4", 0, "0x + y <= 4", "max x + y\ny <= 4");
    assert_row_edit("x<=1,x+y<=3", 1, "2x + y <= 3", "x<=1, 2 x+y<=3");
    assert_row_edit("max y\n  0 <= x <= 35", 1, "x + y <= 9", "max y\n  x >= 0\n  x + y <= 9");
    assert_row_edit("4 >= x", 0, "x >= 4", "4 <= x");
}

static void assert_objective_edit(const char *before, const char *wanted, const char *after)
{
    g_autoptr(Problem) problem = read_problem(before);
    g_autoptr(Problem) target = read_problem(wanted);
    g_autofree char *edited = lpp_edit_objective(before, problem, target->costs);
    g_assert_cmpstr(edited, ==, after);
}

static void test_objective(void)
{
    assert_objective_edit("Max z = 7x + 6y + 5 # profit", "max -x + 2y",
                          "Max z = -x + 2y + 5 # profit");
    assert_objective_edit("max 7 x + 6 y\nx + y <= 1", "max 0x + y", "max y\nx + y <= 1");
    /* Dropping "tables" would make "chairs" the horizontal axis. */
    assert_objective_edit("max 2 tables + chairs\nchairs + tables <= 1", "max 0 tables + chairs",
                          "max 0 tables + chairs\nchairs + tables <= 1");
}

static void assert_removal(const char *before, int index, const char *deleted,
                           const char *switched_off)
{
    g_autoptr(Problem) problem = read_problem(before);
    g_autofree char *without = lpp_edit_delete(before, problem, index);
    g_autofree char *off = lpp_edit_switch_off(before, problem, index, index);
    g_assert_cmpstr(without, ==, deleted);
    g_assert_cmpstr(off, ==, switched_off);

    g_autoptr(Problem) dormant = read_problem(off);
    g_autofree char *on =
        lpp_edit_switch_on(off, &g_array_index(dormant->dormant_rows, DormantRow, 0));
    g_autoptr(Problem) restored = read_problem(on);
    g_autofree char *expected = describe_problem(problem);
    g_autofree char *meaning = describe_problem(restored);
    g_assert_cmpstr(meaning, ==, expected);
}

static void test_removal(void)
{
    assert_removal("max x\n  a: x <= 1 # note\n  x <= 2\n", 0, "max x\n  x <= 2\n",
                   "max x\n  # off: a: x <= 1 # note\n  x <= 2\n");
    assert_removal("max x st x <= 1, x <= 2", 0, "max x st x <= 2",
                   "max x st \n  # off: x <= 1\n  x <= 2");
    assert_removal("max x st x <= 1, x <= 2", 1, "max x st x <= 1",
                   "max x st x <= 1, \n  # off: x <= 2");
    assert_removal("max x\n1 <= x <= 2\n", 0, "max x\nx <= 2\n", "max x\n# off: x >= 1\nx <= 2\n");
    assert_removal("max x\n(1) x\n  + y <= 2 (oil)\n", 0, "max x\n",
                   "max x\n# off: (1) x + y <= 2 (oil)\n");
}

static void test_colours_outlast_switching(void)
{
    g_autoptr(Problem) problem =
        read_problem("# off: 1 <= x <= 2\n# off: y >= 0\n# x <= 3\nx <= 4");
    g_assert_cmpint(problem_constraint(problem, 0)->colour, ==, 2);
    g_assert_cmpint(g_array_index(problem->dormant_rows, DormantRow, 1).colour, ==, NONE);
}

static void test_additions(void)
{
    const char *text = "max x + y\nsubject to\n  x ≤ 1 # a\n  y ≥ 0\n";
    g_autoptr(Problem) problem = read_problem(text);
    g_autoptr(Problem) row = read_problem("x + 2y <= 7");
    int index = NONE;
    g_autofree char *longer = lpp_edit_add_row(text, problem, problem_constraint(row, 0), &index);
    g_assert_cmpstr(longer, ==, "max x + y\nsubject to\n  x ≤ 1 # a\n  x + 2 y ≤ 7\n  y ≥ 0\n");
    g_assert_cmpint(index, ==, 1);

    g_autofree char *with_signs = lpp_edit_add_signs("x + 2y <= 7", row);
    g_assert_cmpstr(with_signs, ==, "x + 2y <= 7\nx, y >= 0");
}

static void test_store(void)
{
    g_autofree char *folder = g_dir_make_tmp("cornerpoint-XXXXXX", NULL);
    g_autoptr(GFile) real = g_file_new_build_filename(folder, "real.lpp", NULL);
    g_autoptr(GFile) link = g_file_new_build_filename(folder, "link.lpp", NULL);
    g_autoptr(GFile) astray = g_file_new_build_filename(folder, "missing", "a.lpp", NULL);
    g_assert_true(store_contents(g_file_peek_path(real), "old", 3, NULL));
    g_assert_cmpint(g_chmod(g_file_peek_path(real), 0660), ==, 0);
    g_assert_true(g_file_make_symbolic_link(link, "real.lpp", NULL, NULL));
    g_assert_true(store_contents(g_file_peek_path(link), "new", 3, NULL));

    g_autofree char *contents = NULL;
    GStatBuf status;
    g_assert_true(g_file_load_contents(real, NULL, &contents, NULL, NULL, NULL));
    g_assert_cmpstr(contents, ==, "new");
    g_assert_cmpint(g_stat(g_file_peek_path(real), &status), ==, 0);
    g_assert_cmpuint(status.st_mode & 0777, ==, 0660);

    g_autoptr(GError) error = NULL;
    g_assert_false(store_contents(g_file_peek_path(astray), "new", 3, &error));
    g_assert_error(error, G_FILE_ERROR, G_FILE_ERROR_NOENT);
    g_assert_true(g_file_delete(link, NULL, NULL) && g_file_delete(real, NULL, NULL));
    g_assert_cmpint(g_rmdir(folder), ==, 0); /* so no temporary file was left behind */
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/edit/right-hand-sides", test_right_hand_sides);
    g_test_add_func("/edit/terms-and-relations", test_terms_and_relations);
    g_test_add_func("/edit/objective", test_objective);
    g_test_add_func("/edit/removal", test_removal);
    g_test_add_func("/edit/colours", test_colours_outlast_switching);
    g_test_add_func("/edit/additions", test_additions);
    g_test_add_func("/edit/store", test_store);
    return g_test_run();
}
