/* lp_solve's LP format: semicolons, max: and C's comments. */
#include "formats/foreign/ambiguity.h"
#include "formats/foreign/formats.h"
#include "formats/foreign/sum.h"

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
    const Span start = scanner->word.span;
    if (!scanner_read_sum(scanner, &chain->sides[0], never))
        return false;
    while (scanner->word.kind == WORD_RELATION && chain->n_relations < 2) {
        chain->relations[chain->n_relations++] = (Relation)scanner->word.value;
        scanner_advance(scanner);
        chain->sides[chain->n_relations].follows_relation = true;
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
    return (chain->n_relations == 1 ||
            row_check_range(scanner->draft, chain->relations[0], chain->relations[1], start)) &&
           end_statement(scanner);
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

/* One term, with a coefficient that is not 0. */
static const Entry *lone_term(const Chain *chain)
{
    const Entry *term = NULL;
    int count = 0;
    for (int k = 0; k <= chain->n_relations; k++) {
        count += chain->sides[k].terms->length;
        term = chain->sides[k].terms->length > 0 ? chain->sides[k].terms->entries : term;
    }
    return term && count == 1 && !rational_is_zero(term->value) ? term : NULL;
}

/* As in lp_solve, a bound is not loosened once it has been set. */
static void tighten(Draft *draft, Item *variable, Relation side, mpq_srcptr limit, Span place)
{
    const Edge *edge = side == RELATION_AT_LEAST ? &variable->low : &variable->high;
    if (edge->is_set && edge->is_finite && rational_compare(limit, edge->value) == side)
        draft_notice(draft, place, _("“%s” has a tighter bound already, which stays."),
                     variable->name);
    else
        item_limit(variable, side, limit);
}

static void take_bound(Draft *draft, Chain *chain, const Entry *term, Span place)
{
    Item *variable = draft_variable(draft, term->index);
    g_auto(mpq_t) limit = RATIONAL_ZERO;
    for (int k = 0; k < chain->n_relations; k++) {
        const bool is_on_left = chain->sides[k].terms->length > 0;
        const int sign = rational_sign(term->value);
        mpq_srcptr given = chain->sides[is_on_left ? k + 1 : k].constant;
        mpq_sub(limit, given, chain->sides[is_on_left ? k : k + 1].constant);
        mpq_div(limit, limit, term->value);
        if (number_is_infinite(given))
            rational_set_signed(limit, sign, given);
        const Relation relation = (Relation)((is_on_left ? sign : -sign) * chain->relations[k]);
        if (relation != RELATION_AT_MOST)
            tighten(draft, variable, RELATION_AT_LEAST, limit, place);
        if (relation != RELATION_AT_LEAST)
            tighten(draft, variable, RELATION_AT_MOST, limit, place);
        if (relation == RELATION_EQUAL && rational_sign(limit) < 0)
            draft_notice(draft, place,
                         _("An equation on “%s” alone is a bound, as in Debian’s lp_solve, so the "
                           "variable may be negative."),
                         variable->name);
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

/* "name: >= 3" */
static bool add_side(Draft *draft, const char *label, Chain *chain, Span place)
{
    const int index = label ? find_row(draft, label) : NONE;
    if (index == NONE || chain->sides[1].terms->length > 0 || chain->n_relations > 1)
        return draft_fail(draft, place,
                          _("Only a row that is there already can be given another side."));
    Item *row = draft_row(draft, index);
    if ((chain->relations[0] != RELATION_AT_MOST && row->low.is_finite) ||
        (chain->relations[0] != RELATION_AT_LEAST && row->high.is_finite))
        return draft_fail(draft, place, _("The row “%s” has a limit on that side already."), label);
    take_chain(row, chain);
    return true;
}

static bool read_relation(Scanner *scanner)
{
    Draft *draft = scanner->draft;
    const Span start = scanner->word.span;
    g_autofree char *label = scanner_take_label(scanner, ':');
    g_auto(Chain) chain = {{sum_new(), sum_new(), sum_new()}};
    if (!read_chain(scanner, &chain))
        return false;
    if (!label && chain.sides[0].is_written && lone_term(&chain)) {
        take_bound(draft, &chain, lone_term(&chain), start);
        return true;
    }
    if (!chain.sides[0].is_written)
        return add_side(draft, label, &chain, start);
    Item *row = draft_add_row(draft, label && *label ? label : NULL, start);
    if (row)
        take_chain(row, &chain);
    return row != NULL;
}

static void declare(Scanner *scanner, Word heading)
{
    Draft *draft = scanner->draft;
    g_autofree char *name = scanner_text(scanner);
    const int index = draft_find_variable(draft, name);
    if (index == NONE) {
        draft_notice(draft, scanner->word.span,
                     _("“%s” is declared but not used, and is left out."), name);
        return;
    }
    Item *variable = draft_variable(draft, index);
    if (word_is(scanner, heading, "bin|binary")) {
        item_make_binary(variable);
    } else if (!word_is(scanner, heading, "free")) {
        variable->is_integer = true;
    } else {
        variable->low.is_finite = variable->low.is_set && variable->low.is_finite;
        if (variable->low.is_finite || variable->high.is_finite)
            draft_notice(draft, scanner->word.span,
                         _("“%s” is declared free, but keeps the bound that it was given."), name);
    }
}

static bool read_declaration(Scanner *scanner, bool takes_effect)
{
    const Word heading = scanner->word;
    scanner_advance(scanner);
    if (scanner->word.kind == WORD_NAME && word_is(scanner, heading, "sec|sin"))
        return draft_refuse(scanner->draft, heading.span, _("semicontinuous variables"));
    if (scanner->word.kind == WORD_NAME && word_is(scanner, heading, "sos|sos1|sos2"))
        return draft_refuse(scanner->draft, heading.span, _("special ordered sets (SOS)"));
    for (; scanner->word.kind == WORD_NAME; scanner_accept(scanner, ",")) {
        if (takes_effect)
            declare(scanner, heading);
        scanner_advance(scanner);
    }
    return end_statement(scanner);
}

static bool at_declaration(const Scanner *scanner)
{
    const Word next = scanner_peek(scanner);
    return word_is(scanner, scanner->word, "int|integer|bin|binary|free|sec|sin|sos|sos1|sos2") &&
           (next.kind == WORD_NAME || word_is(scanner, next, ";"));
}

/* Declarations take effect last, since people also put them before the rows. */
bool lpsolve_read(Draft *draft)
{
    static const Dialect dialect = {"//", true, "[]{}/.&#$%~'@^", "", true, false, true};
    g_auto(Scanner) scanner = scanner_start(draft, &dialect);
    g_autoptr(GArray) declarations = g_array_new(FALSE, FALSE, sizeof(int));
    bool is_read = read_objective(&scanner);
    while (is_read && scanner.word.kind != WORD_END) {
        if (at_declaration(&scanner)) {
            g_array_append_val(declarations, scanner.word.span.start);
            is_read = read_declaration(&scanner, false);
        } else {
            is_read = scanner_accept(&scanner, ";") || read_relation(&scanner);
        }
    }
    for (guint k = 0; is_read && k < declarations->len; k++) {
        scanner_jump(&scanner, g_array_index(declarations, int, k));
        is_read = read_declaration(&scanner, true);
    }
    if (is_read)
        ambiguity_check_names(&scanner);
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
