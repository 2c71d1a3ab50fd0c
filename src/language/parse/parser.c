#include "language/parse/parser.h"

#include "language/patch.h"

Parser parser_start(Findings *findings)
{
    return (Parser){.lexer = lexer_start(findings->text, 0),
                    .syntax = syntax_new(findings->text),
                    .findings = findings,
                    .name = g_string_new(NULL)};
}

Syntax *parser_finish(Parser *parser, Node *root)
{
    g_autoptr(Syntax) syntax = parser->syntax;
    g_string_free(parser->name, TRUE);
    if (root && !parser_at(parser, TOKEN_END))
        parser_fail_unexpected(parser);
    if (parser->findings->error)
        return NULL;
    g_assert(root && parser->n_loose == 1);
    syntax->root = root;
    return g_steal_pointer(&syntax);
}

static void advance(Parser *parser)
{
    if (!parser_at(parser, TOKEN_NEWLINE))
        parser->previous = parser_token(parser);
    lexer_advance(&parser->lexer);
}

void parser_skip(Parser *parser)
{
    const Phrase phrase = parser_token(parser).phrase;
    g_assert(!parser_at(parser, TOKEN_NUMBER) && !parser_at(parser, TOKEN_RELATION));
    g_assert(!parser_at(parser, TOKEN_NAME) || phrase.keyword != KEYWORD_NONE);
    parser->has_foreign_words |=
        phrase.wording != WORDING_ENGLISH && phrase.wording != WORDING_CHINESE;
    parser->syntax->has_decimal_commas |= parser->has_foreign_words;
    advance(parser);
}

void parser_skip_newlines(Parser *parser)
{
    while (parser_at(parser, TOKEN_NEWLINE))
        advance(parser);
}

/* A relation is skipped only where it is the = of a name and what it names. */
bool parser_accept(Parser *parser, TokenKind kind)
{
    if (!parser_at(parser, kind) ||
        (kind == TOKEN_RELATION && !token_is_equals(parser_token(parser))))
        return false;
    g_assert(kind != TOKEN_NUMBER && kind != TOKEN_NAME);
    advance(parser);
    return true;
}

bool parser_accept_keyword(Parser *parser, Keyword keyword)
{
    if (parser_token(parser).phrase.keyword != keyword)
        return false;
    parser_skip(parser);
    return true;
}

void parser_skip_heading(Parser *parser)
{
    parser_skip(parser);
    parser_accept(parser, TOKEN_PERIOD);
    parser_accept(parser, TOKEN_COLON);
}

Node *parser_open(Parser *parser, NodeKind kind)
{
    const int start = parser_token(parser).span.start;
    parser->n_loose++;
    return syntax_new_node(parser->syntax, kind, (Span){start, start});
}

Node *parser_take(Parser *parser, NodeKind kind)
{
    Node *leaf = parser_open(parser, kind);
    leaf->span = parser_token(parser).span;
    advance(parser);
    return leaf;
}

Node *parser_take_name(Parser *parser)
{
    g_assert(parser_at(parser, TOKEN_NAME));
    Node *leaf = parser_take(parser, NODE_NAME);
    word_spell(parser->lexer.text, leaf->span, parser->name);
    leaf->symbol = syntax_intern(parser->syntax, parser->name->str);
    return leaf;
}

Node *parser_take_relation(Parser *parser)
{
    const Token token = parser_token(parser);
    Node *leaf = parser_take(parser, NODE_RELATION);
    leaf->relation = token.relation;
    leaf->is_strict = token.is_strict;
    leaf->is_unequal = token.kind == TOKEN_NOT_EQUAL;
    return leaf;
}

Node *parser_take_words(Parser *parser, NodeKind kind, int end)
{
    Node *leaf = parser_open(parser, kind);
    while (parser_token(parser).span.start < end)
        advance(parser);
    return parser_close(parser, leaf);
}

Node *parser_wrap(Parser *parser, NodeKind kind, Node *first)
{
    if (!first)
        return NULL;
    Node *node = parser_open(parser, kind);
    node->span = first->span;
    return parser_add(parser, node, first);
}

Node *parser_add(Parser *parser, Node *parent, Node *child)
{
    if (!parent || !child)
        return NULL;
    g_assert(!child->next);
    parser->n_loose--;
    child->next = parent->first;
    parent->first = child;
    return parent;
}

Node *parser_close(const Parser *parser, Node *node)
{
    if (!node)
        return NULL;
    Node *reversed = g_steal_pointer(&node->first);
    while (reversed) {
        Node *child = reversed;
        reversed = child->next;
        child->next = node->first;
        node->first = child;
    }
    node->span.end = MAX(node->span.start, parser->previous.span.end);
    return node;
}

bool parser_enter(Parser *parser, Context context)
{
    context.depth = parser->context.depth + 1;
    if (context.depth > LIMIT_BRACKETS)
        return parser_fail(parser, parser_token(parser).span,
                           _("This is past the limit of 100 levels of brackets."));
    parser->context = context;
    parser_skip(parser);
    return true;
}

bool parser_leave(Parser *parser, Token open, Context outer)
{
    const TokenKind close = open.kind == TOKEN_BAR ? TOKEN_BAR : open.kind + 1;
    if (parser_at(parser, TOKEN_NEWLINE) && lexer_past_newlines(parser->lexer).token.kind == close)
        parser_skip_newlines(parser);
    parser->context = outer;
    if (parser_accept(parser, close))
        return true;
    if (parser_token(parser).kind > TOKEN_RELATION || parser_at(parser, TOKEN_POWER))
        return parser_fail_unexpected(parser);
    const Token token = parser_token(parser);
    if (token.kind == TOKEN_COLON || token.kind == TOKEN_NUMBER ||
        (token.kind == TOKEN_NAME && !token.phrase.is_reserved &&
         !keyword_is_sense(token.phrase.keyword) &&
         !text_has_line_end(parser->lexer.text, (Span){open.span.start, token.span.start})))
        return parser_fail(parser, token.span, _("“%s” does not belong here."));
    return parser_fail(parser, open.span, _("This bracket is never closed."));
}

const Symbol *parser_find(Parser *parser, const Lexer *lexer)
{
    if (lexer->token.kind != TOKEN_NAME)
        return NULL;
    word_spell(lexer->text, lexer->token.span, parser->name);
    return syntax_find(parser->syntax, parser->name->str);
}

bool parser_is_variable(Parser *parser, const Lexer *lexer)
{
    const Symbol *symbol = parser_find(parser, lexer);
    return symbol && (symbol->n_uses > 0 || symbol->is_defined);
}

Keyword parser_keyword_at(Parser *parser, const Lexer *lexer)
{
    const Phrase phrase = lexer->token.phrase;
    return phrase.keyword == KEYWORD_NONE || phrase.is_reserved ||
                   !parser_is_variable(parser, lexer)
               ? phrase.keyword
               : KEYWORD_NONE;
}

Keyword parser_keyword(Parser *parser)
{
    return parser_keyword_at(parser, &parser->lexer);
}

Node *parser_fail(Parser *parser, Span span, const char *format)
{
    findings_fail_quoting(parser->findings, span, format);
    return NULL;
}

Node *parser_fail_missing(Parser *parser, const char *message)
{
    const int end = parser->previous.span.end;
    return parser_fail(parser, (Span){end, end}, message);
}

Node *parser_fail_unexpected(Parser *parser)
{
    const Span span = parser_token(parser).span;
    switch (parser_token(parser).kind) {
    case TOKEN_POWER:
        return parser_fail(parser, span, _("A power is not linear."));
    case TOKEN_NOT_EQUAL:
        return parser_fail(parser, span,
                           _("A linear program cannot say “not equal”. Use <=, >= or =."));
    case TOKEN_CLOSE:
    case TOKEN_CLOSE_BRACE:
        return parser_fail(parser, span, _("This “%s” closes no bracket."));
    case TOKEN_COLON:
        return parser_fail(
            parser, span,
            _("A colon can only follow a row’s label. Write a ratio like x : y = 2 : "
              "3 as 3 x = 2 y."));
    case TOKEN_PERCENT:
    case TOKEN_UNKNOWN:
        return parser_fail(parser, span,
                           _("“%s” has no meaning in a problem. A comment starts with #."));
    case TOKEN_END:
    case TOKEN_NEWLINE:
        return parser_fail_missing(parser, _("The line ends too early."));
    default:
        return parser_fail(parser, span, _("“%s” does not belong here."));
    }
}
