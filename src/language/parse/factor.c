/* What a product is made of.
 *
 *     factor  = primary [ ^ script ] [ ᵀ ]
 *     primary = number [ % ] | name { [indices] } | bracket | \frac{…}{…} | |…| | function */
#include "language/number.h"
#include "language/parse/parser.h"

#include <string.h>

/* In x+y<=4,2x+y<=6 a second relation follows the comma, so the comma ends a row. */
static bool comma_ends_row(Parser *parser, int after)
{
    if (parser->context.depth > 0 || !parser->statement.has_variables_on_left)
        return false;
    Lexer ahead = lexer_start(parser->lexer.text, after);
    const TokenKind second = lexer_peek(&ahead).kind;
    if (second == TOKEN_OPEN || !parser_sees_relation(parser, ahead))
        return false;
    findings_notice(parser->findings, NOTICE_COMMA_SEPARATES, (Span){after - 1, after},
                    _("A comma between digits is read as the end of a row, since another "
                      "relation follows it."));
    return true;
}

static Node *parse_number(Parser *parser)
{
    const char *comma = lexer_find_comma(&parser->lexer);
    const int at_comma = comma ? (int)(comma - parser->lexer.text) : NONE;
    if (comma && (parser->context.commas_separate || comma_ends_row(parser, at_comma + 1)))
        lexer_cut(&parser->lexer, at_comma);
    else if (comma)
        parser->syntax->has_decimal_commas = true;
    Node *number = parser_take(parser, NODE_NUMBER);

    const bool is_mixed =
        parser_at(parser, TOKEN_NUMBER) && !parser->context.blanks_separate &&
        lpp_number_is_vulgar(lexer_spelling(&parser->lexer)) &&
        number->span.start + (int)strspn(parser->lexer.text + number->span.start, "0123456789") ==
            number->span.end;
    if (is_mixed)
        number = parser_close(parser, parser_add(parser, parser_wrap(parser, NODE_TERMS, number),
                                                 parser_take(parser, NODE_NUMBER)));
    /* A % that stands apart is likelier to start one of LaTeX's comments. */
    if (!parser_at(parser, TOKEN_PERCENT))
        return number;
    const Lexer next = lexer_next(parser->lexer);
    if (parser_token(parser).gap != GAP_NONE && *lexer_spelling(&parser->lexer) == '%' &&
        next.token.kind != TOKEN_OPEN && next.token.phrase.keyword != KEYWORD_OF &&
        !(lexer_at_short_name(&next) && parser_is_variable(parser, &next)))
        return number;
    parser_skip(parser);
    return parser_close(parser, parser_wrap(parser, NODE_PERCENT, number));
}

static bool at_subscript(const Parser *parser)
{
    const Token token = parser_token(parser);
    return token.gap == GAP_NONE &&
           ((token.kind == TOKEN_OPEN && *lexer_spelling(&parser->lexer) == '[') ||
            (token.kind == TOKEN_SUBSCRIPT && lexer_peek(&parser->lexer).kind == TOKEN_OPEN_BRACE));
}

static Node *parse_subscript(Parser *parser, Node *subscripted)
{
    parser_accept(parser, TOKEN_SUBSCRIPT);
    const Token open = parser_token(parser);
    const Context outer = parser->context;
    if (!parser_enter(parser, IN_INDICES))
        return NULL;
    do
        subscripted = parser_add(parser, subscripted, parse_expression(parser));
    while (subscripted && parser_accept(parser, TOKEN_COMMA));
    return subscripted && parser_leave(parser, open, outer) ? subscripted : NULL;
}

/* Copied from a PDF, s_{t-1} loses its braces. */
static void notice_lost_braces(Parser *parser, const Node *name)
{
    const char *end = parser->lexer.text + name->span.end;
    if (name->span.end - name->span.start > 2 && end[-2] == '_' && strchr(USUAL_INDICES, end[-1]) &&
        token_is_sign(parser_token(parser)) && parser_token(parser).gap == GAP_NONE &&
        parser->lexer.text[parser_token(parser).span.end] == '1')
        findings_notice(parser->findings, NOTICE_SUBSCRIPT,
                        (Span){name->span.start, parser_token(parser).span.end + 1},
                        _("In “%s”, the 1 is read as a number of its own. In a subscript it needs "
                          "braces, as in s_{t-1}."));
}

static Node *parse_name(Parser *parser)
{
    const Token token = parser_token(parser);
    if (token.phrase.is_reserved)
        return parser_fail(parser, token.span,
                           _("A number or a variable is missing before the keyword “%s”."));
    Node *name = parser_take_name(parser);
    parser_note_subscripts(parser, name->symbol->name, parser->context.in_indices);
    if (!parser->context.in_indices) {
        name->symbol->n_uses++;
        parser->statement.has_variables |= !name->symbol->is_defined;
    }
    notice_lost_braces(parser, name);
    if (!at_subscript(parser))
        return name;
    Node *subscripted = parser_wrap(parser, NODE_SUBSCRIPT, name);
    while (subscripted && at_subscript(parser))
        subscripted = parse_subscript(parser, subscripted);
    return parser_close(parser, subscripted);
}

/* LaTeX lets \frac12 go without braces. */
static Node *parse_part_of_fraction(Parser *parser)
{
    const Token token = parser_token(parser);
    if (token_opens(token))
        return parse_script(parser);
    if (token.kind != TOKEN_NUMBER || !g_ascii_isdigit(*lexer_spelling(&parser->lexer)))
        return parser_fail(parser, token.span, _("Write a fraction as \\frac{1}{2}."));
    lexer_cut(&parser->lexer, token.span.start + 1);
    return parser_take(parser, NODE_NUMBER);
}

static Node *parse_fraction(Parser *parser)
{
    Node *fraction = parser_open(parser, NODE_PRODUCT);
    parser_skip(parser);
    for (int part = 0; part < 2; part++)
        if (!parser_add(parser, fraction, parse_part_of_fraction(parser)))
            return NULL;
    fraction->first->is_divisor = true;
    return parser_close(parser, fraction);
}

static Node *parse_bars(Parser *parser)
{
    const Token open = parser_token(parser);
    const Context outer = parser->context;
    Node *function = parser_open(parser, NODE_FUNCTION);
    function->keyword = KEYWORD_ABS;
    return parser_enter(parser, (Context){.in_bars = true}) &&
                   parser_add(parser, function, parse_expression(parser)) &&
                   parser_leave(parser, open, outer)
               ? parser_close(parser, function)
               : NULL;
}

bool parser_at_function(Parser *parser, const Lexer *lexer)
{
    if (lexer->token.kind == TOKEN_SUM)
        return true;
    const Keyword keyword = lexer->token.phrase.keyword;
    if (keyword != KEYWORD_SUM && keyword != KEYWORD_ABS &&
        !(keyword_is_sense(keyword) && token_length(lexer->token) <= (int)strlen("\\max")))
        return false;
    const Token next = lexer_peek(lexer);
    const bool is_variable = parser_is_variable(parser, lexer);
    if (next.kind == TOKEN_OPEN)
        return !is_variable || (next.gap == GAP_NONE && lexer->text[next.span.start] == '(');
    return !is_variable && (next.kind == TOKEN_OPEN_BRACE || next.kind == TOKEN_SUBSCRIPT);
}

/* After its indices, a function takes the product that follows. Else its arguments are in brackets.
 */
static Node *parse_function(Parser *parser)
{
    const Token name = parser_token(parser);
    Node *function = parser_open(parser, NODE_FUNCTION);
    function->keyword = name.kind == TOKEN_SUM ? KEYWORD_SUM : name.phrase.keyword;
    parser->syntax->has_indices |= function->keyword == KEYWORD_SUM;
    if (++parser->statement.n_functions > LIMIT_BRACKETS)
        return parser_fail(parser, name.span,
                           _("This is past the limit of 100 levels of brackets."));
    parser_skip(parser);
    if (!parse_limits(parser, function))
        return NULL;
    if (function->first || name.kind == TOKEN_SUM) {
        parser_skip_newlines(parser);
        function = parser_add(parser, function, parse_product(parser));
    } else {
        function = parse_arguments(parser, function);
    }
    parser->statement.n_functions--;
    return parser_close(parser, function);
}

static Node *fail_missing_operand(Parser *parser)
{
    const Token token = parser_token(parser);
    if (token_ends_statement(token))
        return parser_fail_missing(parser, _("A number or a variable is missing here."));
    if (token.kind == TOKEN_INFINITY)
        return parser_fail(parser, token.span, _("“%s” can only be a whole side of a relation."));
    if (token.kind <= TOKEN_RELATION && token.kind != TOKEN_POWER)
        return parser_fail(parser, token.span, _("A number or a variable is missing before “%s”."));
    return parser_fail_unexpected(parser);
}

/* sum_j and max_i are names, unless something follows for them to go through. */
static bool part_function_from_index(Parser *parser)
{
    const char *word = lexer_spelling(&parser->lexer);
    const Token token = parser_token(parser);
    if (token_length(token) != (int)strlen("sum_j") || word[3] != '_')
        return false;
    const Keyword keyword = g_str_has_prefix(word, "sum")   ? KEYWORD_SUM
                            : g_str_has_prefix(word, "max") ? KEYWORD_MAXIMIZE
                            : g_str_has_prefix(word, "min") ? KEYWORD_MINIMIZE
                                                            : KEYWORD_NONE;
    const Token next = lexer_peek(&parser->lexer);
    const bool has_term = (next.kind == TOKEN_NAME && next.phrase.keyword == KEYWORD_NONE) ||
                          (next.kind == TOKEN_BAR && !parser->context.in_bars) ||
                          (token_opens(next) && strchr(USUAL_INDICES, word[4]));
    if (keyword == KEYWORD_NONE || !has_term || parser_is_variable(parser, &parser->lexer))
        return false;
    lexer_cut(&parser->lexer, token.span.start + (int)strlen("sum"));
    parser->lexer.token.phrase.keyword = keyword;
    return true;
}

static Node *parse_primary(Parser *parser)
{
    if (part_function_from_index(parser) || parser_at_function(parser, &parser->lexer))
        return parse_function(parser);
    switch (parser_token(parser).kind) {
    case TOKEN_NUMBER:
        return parse_number(parser);
    case TOKEN_NAME:
        return parse_name(parser);
    case TOKEN_OPEN:
    case TOKEN_OPEN_BRACE:
        return parse_bracket(parser);
    case TOKEN_FRAC:
        return parse_fraction(parser);
    case TOKEN_BAR:
        return parse_bars(parser);
    default:
        return fail_missing_operand(parser);
    }
}

/* Whether ^T, ^{\top} or its like stands here. A t may be an exponent, so it is left for a power.
 */
static bool at_raised_transpose(Parser *parser, const Node *base)
{
    Lexer ahead = lexer_next(parser->lexer);
    if (ahead.token.kind == TOKEN_OPEN_BRACE)
        lexer_advance(&ahead);
    const bool is_one =
        base->span.end - base->span.start == 1 && parser->lexer.text[base->span.start] == '1';
    return ahead.token.kind == TOKEN_TRANSPOSE ||
           (ahead.token.kind == TOKEN_NAME && *lexer_spelling(&ahead) == 'T' &&
            (base->kind != NODE_NUMBER || is_one) &&
            !(token_length(ahead.token) == 1 && parser_is_variable(parser, &ahead)));
}

/* Copied from a PDF, (4, 6)ᵀ is (4, 6)T. */
static bool at_plain_transpose(Parser *parser, const Node *base)
{
    return base->kind == NODE_MATRIX && parser_token(parser).gap == GAP_NONE &&
           token_length(parser_token(parser)) == 1 && *lexer_spelling(&parser->lexer) == 'T' &&
           !parser_is_variable(parser, &parser->lexer) && parser->statement.is_past_relation;
}

static Node *parse_transpose(Parser *parser, Node *base)
{
    Node *transpose = parser_wrap(parser, NODE_TRANSPOSE, base);
    parser->syntax->has_matrices = parser->syntax->has_transposes = true;
    parser_accept(parser, TOKEN_POWER);
    const Token open = parser_token(parser);
    const bool is_braced = parser_accept(parser, TOKEN_OPEN_BRACE);
    if (parser_at(parser, TOKEN_NAME))
        lexer_cut(&parser->lexer, parser_token(parser).span.start + 1);
    parser->lexer.token.kind = TOKEN_TRANSPOSE;
    parser_skip(parser);
    return !is_braced || parser_leave(parser, open, parser->context)
               ? parser_close(parser, transpose)
               : NULL;
}

Node *parse_factor(Parser *parser)
{
    Node *base = parse_primary(parser);
    if (base && (parser_at(parser, TOKEN_TRANSPOSE) || at_plain_transpose(parser, base)))
        return parse_transpose(parser, base);
    if (!base || !parser_at(parser, TOKEN_POWER) || (guchar)*lexer_spelling(&parser->lexer) >= 0x80)
        return base;
    if (at_raised_transpose(parser, base))
        return parse_transpose(parser, base);
    Node *power = parser_wrap(parser, NODE_POWER, base);
    parser_skip(parser);
    return parser_close(parser, parser_add(parser, power, parse_script(parser)));
}
