/* Statements about variables: rows, chains like 1 <= x + y <= 4, lists like x, y >= 0, and
 * declarations like x, y integer. */
#include "language/parse/parser.h"

#include <string.h>

static bool is_member(const Node *side)
{
    return side->kind == NODE_PRODUCT && !side->first->next &&
           side->span.start == side->first->span.start &&
           (side->first->kind == NODE_NAME || side->first->kind == NODE_SUBSCRIPT);
}

/* In "A & x &<= b" it only parts two cells. */
bool parser_at_ampersand(Parser *parser)
{
    const char *before = parser->lexer.text + parser->previous.span.start;
    return parser_token(parser).gap == GAP_CELL && parser_at(parser, TOKEN_NAME) &&
           parser->context.depth == 0 && !parser->statement.is_past_relation &&
           !parser->statement.is_objective &&
           g_ascii_isupper(*before) == g_ascii_isupper(*lexer_spelling(&parser->lexer)) &&
           !keyword_is_declaration(parser_token(parser).phrase.keyword) &&
           parser_sees_list(parser, parser->lexer);
}

static bool at_next_member(Parser *parser)
{
    const Keyword keyword = parser_token(parser).phrase.keyword;
    const Lexer next = lexer_next(parser->lexer);
    const bool has_separator =
        parser_at(parser, TOKEN_COMMA) || keyword == KEYWORD_AND || keyword == KEYWORD_AND_LETTER;
    /* In "x, real >= 0" and "x, bin integer" the word is a variable after all. */
    const bool is_declaration = keyword_is_declaration(next.token.phrase.keyword) &&
                                lexer_peek(&next).kind != TOKEN_COMMA &&
                                !keyword_is_declaration(lexer_peek(&next).phrase.keyword) &&
                                parser_at_declaration(parser, parser->lexer);
    return parser_at(parser, TOKEN_ELLIPSIS) || parser_at_ampersand(parser) ||
           (has_separator && !is_declaration &&
            !(parser->statement.is_past_relation && parser_at_quantifier(parser, parser->lexer)));
}

/* The 2 of x1,2 >= 0 is x2. */
static Node *take_short_member(Parser *parser, const Node *first)
{
    lexer_cut_at_comma(&parser->lexer);
    g_autofree char *name = g_strdup_printf(
        "%.*s%.*s", (int)strcspn(first->symbol->name, G_CSET_DIGITS), first->symbol->name,
        token_length(parser_token(parser)), lexer_spelling(&parser->lexer));
    Symbol *symbol = syntax_intern(parser->syntax, name);
    if (symbol->n_uses == 0)
        return parser_fail_missing(parser, _("A variable is missing here."));
    Node *member = parser_take(parser, NODE_NAME);
    member->symbol = symbol;
    symbol->n_uses++;
    return member;
}

static Node *parse_list(Parser *parser, Node *first)
{
    if (!first || !is_member(first) || !at_next_member(parser))
        return first;
    Node *list = parser_wrap(parser, NODE_LIST, first);
    while (list && (list->first->kind == NODE_DOTS || at_next_member(parser))) {
        const bool has_comma = parser_accept(parser, TOKEN_COMMA) || parser_at_ampersand(parser);
        const Phrase phrase = parser_token(parser).phrase;
        if ((phrase.keyword == KEYWORD_AND || phrase.keyword == KEYWORD_AND_LETTER) &&
            (phrase.is_reserved || (!has_comma && list->first->kind != NODE_DOTS)))
            parser_skip(parser);
        parser_skip_newlines(parser);
        if (parser_at(parser, TOKEN_ELLIPSIS) && list->first->kind != NODE_DOTS)
            parser_add(parser, list, parser_take(parser, NODE_DOTS));
        else if (parser_at(parser, TOKEN_NAME))
            list = parser_add(parser, list, parse_factor(parser));
        else if (parser_at(parser, TOKEN_NUMBER) && parser_token(parser).gap == GAP_NONE &&
                 first->first->kind == NODE_NAME &&
                 strpbrk(first->first->symbol->name, G_CSET_DIGITS))
            list = parser_add(parser, list, take_short_member(parser, first->first));
        else
            return parser_fail_missing(parser, _("A variable is missing here."));
    }
    return parser_close(parser, list);
}

static Lexer past_member(Lexer lexer)
{
    lexer_advance(&lexer);
    return lexer.token.kind == TOKEN_OPEN && lexer.token.gap == GAP_NONE ? lexer_past_item(lexer)
                                                                         : lexer;
}

/* Whether the list here, on the right of a relation, is that in 0 <= x, y or in 0 <= x, y <= 5.
 * It is not that in x <= y, y <= 5 or in 0 <= x, y >= 2, where the comma ends a row. */
static bool at_right_hand_list(Parser *parser, Relation relation)
{
    Lexer ahead = parser->lexer;
    if (parser->statement.has_variables || ahead.token.kind != TOKEN_NAME ||
        past_member(ahead).token.kind != TOKEN_COMMA)
        return false;
    while (ahead.token.kind == TOKEN_NAME && past_member(ahead).token.kind == TOKEN_COMMA)
        ahead = lexer_next(past_member(ahead));
    const Keyword keyword = parser_keyword_at(parser, &ahead);
    if (ahead.token.kind != TOKEN_NAME || ahead.token.phrase.is_reserved ||
        keyword_is_declaration(keyword) || (keyword != KEYWORD_NONE && keyword <= KEYWORD_END))
        return ahead.token.kind == TOKEN_ELLIPSIS;
    const Token after = past_member(ahead).token;
    return token_ends_statement(after) ||
           (after.kind == TOKEN_RELATION && after.relation == relation &&
            relation != RELATION_EQUAL);
}

static bool at_relation(const Lexer *lexer)
{
    return lexer->token.kind == TOKEN_RELATION ||
           (lexer->token.kind == TOKEN_OPEN &&
            lexer_past_newlines(lexer_next(*lexer)).token.kind == TOKEN_RELATION);
}

/* One relation, or a column of them with or without brackets. */
static Node *parse_relations(Parser *parser)
{
    const Token open = parser_token(parser);
    const Lexer next = lexer_next(parser->lexer);
    if (open.kind == TOKEN_RELATION &&
        (next.token.kind != TOKEN_NEWLINE || lexer_peek(&next).kind != TOKEN_RELATION))
        return parser_take_relation(parser);
    Node *column = parser_open(parser, NODE_RELATIONS);
    parser_accept(parser, TOKEN_OPEN);
    while (lexer_past_newlines(parser->lexer).token.kind == TOKEN_RELATION) {
        parser_skip_newlines(parser);
        parser_add(parser, column, parser_take_relation(parser));
        if (!parser_accept(parser, TOKEN_COMMA))
            parser_accept(parser, TOKEN_SEMICOLON);
    }
    return open.kind != TOKEN_OPEN || parser_leave(parser, open, parser->context)
               ? parser_close(parser, column)
               : NULL;
}

static Node *parse_right_side(Parser *parser, const Node *relation, bool is_first_link)
{
    if (is_first_link && token_is_equals(parser->previous) && lexer_at_table(parser->lexer))
        return parse_table(parser);
    const Lexer below = lexer_past_newlines(parser->lexer);
    const bool is_below = below.token.kind == TOKEN_OPEN || below.token.kind == TOKEN_NUMBER;
    if (parser_at(parser, TOKEN_NEWLINE) && is_below &&
        (lexer_at_environment(&below) || !parser_sees_relation(parser, below)))
        parser_skip_newlines(parser);
    if (token_ends_statement(parser_token(parser)))
        return parser_fail(parser, relation->span, _("The right-hand side is missing after “%s”."));
    const bool is_list = at_right_hand_list(parser, relation->relation);
    Node *side = parse_side(parser);
    return is_list ? parse_list(parser, side) : side;
}

static void note_side(Parser *parser, const Node *side)
{
    parser->statement.has_list |= side->kind == NODE_LIST || side->kind == NODE_ALL_VARIABLES;
    parser->statement.has_subject |= is_member(side) || parser->statement.has_list;
}

static Node *parse_links(Parser *parser, Node *chain)
{
    const Relation direction = parser_token(parser).relation;
    for (bool is_first = true; chain && at_relation(&parser->lexer); is_first = false) {
        if (parser_token(parser).relation * direction < 0)
            return parser_fail(
                parser, parser_token(parser).span,
                _("A chain runs one way, as in 1 <= x <= 4. Separate two rows with a "
                  "comma or a new line."));
        note_side(parser, chain->first);
        Node *relation = parse_relations(parser);
        parser->statement.is_past_relation = true;
        parser->statement.has_variables_on_left = parser->statement.has_variables;
        chain = parser_add(parser, chain, relation);
        chain =
            chain ? parser_add(parser, chain, parse_right_side(parser, relation, is_first)) : NULL;
    }
    return chain;
}

static Node *parse_subject(Parser *parser)
{
    return parser_token(parser).phrase.keyword == KEYWORD_ALL_VARIABLES
               ? parser_take(parser, NODE_ALL_VARIABLES)
               : parse_list(parser, parse_side(parser));
}

static Node *parse_chain(Parser *parser)
{
    Node *chain = parser_wrap(parser, NODE_CHAIN, parse_subject(parser));
    if (chain)
        note_side(parser, chain->first);
    if (!chain || parser_at_declaration(parser, parser->lexer))
        return parser_close(parser, chain);
    const Lexer next = lexer_next(parser->lexer);
    if (parser_at(parser, TOKEN_NEWLINE) && at_relation(&next))
        parser_skip(parser);
    if (at_relation(&parser->lexer))
        return parser_close(parser, parse_links(parser, chain));
    if (!token_ends_statement(parser_token(parser)))
        return parser_fail_unexpected(parser);
    return parser_fail(parser, parser_close(parser, chain)->span,
                       _("This needs <=, >= or = and a right-hand side."));
}

static bool is_line_of_names(Lexer lexer)
{
    while (lexer.token.kind == TOKEN_NAME && lexer_peek(&lexer).kind == TOKEN_COMMA)
        lexer = lexer_next(lexer_next(lexer));
    const Lexer after = lexer_next(lexer);
    const Token below = lexer_past_newlines(after).token;
    return lexer.token.kind == TOKEN_NAME && token_ends_statement(after.token) &&
           !token_is_sign(below) && below.kind != TOKEN_RELATION;
}

static bool at_leading_declaration(Parser *parser)
{
    if (!keyword_is_declaration(parser_keyword(parser)))
        return false;
    const Lexer next = lexer_next(parser->lexer);
    const Keyword second = next.token.phrase.keyword;
    if (next.token.kind == TOKEN_COLON)
        return is_line_of_names(lexer_next(next));
    /* "real, x >= 0" and "real free" are about a variable of that name. */
    if (next.token.kind == TOKEN_COMMA && parser_sees_list(parser, parser->lexer))
        return false;
    if (keyword_is_declaration(second) && parser_keyword(parser) < KEYWORD_NONNEGATIVE &&
        !parser_is_variable(parser, &next))
        return false;
    return (token_ends_statement(next.token) || token_closes(next.token) ||
            next.token.kind == TOKEN_NAME) &&
           !lexer_at_label(parser->lexer, NULL);
}

/* "integer x, y", or the "integer" alone that follows x, y >= 0. */
static Node *parse_leading_declaration(Parser *parser, Node *rows)
{
    do {
        const Keyword keyword = parser_token(parser).phrase.keyword;
        parser_add(parser, rows, parser_take(parser, NODE_DECLARATION))->first->keyword = keyword;
    } while (keyword_is_declaration(parser_keyword(parser)));
    parser_accept(parser, TOKEN_COLON);
    if (!parser_at(parser, TOKEN_NAME) || parser_at_quantifier(parser, parser->lexer))
        return rows;
    Node *chain = parser_wrap(parser, NODE_CHAIN, parse_subject(parser));
    if (chain && at_relation(&parser->lexer))
        chain = parse_links(parser, chain);
    return parser_add(parser, rows, parser_close(parser, chain));
}

/* "for t in 1..4: …" starts with its quantifier, but "for chairs: …" has a label. */
static bool at_leading_quantifier(Parser *parser)
{
    const Lexer index = lexer_next(parser->lexer);
    return (parser_at(parser, TOKEN_FOR_ALL) || parser_keyword(parser) == KEYWORD_FOR) &&
           (lexer_at_binding(index) || parser_at(parser, TOKEN_FOR_ALL) ||
            (parser_token(parser).phrase.is_reserved && token_length(index.token) == 1));
}

/* It may also have the next line to itself. */
static bool find_quantifier(Parser *parser)
{
    Lexer below = lexer_next(parser->lexer);
    if (parser_at(parser, TOKEN_NEWLINE) && parser->statement.subscripts != 0 &&
        parser_at_quantifier(parser, below)) {
        while (below.token.kind > TOKEN_NEWLINE && below.token.kind != TOKEN_COLON)
            lexer_advance(&below);
        if (below.token.kind != TOKEN_COLON)
            parser_skip(parser);
    }
    return parser_at_quantifier(parser, parser->lexer);
}

Node *parse_rows(Parser *parser)
{
    Node *rows = parser_open(parser, NODE_ROWS);
    if (at_leading_quantifier(parser)) {
        if (!parser_add(parser, rows, parse_quantifier(parser)))
            return NULL;
        rows->quantifier = rows->first;
        if (!parser_accept(parser, TOKEN_COLON))
            parser_accept(parser, TOKEN_COMMA);
        parser_skip_newlines(parser);
    }
    if (at_leading_declaration(parser))
        rows = parse_leading_declaration(parser, rows);
    else if ((rows = parse_labels(parser, rows)))
        rows = parser_add(parser, rows, parse_chain(parser));
    rows = parse_declarations(parser, rows);
    if (rows && !rows->quantifier && find_quantifier(parser) &&
        (rows = parser_add(parser, rows, parse_quantifier(parser)))) {
        rows->quantifier = rows->first;
        rows = parse_declarations(parser, rows);
    }
    return parser_close(parser, rows);
}
