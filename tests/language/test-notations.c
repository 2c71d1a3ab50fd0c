/* Random problems, printed in every notation, read back as the same problem. */
#include "language/edit.h"
#include "language/keywords.h"
#include "language/notation.h"
#include "language/syntax.h"
#include "support/support.h"

#include <string.h>

enum {
    MOST = 4,
    ROUNDS = 300,
};

/* Row m is the objective, and column n the right-hand side. All variables are non-negative. */
typedef struct {
    GRand *random;
    int m;
    int n;
    int numerators[MOST + 1][MOST + 1];
    int denominators[MOST + 1][MOST + 1];
    Relation relations[MOST];
    bool is_uniform; /* in its relations */
    bool is_maximum;
    bool is_integer;
} Model;

static int below(const Model *model, int count)
{
    return g_rand_int_range(model->random, 0, count);
}

/* One of the choices, which have | between them. */
static char *pick(const Model *model, const char *choices)
{
    g_auto(GStrv) each = g_strsplit(choices, "|", 0);
    return g_strdup(each[below(model, (int)g_strv_length(each))]);
}

static void put(GString *out, const Model *model, const char *choices)
{
    g_autofree char *choice = pick(model, choices);
    g_string_append(out, choice);
}

static Model random_model(GRand *random)
{
    Model model = {random, g_rand_int_range(random, 1, MOST + 1),
                   g_rand_int_range(random, 2, MOST + 1)};
    model.is_uniform = g_rand_boolean(random);
    model.is_maximum = g_rand_boolean(random);
    model.is_integer = g_rand_boolean(random);
    for (int i = 0; i <= model.m; i++) {
        for (int j = 0; j <= model.n; j++) {
            model.numerators[i][j] = below(&model, 25) - 9;
            model.denominators[i][j] = below(&model, 6) == 0 ? 2 + below(&model, 3) : 1;
        }
        if (i < model.m)
            model.relations[i] =
                model.is_uniform && i > 0 ? model.relations[0] : below(&model, 3) - 1;
    }
    return model;
}

static void put_number(GString *out, const Model *model, int i, int j, bool is_latex)
{
    const int numerator = model->numerators[i][j];
    if (model->denominators[i][j] == 1)
        g_string_append_printf(out, "%d", numerator);
    else
        g_string_append_printf(out, is_latex ? "%s\\frac{%d}{%d}" : "%s%d/%d",
                               numerator < 0 ? "-" : "", ABS(numerator), model->denominators[i][j]);
}

static void put_relation(GString *out, const Model *model, int i)
{
    static const char *const spellings[] = {" >= | ≥ | \\geq ", " = ", " <= | ≤ | \\le "};
    put(out, model, spellings[model->relations[i] + 1]);
}

static void put_sense(GString *out, const Model *model, Wording wording)
{
    const Keyword sense = model->is_maximum ? KEYWORD_MAXIMIZE : KEYWORD_MINIMIZE;
    put(out, model,
        *keyword_phrases(sense, wording) ? keyword_phrases(sense, wording)
                                         : keyword_phrases(sense, WORDING_SPANISH));
    put(out, model, " | z = |: Z = ");
}

static void put_sum(GString *out, const Model *model, int i, const char *name)
{
    for (int j = 0; j < model->n; j++) {
        g_autoptr(GString) number = g_string_new(NULL);
        put_number(number, model, i, j, name[1] == '_');
        const bool is_negative = *number->str == '-';
        g_string_append(out, j == 0 ? (is_negative ? "-" : "") : is_negative ? " - " : " + ");
        g_string_append_printf(out, "%s ", number->str + is_negative);
        g_string_append_printf(out, name, j + 1);
    }
}

/* With the words of any language, and numbers, bullets or dollars round the rows. */
static void print_rows(GString *out, const Model *model)
{
    const Wording wording = below(model, N_WORDINGS);
    g_autofree char *name = pick(model, "x%d|x_%d|x_{%d}|{x}_{%d}|x[%d]");
    g_autofree char *before = pick(model, "|(%d) |%d. |- $|* |$$|& ");
    const char *after = strchr(before, '$') ? strchr(before, '$') : *before == '&' ? " \\\\" : "";
    put_sense(out, model, wording);
    put_sum(out, model, model->m, name);
    put(g_string_append_c(out, '\n'), model, keyword_phrases(KEYWORD_SUBJECT_TO, wording));
    for (int i = 0; i < model->m; i++) {
        g_string_append_printf(g_string_append_c(out, '\n'), before, i + 1);
        put_sum(out, model, i, name);
        put_relation(out, model, i);
        put_number(out, model, i, model->n, false);
        if (!*before)
            put(out, model, "| (2)| --- (1)| ... (3)| (hours)");
        g_string_append(out, after);
    }
    put(out, model,
        "\nx >= 0|\nx_j ≥ 0|\nx_i \\ge 0 \\quad \\forall i|\nx1, ..., xn >= 0|\nx ∈ ℝ+|\nall "
        "variables >= 0");
    if (model->is_integer)
        put(g_string_append(out, "\nx "), model, keyword_phrases(KEYWORD_INTEGER, wording));
}

typedef struct {
    const char *open;
    const char *between_entries;
    const char *between_rows;
    const char *close;
} Brackets;

static void put_block(GString *out, const Model *model, int top, int bottom, int left, int right)
{
    static const Brackets styles[] = {
        {"[", " ", "; ", "]"},
        {"[", ", ", "; ", "]"},
        {"[", ",", ";", "]"},
        {"[", "  ", "\n  ", "]"},
        {"[[", ", ", "], [", "]]"},
        {"\\begin{bmatrix} ", " & ", " \\\\ ", " \\end{bmatrix}"},
        {"\\begin{pmatrix}\n", " & ", " \\\\\n", "\n\\end{pmatrix}"},
        {"\\left(\\begin{array}{cc} ", " & ", " \\\\ ", " \\end{array}\\right)"}};
    const Brackets *style = &styles[below(model, G_N_ELEMENTS(styles))];
    g_string_append(out, style->open);
    for (int i = top; i < bottom; i++) {
        for (int j = left; j < right; j++) {
            g_string_append(out, j > left  ? style->between_entries
                                 : i > top ? style->between_rows
                                           : "");
            put_number(out, model, i, j, *style->open == '\\');
        }
    }
    g_string_append(out, style->close);
}

static void put_data(GString *out, const Model *model, const char *let)
{
    g_string_append_printf(out, "%sA = ", let);
    put_block(out, model, 0, model->m, 0, model->n);
    g_string_append_printf(out, "\n%sb = ", let);
    put_block(out, model, 0, model->m, model->n, model->n + 1);
    g_string_append_printf(out, "\n%sc = ", let);
    put_block(out, model, model->m, model->m + 1, 0, model->n);
    g_string_append_c(out, '\n');
}

static void put_relations(GString *out, const Model *model)
{
    g_string_append(out, model->is_uniform ? "" : " \\begin{bmatrix}");
    for (int i = 0; i < (model->is_uniform ? 1 : model->m); i++)
        put_relation(g_string_append(out, i > 0 ? "\\\\" : ""), model, i);
    g_string_append(out, model->is_uniform ? "" : "\\end{bmatrix} ");
}

static void print_named_matrices(GString *out, const Model *model)
{
    const bool has_data_first = below(model, 2);
    const bool is_set = below(model, 2);
    if (has_data_first)
        put_data(out, model, "");
    g_string_append(out, model->is_maximum ? "max" : "min");
    g_string_append(out, is_set ? "{" : " ");
    put(out, model, "c'x|c^T x|cᵀx|c^\\top x|c·x|cx");
    put(out, model, is_set ? " : | \\mid " : "\nsubject to |\n| s.t. ");
    put(out, model, "Ax|A x|A·x");
    put_relations(out, model);
    g_string_append_printf(out, "b, x >= 0%s%s\n", model->is_integer ? ", x integer" : "",
                           is_set ? "}" : "");
    if (!has_data_first)
        put_data(g_string_append(out, "where "), model, "");
}

static void print_written_matrices(GString *out, const Model *model)
{
    put_sense(out, model, WORDING_ENGLISH);
    put_block(out, model, model->m, model->m + 1, 0, model->n);
    put(out, model, " x\n|x\nsubject to\n");
    put_block(out, model, 0, model->m, 0, model->n);
    put_relations(g_string_append(out, " x"), model);
    put_block(out, model, 0, model->m, model->n, model->n + 1);
    g_string_append_printf(out, "\nx_1 >= 0\nx_j >= 0 for j = 2..%d\n%s", model->n,
                           model->is_integer ? "x ∈ ℤ" : "");
}

static void print_sums(GString *out, const Model *model)
{
    put_data(out, model, "let ");
    g_string_append_printf(out, "let n = %d\n", model->n);
    put_sense(out, model, WORDING_ENGLISH);
    put(out, model, "sum(j in 1..n) c[j] x[j]|\\sum_{j=1}^{n} c_j x_j|Σ c_j x_j");
    for (int i = 0; i < (model->is_uniform ? 1 : model->m); i++) {
        put(out, model,
            model->m == 1 ? "\nsum(j in 1..n) A[i,j] x[j]"
                          : "\nsum(j in 1..n) A[i,j] x[j]|\n\\sum_j a_{ij} x_j|\nA[i] x");
        put_relation(out, model, i);
        g_autofree char *range =
            pick(model, "b[i] for i in %d..%d|b_i \\quad (i = %d, …, %d)|b_i ∀ i ∈ {%d, ..., %d}");
        g_string_append_printf(out, range, i + 1, model->is_uniform ? model->m : i + 1);
    }
    g_string_append_printf(out, "\nx[j] >= 0%s for j in 1..n",
                           model->is_integer ? " and integer" : "");
}

/* The plainest of all, against which the others are compared. */
static void print_plainly(GString *out, const Model *model)
{
    put_sum(g_string_append(out, model->is_maximum ? "max " : "min "), model, model->m, "x%d");
    for (int i = 0; i < model->m; i++) {
        put_sum(g_string_append_c(out, '\n'), model, i, "x%d");
        put_relation(out, model, i);
        put_number(out, model, i, model->n, false);
    }
    g_string_append_printf(out, "\nx1, ..., x%d >= 0%s", model->n,
                           model->is_integer ? " integer" : "");
}

static void (*const printers[])(GString *, const Model *) = {print_rows, print_named_matrices,
                                                             print_written_matrices, print_sums};

static char *print(const Model *model, void (*printer)(GString *, const Model *))
{
    GString *out = g_string_new(NULL);
    printer(out, model);
    return g_string_free(out, FALSE);
}

static void mark_leaves(const Node *node, bool *is_covered)
{
    for (int k = node->span.start; !node->first && k < node->span.end; k++)
        is_covered[k] = true;
    for (const Node *child = node->first; child; child = child->next)
        mark_leaves(child, is_covered);
}

static void assert_numbers_are_in_leaves(const char *text)
{
    g_auto(Findings) findings = findings_start(text);
    g_autoptr(Syntax) syntax = syntax_parse(&findings);
    g_autofree bool *is_covered = g_new0(bool, strlen(text));
    mark_leaves(syntax->root, is_covered);
    for (Lexer lexer = lexer_start(text, 0); lexer.token.kind != TOKEN_END; lexer_advance(&lexer))
        g_assert_true(lexer.token.kind != TOKEN_NUMBER || is_covered[lexer.token.span.start]);
}

static void test_every_notation(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(14);
    for (int round = 0; round < ROUNDS; round++) {
        const Model model = random_model(random);
        g_autofree char *plain = print(&model, print_plainly);
        g_autoptr(Problem) problem = read_problem(plain);
        g_autofree char *meaning = describe_problem(problem);
        for (size_t k = 0; k < G_N_ELEMENTS(printers); k++) {
            g_autofree char *text = print(&model, printers[k]);
            assert_reads(text, meaning);
            assert_numbers_are_in_leaves(text);
        }
    }
}

/* Whatever the notation, an edit gives the row that was asked for, or its negative. */
static void test_edits(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(15);
    for (int round = 0; round < ROUNDS; round++) {
        const Model model = random_model(random);
        g_autofree char *text = print(&model, printers[round % G_N_ELEMENTS(printers)]);
        g_autoptr(Problem) problem = read_problem(text);
        const int index = below(&model, model.m);
        g_autoptr(Constraint) target = constraint_copy(problem_constraint(problem, index));
        mpq_set_si(target->rhs, 2 * below(&model, 40) - 31, 2);
        mpq_set_si(sparse_append(target->terms, below(&model, model.n)), 30, 1);
        sparse_tidy(target->terms, 0);
        g_test_message("%s", text);
        g_autofree char *edited = lpp_edit_constraint(text, problem, index, target);
        g_assert_nonnull(edited);
        g_autoptr(Problem) after = read_problem(edited);
        g_assert_true(problem_agrees_except(problem, after, index));
        g_assert_true(constraint_says_the_same(problem_constraint(after, index), target));
        g_assert_true(after->has_matrices == problem->has_matrices);
    }
}

static void test_switching(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(16);
    for (int round = 0; round < ROUNDS; round++) {
        g_autofree char *rows =
            random_problem_text(random, 1 + round % MOST, round % 5, NUMBERS_SMALL);
        g_autoptr(Problem) problem = read_problem(rows);
        g_autoptr(Study) study = study_text(rows);
        g_autofree char *matrices = lpp_switch_notation(rows, problem, NULL);
        g_test_message("%s", rows);
        g_assert_nonnull(matrices);
        g_autoptr(Study) other = study_text(matrices);
        g_assert_cmpint(other->solution->status, ==, study->solution->status);
        g_assert_true(mpq_equal(other->solution->objective, study->solution->objective));
        g_autofree char *back = lpp_switch_notation(matrices, other->problem, NULL);
        g_assert_nonnull(back);
        g_assert_null(strchr(back, '\''));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/notations/every", test_every_notation);
    g_test_add_func("/notations/edits", test_edits);
    g_test_add_func("/notations/switching", test_switching);
    return g_test_run();
}
