#include "language/literals.h"

#include "language/lexer.h"
#include "language/number.h"
#include "language/patch.h"
#include "language/trace.h"
#include "model/discrete.h"

#include <string.h>

typedef struct {
    const char *text;
    const Trace *trace;
    const Constraint *row; /* of the trace's problem; NULL for its objective */
    LiteralKind least;     /* that may be changed */
    Patch *patch;
    GHashTable *changed; /* literals' starts */
} Editing;

/* The gladdest to change, and of those the last. Sets the rate at which the number grows with it.
 */
static const Literal *choose_literal(const Editing *editing, const Variable *variable, mpq_ptr rate)
{
    const Trace *trace = editing->trace;
    g_autoptr(Sparse) rates = sparse_new();
    for (guint k = 0; k < trace->rates->len; k++) {
        const Rate *each = &g_array_index(trace->rates, Rate, k);
        if (each->row == editing->row && each->variable == variable)
            mpq_set(sparse_append(rates, each->literal), each->rate);
    }
    sparse_tidy(rates, 0);
    const Literal *best = NULL;
    for (int k = 0; k < rates->length; k++) {
        const Literal *literal = &g_array_index(trace->literals, Literal, rates->entries[k].index);
        if (literal->kind >= (best ? best->kind : editing->least) &&
            !g_hash_table_contains(editing->changed, GINT_TO_POINTER(literal->span.start))) {
            best = literal;
            mpq_set(rate, rates->entries[k].value);
        }
    }
    return best;
}

/* "+ 3" becomes "- 2", and not "+ -2". */
static void turn_sign_before(const Editing *editing, Span number, mpq_ptr value)
{
    int sign = number.start;
    while (sign > 0 && editing->text[sign - 1] == ' ')
        sign--;
    if (rational_sign(value) >= 0 || sign-- == 0 || !strchr("+-", editing->text[sign]))
        return;
    const bool is_leading =
        sign + 1 == number.start && (sign == 0 || editing->text[sign - 1] == ' ');
    g_string_append(patch_replace(editing->patch, (Span){sign, sign + 1}),
                    editing->text[sign] == '+' ? "-"
                    : is_leading               ? ""
                                               : "+");
    mpq_neg(value, value);
}

/* Keeps a column of a matrix in line, where there are blanks to spare. */
static void replace_entry(const Editing *editing, Span span, const char *number)
{
    const char *text = editing->text;
    const int growth = (int)strlen(number) - (span.end - span.start);
    int blanks = 0;
    while (span.start - blanks > 0 && text[span.start - blanks - 1] == ' ')
        blanks++;
    const int taken = blanks > 1 ? MIN(growth, blanks - 1) : 0;
    span.start -= MAX(taken, 0);
    g_string_append_printf(patch_replace_entry(editing->patch, span), "%*s%s", MAX(-taken, 0), "",
                           number);
}

static void change_number(const Editing *editing, const Variable *variable, mpq_srcptr change)
{
    g_auto(mpq_t) value = RATIONAL_ZERO;
    const Literal *literal =
        rational_is_zero(change) ? NULL : choose_literal(editing, variable, value);
    if (!literal)
        return;
    g_hash_table_add(editing->changed, GINT_TO_POINTER(literal->span.start));
    mpq_div(value, change, value);
    mpq_add(value, value, literal->value);
    if (literal->kind == LITERAL_IN_ROW)
        turn_sign_before(editing, literal->span, value);
    g_autofree char *number = lpp_number_write(value);
    if (literal->kind == LITERAL_ENTRY)
        replace_entry(editing, literal->span, number);
    else
        g_string_append(patch_replace(editing->patch, literal->span), number);
}

static char *edit(Editing editing, const Sparse *before, const Sparse *after,
                  mpq_srcptr constant_change)
{
    g_autoptr(Patch) patch = editing.patch = patch_new(editing.text);
    g_autoptr(GHashTable) changed = editing.changed = g_hash_table_new(NULL, NULL);
    g_autoptr(Sparse) changes = sparse_copy(before);
    sparse_negate(changes);
    sparse_append_all(changes, after);
    sparse_tidy(changes, 0);
    change_number(&editing, NULL, constant_change);
    for (int k = 0; k < changes->length; k++)
        change_number(&editing, problem_variable(editing.trace->problem, changes->entries[k].index),
                      changes->entries[k].value);
    return g_hash_table_size(changed) > 0 ? patch_apply(patch) : NULL;
}

char *literals_edit_constraint(const char *text, const Constraint *original, int index,
                               const Constraint *target)
{
    g_autoptr(Trace) trace = trace_statement(text, original->source.statement.start);
    g_auto(mpq_t) change = RATIONAL_ZERO;
    mpq_sub(change, original->rhs, target->rhs);
    const LiteralKind least = original->source.is_expanded ? LITERAL_IN_ROW : LITERAL_ENTRY;
    return trace ? edit((Editing){text, trace, problem_written(trace->problem, index), least},
                        original->terms, target->terms, change)
                 : NULL;
}

char *literals_edit_objective(const char *text, const Problem *problem, const Sparse *costs)
{
    g_autoptr(Trace) trace = trace_statement(text, problem->objective_source.start);
    g_auto(mpq_t) zero = RATIONAL_ZERO;
    return trace ? edit((Editing){text, trace, NULL, LITERAL_ENTRY}, problem->costs, costs, zero)
                 : NULL;
}

/* With the comma after it, and with its line if it has that to itself. */
static Span widen(const char *text, Span span)
{
    span.end += (int)strspn(text + span.end, " ,;");
    const Span indent = text_indent(text, span.start);
    return indent.end == span.start && text[span.end] == '\n' ? (Span){indent.start, span.end + 1}
                                                              : span;
}

char *literals_drop_unused(const char *text, const char *earlier)
{
    g_autoptr(Trace) before = trace_statement(earlier, NONE);
    g_autoptr(Trace) after = trace_statement(text, NONE);
    g_autoptr(Patch) patch = patch_new(text);
    const bool are_alike = before && after && before->definitions->len == after->definitions->len;
    for (guint k = 0; are_alike && k < after->definitions->len; k++) {
        const DefinitionSite site = g_array_index(after->definitions, DefinitionSite, k);
        const bool is_let = lexer_start(text, site.span.start).token.phrase.keyword == KEYWORD_LET;
        if (!site.is_used && g_array_index(before->definitions, DefinitionSite, k).is_used &&
            !is_let)
            patch_replace(patch, widen(text, site.span));
    }
    return patch_apply(patch);
}
