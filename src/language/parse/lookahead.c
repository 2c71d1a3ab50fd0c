/* Where one row ends and the next begins, when the text does not say. */
#include "language/parse/parser.h"
#include "language/patch.h"

#include <string.h>

bool lexer_at_short_name(const Lexer *lexer)
{
    if (lexer->token.kind != TOKEN_NAME)
        return false;
    g_autoptr(GString) name = g_string_new(NULL);
    word_spell(lexer->text, lexer->token.span, name);
    const char *rest = g_utf8_next_char(name->str);
    return *rest == '_' || rest[strspn(rest, "0123456789'")] == '\0';
}

static bool starts_clause(Parser *parser, const Lexer *lexer, TokenKind previous)
{
    const Phrase phrase = lexer->token.phrase;
    if (phrase.is_reserved || lexer->token.kind == TOKEN_FOR_ALL)
        return true;
    if (previous != TOKEN_NAME && previous != TOKEN_NUMBER && previous != TOKEN_CLOSE)
        return false;
    const Keyword keyword = parser_keyword_at(parser, lexer);
    if (keyword == KEYWORD_WHERE || keyword == KEYWORD_AND || keyword == KEYWORD_SUBJECT_TO)
        return lexer_peek(lexer).kind == TOKEN_NAME || lexer_peek(lexer).kind == TOKEN_NUMBER;
    return (lexer->token.kind == TOKEN_NAME && lexer->token.gap != GAP_NONE &&
            (keyword == KEYWORD_FOR || parser->statement.subscripts != 0) &&
            parser_at_quantifier(parser, *lexer));
}

/* The relation, or else what ends the statement. */
static Lexer find_relation(Parser *parser, Lexer lexer)
{
    TokenKind previous = TOKEN_END;
    while (lexer.token.kind > TOKEN_SEMICOLON && lexer.token.kind != TOKEN_RELATION &&
           !starts_clause(parser, &lexer, previous)) {
        if (lexer.token.kind == TOKEN_OPEN &&
            lexer_past_newlines(lexer_next(lexer)).token.kind == TOKEN_RELATION)
            return lexer_past_newlines(lexer_next(lexer));
        previous = token_opens(lexer.token) ? TOKEN_CLOSE : lexer.token.kind;
        lexer = lexer_past_item(lexer);
    }
    return lexer;
}

bool parser_sees_relation(Parser *parser, Lexer lexer)
{
    return find_relation(parser, lexer).token.kind == TOKEN_RELATION;
}

static bool is_closed(Lexer lexer)
{
    lexer_advance(&lexer);
    while (lexer.token.kind > TOKEN_NEWLINE && lexer.token.kind != TOKEN_CLOSE)
        lexer = lexer_past_item(lexer);
    return lexer.token.kind == TOKEN_CLOSE;
}

/* Only a brace may be left open, as that of a system is. */
bool lexer_at_group(Lexer lexer)
{
    const bool is_brace = lexer.token.kind == TOKEN_OPEN_BRACE;
    if (!token_opens(lexer.token) || lexer_at_environment(&lexer))
        return false;
    const Lexer start = lexer;
    lexer_advance(&lexer);
    if (is_brace && lexer.token.kind == TOKEN_NEWLINE)
        return true;
    for (bool is_first = true; lexer.token.kind > TOKEN_NEWLINE && !token_closes(lexer.token);
         lexer = lexer_past_item(lexer), is_first = false) {
        const Token token = lexer.token;
        if (token.kind == TOKEN_RELATION || token.kind == TOKEN_ELEMENT_OF)
            return !is_first && (is_brace || is_closed(start));
        if (keyword_is_declaration(token.phrase.keyword) && token_closes(lexer_peek(&lexer)) &&
            (!is_first || keyword_is_discrete(token.phrase.keyword)))
            return true;
    }
    return false;
}

static int column_at(const char *text, int position)
{
    return position - text_line_start(text, position);
}

/* Whether the line, which has no relation, goes on in lines that lead to one. */
static bool starts_wrapped_row(Parser *parser, Lexer lexer)
{
    const int column = column_at(lexer.text, lexer.token.span.start);
    do {
        Token last = {0};
        for (; lexer.token.kind > TOKEN_SEMICOLON; lexer = lexer_past_item(lexer))
            last = lexer.token;
        lexer = lexer_past_newlines(lexer);
        const Token next = lexer.token;
        const bool goes_on =
            token_is_sign(last) || next.kind == TOKEN_PLUS || next.kind == TOKEN_RELATION ||
            (next.kind == TOKEN_MINUS && column_at(lexer.text, next.span.start) > column);
        if (!goes_on)
            return false;
    } while (!parser_sees_relation(parser, lexer));
    return true;
}

/* It does, unless that line could be a row of its own. */
bool parser_sees_wrapped_sum(Parser *parser)
{
    const Statement *statement = &parser->statement;
    const Lexer next = lexer_past_newlines(parser->lexer);
    if (!token_is_sign(next.token) || statement->is_definition)
        return false;
    const bool may_start_row =
        next.token.kind == TOKEN_MINUS &&
        column_at(next.text, next.token.span.start) <= column_at(next.text, statement->start);
    const bool needs_relation = !statement->is_objective && !statement->is_past_relation;
    if (parser->context.depth > 0)
        return true;
    if (!needs_relation && parser_at_bullet(parser, &next))
        return false;
    return parser_sees_relation(parser, next) ? needs_relation && !may_start_row
                                              : !(statement->is_past_relation && may_start_row &&
                                                  starts_wrapped_row(parser, next));
}

static bool sees_relation_from_here(Parser *parser)
{
    if (parser_token(parser).span.start < parser->no_relation_until)
        return false;
    const Token found = find_relation(parser, parser->lexer).token;
    if (found.kind != TOKEN_RELATION)
        parser->no_relation_until = found.span.start;
    return found.kind == TOKEN_RELATION;
}

bool parser_statement_has(Parser *parser, const Lexer *name)
{
    const Symbol *symbol = parser_find(parser, name);
    for (Lexer lexer = lexer_start(parser->lexer.text, parser->statement.start);
         symbol && lexer.token.span.end <= parser->previous.span.end; lexer_advance(&lexer))
        if (parser_find(parser, &lexer) == symbol)
            return true;
    return false;
}

/* In 2x + y <= 8 x, y >= 0, the x is no factor: it stands apart, or is in the row already. */
static bool at_signs_beside_row(Parser *parser)
{
    Lexer ahead = parser->lexer;
    int n_names = 0;
    for (; ahead.token.kind == TOKEN_NAME || ahead.token.kind == TOKEN_ELLIPSIS; n_names++) {
        lexer_advance(&ahead);
        if (ahead.token.kind != TOKEN_COMMA)
            break;
        lexer_advance(&ahead);
    }
    const bool is_declared = parser_at_declaration(parser, ahead);
    return parser_at(parser, TOKEN_NAME) &&
           (is_declared || (n_names > 0 && ahead.token.kind == TOKEN_RELATION)) &&
           (parser_token(parser).gap >= GAP_WIDE || parser_statement_has(parser, &parser->lexer));
}

/* In l <= A x <= u and b <= c' x <= d, the blank parts two factors. */
static bool follows_matrix(Parser *parser)
{
    const Token previous = parser->previous;
    const char *spelling = parser->lexer.text + previous.span.start;
    const Symbol *symbol = parser_find(parser, &(Lexer){parser->lexer.text, .token = previous});
    return (symbol && (symbol->is_defined || g_str_has_suffix(symbol->key, "'"))) ||
           previous.kind == TOKEN_TRANSPOSE ||
           (token_length(previous) == 1 && g_ascii_isupper(*spelling) &&
            g_ascii_islower(*lexer_spelling(&parser->lexer)));
}

/* x >= 2 y >= 3 could be a chain through 2y, but is what becomes of x >= 2 & y >= 3. */
bool parser_at_next_row(Parser *parser)
{
    const Statement *statement = &parser->statement;
    const Token token = parser_token(parser);
    if (parser->context.depth > 0 || token.gap == GAP_NONE || token.kind < TOKEN_NUMBER ||
        token.kind > TOKEN_OPEN || token.kind == TOKEN_PLUS)
        return false;
    if (token.gap == GAP_FORMULA && (statement->is_past_relation || statement->is_objective) &&
        (token.kind == TOKEN_NAME || sees_relation_from_here(parser)))
        return true;
    if (!statement->is_past_relation || !statement->has_variables_on_left)
        return false;
    if (token.kind == TOKEN_MINUS)
        return (token.gap >= GAP_WIDE || parser->previous.kind == TOKEN_NUMBER) &&
               lexer_peek(&parser->lexer).gap == GAP_NONE && sees_relation_from_here(parser);
    if (token.kind == TOKEN_SUM)
        return token.gap >= GAP_WIDE && sees_relation_from_here(parser);
    if ((token.kind != TOKEN_NAME && token.kind != TOKEN_NUMBER) ||
        (token.gap == GAP_BLANK && follows_matrix(parser)))
        return false;
    return sees_relation_from_here(parser) || at_signs_beside_row(parser);
}

bool parser_sees_list(Parser *parser, Lexer lexer)
{
    while (lexer.token.kind == TOKEN_NAME && lexer_peek(&lexer).kind == TOKEN_COMMA)
        lexer = lexer_next(lexer_next(lexer));
    const Lexer after = lexer_next(lexer);
    return lexer.token.kind == TOKEN_NAME &&
           (after.token.kind == TOKEN_RELATION || parser_at_declaration(parser, after));
}
