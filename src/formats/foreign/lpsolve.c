/* lp_solve's LP format: semicolons, max: and C's comments. */
#include "formats/foreign/formats.h"
#include "formats/foreign/scanner.h"

#include <glib/gi18n.h>

static bool never(const Scanner *scanner G_GNUC_UNUSED)
{
    return false;
}

static bool end_statement(Scanner *scanner)
{
    return scanner_accept(scanner, ";") ||
           draft_fail_quoting(scanner->draft, scanner->word.span,
                              _("A semicolon should come before “%s”."));
}

static bool read_objective(Scanner *scanner)
{
    Draft *draft = scanner->draft;
    const Word first = scanner->word;
    const bool is_labelled = word_is(scanner, scanner_peek(scanner), ":");
    const bool minimizes = is_labelled && scanner_accept(scanner, "min|minimize|minimise|minimum");
    if (minimizes || (is_labelled && scanner_accept(scanner, "max|maximize|maximise|maximum")))
        scanner_advance(scanner);
    else
        draft_notice(draft, first.span,
                     _("There is no “max:” or “min:”, so the objective is maximized, as Debian’s "
                       "lp_solve does."));
    draft->sense = minimizes ? SENSE_MINIMIZE : SENSE_MAXIMIZE;
    g_auto(Sum) sum = sum_new();
    if (!scanner_read_sum(scanner, &sum, never))
        return false;
    sparse_swap(draft->costs, sum.terms);
    mpq_set(draft->constant, sum.constant);
    return end_statement(scanner);
}

typedef struct {
    Sum sides[3];
    Relation relations[2];
    int n_relations;
} Chain;

static void chain_clear(Chain *chain)
{
    for (size_t k = 0; k < G_N_ELEMENTS(chain->sides); k++)
        sum_clear(&chain->sides[k]);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Chain, chain_clear)

static bool read_chain(Scanner *scanner, Chain *chain)
{
    if (!scanner_read_sum(scanner, &chain->sides[0], never))
        return false;
    while (scanner->word.kind == WORD_RELATION && chain->n_relations < 2) {
        chain->relations[chain->n_relations++] = (Relation)scanner->word.value;
        scanner_advance(scanner);
        if (!scanner_read_sum(scanner, &chain->sides[chain->n_relations], never))
            return false;
        if (!chain->sides[chain->n_relations].is_written)
            return draft_fail_quoting(scanner->draft, scanner->word.span,
                                      _("A number or a variable should stand where “%s” does."));
    }
    if (chain->n_relations == 0)
        return draft_fail_quoting(scanner->draft, scanner->word.span,
                                  _("A relation such as <= should come before “%s”."));
    if (chain->n_relations == 2 &&
        chain->sides[0].terms->length + chain->sides[2].terms->length > 0)
        return draft_fail(scanner->draft, scanner->word.span,
                          _("With two relations, the variables all go between them. A semicolon "
                            "may be missing."));
    return end_statement(scanner);
}

static void take_chain(Item *row, Chain *chain)
{
    if (chain->n_relations == 1) {
        row_take_sides(row, &chain->sides[0], chain->relations[0], &chain->sides[1]);
        return;
    }
    row_take_sides(row, &chain->sides[1], -chain->relations[0], &chain->sides[0]);
    row_take_sides(row, &chain->sides[1], chain->relations[1], &chain->sides[2]);
}

/* One term, with a coefficient that is not 0, and no equals sign. */
static const Entry *lone_term(const Chain *chain)
{
    const Entry *term = NULL;
    int count = 0;
    for (int k = 0; k <= chain->n_relations; k++) {
        count += chain->sides[k].terms->length;
        term = chain->sides[k].terms->length > 0 ? chain->sides[k].terms->entries : term;
    }
    return term && count == 1 && !rational_is_zero(term->value) &&
                   chain->relations[0] != RELATION_EQUAL
               ? term
               : NULL;
}

/* As in lp_solve, a bound is not loosened once it has been set. */
static void take_bound(Draft *draft, Chain *chain, const Entry *term, Span place)
{
    Item *variable = draft_variable(draft, term->index);
    g_auto(mpq_t) limit = RATIONAL_ZERO;
    for (int k = 0; k < chain->n_relations; k++) {
        const bool is_on_left = chain->sides[k].terms->length > 0;
        const int direction = is_on_left ? 1 : -1;
        mpq_sub(limit, chain->sides[k + 1].constant, chain->sides[k].constant);
        rational_set_signed(limit, direction, limit);
        mpq_div(limit, limit, term->value);
        const Relation relation =
            (Relation)(direction * rational_sign(term->value) * chain->relations[k]);
        const Edge *edge = relation == RELATION_AT_LEAST ? &variable->low : &variable->high;
        if (edge->is_set && edge->is_finite && rational_compare(limit, edge->value) == relation)
            draft_notice(draft, place, _("“%s” has a tighter bound already, which stays."),
                         variable->name);
        else
            item_limit(variable, relation, limit);
    }
}

/* Rows with no label go by R1, R2 and so on. */
static int find_row(const Draft *draft, const char *label)
{
    guint64 number = 0;
    if (draft_find_row(draft, label) != NONE || g_ascii_toupper(*label) != 'R' ||
        draft->rows->len == 0 ||
        !g_ascii_string_to_unsigned(label + 1, 10, 1, draft->rows->len, &number, NULL))
        return draft_find_row(draft, label);
    return (int)number - 1;
}

static bool read_relation(Scanner *scanner)
{
    Draft *draft = scanner->draft;
    const Span start = scanner->word.span;
    g_autofree char *label = scanner_take_label(scanner, ':');
    g_auto(Chain) chain = {{sum_new(), sum_new(), sum_new()}};
    if (!read_chain(scanner, &chain))
        return false;
    if (!label && lone_term(&chain)) {
        take_bound(draft, &chain, lone_term(&chain), start);
        return true;
    }
    const bool adds_a_side = !chain.sides[0].is_written;
    if (adds_a_side &&
        (!label || find_row(draft, label) == NONE || chain.sides[1].terms->length > 0))
        return draft_fail(draft, start,
                          _("Only a row that is there already can be given another side."));
    Item *row = adds_a_side ? draft_row(draft, find_row(draft, label))
                            : draft_add_row(draft, label && *label ? label : NULL, start);
    if (row)
        take_chain(row, &chain);
    return row != NULL;
}

static bool read_declaration(Scanner *scanner)
{
    Draft *draft = scanner->draft;
    const Word heading = scanner->word;
    if (word_is(scanner, heading, "sec|sin"))
        return draft_refuse(draft, heading.span, _("semicontinuous variables"));
    if (word_is(scanner, heading, "sos|sos1|sos2"))
        return draft_refuse(draft, heading.span, _("special ordered sets (SOS)"));
    for (scanner_advance(scanner); scanner->word.kind == WORD_NAME; scanner_accept(scanner, ",")) {
        g_autofree char *name = scanner_text(scanner);
        const int index = draft_find_variable(draft, name);
        if (index == NONE)
            draft_notice(draft, scanner->word.span,
                         _("“%s” is declared but not used, and is left out."), name);
        else if (word_is(scanner, heading, "free"))
            item_make_free(draft_variable(draft, index));
        else if (word_is(scanner, heading, "bin|binary"))
            item_make_binary(draft_variable(draft, index));
        else
            draft_variable(draft, index)->is_integer = true;
        scanner_advance(scanner);
    }
    return end_statement(scanner);
}

bool lpsolve_read(Draft *draft)
{
    static const Dialect dialect = {"//", true, "[]{}/.&#$%~'@^", true, false, true};
    g_auto(Scanner) scanner = scanner_start(draft, &dialect);
    bool is_read = read_objective(&scanner);
    while (is_read && scanner.word.kind != WORD_END) {
        const Word next = scanner_peek(&scanner);
        const bool declares =
            word_is(&scanner, scanner.word, "int|integer|bin|binary|free|sec|sin|sos|sos1|sos2") &&
            (next.kind == WORD_NAME || word_is(&scanner, next, ";"));
        is_read = scanner_accept(&scanner, ";") ||
                  (declares ? read_declaration : read_relation)(&scanner);
    }
    return is_read;
}

static void write_bounds(GString *out, const Item *variable)
{
    if (!variable->low.is_finite || !rational_is_zero(variable->low.value)) {
        g_string_append_printf(out, "%s >= %s", variable->name,
                               variable->low.is_finite ? "" : "-1e30");
        if (variable->low.is_finite)
            append_decimal(out, variable->low.value);
        g_string_append(out, ";\n");
    }
    if (variable->high.is_finite) {
        g_string_append_printf(out, "%s <= ", variable->name);
        append_decimal(out, variable->high.value);
        g_string_append(out, ";\n");
    }
}

char *lpsolve_write(const Problem *problem)
{
    static const char *const keywords[] = {
        "max",     "maximize", "maximise", "maximum", "min",    "minimize", "minimise",
        "minimum", "int",      "integer",  "bin",     "binary", "free",     "sec",
        "sin",     "sos",      "sos1",     "sos2",    "inf",    "infinity", NULL};
    g_autoptr(Draft) draft = draft_new_from_problem(problem, &(Habits){keywords, 255, true});
    GString *out = g_string_new(NULL);
    append_comments(out, draft, "//");
    append_terms(g_string_append(out, draft->sense == SENSE_MAXIMIZE ? "max: " : "min: "), draft,
                 draft->costs);
    if (!rational_is_zero(draft->constant))
        append_decimal(g_string_append(out, rational_sign(draft->constant) > 0 ? " +" : " "),
                       draft->constant);
    g_string_append(out, ";\n\n");
    for (int i = 0; i < (int)draft->rows->len; i++)
        append_row(out, draft, i, "%s: ", ";\n");
    for (int j = 0; j < (int)draft->variables->len; j++)
        write_bounds(out, draft_variable(draft, j));
    for (int j = 0; j < (int)draft->variables->len; j++)
        if (draft_variable(draft, j)->is_integer)
            g_string_append_printf(out, "int %s;\n", draft_variable(draft, j)->name);
    return g_string_free(out, FALSE);
}
