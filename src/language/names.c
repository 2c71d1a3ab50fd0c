#include "language/names.h"

#include "language/reader.h"
#include "model/discrete.h"

#include <string.h>

void lpp_drop_index_mark(GString *name)
{
    for (gsize k = 1; k + 1 < name->len; k++) {
        const size_t n_digits = name->str[k] == '_' ? strspn(name->str + k + 1, G_CSET_DIGITS) : 0;
        if (n_digits > 0 && !g_ascii_isdigit(name->str[k - 1]) &&
            strchr("_^", name->str[k + 1 + n_digits])) {
            g_string_erase(name, (gssize)k, 1);
            return;
        }
    }
}

char *lpp_name_key(const char *name)
{
    if (!strchr(name, '_'))
        return g_strdup(name);
    GString *key = g_string_new(name);
    lpp_drop_index_mark(key);
    return g_string_free(key, FALSE);
}

int lpp_find_variable(const Problem *problem, const char *name)
{
    g_autofree char *key = lpp_name_key(name);
    for (int j = 0; j < problem_n_variables(problem); j++) {
        const char *other = problem_variable(problem, j)->name;
        g_autofree char *other_key = *other == *key ? lpp_name_key(other) : NULL;
        if (g_strcmp0(key, other_key) == 0)
            return j;
    }
    return NONE;
}

/* The other keywords are known from variables by where they stand. */
char *lpp_usable_name(const char *word)
{
    static const char *const taken[] = {
        "all",     "and",      "are",          "bin",  "binary",      "bounds",   "constraints",
        "either",  "end",      "for",          "free", "inf",         "infinity", "int",
        "integer", "integers", "is",           "let",  "max",         "maximise", "maximize",
        "min",     "minimise", "minimize",     "non",  "nonnegative", "or",       "st",
        "subject", "such",     "unrestricted", "urs",  "where",       "with",     NULL};
    g_autofree char *lower = g_ascii_strdown(word, -1);
    g_autofree char *key = lpp_name_key(word);
    if (g_strv_contains(taken, lower))
        return g_strconcat(word, "_", NULL);
    return g_strdup(name_letter_length(key) > 0 ? key : word);
}

bool lpp_is_label(const char *name)
{
    /* Most files name their rows like r12, and reading a text for each is slow. */
    if (g_ascii_isalpha(name[0]) && name[1] != '\0' &&
        name[1 + strspn(name + 1, G_CSET_DIGITS)] == '\0')
        return true;
    g_autofree char *text =
        g_strconcat("max x\nsubject to\n  x + y <= 2\n  ", name, ": x <= 1", NULL);
    g_autoptr(Problem) problem = g_unichar_isalnum(g_utf8_get_char(name)) && !strpbrk(name, ",:")
                                     ? lpp_read(text, NULL, NULL)
                                     : NULL;
    return problem && problem_n_constraints(problem) == 2 &&
           g_strcmp0(problem_constraint(problem, 1)->name, name) == 0;
}

/* With or without a raised sign. */
static bool is_letter_and_number(const char *name)
{
    const char *index = g_utf8_next_char(name);
    return strchr("^", index[strspn(index, G_CSET_DIGITS)]) != NULL;
}

bool lpp_orders_naturally(const Problem *problem)
{
    for (int j = 0; j < problem_n_variables(problem); j++)
        if (!is_letter_and_number(problem_variable(problem, j)->name))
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
    const size_t lengths[] = {strcspn(indices[0], "^"), strcspn(indices[1], "^")};
    if (lengths[0] != lengths[1])
        return lengths[0] < lengths[1] ? -1 : 1;
    return strcmp(indices[0], indices[1]);
}

/* Auxiliary variables come last. The sort is stable. */
static int compare_variables(const void *a, const void *b, void *is_natural)
{
    const bool is_auxiliary[] = {(*(Variable *const *)a)->stands_for,
                                 (*(Variable *const *)b)->stands_for};
    if (is_auxiliary[0] || is_auxiliary[1])
        return is_auxiliary[0] - is_auxiliary[1];
    return *(const bool *)is_natural ? compare_naturally(a, b) : 0;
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
    g_ptr_array_sort_with_data(problem->variables, compare_variables,
                               &(bool){lpp_orders_naturally(problem)});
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
