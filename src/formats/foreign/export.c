/* From a problem to a draft that other programs read exactly. Nothing is rounded: a row with thirds
 * is scaled, such a bound becomes a row, and such an objective becomes a variable with a row. */
#include "formats/foreign/draft.h"
#include "formats/foreign/names.h"
#include "model/discrete.h"

#include <string.h>

enum {
    LINE_LENGTH = 72
};

typedef struct {
    Draft *draft;
    const Habits *habits;
    Names *names; /* rows and variables share them, as some formats ask */
    GString *notes;
} Export;

/* Multiplies the scale by what it takes to make the number, so scaled, a finite decimal. */
static void widen_scale(mpq_ptr scale, mpq_srcptr number)
{
    g_auto(mpq_t) rest = RATIONAL_ZERO;
    g_auto(mpq_t) five = RATIONAL_ZERO;
    mpz_ptr odd = mpq_numref(rest);
    mpq_set_ui(five, 5, 1);
    mpz_tdiv_q_2exp(odd, mpq_denref(number), mpz_scan1(mpq_denref(number), 0));
    mpz_remove(odd, odd, mpq_numref(five));
    mpz_lcm(mpq_numref(scale), mpq_numref(scale), odd);
}

/* Returns whether that is more than 1. */
static bool find_scale(mpq_ptr scale, const Sparse *terms, mpq_srcptr constant)
{
    mpq_set_ui(scale, 1, 1);
    widen_scale(scale, constant);
    for (int k = 0; k < terms->length; k++)
        widen_scale(scale, terms->entries[k].value);
    return !rational_equals_int(scale, 1);
}

static char *take_name(Export *export, const char *wanted)
{
    g_autofree char *ascii =
        g_strcanon(g_str_to_ascii(wanted, "C"), G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS, '_');
    g_autofree char *lower =
        g_ascii_strdown(ascii, MIN((gssize)strlen(ascii), export->habits->longest_name));
    const bool is_keyword = g_strv_contains(export->habits->keywords, lower);
    g_autofree char *plain =
        g_strconcat(g_ascii_isalpha(*ascii) && !is_keyword ? "" : "v", ascii, NULL);
    return names_take(export->names, plain);
}

static char *take_users_name(Export *export, const char *wanted)
{
    char *name = take_name(export, wanted);
    if (!g_str_equal(name, wanted))
        g_string_append_printf(g_string_append_c(export->notes, '\n'), _("%s was called %s"), name,
                               wanted);
    return name;
}

/* Takes the name. */
static void add_row(Export *export, char *name, const Sparse *terms, Relation relation,
                    mpq_srcptr rhs)
{
    Item *row = draft_add_row(export->draft, name, (Span){0, 0});
    g_auto(mpq_t) scale = RATIONAL_ZERO;
    if (find_scale(scale, terms, rhs)) {
        g_autofree char *factor = rational_to_string(scale);
        g_string_append_printf(g_string_append_c(export->notes, '\n'), _("%s is multiplied by %s"),
                               name, factor);
    }
    g_free(name);
    sparse_add_multiple(row->terms, scale, terms);
    mpq_mul(row->low.value, scale, rhs);
    mpq_set(row->high.value, row->low.value);
    row->low.is_finite = relation != RELATION_AT_MOST;
    row->high.is_finite = relation != RELATION_AT_LEAST;
}

/* A bound becomes a row if it is no decimal, or is not whole on an integer, or crosses the other.
 */
static void add_bound(Export *export, const Problem *problem, int index, Relation relation)
{
    const Variable *variable = problem_variable(problem, index);
    const int bound = relation == RELATION_AT_LEAST ? variable->lower : variable->upper;
    Item *item = draft_variable(export->draft, index);
    Edge *edge = relation == RELATION_AT_LEAST ? &item->low : &item->high;
    edge->is_finite = false;
    if (bound == NONE)
        return;
    const Constraint *given = problem_constraint(problem, bound);
    g_auto(mpq_t) scale = RATIONAL_ZERO;
    const bool crosses = item->low.is_finite && rational_compare(given->rhs, item->low.value) < 0;
    const bool is_vast = mpz_sizeinbase(mpq_numref(given->rhs), 10) >=
                         mpz_sizeinbase(mpq_denref(given->rhs), 10) + 20;
    if (crosses || is_vast || find_scale(scale, given->terms, given->rhs) ||
        (item->is_integer && !rational_is_integer(given->rhs))) {
        g_autofree char *name =
            g_strconcat(item->name, relation == RELATION_AT_LEAST ? "_min" : "_max", NULL);
        add_row(export, take_name(export, name), given->terms, relation, given->rhs);
    } else {
        edge->is_finite = true;
        mpq_set(edge->value, given->rhs);
    }
}

static int add_helper(Export *export, const char *wanted, const char *note)
{
    g_autofree char *name = take_name(export, wanted);
    g_string_append_printf(g_string_append_c(export->notes, '\n'), note, name);
    return draft_use_variable(export->draft, name, (Span){0, 0});
}

static void add_objective(Export *export, const Problem *problem)
{
    Draft *draft = export->draft;
    g_auto(mpq_t) number = RATIONAL_ZERO;
    g_autoptr(Sparse) costs = sparse_copy(problem->costs);
    draft->sense = problem->sense == SENSE_MAXIMIZE ? SENSE_MAXIMIZE : SENSE_MINIMIZE;
    if (find_scale(number, costs, problem->constant)) {
        const int goal = add_helper(export, "goal",
                                    _("%s stands for the objective, which has no exact decimals"));
        item_make_free(draft_variable(draft, goal));
        mpq_set_si(sparse_append(costs, goal), -1, 1);
        mpq_neg(number, problem->constant);
        add_row(export, take_name(export, "goal_row"), costs, RELATION_EQUAL, number);
        mpq_set_ui(sparse_append(draft->costs, goal), 1, 1);
        return;
    }
    mpq_set_ui(number, 1, 1);
    sparse_add_multiple(draft->costs, number, costs);
    if (export->habits->has_constant) {
        mpq_set(draft->constant, problem->constant);
    } else if (!rational_is_zero(problem->constant)) {
        const int one =
            add_helper(export, "one", _("%s is fixed at 1, and carries the objective’s constant"));
        item_limit(draft_variable(draft, one), RELATION_EQUAL, number);
        mpq_set(sparse_append(draft->costs, one), problem->constant);
    }
}

/* Some readers know a variable only once it has a coefficient. */
static void mention_idle_variables(Draft *draft)
{
    g_autoptr(Vector) costs = sparse_to_vector(draft->costs, (int)draft->variables->len);
    g_autofree bool *is_used = g_new0(bool, draft->variables->len);
    for (int i = 0; i < (int)draft->rows->len; i++)
        for (int k = 0; k < draft_row(draft, i)->terms->length; k++)
            is_used[draft_row(draft, i)->terms->entries[k].index] = true;
    sparse_truncate(draft->costs, 0);
    for (int j = 0; j < costs->length; j++)
        if (!is_used[j] || !rational_is_zero(costs->at[j]))
            mpq_set(sparse_append(draft->costs, j), costs->at[j]);
}

Draft *draft_new_from_problem(const Problem *problem, const Habits *habits)
{
    g_autoptr(Names) names = names_new(habits->longest_name);
    g_autoptr(GString) notes = g_string_new(problem->title);
    Export export = {draft_new(NULL), habits, names, notes};
    for (int j = 0; j < problem_n_variables(problem); j++) {
        g_autofree char *name = take_users_name(&export, problem_variable(problem, j)->name);
        draft_use_variable(export.draft, name, (Span){0, 0});
        draft_variable(export.draft, j)->is_integer = problem_is_integer(problem, j);
    }
    for (int i = 0; i < problem_n_constraints(problem); i++) {
        const Constraint *row = problem_constraint(problem, i);
        if (row->kind == CONSTRAINT_ROW)
            add_row(&export, take_users_name(&export, row->name), row->terms, row->relation,
                    row->rhs);
    }
    for (int j = 0; j < problem_n_variables(problem); j++) {
        add_bound(&export, problem, j, RELATION_AT_LEAST);
        add_bound(&export, problem, j, RELATION_AT_MOST);
    }
    add_objective(&export, problem);
    if (export.draft->rows->len == 0) {
        g_auto(mpq_t) zero = RATIONAL_ZERO;
        g_autoptr(Sparse) nothing = sparse_new();
        add_row(&export, take_name(&export, "none"), nothing, RELATION_AT_LEAST, zero);
    }
    mention_idle_variables(export.draft);
    export.draft->title = g_strstrip(g_strdup(notes->str));
    return export.draft;
}

void append_decimal(GString *out, mpq_srcptr number)
{
    g_autofree char *digits =
        rational_to_decimal(number, (int)mpz_sizeinbase(mpq_denref(number), 2));
    g_assert(digits);
    g_string_append(out, digits);
}

void append_terms(GString *out, const Draft *draft, const Sparse *terms)
{
    g_auto(mpq_t) size = RATIONAL_ZERO;
    if (terms->length == 0)
        g_string_append_printf(out, "0 %s", draft_variable(draft, 0)->name);
    for (gsize k = 0, line_start = out->len; k < (gsize)terms->length; k++) {
        const Entry *term = &terms->entries[k];
        if (out->len - line_start > LINE_LENGTH - 20)
            line_start = g_string_append(out, "\n   ")->len;
        g_string_append(out, rational_sign(term->value) < 0 ? (k > 0 ? " - " : "- ")
                             : k > 0                        ? " + "
                                                            : "");
        mpq_abs(size, term->value);
        if (!rational_equals_int(size, 1)) {
            append_decimal(out, size);
            g_string_append_c(out, ' ');
        }
        g_string_append(out, draft_variable(draft, term->index)->name);
    }
}

void append_row(GString *out, const Draft *draft, int index, const char *label, const char *ending)
{
    const Item *row = draft_row(draft, index);
    g_string_append_printf(out, label, row->name);
    append_terms(out, draft, row->terms);
    g_string_append_printf(out, " %s ", relation_as_typed(item_relation(row)));
    append_decimal(out, item_rhs(row));
    g_string_append(out, ending);
}

void append_comments(GString *out, const Draft *draft, const char *mark)
{
    g_auto(GStrv) lines = g_strsplit(draft->title, "\n", 0);
    for (char **line = lines; *line; line++) {
        g_autofree char *ascii = g_str_to_ascii(*line, "C");
        g_string_append_printf(out, "%s %.200s\n", mark, ascii);
    }
}
