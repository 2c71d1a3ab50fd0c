/* Sets: [ { ] expression { (, | … | to) expression } [ } ] */
#include "language/parse/parser.h"

static bool at_dots(const Parser *parser)
{
    const Token token = parser_token(parser);
    return token.kind == TOKEN_ELLIPSIS || token.phrase.keyword == KEYWORD_TO ||
           (token.kind == TOKEN_COLON && token.gap == GAP_NONE &&
            parser->previous.kind == TOKEN_NUMBER && lexer_peek(&parser->lexer).gap == GAP_NONE &&
            lexer_peek(&parser->lexer).kind > TOKEN_NEWLINE);
}

/* In "i = 1, 2, 3 x + y <= 4" and in "i in I, j in J", the last comma starts something else. */
static bool comma_continues_set(const Parser *parser, const Node *set)
{
    const Lexer next = lexer_next(parser->lexer);
    const Node *last = set->first;
    if (last->kind == NODE_DOTS || next.token.kind == TOKEN_ELLIPSIS)
        return true;
    const Token after = lexer_peek(&next);
    const bool is_whole =
        after.kind <= TOKEN_COLON || token_closes(after) || after.kind == TOKEN_ELLIPSIS ||
        after.kind == TOKEN_FOR_ALL ||
        (after.phrase.keyword >= KEYWORD_AND && after.phrase.keyword != KEYWORD_IN &&
         after.phrase.keyword != KEYWORD_AND_LETTER);
    if (next.token.kind == TOKEN_NUMBER)
        return is_whole || (after.kind == TOKEN_NAME && after.gap >= GAP_WIDE);
    return next.token.kind == TOKEN_NAME && is_whole && !node_holds(last, NODE_NUMBER) &&
           !parser_at_subscript_letter(parser, &next) && !lexer_at_binding(next) &&
           lexer_past_names(next).token.kind != TOKEN_RELATION &&
           !keyword_is_declaration(lexer_past_names(next).token.phrase.keyword) &&
           !keyword_is_declaration(next.token.phrase.keyword);
}

static Node *parse_members(Parser *parser, Node *set, bool is_braced)
{
    while (parser_add(parser, set,
                      at_dots(parser) && set->first ? parser_take(parser, NODE_DOTS)
                                                    : parse_expression(parser))) {
        if (parser_at(parser, TOKEN_COMMA) && (is_braced || comma_continues_set(parser, set))) {
            parser_skip(parser);
            parser_skip_newlines(parser);
        } else if (set->first->kind == NODE_DOTS
                       ? parser_at(parser, TOKEN_CLOSE_BRACE) ||
                             parser_token(parser).kind <= TOKEN_NEWLINE
                       : !at_dots(parser) &&
                             !(is_braced && parser_accept(parser, TOKEN_SEMICOLON))) {
            return set;
        }
    }
    return NULL;
}

Node *parse_set(Parser *parser)
{
    const Token open = parser_token(parser);
    const Context outer = parser->context;
    Node *set = parser_open(parser, NODE_SET);
    if (open.kind == TOKEN_OPEN_BRACE)
        return parser_enter(parser, IN_INDICES) && parse_members(parser, set, true) &&
                       parser_leave(parser, open, outer)
                   ? parser_close(parser, set)
                   : NULL;
    parser->context = IN_INDICES;
    parser->context.depth = outer.depth + 1;
    set = parse_members(parser, set, false);
    parser->context = outer;
    return parser_close(parser, set);
}
