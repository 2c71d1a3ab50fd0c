#include "language/names.h"

#include "language/parser.h"
#include "language/reader.h"

#include <string.h>

void lpp_drop_index_mark(GString *name)
{
    size_t digits = name->len;
    while (digits > 0 && g_ascii_isdigit(name->str[digits - 1]))
        digits--;
    if (digits >= 2 && digits < name->len && name->str[digits - 1] == '_' &&
        !g_ascii_isdigit(name->str[digits - 2]))
        g_string_erase(name, (gssize)digits - 1, 1);
}

char *lpp_usable_name(const char *word)
{
    static const char *const others[] = {"all", "are", "for",         "inf",     "infinity", "is",
                                         "let", "non", "nonnegative", "subject", "such",     NULL};
    const Lexer lexer = lexer_start(word, 0);
    g_autofree char *lower = g_ascii_strdown(word, -1);
    g_autoptr(GString) short_form = g_string_new(word);
    lpp_drop_index_mark(short_form);
    if (lexer_keyword(&lexer) != KEYWORD_NONE || g_strv_contains(others, lower))
        return g_strconcat(word, "_", NULL);
    return g_strdup(name_letter_length(short_form->str) > 0 ? short_form->str : word);
}

bool lpp_is_label(const char *name)
{
    g_autofree char *text =
        g_strconcat("max x\nsubject to\n  x + y <= 2\n  ", name, ": x <= 1", NULL);
    g_autoptr(Problem) problem =
        g_unichar_isalnum(g_utf8_get_char(name)) ? lpp_read(text, NULL, NULL) : NULL;
    return problem && problem_n_constraints(problem) == 2 &&
           g_strcmp0(problem_constraint(problem, 1)->name, name) == 0;
}

bool lpp_orders_naturally(const Problem *problem)
{
    for (int j = 0; j < problem_n_variables(problem); j++)
        if (name_letter_length(problem_variable(problem, j)->name) == 0)
            return false;
    return true;
}

/* x before y, x before x1, x2 before x10. */
static int compare_naturally(const void *a, const void *b)
{
    const char *names[] = {(*(Variable *const *)a)->name, (*(Variable *const *)b)->name};
    const gunichar letters[] = {g_unichar_tolower(g_utf8_get_char(names[0])),
                                g_unichar_tolower(g_utf8_get_char(names[1]))};
    if (letters[0] != letters[1])
        return letters[0] < letters[1] ? -1 : 1;
    const char *indices[] = {g_utf8_next_char(names[0]), g_utf8_next_char(names[1])};
    for (int k = 0; k < 2; k++)
        while (indices[k][0] == '0' && indices[k][1] != '\0')
            indices[k]++;
    if (strlen(indices[0]) != strlen(indices[1]))
        return strlen(indices[0]) < strlen(indices[1]) ? -1 : 1;
    return strcmp(indices[0], indices[1]);
}

static void renumber(Sparse *terms, const int *new_index)
{
    for (int k = 0; k < terms->length; k++)
        terms->entries[k].index = new_index[terms->entries[k].index];
    sparse_tidy(terms, 0);
}

static void order_variables(Problem *problem, GPtrArray *constraints)
{
    const int count = problem_n_variables(problem);
    g_autoptr(GHashTable) old_index = g_hash_table_new(NULL, NULL);
    for (int j = 0; j < count; j++)
        g_hash_table_insert(old_index, problem_variable(problem, j), GINT_TO_POINTER(j));
    g_ptr_array_sort(problem->variables, compare_naturally);
    g_autofree int *new_index = g_new(int, count + 1);
    for (int j = 0; j < count; j++)
        new_index[GPOINTER_TO_INT(g_hash_table_lookup(old_index, problem_variable(problem, j)))] =
            j;

    renumber(problem->costs, new_index);
    for (guint i = 0; i < constraints->len; i++)
        renumber(((Constraint *)constraints->pdata[i])->terms, new_index);
}

static bool names_a_variable(const Problem *problem, const char *name)
{
    g_autofree char *folded = g_utf8_casefold(name, -1);
    for (int j = 0; j < problem_n_variables(problem); j++) {
        g_autofree char *other = g_utf8_casefold(problem_variable(problem, j)->name, -1);
        if (g_str_equal(folded, other))
            return true;
    }
    return false;
}

void lpp_settle_problem(Problem *problem, GPtrArray *waiting, GPtrArray *all)
{
    static const char *const names[] = {"z", "f", "P", "objective"};
    if (lpp_orders_naturally(problem))
        order_variables(problem, all);
    for (size_t k = 0;
         k < G_N_ELEMENTS(names) && names_a_variable(problem, problem->objective_name); k++) {
        g_free(problem->objective_name);
        problem->objective_name = g_strdup(names[k]);
    }
    gsize count = 0;
    g_autofree Constraint **constraints = (Constraint **)g_ptr_array_steal(waiting, &count);
    for (gsize i = 0; i < count; i++)
        problem_add_constraint(problem, constraints[i]);
    for (int j = 0; j < problem_n_variables(problem); j++)
        if (problem_variable(problem, j)->domain == DOMAIN_BINARY)
            problem_make_binary(problem, j);
}
