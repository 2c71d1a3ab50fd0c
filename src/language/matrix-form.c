#include "language/matrix-form.h"

#include "language/number.h"
#include "language/style.h"

#include <string.h>

/* A variable like b1 or bx would be read as an entry of b, or as a product. */
static bool is_taken(const MatrixForm *form, char letter)
{
    for (int j = 0; j < problem_n_variables(form->problem); j++) {
        const char *name = problem_variable(form->problem, j)->name;
        const bool is_word = strspn(name, G_CSET_a_2_z) > 3;
        if (!is_word && (g_ascii_tolower(name[0]) == g_ascii_tolower(letter) ||
                         (name[1] == letter && !name[2])))
            return true;
    }
    return form->problem->objective_name[0] == letter && !form->problem->objective_name[1];
}

static char *choose_name(const MatrixForm *form, const char *letters, const char *word)
{
    for (const char *letter = letters; *letter; letter++)
        if (!is_taken(form, *letter))
            return g_strndup(letter, 1);
    return problem_unused_name(form->problem, word);
}

/* The x of x1, x2, …, xn; else NULL. */
static char *find_stem(const Problem *problem)
{
    const char *first = problem_variable(problem, 0)->name;
    g_autofree char *stem = g_strndup(first, name_letter_length(first));
    for (int j = 0; j < problem_n_variables(problem); j++) {
        g_autofree char *member = g_strdup_printf("%s%d", stem, j + 1);
        if (!g_str_equal(problem_variable(problem, j)->name, member))
            return NULL;
    }
    return g_steal_pointer(&stem);
}

MatrixForm *matrix_form_new(const Problem *problem)
{
    MatrixForm *form = g_new(MatrixForm, 1);
    *form = (MatrixForm){problem, g_ptr_array_new(), .variables = find_stem(problem)};
    for (int i = 0; i < problem_n_constraints(problem); i++)
        if (problem_constraint(problem, i)->kind == CONSTRAINT_ROW)
            g_ptr_array_add(form->rows, problem_constraint(problem, i));
    form->matrix = choose_name(form, "AMGH", "matrix");
    form->rhs = choose_name(form, "brd", "rhs");
    form->costs = choose_name(form, "cpf", "costs");
    form->lists_variables = !form->variables;
    if (form->lists_variables)
        form->variables = choose_name(form, "xvwuq", "unknowns");
    return form;
}

void matrix_form_free(MatrixForm *form)
{
    g_ptr_array_unref(form->rows);
    g_free(form->matrix);
    g_free(form->rhs);
    g_free(form->costs);
    g_free(form->variables);
    g_free(form);
}

static char *write_number(mpq_srcptr number, bool has_decimals)
{
    return has_decimals ? lpp_number_write(number) : rational_to_string(number);
}

static char *write_entry(const Sparse *terms, int variable, bool has_decimals)
{
    g_auto(mpq_t) entry = RATIONAL_ZERO;
    sparse_get(entry, terms, variable);
    return write_number(entry, has_decimals);
}

/* A row a line, with its columns in line. */
static void append_matrix(GString *out, const MatrixForm *form)
{
    const int n = problem_n_variables(form->problem);
    g_assert(n > 0);
    g_autoptr(GPtrArray) entries = g_ptr_array_new_with_free_func(g_free);
    g_autofree int *widths = g_new0(int, n);
    for (guint i = 0; i < form->rows->len; i++) {
        const Constraint *row = form->rows->pdata[i];
        for (int j = 0; j < n; j++) {
            g_ptr_array_add(entries, write_entry(row->terms, j, row->source.has_decimals));
            widths[j] = MAX(widths[j], (int)strlen(entries->pdata[entries->len - 1]));
        }
    }
    g_string_append_printf(out, "%s = [", form->matrix);
    for (int k = 0; k < (int)entries->len; k++) {
        if (k > 0 && k % n == 0)
            g_string_append_printf(out, "\n%*s", (int)(strlen(form->matrix) + strlen(" = [")), "");
        g_string_append_printf(out, "%s%*s", k % n > 0 ? "  " : "", widths[k % n],
                               (const char *)entries->pdata[k]);
    }
    g_string_append(out, entries->len == 1 ? ",]\n" : "]\n");
}

/* Takes the entry. A comma makes (3,) a vector. */
static void append_entry(GString *out, const char *name, int place, int count, char *entry)
{
    if (place == 0)
        g_string_append_printf(out, "%s = (", name);
    g_string_append_printf(out, "%s%s", entry,
                           place + 1 < count ? ", "
                           : count == 1      ? ",)\n"
                                             : ")\n");
    g_free(entry);
}

void matrix_form_append_data(GString *out, const MatrixForm *form)
{
    const Problem *problem = form->problem;
    const int n = problem_n_variables(problem);
    const int m = (int)form->rows->len;
    for (int j = 0; form->lists_variables && j < n; j++)
        append_entry(out, form->variables, j, n, g_strdup(problem_variable(problem, j)->name));
    if (m > 0)
        append_matrix(out, form);
    for (int i = 0; i < m; i++) {
        const Constraint *row = form->rows->pdata[i];
        append_entry(out, form->rhs, i, m, write_number(row->rhs, row->source.has_decimals));
    }
    for (int j = 0; problem->sense != SENSE_NONE && j < n; j++)
        append_entry(out, form->costs, j, n,
                     write_entry(problem->costs, j, problem->objective_has_decimals));
}

static void append_labels(GString *out, const GPtrArray *rows)
{
    g_autoptr(GString) labels = g_string_new(NULL);
    bool are_usual = true;
    for (guint i = 0; i < rows->len; i++) {
        const char *name = ((const Constraint *)rows->pdata[i])->name;
        g_autofree char *usual = g_strdup_printf("c%u", i + 1);
        are_usual = are_usual && g_str_equal(name, usual);
        g_string_append_printf(labels, "%s%s", i > 0 ? ", " : "", name);
    }
    if (!are_usual)
        g_string_append_printf(out, "(%s%s): ", labels->str, rows->len == 1 ? "," : "");
}

void matrix_form_append_rows(GString *out, const MatrixForm *form)
{
    if (form->rows->len == 0)
        return;
    const Style style = style_of(NULL, form->problem);
    const Relation first = ((const Constraint *)form->rows->pdata[0])->relation;
    g_autoptr(GString) relations = g_string_new(NULL);
    bool are_alike = true;
    for (guint i = 0; i < form->rows->len; i++) {
        const Relation relation = ((const Constraint *)form->rows->pdata[i])->relation;
        are_alike = are_alike && relation == first;
        g_string_append_printf(relations, "%s%s", i > 0 ? ", " : "(",
                               style_relation(&style, relation));
    }
    append_labels(g_string_append(out, "  "), form->rows);
    const bool are_letters = !form->matrix[1] && !form->variables[1];
    g_string_append_printf(
        out, "%s%s%s %s %s\n", form->matrix, are_letters ? "" : " ", form->variables,
        are_alike ? style_relation(&style, first) : g_string_append_c(relations, ')')->str,
        form->rhs);
}
