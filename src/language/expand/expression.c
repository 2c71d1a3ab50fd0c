/* The value of an expression. */
#include "language/expand/expansion.h"
#include "language/number.h"

#include <string.h>

/* 3E+2 or 2e1 might turn out to have meant the variable E or e1. */
static void note_exponent(Expansion *expansion, Span span)
{
    const char *text = expansion->syntax->text;
    int mark = span.start;
    while (mark < span.end && g_ascii_tolower(text[mark]) != 'e')
        mark++;
    if (mark == span.end)
        return;
    g_autofree char *name =
        g_ascii_strdown(text + mark, g_ascii_isdigit(text[mark + 1]) ? span.end - mark : 1);
    if (!g_hash_table_contains(expansion->exponents, name))
        g_hash_table_insert(expansion->exponents, g_steal_pointer(&name),
                            g_memdup2(&span, sizeof span));
}

/* Where commas are decimal, points mark thousands; and nobody writes 2.500 for 2.5. */
static void notice_point(Expansion *expansion, Span span)
{
    const char *digits = expansion->syntax->text + span.start;
    const int length = span.end - span.start;
    if (length > 4 && length <= 7 && *digits != '0' &&
        (expansion->syntax->has_decimal_commas ||
         (digits[length - 1] == '0' && digits[length - 2] == '0')) &&
        digits[length - 4] == '.' && (int)strspn(digits, "0123456789.") >= length)
        findings_notice(&expansion->findings, NOTICE_DECIMAL_POINT, span,
                        _("The point in “%s” is read as a decimal point. If it marks thousands, "
                          "leave it out."));
}

static Value *evaluate_number(Expansion *expansion, Span span)
{
    g_autoptr(Value) value = value_new(RANK_SCALAR, 1, 1, span);
    mpq_ptr number = sparse_append(value->at, CONSTANT_TERM);
    switch (lpp_number_read(number, expansion->syntax->text, span)) {
    case NUMBER_AMBIGUOUS_COMMA:
        return expansion_fail(expansion, span,
                              _("The comma in “%s” could mark thousands or decimals. Leave it "
                                "out for thousands, or write a point for decimals."));
    case NUMBER_SEVERAL_MARKS:
        return expansion_fail(expansion, span,
                              _("“%s” has several points or commas. Write numbers without "
                                "thousands separators."));
    case NUMBER_TOO_LONG:
        return expansion_fail_limit(
            expansion, span,
            _("This number is past the limit of 1,000 digits, its exponent counted."));
    default:
        break;
    }
    note_exponent(expansion, span);
    notice_point(expansion, span);
    expansion->saw_decimal |=
        !rational_is_integer(number) && (guchar)expansion->syntax->text[span.start] < 0x80;
    if (rational_is_zero(number))
        sparse_truncate(value->at, 0);
    return g_steal_pointer(&value);
}

static Value *evaluate_percent(Expansion *expansion, const Node *node)
{
    expansion->saw_decimal = true;
    return value_multiply(expansion, evaluate(expansion, node->first),
                          value_invert(expansion, value_new_number(100, node->span), node->span));
}

static Value *evaluate_transpose(Expansion *expansion, const Node *base)
{
    const char *text = expansion->syntax->text;
    if (base->kind == NODE_NUMBER && base->span.end - base->span.start == 1 &&
        text[base->span.start] == '1')
        return value_new(RANK_VECTOR, 0, 1, base->span);
    return value_transpose(evaluate_as_data(expansion, base));
}

static bool raise_to_power(mpq_ptr base, mpq_srcptr exponent)
{
    const size_t bits =
        MAX(mpz_sizeinbase(mpq_numref(base), 2), mpz_sizeinbase(mpq_denref(base), 2));
    if (ABS(mpq_get_d(exponent)) * (double)bits > 8 * LIMIT_DIGITS)
        return false;
    mpz_pow_ui(mpq_numref(base), mpq_numref(base), mpz_get_ui(mpq_numref(exponent)));
    mpz_pow_ui(mpq_denref(base), mpq_denref(base), mpz_get_ui(mpq_numref(exponent)));
    if (rational_sign(exponent) < 0)
        mpq_inv(base, base);
    return lpp_number_fits(base);
}

/* A number may be raised to a whole power, as in 10^6 or 1.05^t. */
static Value *evaluate_power(Expansion *expansion, const Node *node)
{
    const Node *script = node_unwrap(node->first->next);
    const Span caret = {node->first->span.end, node->span.end};
    const char *refusal =
        _("Only a nonzero number can be raised to a power, and only to a whole one.");
    const bool is_letter_t =
        script->kind == NODE_NAME && g_ascii_strcasecmp(script->symbol->key, "t") == 0;
    if (is_letter_t && expansion_is_unknown(expansion, script))
        return evaluate_transpose(expansion, node->first);
    g_autoptr(Value) base = evaluate(expansion, node->first);
    if (base && is_letter_t && (base->rank != RANK_SCALAR || value_has_variables(base)))
        return value_transpose(g_steal_pointer(&base));
    if (base && value_has_variables(base))
        return expansion_fail(expansion, caret, _("A power is not linear."));
    g_autoptr(Value) exponent = base ? evaluate(expansion, script) : NULL;
    g_auto(mpq_t) number = RATIONAL_ZERO;
    g_auto(mpq_t) power = RATIONAL_ZERO;
    if (!value_get_number(expansion, number, base, refusal) ||
        !value_get_number(expansion, power, exponent, refusal))
        return NULL;
    if (rational_is_zero(number) || !rational_is_integer(power))
        return expansion_fail(expansion, caret, refusal);
    if (!raise_to_power(number, power))
        return expansion_fail_limit(
            expansion, caret, _("This works out to a number past the limit of 1,000 digits."));
    Value *value = value_new(RANK_SCALAR, 1, 1, node->span);
    mpq_swap(sparse_append(value->at, CONSTANT_TERM), number);
    return value;
}

static bool has_written_member(const Expansion *expansion, const Node *name)
{
    g_autofree char *first = member_name(name->symbol->key, &(Index){1}, 1);
    return syntax_find(expansion->syntax, first);
}

/* (2,5)x has a vector if x is one, which it is if the text has x1, or no other variable at all.
 * The first pass finds that out. */
static Value *evaluate_either(Expansion *expansion, const Node *node)
{
    const Node *name = node->next && node->next->kind == NODE_NAME && !node->next->is_divisor &&
                               expansion_is_unknown(expansion, node->next)
                           ? node->next
                           : NULL;
    const bool is_vector = name && knowledge_length(expansion->known, name->symbol->key) > 0;
    if (is_vector && !expansion->syntax->has_matrices && !has_written_member(expansion, name))
        findings_notice(&expansion->findings, NOTICE_VECTOR, node->span,
                        _("“%s” is read as a vector. For one number, write a decimal point."));
    if (is_vector || expansion->syntax->has_matrices || (!name && expansion->saw_vector))
        return evaluate(expansion, node->first);
    if (name && expansion->known->n_passes == 0) {
        expansion->has_asked = true;
        return value_new_number(1, node->span);
    }
    findings_notice(&expansion->findings, NOTICE_DECIMAL_COMMA, node->span,
                    _("“%s” is read as one number. For a vector, put a comma and a blank between "
                      "its entries."));
    return evaluate(expansion, node->first->next);
}

/* The x of (2,5)x may be a vector, but that of (0,5)x is likelier half a variable. */
static void note_bracket_before(Expansion *expansion, const Node *either)
{
    GArray *mentions = expansion->mentions;
    if (g_str_has_prefix(expansion->syntax->text + either->span.start + 1, "0,") &&
        !has_written_member(expansion, either->next))
        return;
    Usage *usage = expansion_usage(expansion, g_array_index(mentions, int, mentions->len - 1));
    usage->length_before = node_count(either->first->first);
    if (expansion->known->n_passes == 0)
        g_array_set_size(mentions, mentions->len - 1);
}

/* x(1) is seldom meant as a product, and the c of cᵀx is seldom meant as a variable. */
static bool check_factor(Expansion *expansion, const Node *last, const Value *product,
                         const Node *factor)
{
    if (!value_has_variables(product))
        return true;
    const bool is_round = expansion->syntax->text[factor->span.start] == '(';
    if (last->kind == NODE_NAME && factor->is_juxtaposed && is_round &&
        (!factor->has_gap || (factor->kind == NODE_BRACKET && !node_holds(factor, NODE_NAME))))
        return expansion_fail(
            expansion, factor->span,
            _("A +, − or * is missing before “%s”. A subscript is written x[1] or x_1."));
    const Node *base = last->kind == NODE_TRANSPOSE ? last->first : last;
    if (base->kind != NODE_NAME || factor->kind != NODE_NAME ||
        !expansion_is_unknown(expansion, factor) ||
        (last == base &&
         (!g_str_has_suffix(base->symbol->key, "'") || !expansion->syntax->has_matrices)))
        return true;
    return expansion_fail(expansion, base->span,
                          _("“%s” has no value. Give it one, as in c = (2, 5) or A = [1 4; 1 1]."));
}

/* 40/3 is one number, to be dragged as a whole. */
static bool is_literal(const Node *product)
{
    for (const Node *factor = product->first; factor; factor = factor->next)
        if (factor->kind != NODE_NUMBER)
            return false;
    return true;
}

static Value *evaluate_product(Expansion *expansion, const Node *node)
{
    const bool is_traced = expansion->is_traced && !expansion->trace->name;
    const bool is_one_literal = is_traced && is_literal(node);
    g_autoptr(Value) product = NULL;
    for (const Node *factor = node->first, *last = NULL; factor;
         last = factor, factor = factor->next) {
        if (last && !check_factor(expansion, last, product, factor))
            return NULL;
        const guint n_mentions = expansion->mentions->len;
        Value *value = evaluate(expansion, factor);
        if (last && last->kind == NODE_EITHER && factor->kind == NODE_NAME &&
            expansion->mentions->len == n_mentions + 1)
            note_bracket_before(expansion, last);
        if (is_traced && !is_one_literal && factor->kind == NODE_NUMBER && !factor->is_divisor)
            expansion_trace_literal(expansion, value, LITERAL_IN_ROW);
        if (factor->is_divisor)
            value =
                value_invert(expansion, value, (Span){node->first->span.start, factor->span.end});
        product = last ? value_multiply(expansion, g_steal_pointer(&product), value) : value;
        if (!product)
            return NULL;
    }
    g_assert(product);
    if (is_one_literal && expansion->syntax->text[node->span.start] == '\\')
        product->span = node->span;
    if (is_one_literal)
        expansion_trace_literal(expansion, product, LITERAL_IN_ROW);
    if (node->is_negated)
        value_negate(product);
    return g_steal_pointer(&product);
}

static Value *evaluate_left_out(Expansion *expansion, const Node *earlier, const Node *before,
                                const Node *dots)
{
    g_autoptr(Value) members = evaluate_dots(expansion, earlier, before, dots);
    Value *sum = members ? value_new_number(0, dots->span) : NULL;
    for (int k = 0; members && k < members->rows; k++)
        terms_move(sum->at, &members->at[k]);
    return sum;
}

static bool is_dots(const Node *summand)
{
    return summand->kind == NODE_PRODUCT && summand->first->kind == NODE_DOTS;
}

static Value *evaluate_terms(Expansion *expansion, const Node *node)
{
    Value *sum = evaluate(expansion, node->first);
    for (const Node *last = node->first, *earlier = NULL; sum && last->next;
         earlier = last, last = last->next) {
        const Node *summand = last->next;
        if (is_dots(last) && expansion_ends_family(expansion, summand))
            continue;
        sum = value_add(expansion, sum,
                        is_dots(summand) ? evaluate_left_out(expansion, earlier, last, summand)
                                         : evaluate(expansion, summand));
    }
    return value_tidy(expansion, sum);
}

static Value *evaluate_by_kind(Expansion *expansion, const Node *node)
{
    switch (node->kind) {
    case NODE_NUMBER:
        return evaluate_number(expansion, node->span);
    case NODE_NAME:
        return evaluate_name(expansion, node->symbol->name, node->span);
    case NODE_TERMS:
        return evaluate_terms(expansion, node);
    case NODE_PRODUCT:
        return evaluate_product(expansion, node);
    case NODE_BRACKET:
        return evaluate(expansion, node->first);
    case NODE_PERCENT:
        return evaluate_percent(expansion, node);
    case NODE_POWER:
        return evaluate_power(expansion, node);
    case NODE_TRANSPOSE:
        return evaluate_transpose(expansion, node->first);
    case NODE_SUBSCRIPT:
        return evaluate_subscript(expansion, node);
    case NODE_LIST:
        return evaluate_entries(expansion, node->first);
    case NODE_MATRIX:
        return evaluate_matrix(expansion, node);
    case NODE_EITHER:
        return evaluate_either(expansion, node);
    case NODE_FUNCTION:
        return evaluate_function(expansion, node);
    case NODE_ALL_VARIABLES:
        return evaluate_all_variables(expansion, node->span);
    default:
        return expansion_fail(expansion, node->span, _("“%s” does not belong here."));
    }
}

Value *evaluate(Expansion *expansion, const Node *node)
{
    const bool is_leaf =
        node->kind == NODE_NUMBER || node->kind == NODE_NAME || node->kind == NODE_SUBSCRIPT;
    if (is_leaf && expansion->scope->len > 0 && !expansion_charge(expansion, node->span, 1))
        return NULL;
    Value *value = evaluate_by_kind(expansion, node);
    if (value)
        value->span = node->span;
    return value;
}

Value *evaluate_as_data(Expansion *expansion, const Node *node)
{
    const Node *factor = node_unwrap(node);
    return evaluate(expansion, factor->kind == NODE_EITHER ? factor->first : node);
}
