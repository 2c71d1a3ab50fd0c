/* Linear expressions.
 *
 *     sum     = product { (+ | −) product }
 *     product = { + | − } factor { [× | ÷] factor }
 *     factor  = number | name | ( sum ) | \frac{sum}{sum}
 *
 * Every part appends its terms to one list, where the product that owns them scales them. */
#include "language/number.h"
#include "language/parser.h"
#include "language/patch.h"

#include <glib/gi18n.h>
#include <string.h>

/* A product being read: scale × the terms from `first` on, or scale alone while there are none. */
typedef struct {
    Sparse *terms;
    int first;
    int start; /* in the text */
    bool has_variables;
    mpq_t scale;
    mpq_t factor;
} Product;

static bool parse_sum(Parser *parser, Sparse *terms, GArray *summands);

static Span span_from(const Parser *parser, int start)
{
    return (Span){start, parser->previous_end};
}

static bool check_size(Parser *parser, mpq_srcptr value, int start)
{
    return lpp_number_fits(value) ||
           parser_fail(parser, span_from(parser, start),
                       _("This works out to a number past the limit of 1,000 digits."));
}

/* 3E+2 or 2e1 might turn out to have meant the variable E or e1. */
static void note_exponent(Parser *parser, Span span)
{
    const char *text = parser->lexer.text;
    int mark = span.start;
    while (mark < span.end && g_ascii_tolower(text[mark]) != 'e')
        mark++;
    if (mark == span.end)
        return;
    g_autofree char *name =
        g_ascii_strdown(text + mark, g_ascii_isdigit(text[mark + 1]) ? span.end - mark : 1);
    if (!g_hash_table_contains(parser->exponents, name))
        g_hash_table_insert(parser->exponents, g_steal_pointer(&name),
                            g_memdup2(&span, sizeof span));
}

static bool parse_number(Parser *parser, mpq_ptr value)
{
    const Span span = parser_token(parser).span;
    parser_advance(parser);
    switch (lpp_number_read(value, parser->lexer.text, span)) {
    case NUMBER_AMBIGUOUS_COMMA:
        return parser_fail_quoting(parser, span,
                                   _("The comma in “%s” could mark thousands or decimals. Leave it "
                                     "out for thousands, or write a point for decimals."));
    case NUMBER_SEVERAL_MARKS:
        return parser_fail_quoting(parser, span,
                                   _("“%s” has several points or commas. Write numbers without "
                                     "thousands separators."));
    case NUMBER_TOO_LONG:
        return parser_fail(
            parser, span,
            _("This number is past the limit of 1,000 digits, its exponent counted."));
    default:
        note_exponent(parser, span);
        parser->saw_decimal |=
            !rational_is_integer(value) && (guchar)parser->lexer.text[span.start] < 0x80;
        return true;
    }
}

/* A number may be raised to a whole power, as in 10^6 or 10^{-3}. */
static bool parse_power(Parser *parser, mpq_ptr value)
{
    const Span power = parser_token(parser).span;
    if (!parser_at(parser, TOKEN_POWER) || parser->lexer.text[power.start] != '^')
        return true;
    parser_advance(parser);
    const bool is_braced = parser_accept(parser, TOKEN_OPEN_BRACE);
    const bool is_negative = parser_accept(parser, TOKEN_MINUS);
    g_auto(mpq_t) exponent = RATIONAL_ZERO;
    if (!parser_at(parser, TOKEN_NUMBER) || !parse_number(parser, exponent) ||
        !rational_is_integer(exponent) ||
        (is_braced && !parser_accept(parser, TOKEN_CLOSE_BRACE)) || rational_is_zero(value))
        return parser_fail(
            parser, power,
            _("Only a nonzero number can be raised to a power, and only to a whole one."));
    const size_t bits =
        MAX(mpz_sizeinbase(mpq_numref(value), 2), mpz_sizeinbase(mpq_denref(value), 2));
    if (mpq_get_d(exponent) * (double)bits > 8 * LIMIT_DIGITS)
        return parser_fail(parser, power,
                           _("This works out to a number past the limit of 1,000 digits."));
    mpz_pow_ui(mpq_numref(value), mpq_numref(value), mpz_get_ui(mpq_numref(exponent)));
    mpz_pow_ui(mpq_denref(value), mpq_denref(value), mpz_get_ui(mpq_numref(exponent)));
    if (is_negative)
        mpq_inv(value, value);
    return true;
}

static bool apply_constant(Parser *parser, Product *product, bool divides)
{
    if (divides && rational_is_zero(product->factor))
        return parser_fail(parser, span_from(parser, product->start), _("This divides by zero."));
    if (!divides && rational_equals_int(product->scale, 1))
        mpq_swap(product->scale, product->factor);
    else
        (divides ? mpq_div : mpq_mul)(product->scale, product->scale, product->factor);
    return check_size(parser, product->scale, product->start);
}

static bool apply_variables(Parser *parser, Product *product, bool divides)
{
    const Span span = span_from(parser, product->start);
    if (divides)
        return parser_fail_quoting(parser, span,
                                   _("“%s” divides by a variable, which is not linear."));
    if (product->has_variables)
        return parser_fail_quoting(parser, span,
                                   _("“%s” multiplies variables, which is not linear. Is a + or "
                                     "a − missing?"));
    product->has_variables = true;
    return true;
}

static bool parse_bracket(Parser *parser, Product *product, bool divides)
{
    const Token open = parser_token(parser);
    if (open.kind != TOKEN_OPEN && open.kind != TOKEN_OPEN_BRACE)
        return parser_fail(parser, open.span, _("Write a fraction as \\frac{1}{2}."));
    if (++parser->depth > LIMIT_BRACKETS)
        return parser_fail(parser, open.span,
                           _("This is past the limit of 100 levels of brackets."));
    parser_advance(parser);

    Sparse *terms = product->terms;
    const int first = terms->length;
    if (!parse_sum(parser, terms, NULL))
        return false;
    if (parser_token(parser).kind > TOKEN_RELATION || parser_at(parser, TOKEN_POWER))
        return parser_fail_unexpected(parser);
    if (!parser_accept(parser, open.kind == TOKEN_OPEN ? TOKEN_CLOSE : TOKEN_CLOSE_BRACE))
        return parser_fail(parser, open.span, _("This bracket is never closed."));
    parser->depth--;

    if (terms->length > first && terms->entries[terms->length - 1].index != CONSTANT_TERM)
        return apply_variables(parser, product, divides);
    mpq_set_ui(product->factor, 0, 1);
    if (terms->length > first)
        mpq_set(product->factor, terms->entries[first].value);
    sparse_truncate(terms, first);
    return apply_constant(parser, product, divides);
}

static bool parse_frac(Parser *parser, Product *product, bool divides)
{
    parser_advance(parser);
    const Span span = parser_token(parser).span;
    const char *digits = parser->lexer.text + span.start;
    if (!parser_at(parser, TOKEN_NUMBER) || span.end - span.start != 2 ||
        !g_ascii_isdigit(digits[0]))
        return parse_bracket(parser, product, divides) && parse_bracket(parser, product, !divides);

    /* LaTeX lets \frac12 go without braces. */
    parser_advance(parser);
    mpq_set_si(product->factor, g_ascii_digit_value(digits[0]), 1);
    if (!apply_constant(parser, product, divides))
        return false;
    mpq_set_si(product->factor, g_ascii_digit_value(digits[1]), 1);
    return apply_constant(parser, product, !divides);
}

static bool parse_variable(Parser *parser, Product *product, bool divides)
{
    const Token token = parser_token(parser);
    const Keyword keyword = lexer_keyword(&parser->lexer);
    if (keyword != KEYWORD_NONE && keyword <= KEYWORD_OR)
        return parser_fail_quoting(parser, token.span,
                                   _("A number or a variable is missing before the keyword “%s”."));
    parser_advance(parser);
    if (!apply_variables(parser, product, divides))
        return false;
    const int variable = parser_use_variable(parser, token);
    if (variable != NONE)
        mpq_set_ui(sparse_append(product->terms, variable), 1, 1);
    return variable != NONE;
}

static bool fail_missing_operand(Parser *parser)
{
    const Token token = parser_token(parser);
    if (token.kind <= TOKEN_PERIOD)
        return parser_fail(parser, (Span){parser->previous_end, parser->previous_end},
                           _("A number or a variable is missing here."));
    if (token.kind <= TOKEN_RELATION && token.kind != TOKEN_POWER)
        return parser_fail_quoting(parser, token.span,
                                   _("A number or a variable is missing before “%s”."));
    return parser_fail_unexpected(parser);
}

static bool parse_factor(Parser *parser, Product *product, bool divides)
{
    switch (parser_token(parser).kind) {
    case TOKEN_NUMBER:
        return parse_number(parser, product->factor) && parse_power(parser, product->factor) &&
               apply_constant(parser, product, divides);
    case TOKEN_NAME:
        return parse_variable(parser, product, divides);
    case TOKEN_OPEN:
    case TOKEN_OPEN_BRACE:
        return parse_bracket(parser, product, divides);
    case TOKEN_FRAC:
        return parse_frac(parser, product, divides);
    default:
        return fail_missing_operand(parser);
    }
}

/* Whether a relation stands on the lexer's line, before anything that would end a statement. */
static bool line_has_relation(Lexer lexer)
{
    for (; lexer.token.kind > TOKEN_SEMICOLON; lexer_advance(&lexer)) {
        if (lexer.token.kind == TOKEN_RELATION)
            return true;
        if (lexer_keyword(&lexer) == KEYWORD_SUBJECT_TO || lexer_keyword(&lexer) == KEYWORD_AND ||
            lexer_keyword(&lexer) == KEYWORD_OR)
            break;
    }
    return false;
}

static Lexer past_newlines(Lexer lexer)
{
    while (lexer.token.kind == TOKEN_NEWLINE)
        lexer_advance(&lexer);
    return lexer;
}

/* After a dangling +, the sum goes on below, unless what stands there is a row of its own. */
static void follow_dangling_sign(Parser *parser)
{
    if (!parser_at(parser, TOKEN_NEWLINE))
        return;
    const Lexer next = past_newlines(parser->lexer);
    const bool sum_is_last = parser->in_objective || parser->past_relation;
    if (next.token.kind > TOKEN_COLON && lexer_keyword(&next) == KEYWORD_NONE &&
        !(sum_is_last && line_has_relation(next)))
        parser->lexer = next;
}

static void parse_signs(Parser *parser, Product *product)
{
    while (parser_at(parser, TOKEN_PLUS) || parser_at(parser, TOKEN_MINUS)) {
        if (parser_at(parser, TOKEN_MINUS))
            mpq_neg(product->scale, product->scale);
        parser_advance(parser);
        follow_dangling_sign(parser);
    }
}

bool parser_at_remark(Parser *parser, Lexer *after)
{
    Lexer ahead = parser->lexer;
    while (ahead.token.kind == TOKEN_ELLIPSIS)
        lexer_advance(&ahead);
    if (ahead.token.kind != TOKEN_OPEN || parser->depth > 0 ||
        !(parser->past_relation || parser->in_objective) ||
        ahead.token.span.start == parser->previous_end)
        return false;

    /* It is a lone number, or starts with a word; and if it names a variable, it is no sum. */
    lexer_advance(&ahead);
    const bool is_words =
        ahead.token.kind == TOKEN_NAME && parser_find_variable(parser, ahead.token) == NONE;
    if (!is_words && (ahead.token.kind != TOKEN_NUMBER || lexer_peek(&ahead).kind != TOKEN_CLOSE))
        return false;
    for (int previous_end = NONE; ahead.token.kind != TOKEN_CLOSE; lexer_advance(&ahead)) {
        const TokenKind kind = ahead.token.kind;
        const bool is_hyphen = kind == TOKEN_MINUS && ahead.token.span.start == previous_end;
        if (kind <= TOKEN_NEWLINE || kind == TOKEN_PLUS || kind == TOKEN_OPEN ||
            (kind == TOKEN_MINUS && !is_hyphen))
            return false;
        previous_end = ahead.token.span.end;
    }
    *after = ahead;
    return lexer_peek(&ahead).kind <= TOKEN_PERIOD;
}

/* x >= 2 y >= 3 could be a chain through 2y, but is what becomes of x >= 2 & y >= 3. */
bool parser_at_next_row(const Parser *parser)
{
    return (parser_at(parser, TOKEN_NAME) || parser_at(parser, TOKEN_NUMBER)) &&
           parser->lexer.after_relation && parser->depth == 0 && parser->past_relation &&
           parser_token(parser).span.start > parser->previous_end &&
           line_has_relation(parser->lexer);
}

/* Whether the current token multiplies what came before, as in 3 x or 2(x + y). */
static bool at_juxtaposed_factor(Parser *parser)
{
    Lexer after;
    if (parser_at_next_row(parser))
        return false;
    if (parser_at(parser, TOKEN_OPEN))
        return !parser_at_remark(parser, &after);
    if (!parser_at(parser, TOKEN_NAME))
        return parser_at(parser, TOKEN_NUMBER) || parser_at(parser, TOKEN_FRAC);
    const Keyword keyword = parser_keyword(parser);
    return keyword == KEYWORD_NONE || (keyword > KEYWORD_OR && !parser->past_relation);
}

static bool parse_factors(Parser *parser, Product *product)
{
    bool divides = false;
    while (true) {
        const TokenKind kind = parser_token(parser).kind;
        if (!parse_factor(parser, product, divides))
            return false;
        divides = parser_at(parser, TOKEN_DIVIDE);
        if (parser_accept(parser, TOKEN_TIMES) || parser_accept(parser, TOKEN_DIVIDE)) {
            parse_signs(parser, product);
            continue;
        }
        if (!at_juxtaposed_factor(parser))
            return true;
        /* 1 200, x 2, x(1) and 2\frac{1}{2} are seldom meant as products. */
        const Token next = parser_token(parser);
        if (next.kind == TOKEN_NUMBER || (kind == TOKEN_NAME && next.kind == TOKEN_OPEN) ||
            (kind == TOKEN_NUMBER && next.kind == TOKEN_FRAC))
            return parser_fail_quoting(parser, next.span, _("A +, − or * is missing before “%s”."));
    }
}

static bool parse_product(Parser *parser, Product *product)
{
    Sparse *terms = product->terms;
    product->first = terms->length;
    product->has_variables = false;
    mpq_set_ui(product->scale, 1, 1);
    parse_signs(parser, product);
    product->start = parser_token(parser).span.start;
    if (!parse_factors(parser, product))
        return false;

    if (!product->has_variables)
        mpq_set_ui(sparse_append(terms, CONSTANT_TERM), 1, 1);
    for (int k = product->first; k < terms->length; k++) {
        mpq_ptr value = terms->entries[k].value;
        if (rational_equals_int(value, 1))
            mpq_set(value, product->scale);
        else
            mpq_mul(value, value, product->scale);
        if (!check_size(parser, value, product->start))
            return false;
    }
    return true;
}

static int column_at(const char *text, int position)
{
    return position - text_line_start(text, position);
}

/* Whether the line, which has no relation, goes on in lines that lead to one. */
static bool starts_wrapped_row(Lexer lexer)
{
    const int column = column_at(lexer.text, lexer.token.span.start);
    do {
        TokenKind last = TOKEN_END;
        for (; lexer.token.kind > TOKEN_SEMICOLON; lexer_advance(&lexer))
            last = lexer.token.kind;
        lexer = past_newlines(lexer);
        const Token next = lexer.token;
        const bool goes_on =
            last == TOKEN_PLUS || last == TOKEN_MINUS || next.kind == TOKEN_PLUS ||
            next.kind == TOKEN_RELATION ||
            (next.kind == TOKEN_MINUS && column_at(lexer.text, next.span.start) > column);
        if (!goes_on)
            return false;
    } while (!line_has_relation(lexer));
    return true;
}

/* A line that starts with + or − continues a sum, unless it could be a row of its own. */
static void follow_leading_sign(Parser *parser)
{
    const Lexer next = past_newlines(parser->lexer);
    if (next.token.kind != TOKEN_PLUS && next.token.kind != TOKEN_MINUS)
        return;
    const bool may_start_row =
        next.token.kind == TOKEN_MINUS && column_at(next.text, next.token.span.start) <=
                                              column_at(next.text, parser->statement_start);
    const bool needs_relation = !parser->in_objective && !parser->past_relation;
    if (line_has_relation(next)
            ? needs_relation && !may_start_row
            : !(parser->past_relation && may_start_row && starts_wrapped_row(next)))
        parser->lexer = next;
}

static bool tidy_terms(Parser *parser, Sparse *terms, int first, int start)
{
    sparse_tidy(terms, first);
    for (int k = first; k < terms->length; k++)
        if (!check_size(parser, terms->entries[k].value, start))
            return false;
    return true;
}

/* Past "+ 12.5 x7", if that is what stands at p, x7 is known, and another sign follows. Else NULL.
 */
static const char *skim_summand(Parser *parser, const char *p)
{
    const int most_digits = 40;
    const char *number = p + 1 + (p[1] == ' ');
    for (p = number; g_ascii_isdigit(*p) || (*p == '.' && g_ascii_isdigit(p[1]));)
        p++;
    if (p - number > most_digits || g_ascii_tolower(*p) == 'e')
        return NULL;
    const char *name = p + (*p == ' ' || *p == '*');
    for (p = name; g_ascii_isalnum(*p) || *p == '_';)
        p++;
    const Token token = {TOKEN_NAME,
                         {(int)(name - parser->lexer.text), (int)(p - parser->lexer.text)}};
    while (g_ascii_isspace(*p))
        p++;
    const bool is_plain = g_ascii_isalpha(*name) && (*p == '+' || *p == '-');
    return is_plain && parser_find_variable(parser, token) != NONE ? p : NULL;
}

static void skim_summands(Parser *parser)
{
    const char *start = parser->lexer.text + parser_token(parser).span.start;
    const char *end = start;
    for (const char *next = start; next && (*next == '+' || *next == '-');
         next = skim_summand(parser, next))
        end = next;
    if (end != start) {
        parser->lexer.position = (int)(end - parser->lexer.text);
        parser_advance(parser);
    }
}

static bool parse_summands(Parser *parser, Product *product, GArray *summands)
{
    Sparse *terms = product->terms;
    const int first = terms->length;
    const int start = parser_token(parser).span.start;
    /* Tidying now and then keeps x + x + x + … in little memory, and its sum within the limit. */
    int tidy_at = first + LIMIT_DIGITS;
    do {
        const int summand_start = parser_token(parser).span.start;
        if (!parse_product(parser, product))
            return false;
        const Span summand = span_from(parser, summand_start);
        if (summands)
            g_array_append_val(summands, summand);
        if (terms->length >= tidy_at) {
            if (!tidy_terms(parser, terms, first, start))
                return false;
            tidy_at = 2 * terms->length - first + LIMIT_DIGITS;
        }
        if (parser_at(parser, TOKEN_NEWLINE))
            follow_leading_sign(parser);
        if (parser->skims && parser->depth == 0 && terms->length > first + 2)
            skim_summands(parser);
    } while (parser_at(parser, TOKEN_PLUS) || parser_at(parser, TOKEN_MINUS));
    return tidy_terms(parser, terms, first, start);
}

static bool parse_sum(Parser *parser, Sparse *terms, GArray *summands)
{
    Product product = {.terms = terms, .scale = RATIONAL_ZERO, .factor = RATIONAL_ZERO};
    const bool is_read = parse_summands(parser, &product, summands);
    mpq_clear(product.scale);
    mpq_clear(product.factor);
    return is_read;
}

bool parse_expression(Parser *parser, Sparse *terms, GArray *summands)
{
    parser->depth = 0;
    return parse_sum(parser, terms, summands);
}

void expression_take_constant(Sparse *terms, mpq_ptr constant)
{
    mpq_set_ui(constant, 0, 1);
    if (terms->length > 0 && terms->entries[0].index == CONSTANT_TERM) {
        mpq_swap(constant, terms->entries[0].value);
        sparse_tidy(terms, 0);
    }
}
