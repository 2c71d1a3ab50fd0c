#include "support/support.h"

#include "language/edit.h"
#include "language/reader.h"
#include "support.h"
#include "text/typeset.h"

Problem *read_problem(const char *text)
{
    g_autoptr(Diagnostic) error = NULL;
    Problem *problem = lpp_read(text, NULL, &error);
    if (!problem)
        g_error("Refused at %d:%d, %s\n%s", error->line, error->column, error->message, text);
    return problem;
}

Study *study_text(const char *text)
{
    g_autoptr(Problem) problem = read_problem(text);
    g_autoptr(GError) error = NULL;
    Study *study = study_new(problem, ANY_AXES, NULL, &error);
    if (!study)
        g_error("%s\n%s", error->message, text);
    return study;
}

Standing *solve_integer(const Problem *problem, int node_limit)
{
    g_autoptr(Solution) relaxed = solution_new(problem, NULL, NULL);
    return optimum_find_with_tie(relaxed, node_limit, NULL);
}

char *describe_problem(const Problem *problem)
{
    static const char *const senses[] = {"", "max ", "min "};
    static const char *const domains[] = {"", " integer", " binary"};
    g_autoptr(Typeset) set = typeset_new(problem, (TypesetOptions){0});
    const char *text = "";
    if (problem->sense != SENSE_NONE)
        text = typeset_join(set, senses[problem->sense], "",
                            typeset_sum(set, problem->costs, problem->constant));
    for (int i = 0; i < problem_n_constraints(problem); i++) {
        const Constraint *constraint = problem_constraint(problem, i);
        const char *name = constraint->kind == CONSTRAINT_BOUND ? "bound" : constraint->name;
        text = typeset_join(set, text, " | ",
                            typeset_join(set, name, ": ", typeset_constraint(set, constraint)));
    }
    for (int j = 0; j < problem_n_variables(problem); j++)
        if (problem_variable(problem, j)->domain != DOMAIN_REAL)
            text = typeset_printf(set, "%s | %s%s", text, typeset_variable(set, j),
                                  domains[problem_variable(problem, j)->domain]);
    GString *plain = g_string_new(text);
    g_string_replace(plain, "\u00A0", " ", 0);
    return g_string_free(plain, FALSE);
}

void assert_row_edit(const char *before, int index, const char *wanted, const char *after)
{
    g_autoptr(Problem) problem = read_problem(before);
    g_autoptr(Problem) target = read_problem(wanted);
    g_autofree char *edited =
        lpp_edit_constraint(before, problem, index, problem_constraint(target, 0));
    g_assert_cmpstr(edited, ==, after);
}

void assert_reads(const char *text, const char *meaning)
{
    g_test_message("%s", text);
    g_autoptr(Problem) problem = read_problem(text);
    g_autofree char *found = describe_problem(problem);
    g_assert_cmpstr(found, ==, meaning);
}

void assert_refused(const char *text, int line, int column, const char *cause)
{
    g_autoptr(Diagnostic) error = NULL;
    g_autoptr(Problem) problem = lpp_read(text, NULL, &error);
    g_test_message("%.60s", text);
    g_assert_null(problem);
    g_test_message("%s", error->message);
    assert_contains(error->message, cause);
    g_assert_cmpint(error->line, ==, line);
    if (column != NONE)
        g_assert_cmpint(error->column, ==, column);
}

unsigned notices_of(const char *text)
{
    g_autoptr(GPtrArray) notices = diagnostic_list_new();
    g_autoptr(Problem) problem = lpp_read(text, notices, NULL);
    g_assert_nonnull(problem);
    unsigned kinds = 0;
    for (guint k = 0; k < notices->len; k++)
        kinds |= 1U << ((const Diagnostic *)notices->pdata[k])->kind;
    return kinds;
}

void assert_contains(const char *text, const char *part)
{
    if (!strstr(text, part))
        g_assert_cmpstr(text, ==, part);
}

static void append_number(GString *text, GRand *random, NumberKind numbers)
{
    if (numbers == NUMBERS_SMALL) {
        const int numerator = g_rand_int_range(random, -9, 10);
        const int denominator = g_rand_int_range(random, -5, 5);
        g_string_append_printf(text, "(%d/%d)", numerator, MAX(1, denominator));
        return;
    }
    g_string_append_printf(text, "(%d", g_rand_int_range(random, -2, 4));
    const int twist = numbers == NUMBERS_NASTY ? g_rand_int_range(random, 0, 8) : NONE;
    if (twist == 0 || twist == 1)
        g_string_append_printf(text, " %c 1e-%d", twist ? '+' : '-',
                               g_rand_int_range(random, 8, 22));
    else if (twist == 2)
        g_string_append_printf(text, "e%d", g_rand_int_range(random, -12, 13));
    g_string_append_c(text, ')');
}

static void append_sum(GString *text, GRand *random, int n_variables, NumberKind numbers)
{
    for (int j = 1; j <= n_variables; j++) {
        g_string_append(text, j > 1 ? " + " : "");
        append_number(text, random, numbers);
        g_string_append_printf(text, "*x%d", j);
    }
}

char *random_problem_text(GRand *random, int n_variables, int n_rows, NumberKind numbers)
{
    static const char *const relations[] = {"<=", "<=", "<=", "<=", "<=", ">=", ">=", "="};
    GString *text = g_string_new(g_rand_boolean(random) ? "max " : "min ");
    append_sum(text, random, n_variables, numbers);
    g_autoptr(GString) row = g_string_new(NULL);
    for (int i = 0; i < n_rows; i++) {
        if (i == 0 || g_rand_int_range(random, 0, 10) > 0) {
            g_string_truncate(row, 0);
            append_sum(row, random, n_variables, numbers);
            g_string_append_printf(row, " %s ",
                                   relations[g_rand_int_range(random, 0, G_N_ELEMENTS(relations))]);
            append_number(row, random, numbers);
        }
        g_string_append_printf(text, "\n%s", row->str);
    }

    g_autoptr(GString) bounds = g_string_new("\nbounds");
    for (int j = 1; j <= n_variables; j++) {
        const int kind = g_rand_int_range(random, 0, 10);
        const int low = g_rand_int_range(random, -2, 2);
        if (kind < 6)
            g_string_append_printf(text, "\nx%d %s 0", j, kind < 5 ? ">=" : "<=");
        else if (kind == 6)
            g_string_append_printf(bounds, "\n%d <= x%d <= %d", low, j,
                                   low + g_rand_int_range(random, 0, 4));
        else if (kind == 7)
            g_string_append_printf(bounds, "\nx%d <= %d", j, low);
    }
    return g_string_free(g_string_append(text, bounds->str), FALSE);
}

Problem *random_problem(GRand *random, int variables_below, int rows_below, int round)
{
    const int n_variables = g_rand_int_range(random, 1, variables_below);
    const int n_rows = g_rand_int_range(random, 0, rows_below);
    g_autofree char *text =
        random_problem_text(random, n_variables, n_rows, (NumberKind)(round % N_NUMBER_KINDS));
    return read_problem(text);
}

char *source_path(const char *relative)
{
    return g_build_filename(SOURCE_ROOT, relative, NULL);
}

GPtrArray *example_texts(void)
{
    GPtrArray *texts = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GDir) folder = g_dir_open(SOURCE_ROOT "/data/examples", 0, NULL);
    g_assert_nonnull(folder);
    for (const char *name = g_dir_read_name(folder); name; name = g_dir_read_name(folder)) {
        g_autofree char *path = g_build_filename(SOURCE_ROOT "/data/examples", name, NULL);
        char *text = NULL;
        g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
        g_ptr_array_add(texts, text);
    }
    return texts;
}

char *klee_minty_text(int size)
{
    GString *text = g_string_new("max 0");
    for (int j = 1; j <= size; j++)
        g_string_append_printf(text, " + 1e%d x%d", size - j, j);
    for (int i = 1; i <= size; i++) {
        g_string_append_printf(text, "\nx%d >= 0; x%d", i, i);
        for (int j = 1; j < i; j++)
            g_string_append_printf(text, " + 2e%d x%d", i - j, j);
        g_string_append_printf(text, " <= 1e%d", 2 * (i - 1));
    }
    return g_string_free(text, FALSE);
}
