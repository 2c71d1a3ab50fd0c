#include "language/notation.h"

#include "base/failure.h"
#include "language/patch.h"
#include "language/reader.h"
#include "language/syntax.h"
#include "language/writer.h"
#include "model/discrete.h"

enum {
    MOST_ENTRIES = 100000
};

/* Notations differ in where they put signs and bounds, so rows are compared in their own order. */
static bool has_same_rows(const Problem *a, const Problem *b)
{
    for (int i = 0, k = 0;; i++, k++) {
        while (i < problem_n_written(a) && problem_written(a, i)->kind != CONSTRAINT_ROW)
            i++;
        while (k < problem_n_written(b) && problem_written(b, k)->kind != CONSTRAINT_ROW)
            k++;
        if (i == problem_n_written(a) || k == problem_n_written(b))
            return i == problem_n_written(a) && k == problem_n_written(b);
        if (!constraint_says_the_same(problem_written(a, i), problem_written(b, k)) ||
            !g_str_equal(problem_written(a, i)->name, problem_written(b, k)->name))
            return false;
    }
}

/* Takes the text, and returns it if it says the same as the problem. */
static char *check(char *given, const Problem *problem, GError **error)
{
    g_autofree char *text = given;
    g_autoptr(Problem) after = text ? lpp_read(text, NULL, NULL) : NULL;
    if (after && problem_has_same_variables(problem, after) && has_same_rows(problem, after) &&
        sparse_equal(problem->costs, after->costs))
        return g_steal_pointer(&text);
    if (text)
        g_set_error_literal(
            error, FAILURE, FAILURE_REFUSED,
            _("The other notation cannot keep this problem’s names and their order."));
    return NULL;
}

static char *write_matrices(const Problem *problem, GError **error)
{
    double n_entries = 0;
    for (int i = 0; i < problem_n_constraints(problem); i++)
        n_entries += problem_constraint(problem, i)->kind == CONSTRAINT_ROW
                         ? problem_n_variables(problem)
                         : 0;
    if (n_entries <= MOST_ENTRIES)
        return lpp_write_matrices(problem);
    g_set_error_literal(error, FAILURE, FAILURE_TOO_LARGE,
                        _("The matrix would be past the limit of 100,000 entries."));
    return NULL;
}

static bool check_auxiliaries(const Problem *problem, GError **error)
{
    const int first = problem_n_own_variables(problem);
    if (first < problem_n_variables(problem))
        g_set_error(
            error, FAILURE, FAILURE_REFUSED,
            _("“%s” has no other notation. The equality form shows the variable that replaces it."),
            problem_variable(problem, first)->stands_for);
    return first == problem_n_variables(problem);
}

char *lpp_convert_to_matrices(const Problem *problem, GError **error)
{
    if (!check_auxiliaries(problem, error))
        return NULL;
    return check(write_matrices(problem, error), problem, error);
}

/* The start of the line in which the mathematics begins. */
static int find_start(const char *text)
{
    g_auto(Findings) findings = findings_start(text);
    g_autoptr(Syntax) syntax = syntax_parse(&findings);
    const Node *statement = syntax ? syntax->root->first : NULL;
    while (statement && (statement->kind == NODE_TITLE || statement->kind == NODE_OFF))
        statement = statement->next;
    const int start = statement ? text_line_start(text, statement->span.start) : 0;
    /* LaTeX's \begin goes with what it begins. */
    const char *layout = g_strstr_len(text, start, "\\begin");
    return layout ? text_line_start(text, (int)(layout - text)) : start;
}

static void append_comments(GString *out, const char *text, int start)
{
    for (Lexer lexer = lexer_start(text, start); lexer.token.kind != TOKEN_END;
         lexer_advance(&lexer)) {
        const char *spelling = lexer_spelling(&lexer);
        if (lexer.token.kind == TOKEN_NEWLINE && strchr("#/%", *spelling))
            g_string_append_c(g_string_append_len(out, spelling, (gssize)strcspn(spelling, "\n")),
                              '\n');
    }
}

char *lpp_switch_notation(const char *text, const Problem *problem, GError **error)
{
    if (!check_auxiliaries(problem, error))
        return NULL;
    g_autoptr(Problem) untitled = problem_copy(problem);
    g_clear_pointer(&untitled->title, g_free);
    for (guint u = 0; u < problem->unions->len; u++)
        g_ptr_array_add(untitled->unions, g_ptr_array_ref(problem->unions->pdata[u]));
    g_autofree char *body =
        problem->has_matrices ? lpp_write(untitled) : write_matrices(untitled, error);
    if (!body)
        return NULL;
    const int start = find_start(text);
    GString *out = g_string_append(g_string_new_len(text, start), body);
    append_comments(out, text, start);
    return check(g_string_free(out, FALSE), problem, error);
}
