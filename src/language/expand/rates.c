/* Tracing, by differentiation alongside the arithmetic. The rate at which a variable's coefficient
 * changes with a literal is one more entry of the expression, under an index below that of the
 * constant. So sums carry rates along unasked, and only products need a rule. */
#include "language/expand/expansion.h"

typedef struct {
    int variable; /* or CONSTANT_TERM */
    int literal;
} Pair;

static int index_of_rate(Trace *trace, int variable, int literal)
{
    g_array_append_vals(trace->pairs, &(Pair){variable, literal}, 1);
    return CONSTANT_TERM - (int)trace->pairs->len;
}

static Pair pair_at(const Trace *trace, int index)
{
    return g_array_index(trace->pairs, Pair, CONSTANT_TERM - 1 - index);
}

void expansion_trace_literal(Expansion *expansion, Value *number, LiteralKind kind)
{
    Trace *trace = expansion->trace;
    if (!trace || !number || value_size(number) != 1 || value_has_variables(number))
        return;
    Literal literal = {kind, number->span, RATIONAL_ZERO};
    sparse_get(literal.value, number->at, CONSTANT_TERM);
    g_array_append_val(trace->literals, literal);
    sparse_truncate(number->at, 0);
    mpq_set_ui(sparse_append(number->at,
                             index_of_rate(trace, CONSTANT_TERM, (int)trace->literals->len - 1)),
               1, 1);
    mpq_set(sparse_append(number->at, CONSTANT_TERM), literal.value);
    sparse_tidy(number->at, 0);
}

void expansion_trace_curve(Expansion *expansion, const Sparse *terms)
{
    if (terms_count_rates(terms) > 0)
        expansion->trace->is_curved = true;
}

void expansion_scale(Expansion *expansion, Sparse *terms, const Sparse *constant)
{
    g_assert(!terms_have_variables(constant));
    const int n_rates = terms_count_rates(constant);
    const int length = terms->length;
    if (n_rates > 0)
        expansion_trace_curve(expansion, terms);
    for (int r = 0; r < n_rates; r++) {
        const int literal = pair_at(expansion->trace, constant->entries[r].index).literal;
        for (int k = 0; k < length; k++) {
            if (terms->entries[k].index < CONSTANT_TERM)
                continue;
            mpq_ptr rate = sparse_append(
                terms, index_of_rate(expansion->trace, terms->entries[k].index, literal));
            mpq_mul(rate, constant->entries[r].value, terms->entries[k].value);
        }
    }
    const bool is_zero = n_rates == constant->length;
    for (int k = 0; k < length; k++) {
        mpq_ptr value = terms->entries[k].value;
        if (is_zero)
            mpq_set_ui(value, 0, 1);
        else if (rational_equals_int(value, 1))
            mpq_set(value, constant->entries[n_rates].value);
        else
            mpq_mul(value, value, constant->entries[n_rates].value);
    }
    if (is_zero || n_rates > 0)
        sparse_tidy(terms, 0);
}

void expansion_record_rates(Expansion *expansion, const Constraint *row, const Sparse *terms)
{
    Trace *trace = expansion->trace;
    for (int k = 0; expansion->is_traced && k < terms_count_rates(terms); k++) {
        Pair pair = pair_at(trace, terms->entries[k].index);
        if (pair.variable >= FIRST_PIECEWISE_TERM) {
            const Piecewise *term =
                expansion->piecewise->pdata[pair.variable - FIRST_PIECEWISE_TERM];
            trace->is_curved |= term->variable == NONE;
            if (term->variable == NONE)
                continue;
            pair.variable = term->variable;
        }
        Rate rate = {row,
                     pair.variable == CONSTANT_TERM
                         ? NULL
                         : problem_variable(expansion->problem, pair.variable),
                     pair.literal, RATIONAL_ZERO};
        mpq_set(rate.rate, terms->entries[k].value);
        g_array_append_val(trace->rates, rate);
    }
}
