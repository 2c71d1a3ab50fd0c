/* let price = 30 in 0..60, let demand = [40 60 75], let plants = {north, south}. Without "let", a
 * matrix is parsed as a row, and the expansion finds that it is a definition. */
#include "language/parse/parser.h"

static Lexer past_defined_name(Lexer lexer)
{
    lexer_advance(&lexer);
    if (lexer.token.kind == TOKEN_POWER)
        return lexer_past_item(lexer_next(lexer));
    return lexer.token.kind == TOKEN_TRANSPOSE ? lexer_next(lexer) : lexer;
}

static bool at_name_and_equals(const Lexer *lexer)
{
    return lexer->token.kind == TOKEN_NAME && !lexer->token.phrase.is_reserved &&
           token_is_equals(lexer_peek(lexer));
}

bool lexer_at_let(Lexer lexer)
{
    const Lexer name = lexer_next(lexer);
    return lexer.token.phrase.keyword == KEYWORD_LET && at_name_and_equals(&name);
}

bool lexer_at_data(Lexer lexer)
{
    if (lexer.token.kind != TOKEN_NAME || !token_is_equals(past_defined_name(lexer).token))
        return false;
    const Lexer value = lexer_next(past_defined_name(lexer));
    const Token first = lexer_past_newlines(value).token;
    return token_opens(first) || lexer_at_table(value) ||
           (first.kind == TOKEN_NUMBER && token_ends_statement(lexer_peek(&value)));
}

bool lexer_at_set(Lexer lexer)
{
    if (lexer.token.kind != TOKEN_OPEN_BRACE) {
        while (lexer.token.kind > TOKEN_SEMICOLON && lexer.token.kind < TOKEN_ELLIPSIS &&
               lexer.token.phrase.keyword != KEYWORD_IN && lexer.token.kind != TOKEN_ELEMENT_OF)
            lexer = lexer_past_item(lexer);
        return lexer.token.kind == TOKEN_ELLIPSIS;
    }
    lexer_advance(&lexer);
    const Token second = lexer_peek(&lexer);
    return lexer_find_comma(&lexer) || second.kind == TOKEN_COMMA ||
           second.kind == TOKEN_ELLIPSIS || second.kind == TOKEN_CLOSE_BRACE;
}

Node *parse_definition(Parser *parser)
{
    g_assert(at_name_and_equals(&parser->lexer));
    Node *definition = parser_wrap(parser, NODE_DEFINITION, parser_take_name(parser));
    definition->first->symbol->is_defined = true;
    parser->statement.is_definition = true;
    parser_accept(parser, TOKEN_RELATION);
    const bool is_table = lexer_at_table(parser->lexer);
    if (token_opens(lexer_past_newlines(parser->lexer).token))
        parser_skip_newlines(parser);
    definition = parser_add(parser, definition,
                            is_table                      ? parse_table(parser)
                            : lexer_at_set(parser->lexer) ? parse_set(parser)
                                                          : parse_expression(parser));
    if (definition &&
        (parser_accept_keyword(parser, KEYWORD_IN) || parser_accept(parser, TOKEN_ELEMENT_OF)))
        definition = parser_add(parser, definition, parse_domain(parser));
    return parser_close(parser, definition);
}

Node *parse_definitions(Parser *parser, Node *text)
{
    if (!lexer_at_let(parser->lexer))
        return parser_fail(parser, parser_token(parser).span,
                           _("After “%s” come a name, = and a value, as in “let price = 30” or "
                             "“let demand = [40 60 75]”."));
    const int start = parser_token(parser).span.start;
    for (bool is_first = true; text; is_first = false) {
        const Lexer next = lexer_next(parser->lexer);
        const bool is_joined =
            parser_at(parser, TOKEN_COMMA) || parser_keyword(parser) == KEYWORD_AND;
        if (!is_first && !(is_joined && at_name_and_equals(&next)))
            break;
        parser_skip(parser);
        text = parser_add(parser, text, parse_definition(parser));
        if (text && is_first)
            text->first->span.start = start;
    }
    return text;
}
